/* Converts between labels and the text that the user types for them. */

#include "pw-label.h"

#include <glib/gi18n.h>

#include "pw-named-symbols.h"
#include "pw-text.h"

/* Whether `text` is such as a-z: a dash between two digits, or two letters of one case. */
static gboolean
is_bare_range (const char *text, gunichar *first, gunichar *last)
{
  if (g_utf8_strlen (text, -1) != 3)
    return FALSE;

  gunichar dash = g_utf8_get_char (g_utf8_next_char (text));

  *first = g_utf8_get_char (text);
  *last = g_utf8_get_char (g_utf8_offset_to_pointer (text, 2));
  return (dash == '-' || dash == 0x2013) && g_unichar_isalnum (*first) &&
         g_unichar_type (*first) == g_unichar_type (*last);
}

static gboolean
is_empty_word (const char *text)
{
  return g_str_equal (text, "ε") || g_str_equal (text, "λ") || g_str_equal (text, "ϵ");
}

static gboolean
add_range (GStrvBuilder *labels, gunichar first, gunichar last, GError **error)
{
  char from[8] = { 0 }, to[8] = { 0 };

  g_unichar_to_utf8 (first, from);
  g_unichar_to_utf8 (last, to);
  if (last < first) {
    g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("The range from %s to %s runs backwards."),
                 from, to);
    return FALSE;
  }

  g_autofree char *label = first == last ? g_strdup (from) : g_strdup_printf ("[%s-%s]", from, to);
  g_strv_builder_add (labels, label);
  return TRUE;
}

/* [a-zA-Z_] becomes three labels, since JFLAP would read only its first range. */
static gboolean
add_class (GStrvBuilder *labels, const char *text, GError **error)
{
  glong n;
  g_autofree gunichar *c = g_utf8_to_ucs4_fast (text, -1, &n);

  for (glong i = 1; i < n - 1; i++) {
    gunichar first = c[i];

    if (i + 2 < n - 1 && c[i + 1] == '-')
      i += 2;
    if (!add_range (labels, first, c[i], error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
add_item (GStrvBuilder *labels, const char *text, gboolean verbatim, GError **error)
{
  gunichar first, last;

  if (verbatim || pw_label_is_plain_range (text)) {
    g_strv_builder_add (labels, text);
    return TRUE;
  }
  if (is_bare_range (text, &first, &last))
    return add_range (labels, first, last, error);
  if (text[0] == '[' && strlen (text) > 2 && g_str_has_suffix (text, "]"))
    return add_class (labels, text, error);
  if (pw_label_classify (text, NULL, NULL) == PW_LABEL_RANGE) {
    g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                 _ ("In “%s”, [ would start a range. A range stands alone, as in [a-z]."), text);
    return FALSE;
  }
  g_strv_builder_add (labels, is_empty_word (text) ? "" : text);
  return TRUE;
}

/* Reads up to the next comma into `item`, and returns where it stopped. */
static const char *
read_item (const char *p, GString *item, gboolean *verbatim)
{
  gsize kept = 0;

  for (; *p != '\0' && *p != ','; p = g_utf8_next_char (p)) {
    gboolean escaped = *p == '\\' && p[1] != '\0';
    gunichar c = g_utf8_get_char (p += escaped);
    gboolean padding = !escaped && g_unichar_isspace (c);

    *verbatim |= escaped;
    if (!padding || item->len > 0)
      g_string_append_unichar (item, c);
    if (!padding)
      kept = item->len;
  }
  g_string_truncate (item, kept);
  return p;
}

static gboolean
check_characters (const char *typed, GError **error)
{
  if (!g_utf8_validate (typed, -1, NULL)) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("The label is not valid text."));
    return FALSE;
  }
  for (const char *p = typed; *p != '\0'; p = g_utf8_next_char (p))
    if (!pw_text_can_store (g_utf8_get_char (p))) {
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                   _ ("The character U+%04X cannot be saved in a JFLAP file."),
                   g_utf8_get_char (p));
      return FALSE;
    }
  return TRUE;
}

GStrv
pw_labels_parse (const char *typed, GError **error)
{
  g_autoptr (GStrvBuilder) labels = g_strv_builder_new ();
  gboolean any = FALSE;

  if (!check_characters (typed, error))
    return NULL;

  for (const char *p = typed; *p != '\0'; p += *p == ',') {
    g_autoptr (GString) item = g_string_new (NULL);
    gboolean verbatim = FALSE;

    p = read_item (p, item, &verbatim);
    if (item->len > 0 && !add_item (labels, item->str, verbatim, error))
      return NULL;
    any |= item->len > 0;
  }
  /* A comma with nothing to separate can only be meant as a symbol. */
  if (!any)
    g_strv_builder_add (labels, strchr (typed, ',') != NULL ? "," : "");
  return g_strv_builder_end (labels);
}

/* Whether the label would be read as something else unless a backslash made it verbatim. */
static gboolean
would_be_misread (const char *label)
{
  gunichar first, last;

  if (pw_label_is_plain_range (label) || g_str_equal (label, "["))
    return FALSE;
  return is_empty_word (label) || is_bare_range (label, &first, &last) ||
         strchr (label, '[') != NULL;
}

char *
pw_labels_to_typed (const char *const *stored, const PwNotation *notation)
{
  g_auto (GStrv) spelled = pw_labels_spell (stored);
  const char *const *labels = (const char *const *) spelled;
  GString *typed = g_string_new (NULL);

  for (const char *const *label = labels; *label != NULL; label++) {
    gboolean misread = would_be_misread (*label);

    if (label != labels)
      g_string_append (typed, PW_LABEL_SEPARATOR);
    if (**label == '\0')
      g_string_append (typed, pw_notation_empty_word (notation));

    for (const char *p = *label; *p != '\0'; p = g_utf8_next_char (p)) {
      gunichar c = g_utf8_get_char (p);
      gboolean at_an_end = p == *label || *g_utf8_next_char (p) == '\0';

      if (c == ',' || c == '\\' || (at_an_end && g_unichar_isspace (c)) || (misread && p == *label))
        g_string_append_c (typed, '\\');
      g_string_append_unichar (typed, c);
    }
  }
  return g_string_free (typed, FALSE);
}
