/* Converts between labels and the text that the user types for them. */

#include "pw-label.h"

#include "pw-label-reader.h"
#include "pw-named-symbols.h"
#include "pw-signs.h"

GStrv
pw_labels_parse (const char *typed, GError **error)
{
  return pw_labels_read (typed, &(PwLabelReading){ .source = PW_LABELS_TYPED }, error);
}

/* Escapes commas, backslashes and spaces at the ends, or with `every_sign` all that is not a letter
 * or a digit. Returns whether anything was escaped. */
static gboolean
append_escaped (GString *typed, const char *label, gboolean every_sign)
{
  gboolean any = FALSE;

  for (const char *p = label; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);
    gboolean at_an_end = p == label || *g_utf8_next_char (p) == '\0';

    if (c == ',' || c == '\\' || (at_an_end && g_unichar_isspace (c)) ||
        (every_sign && (!g_unichar_isalnum (c) || pw_sign_get_plain (c) == U'Σ'))) {
      g_string_append_c (typed, '\\');
      any = TRUE;
    }
    g_string_append_unichar (typed, c);
  }
  return any;
}

/* Whether the label needs no more than the usual escapes, wherever in a list it stands. A brace or
 * a bracket could pair up with one in another label. */
static gboolean
reads_back (const char *label)
{
  if (pw_label_is_plain_range (label) || (g_ascii_isgraph (label[0]) && label[1] == '\0'))
    return TRUE;
  if (strpbrk (label, "{[") != NULL)
    return FALSE;

  g_autoptr (GString) twice = g_string_new (NULL);

  append_escaped (twice, label, FALSE);
  append_escaped (g_string_append (twice, PW_LABEL_SEPARATOR), label, FALSE);

  g_auto (GStrv) read = pw_labels_parse (twice->str, NULL);

  return read != NULL &&
         g_strv_equal ((const char *const *) read, (const char *[]){ label, label, NULL });
}

static void
append_label (GString *typed, const char *label)
{
  gboolean plain = reads_back (label);
  gssize start = (gssize) typed->len;
  const char *end;

  if (append_escaped (typed, label, !plain) || plain)
    return;

  /* A word such as "other" gets a backslash before it. Before "epsilon" that would make a LaTeX
   * command, so it goes after the first letter. */
  g_string_insert_c (typed, start, '\\');
  if (pw_sign_read_command (typed->str + start, &end) != 0)
    g_string_insert_c (g_string_erase (typed, start, 1), start + 1, '\\');
}

char *
pw_labels_to_typed (const char *const *labels, const PwNotation *notation)
{
  g_auto (GStrv) spelled = pw_labels_spell (labels);
  GString *typed = g_string_new (NULL);

  for (char **label = spelled; *label != NULL; label++) {
    if (label != spelled)
      g_string_append (typed, PW_LABEL_SEPARATOR);
    if (**label == '\0')
      g_string_append (typed, pw_notation_empty_word (notation));
    else
      append_label (typed, *label);
  }
  return g_string_free (typed, FALSE);
}
