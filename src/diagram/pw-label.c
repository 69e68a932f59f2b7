/* What a label means, and how labels read on screen. */

#include "pw-label.h"

#include "pw-symbol.h"

#define SHORTEST_RUN 4  /* a, b, c stays a list; a, b, c, d becomes a–d. */
#define LINE_LENGTH 20  /* Characters in a line of a long list. */
#define MOST_LINES 12   /* Of one edge's labels; an ellipsis stands for the rest. */
#define LONGEST_WORD 80 /* Characters that are drawn. */

PwLabelKind
pw_label_classify (const char *label, gunichar *first, gunichar *last)
{
  PwLabelKind kind = PW_LABEL_SYMBOL;
  gunichar bounds[3] = { g_utf8_get_char (label), 0, g_utf8_get_char (label) };

  if (*label == '\0')
    return PW_LABEL_EPSILON;

  if (*g_utf8_next_char (label) != '\0') {
    /* JFLAP takes the first and third characters after the first [ and ignores all others. */
    const char *p = strchr (label, '[');

    for (guint i = 0; i < G_N_ELEMENTS (bounds); i++) {
      if (p == NULL || *(p = g_utf8_next_char (p)) == '\0')
        return PW_LABEL_WORD;
      bounds[i] = g_utf8_get_char (p);
    }
    kind = PW_LABEL_RANGE;
  }
  if (first != NULL)
    *first = bounds[0];
  if (last != NULL)
    *last = bounds[2];
  return kind;
}

gboolean
pw_label_matches (const char *label, gunichar character)
{
  gunichar first = 1, last = 0;

  pw_label_classify (label, &first, &last);
  return first <= character && character <= last;
}

gboolean
pw_label_is_plain_range (const char *label)
{
  gunichar first, last;

  return label[0] == '[' && pw_label_classify (label, &first, &last) == PW_LABEL_RANGE &&
         first <= last && *g_utf8_offset_to_pointer (label, 2) == '-' &&
         g_str_equal (g_utf8_offset_to_pointer (label, 4), "]");
}

static void
append_character (GString *text, gunichar c)
{
  if (c == ' ')
    g_string_append (text, "␣");
  else if (c < ' ')
    g_string_append_unichar (text, 0x2400 + c); /* Unicode's pictures of control characters. */
  else
    g_string_append_unichar (text, c);
}

static void
append_visible (GString *text, gunichar symbol)
{
  char buffer[PW_SPELLING_SIZE];

  if (!pw_symbol_is_name (symbol))
    append_character (text, symbol);
  else
    for (const char *p = pw_symbol_spell (symbol, buffer); *p != '\0'; p = g_utf8_next_char (p))
      append_character (text, g_utf8_get_char (p));
}

char *
pw_symbol_to_text (gunichar symbol)
{
  GString *text = g_string_new (NULL);

  append_visible (text, symbol);
  return g_string_free (text, FALSE);
}

char *
pw_word_to_text (const char *word, const PwNotation *notation)
{
  GString *text = g_string_new (*word == '\0' ? pw_notation_empty_word (notation) : NULL);
  gboolean spaced = pw_word_has_names (word);

  for (const char *p = word; *p != '\0'; p = g_utf8_next_char (p)) {
    if (spaced && p != word)
      g_string_append_c (text, ' ');
    append_visible (text, g_utf8_get_char (p));
  }
  return g_string_free (text, FALSE);
}

static void
clear_piece (gpointer piece)
{
  g_free (((PwLabelPiece *) piece)->text);
}

/* Takes `text`. */
static void
add_piece (GArray *pieces, PwPieceKind kind, char *text)
{
  g_array_append_vals (pieces, &(PwLabelPiece){ kind, text }, 1);
}

static void
add_span (GArray *pieces, gunichar first, gunichar last)
{
  GString *text = g_string_new (NULL);
  gboolean confusing =
      first == last && g_utf8_strchr ("ελ,", -1, pw_symbol_to_character (first)) != NULL;

  append_visible (text, first);
  if (last != first) {
    g_string_append (text, "–");
    append_visible (text, last);
  }
  add_piece (pieces, confusing ? PW_PIECE_WORD : PW_PIECE_SYMBOL, g_string_free (text, FALSE));
}

/* Spaces between words stay spaces, since people write prose on edges. A space that is easy to
 * miss, at either end or after a comma, is shown as ␣. */
static void
add_word (GArray *pieces, PwPieceKind kind, const char *word)
{
  GString *text = g_string_new (NULL);
  const char *p = word;

  for (guint n = 0; *p != '\0' && n < LONGEST_WORD; p = g_utf8_next_char (p), n++)
    if (*p == ' ' && p != word && p[-1] != ',' && p[1] != '\0')
      g_string_append_c (text, ' ');
    else
      append_visible (text, g_utf8_get_char (p));
  if (*p != '\0')
    g_string_append (text, "…");
  add_piece (pieces, kind, g_string_free (text, FALSE));
}

/* A name with a comma in it is drawn in a box, so that it does not look like a list. */
static void
add_long_name (GArray *pieces, gunichar symbol)
{
  char buffer[PW_SPELLING_SIZE];
  const char *name = pw_symbol_spell (symbol, buffer);

  add_word (pieces, strchr (name, ',') != NULL ? PW_PIECE_WORD : PW_PIECE_SYMBOL, name);
}

static void
add_symbols (GArray *pieces, GArray *symbols)
{
  const gunichar *s = (const gunichar *) symbols->data;

  g_array_sort (symbols, pw_symbol_compare_indirect);
  for (guint i = 0, n; i < symbols->len; i += n) {
    gunichar first = pw_symbol_to_character (s[i]);

    n = 1;
    while (i + n < symbols->len && s[i + n] == s[i] + n && g_unichar_isalnum (first) &&
           g_unichar_type (first + n) == g_unichar_type (first))
      n++;
    if (n < SHORTEST_RUN)
      n = 1;
    if (first == 0)
      add_long_name (pieces, s[i]);
    else
      add_span (pieces, s[i], s[i + n - 1]);
  }
}

static GArray *
list_pieces (const char *const *labels, const PwNotation *notation)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (PwLabelPiece));
  g_autoptr (GArray) symbols = g_array_new (FALSE, FALSE, sizeof (gunichar));
  gunichar first, last;

  g_array_set_clear_func (pieces, clear_piece);
  for (const char *const *label = labels; *label != NULL; label++)
    if (pw_label_classify (*label, &first, NULL) == PW_LABEL_SYMBOL)
      g_array_append_val (symbols, first);
  add_symbols (pieces, symbols);

  for (const char *const *label = labels; *label != NULL; label++) {
    PwLabelKind kind = pw_label_classify (*label, &first, &last);

    if (kind == PW_LABEL_RANGE && pw_label_is_plain_range (*label))
      add_span (pieces, first, last);
    else if (kind == PW_LABEL_RANGE || kind == PW_LABEL_WORD)
      add_word (pieces, PW_PIECE_WORD, *label);
  }
  if (g_strv_contains (labels, ""))
    add_piece (pieces, PW_PIECE_EPSILON, g_strdup (pw_notation_empty_word (notation)));
  return pieces;
}

GArray *
pw_labels_get_pieces (const char *const *labels, const PwNotation *notation)
{
  GArray *pieces = list_pieces (labels, notation);
  glong column = 0;
  guint n_lines = 1;

  for (guint i = 0; i < pieces->len; i++) {
    PwLabelPiece *piece = &g_array_index (pieces, PwLabelPiece, i);
    glong length = g_utf8_strlen (piece->text, -1);

    if (i > 0 && column + length > LINE_LENGTH) {
      if (++n_lines > MOST_LINES) {
        g_array_set_size (pieces, i);
        add_piece (pieces, PW_PIECE_SYMBOL, g_strdup ("…"));
        break;
      }
      piece->starts_line = TRUE;
      column = 0;
    }
    column += length + (glong) strlen (PW_LABEL_SEPARATOR);
  }
  return pieces;
}

gboolean
pw_label_piece_shows (const PwLabelPiece *self, const char *symbol)
{
  if (self->kind != PW_PIECE_SYMBOL || g_utf8_strlen (self->text, -1) != 3 ||
      g_utf8_strlen (symbol, -1) != 1)
    return g_str_equal (self->text, symbol);
  return g_utf8_get_char (self->text) <= g_utf8_get_char (symbol) &&
         g_utf8_get_char (symbol) <= g_utf8_get_char (g_utf8_offset_to_pointer (self->text, 2));
}

char *
pw_labels_to_text (const char *const *labels, const PwNotation *notation)
{
  g_autoptr (GArray) pieces = list_pieces (labels, notation);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < pieces->len; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? PW_LABEL_SEPARATOR : "",
                            g_array_index (pieces, PwLabelPiece, i).text);
  return g_string_free (text, FALSE);
}
