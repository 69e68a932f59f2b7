#include "pw-csv.h"

/* The characters that start a formula (also in full width), an error value or escaped text. */
#define RISKY_STARTS "=+-@＝＋－＠#'"

static gboolean
has_digit (const char *text)
{
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_isdigit (g_utf8_get_char (p)))
      return TRUE;
  return FALSE;
}

/* Any digit may be part of a number or a date: 1e5, (5), mar1. */
gboolean
pw_csv_could_be_value (const char *text)
{
  return has_digit (text) || g_ascii_strcasecmp (text, "true") == 0 ||
         g_ascii_strcasecmp (text, "false") == 0;
}

void
pw_csv_append_field (GString *csv, const char *text, gboolean guarded)
{
  g_autoptr (GString) field = g_string_new (text);
  gunichar first = g_utf8_get_char (text);

  if (guarded || (first != 0 &&
                  (g_utf8_strchr (RISKY_STARTS, -1, first) != NULL || g_unichar_isspace (first))))
    g_string_prepend_c (field, '\'');

  /* Some spreadsheets also split at semicolons and tabs. */
  if (strpbrk (text, ",;\t\"\r\n") != NULL) {
    g_string_replace (field, "\"", "\"\"", 0);
    g_string_append_printf (csv, "\"%s\"", field->str);
  } else {
    g_string_append (csv, field->str);
  }
}
