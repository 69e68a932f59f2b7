#include "pw-text.h"

#define SHORT_NAME 12    /* Characters that stay on one line. */
#define LONGEST_NAME 120 /* Characters that are drawn. */

gboolean
pw_text_can_store (gunichar c)
{
  return c == '\t' || c == '\n' || c == '\r' || (c >= 0x20 && c <= 0xD7FF) ||
         (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
}

char *
pw_text_clean (const char *text)
{
  const char *p = text;

  while (g_ascii_isprint (*p))
    p++;
  if (*p == '\0')
    return g_strdup (text);

  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *clean = g_string_new (NULL);

  for (p = valid; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_unichar (clean, pw_text_can_store (g_utf8_get_char (p)) ? g_utf8_get_char (p)
                                                                            : 0xFFFD);
  return g_string_free (clean, FALSE);
}

/* In font sizes. */
static double
character_width (gunichar c)
{
  if (c >= 0x80)
    return g_unichar_iszerowidth (c) ? 0 : g_unichar_iswide (c) ? 1 : 0.66;
  if (strchr (" ,.:;'!|iIjl", (int) c) != NULL)
    return 0.28;
  if (strchr ("()[]{}/\\frt", (int) c) != NULL)
    return 0.37;
  if (strchr ("mwMW@%", (int) c) != NULL)
    return 0.9;
  return g_ascii_isupper (c) ? 0.69 : 0.61;
}

PwPoint
pw_text_measure (const char *text, double font_size)
{
  double widest = 0, width = 0;
  guint n_lines = 1;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p)) {
    n_lines += *p == '\n';
    width = *p == '\n' ? 0 : width + character_width (g_utf8_get_char (p));
    widest = MAX (widest, width);
  }
  return (PwPoint){ widest * font_size, n_lines * PW_LINE_HEIGHT * font_size };
}

char *
pw_text_fold_name (const char *name)
{
  glong length = g_utf8_strlen (name, -1);
  glong shown = MIN (length, LONGEST_NAME);
  glong n_lines = shown <= SHORT_NAME ? 1 : (glong) ceil (sqrt (shown / 6.0));
  glong width = (shown + n_lines - 1) / n_lines, column = 0;
  GString *folded = g_string_new (NULL);
  const char *p = name;

  for (glong i = 0; i < shown; i++, p = g_utf8_next_char (p)) {
    gboolean may_break = *p == ',' || *p == ' ';

    g_string_append_unichar (folded, g_ascii_isspace (*p) ? ' ' : g_utf8_get_char (p));
    column++;
    if (n_lines > 1 && i + 1 < shown && column >= (may_break ? width - 1 : width + SHORT_NAME)) {
      g_string_truncate (folded, folded->len - (*p == ' '));
      g_string_append_c (folded, '\n');
      column = 0;
    }
  }
  if (shown < length)
    g_string_append (folded, "…");
  return g_string_free (folded, FALSE);
}
