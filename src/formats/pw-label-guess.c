#include "pw-label-guess.h"

#include "pw-label.h"

static gboolean
is_space_at (const char *p)
{
  return g_unichar_isspace (g_utf8_get_char (p));
}

static char *
trim (const char *start, const char *end)
{
  while (start < end && is_space_at (start))
    start = g_utf8_next_char (start);
  while (start < end && is_space_at (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  return g_strndup (start, end - start);
}

/* Trims the label. If only single characters remain between spaces, as in "a b", removes those
 * spaces too; text with longer words keeps them. */
static char *
drop_stray_spaces (const char *label)
{
  g_autofree char *trimmed = trim (label, label + strlen (label));
  g_autoptr (GString) joined = g_string_new (NULL);

  for (const char *p = trimmed; *p != '\0'; p = g_utf8_next_char (p))
    if (!is_space_at (p)) {
      if (p != trimmed && !is_space_at (g_utf8_prev_char (p)))
        return g_steal_pointer (&trimmed);
      g_string_append_unichar (joined, g_utf8_get_char (p));
    }
  return g_strdup (joined->str);
}

static gboolean
is_empty_word (const char *text)
{
  return g_strv_contains ((const char *[]){ "λ", "ε", "ϵ", "ɛ", NULL }, text);
}

static void
add_range (GPtrArray *labels, gunichar first, gunichar last)
{
  char low[8] = { 0 }, high[8] = { 0 };

  g_unichar_to_utf8 (MIN (first, last), low);
  g_unichar_to_utf8 (MAX (first, last), high);
  /* A space or an ε stays a range, because by itself it would get another notice. */
  if (first == last && !g_unichar_isspace (first) && !is_empty_word (low))
    g_ptr_array_add (labels, g_strdup (low));
  else
    g_ptr_array_add (labels, g_strdup_printf ("[%s-%s]", low, high));
}

/* Reads a-z, a~z or a..z at `p`, and returns what follows it, or NULL. */
static const char *
read_bare_range (const char *p, gunichar *first, gunichar *last)
{
  static const char *const dashes[] = { "-", "–", "~", "...", "..", "…" };

  *first = g_utf8_get_char (p);
  if (!g_unichar_isalnum (*first))
    return NULL;

  p = g_utf8_next_char (p);
  for (guint i = 0; i < G_N_ELEMENTS (dashes); i++)
    if (strncmp (p, dashes[i], strlen (dashes[i])) == 0) {
      p += strlen (dashes[i]);
      *last = g_utf8_get_char (p);
      return *first < *last && g_unichar_type (*first) == g_unichar_type (*last)
                 ? g_utf8_next_char (p)
                 : NULL;
    }
  return NULL;
}

/* a-z, or several in a row as in a-zA-Z. */
static gboolean
add_bare_ranges (GPtrArray *labels, const char *text)
{
  guint before = labels->len;
  gunichar first, last;

  while (*text != '\0') {
    text = read_bare_range (text, &first, &last);
    if (text == NULL) {
      g_ptr_array_set_size (labels, (int) before);
      return FALSE;
    }
    add_range (labels, first, last);
  }
  return labels->len > before;
}

/* Reads a class such as [abc], [a-zA-Z_] or [a, b]. Commas and spaces inside it are separators. */
static gboolean
add_class (GPtrArray *labels, const char *text)
{
  if (text[0] != '[' || text[1] == '^' || !g_str_has_suffix (text, "]") ||
      strpbrk (text + 1, "[]") != text + strlen (text) - 1)
    return FALSE;

  glong n;
  g_autofree gunichar *c = g_utf8_to_ucs4_fast (text, -1, &n);
  guint before = labels->len;

  for (glong i = 1; i < n - 1; i++)
    if (i + 2 < n - 1 && c[i + 1] == '-') {
      add_range (labels, c[i], c[i + 2]);
      i += 2;
    } else if (!g_unichar_isspace (c[i]) && (c[i] != ',' || i == 1 || i == n - 2)) {
      add_range (labels, c[i], c[i]);
    }
  return labels->len > before;
}

static void
add_item (GPtrArray *labels, const char *text)
{
  g_autofree char *item = drop_stray_spaces (text);

  if (pw_label_is_plain_range (item) ||
      !(add_bare_ranges (labels, item) || add_class (labels, item)))
    g_ptr_array_add (labels, g_strdup (is_empty_word (item) ? "" : item));
}

/* Splits at the commas outside brackets. Returns FALSE if there is no such comma, or if every item
 * is empty. */
static gboolean
add_list (GPtrArray *labels, const char *text)
{
  const char *start = text, *last_close = strrchr (text, ']');

  for (const char *p = text;; p++) {
    if (*p == '[' && last_close != NULL && p < last_close)
      p = strchr (p, ']');
    if (*p == '\0' && start == text)
      return FALSE;
    if (*p != ',' && *p != '\0')
      continue;

    g_autofree char *item = trim (start, p);
    if (*item != '\0')
      add_item (labels, item);
    if (*p == '\0')
      return labels->len > 0;
    start = p + 1;
  }
}

static gboolean
guess (const char *label, PwNoticeKind *kind, GPtrArray *meant)
{
  g_autofree char *tight = drop_stray_spaces (label);

  if (add_list (meant, label)) {
    *kind = PW_NOTICE_COMMA_LIST;
  } else if (!g_str_equal (tight, label)) {
    *kind = PW_NOTICE_STRAY_SPACE;
    add_item (meant, tight);
  } else if (is_empty_word (label)) {
    *kind = PW_NOTICE_LITERAL_EMPTY;
    add_item (meant, label);
  } else if (add_bare_ranges (meant, label)) {
    *kind = PW_NOTICE_BARE_RANGE;
  } else if (strchr (label, '[') != NULL) {
    gboolean is_range = pw_label_classify (label, NULL, NULL) == PW_LABEL_RANGE;

    *kind = is_range ? PW_NOTICE_ODD_RANGE : PW_NOTICE_BRACKET;
    add_class (meant, label);
  } else {
    return FALSE;
  }
  return TRUE;
}

gboolean
pw_label_guess_meaning (const char *label, PwNoticeKind *kind, GStrv *meant)
{
  /* Nearly every label is plain, so test for that before allocating anything. */
  if (label[0] == '\0' || (g_ascii_isalnum (label[0]) && label[1] == '\0') ||
      pw_label_is_plain_range (label))
    return FALSE;

  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  if (!guess (label, kind, labels))
    return FALSE;
  *meant = labels->len > 0 ? (GStrv) g_ptr_array_free (g_steal_pointer (&labels), FALSE) : NULL;
  return TRUE;
}
