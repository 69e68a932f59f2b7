/* A text is split at its commas, and each item is tried against the notations in turn. Any other
 * separator counts only if all that it separates is simple, so that on/off and a+aa*b stay words.
 * Braces do not nest, so the recursion is shallow and the time is linear in the text. */
#include "pw-label-reader.h"

#include <glib/gi18n.h>

#include "pw-label-span.h"
#include "pw-label.h"
#include "pw-signs.h"
#include "pw-symbol.h"
#include "pw-text.h"

typedef struct {
  PwLabelReading *reading;
  PwLabelSource source;
  GPtrArray *labels;
  GError **error;
} Reader;

/* The answer of a function that tries one notation. */
typedef enum {
  FAILED,
  READ,
  NO_MATCH,
} Outcome;

static gboolean read_list (Reader *self, PwSpan span);
static gboolean read_item (Reader *self, PwSpan item);

static gboolean
is_sigma (gunichar character)
{
  return character < PW_ESCAPED && pw_sign_get_plain (character) == U'Σ';
}

/* A file's space, ε or Σ is written as a range of one, so that it gets no notice again. */
static void
add_range (Reader *self, gunichar first, gunichar last)
{
  PwSpan lone = { &first, 1 };
  char low[8] = { 0 }, high[8] = { 0 };
  gboolean doubtful = self->source == PW_LABELS_FROM_FILE &&
                      (pw_span_is_blank (lone, 0) || pw_span_is_empty_word (lone, self->source) ||
                       is_sigma (first));

  g_unichar_to_utf8 (MIN (first, last), low);
  g_unichar_to_utf8 (MAX (first, last), high);
  g_ptr_array_add (self->labels, first == last && !doubtful
                                     ? g_strdup (low)
                                     : g_strdup_printf ("[%s-%s]", low, high));
}

/* A named symbol is added by its spelling. */
static void
add_symbol (Reader *self, gunichar symbol)
{
  char buffer[PW_SPELLING_SIZE];
  gunichar character = pw_symbol_to_character (symbol);

  if (character != 0)
    add_range (self, character, character);
  else
    g_ptr_array_add (self->labels, g_strdup (pw_symbol_spell (symbol, buffer)));
}

/* A range that runs backwards is an error, except in a file, where it is turned round. */
static gboolean
add_checked_range (Reader *self, gunichar first, gunichar last)
{
  if (last >= first || self->source == PW_LABELS_FROM_FILE) {
    add_range (self, first, last);
    return TRUE;
  }

  g_autofree char *from = pw_symbol_to_text (first), *to = pw_symbol_to_text (last);

  g_set_error (self->error, PW_ERROR, PW_ERROR_INVALID,
               _ ("The range from %s to %s runs backwards."), from, to);
  return FALSE;
}

/* Whether the item is a-z, or several ranges in a row as in a-zA-Z. A file's z-a is a word. */
static gboolean
is_bare_ranges (Reader *self, PwSpan item)
{
  gunichar first, last;

  do
    if (!pw_span_take_range (&item, &first, &last) ||
        (self->source == PW_LABELS_FROM_FILE && first >= last))
      return FALSE;
  while (item.n > 0);
  return TRUE;
}

static Outcome
try_bare_ranges (Reader *self, PwSpan item)
{
  gunichar first, last;

  if (!is_bare_ranges (self, item))
    return NO_MATCH;
  self->reading->uses |= PW_USES_BARE_RANGE;
  while (pw_span_take_range (&item, &first, &last))
    if (!add_checked_range (self, first, last))
      return FAILED;
  return READ;
}

/* The inside of [a-zA-Z_] becomes three labels, since JFLAP would read only its first range. In
 * [a, b], the comma and the space only separate. */
static gboolean
read_members (Reader *self, PwSpan members)
{
  const gunichar *c = members.c;

  for (gsize i = 0; i < members.n; i++) {
    gunichar first = c[i];

    if (i + 2 < members.n && c[i + 1] == '-')
      i += 2;
    else if ((c[i] == ',' && i > 0 && i < members.n - 1) ||
             (pw_span_is_blank (members, i) &&
              (self->source == PW_LABELS_FROM_FILE || (i > 1 && c[i - 1] == ','))))
      continue;
    if (!add_checked_range (self, first & ~PW_ESCAPED, c[i] & ~PW_ESCAPED))
      return FALSE;
  }
  return TRUE;
}

static gboolean
is_bracketed (Reader *self, PwSpan item)
{
  if (item.n < 3 || item.c[0] != '[' || item.c[item.n - 1] != ']')
    return FALSE;
  for (gsize i = 1; self->source == PW_LABELS_FROM_FILE && i < item.n - 1; i++)
    if (item.c[i] == '[' || item.c[i] == ']')
      return FALSE;
  return self->source != PW_LABELS_FROM_FILE ||
         pw_span_trim (pw_span_part (item, 1, item.n - 1)).n > 0;
}

static Outcome
try_class (Reader *self, PwSpan item)
{
  if (!is_bracketed (self, item) || pw_span_has_escape (item))
    return NO_MATCH;
  self->reading->uses |= PW_USES_CLASS;
  return read_members (self, pw_span_part (item, 1, item.n - 1)) ? READ : FAILED;
}

static Outcome
try_plain_range (Reader *self, PwSpan item)
{
  g_autofree char *text = item.c[0] == '[' ? pw_span_dup_text (item) : NULL;

  if (text == NULL || !pw_label_is_plain_range (text))
    return NO_MATCH;
  g_ptr_array_add (self->labels, g_steal_pointer (&text));
  return READ;
}

static Outcome
try_braces (Reader *self, PwSpan item)
{
  if (!pw_span_is_braced (item))
    return NO_MATCH;
  self->reading->uses |= PW_USES_OTHER_LIST;
  return read_list (self, pw_span_part (item, 1, item.n - 1)) ? READ : FAILED;
}

/* Adds the symbols of the alphabet that are not `excluded`, nor read by the state `from`. */
static gboolean
add_from_alphabet (Reader *self, PwSpan item, const GPtrArray *excluded, PwId from)
{
  PwLabelReading *reading = self->reading;
  g_autofree char *text = pw_span_dup_text (item);

  if (reading->scope == NULL && self->source == PW_LABELS_FROM_FILE)
    return TRUE;
  if (reading->scope == NULL) {
    g_set_error (self->error, PW_ERROR, PW_ERROR_INVALID,
                 _ ("“%s” stands for symbols of the alphabet, and can only label an edge."), text);
    return FALSE;
  }

  g_autoptr (GArray) symbols =
      pw_label_scope_list (reading->scope, excluded, from, reading->replaced, self->error);

  if (symbols == NULL)
    return FALSE;
  for (guint i = 0; i < symbols->len; i++)
    add_symbol (self, g_array_index (symbols, gunichar, i));
  if (symbols->len == 0)
    g_set_error (self->error, PW_ERROR, PW_ERROR_INVALID,
                 _ ("No symbol of the alphabet is left for “%s”. Edit → Alphabet declares more."),
                 text);
  return symbols->len > 0;
}

/* Whether the item is Σ, Σ-a or Σ-{a, b}. What is taken away goes in `subtracted`. */
static gboolean
is_difference (PwSpan item, PwSpan *subtracted)
{
  *subtracted = pw_span_trim (pw_span_part (item, 1, item.n));
  if (!is_sigma (item.c[0]) || subtracted->n == 0)
    return is_sigma (item.c[0]);

  gunichar sign = subtracted->c[0];

  *subtracted = pw_span_trim (pw_span_part (*subtracted, 1, subtracted->n));
  /* Σ-Ω is a range. */
  return (sign == '-' || sign == U'–' || sign == U'−' || sign == U'∖' || sign == '\\') &&
         (pw_span_is_braced (*subtracted) ||
          (subtracted->n == 1 &&
           g_unichar_get_script (subtracted->c[0] & ~PW_ESCAPED) != G_UNICODE_SCRIPT_GREEK));
}

/* The inside of [^coin, push] also counts as words, for a diagram with named symbols. In any other
 * diagram a word excludes only its first character, which is a member anyway. */
static gboolean
read_negated_members (Reader *self, PwSpan members)
{
  g_autoptr (GArray) items = pw_span_split (members, PW_SEPARATOR_COMMA, self->source);

  for (guint i = 0; i < items->len; i++)
    if (pw_span_is_alphanumeric (g_array_index (items, PwSpan, i)))
      g_ptr_array_add (self->labels, pw_span_dup_text (g_array_index (items, PwSpan, i)));
  return read_members (self, members);
}

static gboolean
means_other (PwSpan item)
{
  static const char *const phrases[] = { "other",     "others",        "otherwise",
                                         "else",      "anything else", "everything else",
                                         "any other", "all others" };

  for (guint i = 0; i < G_N_ELEMENTS (phrases); i++)
    if (pw_span_is_word (item, phrases[i]))
      return TRUE;
  return FALSE;
}

static Outcome
try_alphabet (Reader *self, PwSpan item)
{
  PwSpan subtracted = { item.c, 0 };
  gboolean other = means_other (item);
  gboolean negated = item.n > 3 && is_bracketed (self, item) && item.c[1] == '^';

  if (self->source == PW_LABELS_OF_ALPHABET ||
      !(other || negated || is_difference (item, &subtracted)))
    return NO_MATCH;

  g_autoptr (GPtrArray) excluded = g_ptr_array_new_with_free_func (g_free);
  Reader inner = { self->reading, self->source, excluded, self->error };

  self->reading->uses |= PW_USES_ALPHABET;
  if (other && self->reading->scope != NULL && self->reading->from == PW_NO_ID)
    return READ;
  if (negated ? !read_negated_members (&inner, pw_span_part (item, 2, item.n - 1))
              : subtracted.n > 0 && !read_item (&inner, subtracted))
    return FAILED;
  return add_from_alphabet (self, item, excluded, other ? self->reading->from : PW_NO_ID) ? READ
                                                                                          : FAILED;
}

/* The label that was read `back` places ago, if it is one character of the same sort as `like`;
 * otherwise 0. */
static gunichar
get_earlier_symbol (Reader *self, guint back, gunichar like)
{
  gunichar symbol = 0;

  if (self->labels->len < back || pw_label_classify (self->labels->pdata[self->labels->len - back],
                                                     &symbol, NULL) != PW_LABEL_SYMBOL)
    return 0;
  return g_unichar_type (symbol) == g_unichar_type (like) ? symbol : 0;
}

/* Goes on from the labels before an ellipsis to `end`: a, b, …, z or 0, 2, …, 8. */
static gboolean
fill_ellipsis (Reader *self, PwSpan end)
{
  gunichar last = end.n == 1 && pw_span_is_alphanumeric (end) ? end.c[0] : 0;
  gunichar first = get_earlier_symbol (self, 1, last), before = get_earlier_symbol (self, 2, last);

  if (first == 0 || first >= last) {
    g_set_error_literal (
        self->error, PW_ERROR, PW_ERROR_INVALID,
        _ ("An ellipsis goes between two digits or two letters, as in a, b, …, z."));
    return FALSE;
  }

  gunichar step = before != 0 && before < first && last < 0x80 ? first - before : 1;

  if (step > 1 && (last - first) % step == 0) {
    for (gunichar c = first + step; c <= last; c += step)
      add_range (self, c, c);
    return TRUE;
  }
  for (; get_earlier_symbol (self, 1, last) == first; first--)
    g_ptr_array_remove_index (self->labels, self->labels->len - 1);
  add_range (self, first + 1, last);
  return TRUE;
}

/* In an alphabet, … is a symbol unless it is between two letters or digits. */
static gboolean
may_be_ellipsis (Reader *self, const PwSpan *items, guint n_items, guint i)
{
  return self->source != PW_LABELS_OF_ALPHABET || items[i].n > 1 ||
         (i > 0 && i + 1 < n_items && pw_span_is_alphanumeric (items[i - 1]) &&
          pw_span_is_alphanumeric (items[i + 1]));
}

/* An ellipsis may be an item, or touch the symbol before or after it. */
static gboolean
read_items (Reader *self, const GArray *array)
{
  const PwSpan *items = (const PwSpan *) array->data;
  gboolean after_ellipsis = FALSE;

  for (guint i = 0; i < array->len; i++) {
    PwSpan item = items[i];
    gboolean leads = pw_span_take_ellipsis (&item), trails = pw_span_take_last_ellipsis (&item);

    if (item.n > 1 || !may_be_ellipsis (self, items, array->len, i)) {
      item = items[i];
      leads = trails = FALSE;
    }
    after_ellipsis |= leads;
    if (item.n == 0 && (leads || self->source == PW_LABELS_FROM_FILE))
      continue;
    if (after_ellipsis ? !fill_ellipsis (self, item) : !read_item (self, item))
      return FALSE;
    after_ellipsis = trails;
  }
  return !after_ellipsis || fill_ellipsis (self, (PwSpan){ NULL, 0 });
}

static gboolean
is_simple (Reader *self, PwSpan item, PwSeparator separator)
{
  PwSpan rest = item;

  return item.n == 1 || (pw_span_take_ellipsis (&rest) && rest.n == 0) ||
         pw_span_is_empty_word (item, self->source) || is_bare_ranges (self, item) ||
         is_bracketed (self, item) || pw_span_is_braced (item) ||
         (separator == PW_SEPARATOR_BAR && pw_span_is_alphanumeric (item));
}

static Outcome
try_separators (Reader *self, PwSpan item)
{
  PwSeparator last = self->source == PW_LABELS_FROM_FILE ? PW_SEPARATOR_OR : PW_SEPARATOR_SPACE;
  PwSpan subtracted;

  /* The spaces of a - z and Σ - a separate nothing. */
  if (is_bare_ranges (self, item) || is_difference (item, &subtracted))
    return NO_MATCH;
  for (PwSeparator separator = PW_SEPARATOR_BAR; item.n > 2 && separator <= last; separator++) {
    g_autoptr (GArray) items = pw_span_split (item, separator, self->source);
    gboolean is_list = items->len > 1;

    for (guint i = 0; is_list && i < items->len; i++)
      is_list = is_simple (self, g_array_index (items, PwSpan, i), separator);
    if (is_list) {
      self->reading->uses |= PW_USES_OTHER_LIST;
      return read_items (self, items) ? READ : FAILED;
    }
  }
  return NO_MATCH;
}

/* A file's "a b" loses its space. Prose, which has longer words, keeps its spaces. */
static Outcome
try_stray_spaces (Reader *self, PwSpan item)
{
  if (self->source != PW_LABELS_FROM_FILE)
    return NO_MATCH;

  g_autoptr (GArray) joined = g_array_new (FALSE, FALSE, sizeof (gunichar));

  for (gsize i = 0; i < item.n; i++)
    if (!pw_span_is_blank (item, i)) {
      if (i > 0 && !pw_span_is_blank (item, i - 1))
        return NO_MATCH;
      g_array_append_val (joined, item.c[i]);
    }
  if (joined->len == item.n)
    return NO_MATCH;
  self->reading->uses |= PW_USES_SPACES;
  return read_list (self, (PwSpan){ (gunichar *) joined->data, joined->len }) ? READ : FAILED;
}

static gboolean
add_word (Reader *self, PwSpan item)
{
  g_autofree char *text = pw_span_dup_text (item);

  if (self->source != PW_LABELS_FROM_FILE && !pw_span_has_escape (item) &&
      pw_label_classify (text, NULL, NULL) == PW_LABEL_RANGE) {
    g_set_error (self->error, PW_ERROR, PW_ERROR_INVALID,
                 _ ("In “%s”, [ would start a range. A range stands alone, as in [a-z]."), text);
    return FALSE;
  }
  g_ptr_array_add (self->labels, g_steal_pointer (&text));
  return TRUE;
}

static gboolean
read_item (Reader *self, PwSpan item)
{
  static Outcome (*const notations[]) (Reader *, PwSpan) = {
    try_plain_range, try_braces,       try_separators, try_alphabet,
    try_bare_ranges, try_stray_spaces, try_class,
  };

  if (item.n == 0 || pw_span_is_empty_word (item, self->source)) {
    self->reading->uses |= PW_USES_EMPTY_WORD;
    g_ptr_array_add (self->labels, g_strdup (""));
    return TRUE;
  }
  for (guint i = 0; i < G_N_ELEMENTS (notations); i++) {
    Outcome outcome = notations[i](self, item);

    if (outcome != NO_MATCH)
      return outcome == READ;
  }
  return add_word (self, item);
}

static gboolean
read_list (Reader *self, PwSpan span)
{
  PwSpan trimmed = pw_span_trim (span);
  g_autoptr (GArray) items = pw_span_split (trimmed, PW_SEPARATOR_COMMA, self->source);
  gboolean all_empty = TRUE;

  for (guint i = 0; i < items->len; i++)
    all_empty &= g_array_index (items, PwSpan, i).n == 0;
  if (trimmed.n < span.n)
    self->reading->uses |= PW_USES_SPACES;
  if (items->len == 1)
    return read_item (self, trimmed);
  if (!all_empty) {
    self->reading->uses |= PW_USES_COMMAS;
    return read_items (self, items);
  }

  /* A comma with nothing to separate can only be meant as a symbol. */
  if (self->source != PW_LABELS_FROM_FILE)
    trimmed.n = 1;
  return try_stray_spaces (self, trimmed) == READ || add_word (self, trimmed);
}

static gboolean
check_typed_text (const char *text, GError **error)
{
  if (!g_utf8_validate (text, -1, NULL)) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("The label is not valid text."));
    return FALSE;
  }
  if (g_utf8_strlen (text, -1) > PW_MAX_TYPED_LABEL_LENGTH) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The label is too long: the limit is %u characters."),
                 PW_MAX_TYPED_LABEL_LENGTH);
    return FALSE;
  }
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (!pw_text_can_store (g_utf8_get_char (p))) {
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                   _ ("The character U+%04X cannot be saved in a JFLAP file."),
                   g_utf8_get_char (p));
      return FALSE;
    }
  return TRUE;
}

GStrv
pw_labels_read (const char *text, PwLabelReading *reading, GError **error)
{
  reading->uses = 0;
  if (reading->source != PW_LABELS_FROM_FILE && !check_typed_text (text, error))
    return NULL;

  g_autoptr (GArray) decoded = pw_span_decode (text, reading->source);
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);
  Reader reader = { reading, reading->source, labels, error };

  if (!read_list (&reader, (PwSpan){ (gunichar *) decoded->data, decoded->len }))
    return NULL;
  g_ptr_array_add (labels, NULL);
  return (GStrv) g_ptr_array_free (g_steal_pointer (&labels), FALSE);
}
