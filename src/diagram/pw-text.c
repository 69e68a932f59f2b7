#include "pw-text.h"

#include "pw-symbol.h"

#define SHORT_NAME 12 /* Characters that stay on one line. */
#define LONGEST_WORD 24
#define LONGEST_NAME 120 /* Characters that are drawn. */

static gboolean
is_xml_character (gunichar c)
{
  return c == '\t' || c == '\n' || c == '\r' || (c >= 0x20 && c <= 0xD7FF) ||
         (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
}

gboolean
pw_text_can_store (gunichar c)
{
  gunichar character = pw_symbol_to_character (c);

  return character != 0 ? is_xml_character (character) : c > PW_FIRST_NAME;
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

char *
pw_text_clean_symbols (const char *symbols)
{
  return pw_word_has_names (symbols) ? g_strdup (symbols) : pw_text_clean (symbols);
}

/* Inter Regular's advances from the space to the tilde, in hundredths of the font size. */
static const guint8 ASCII_WIDTHS[] = {
  29, 28, 41, 64, 64, 82, 64, 23, 37, 37, 50, 66, 28, 47, 28, 36, 63, 47, 61, 64, 65, 61, 63, 58,
  62, 63, 28, 28, 66, 66, 66, 51, 94, 68, 66, 73, 72, 60, 59, 75, 75, 45, 55, 66, 57, 89, 76, 77,
  64, 77, 64, 64, 65, 75, 68, 95, 65, 67, 63, 37, 36, 37, 47, 46, 50, 57, 63, 56, 63, 59, 37, 61,
  60, 24, 24, 55, 26, 87, 59, 60, 61, 61, 38, 53, 37, 59, 56, 82, 54, 56, 55, 37, 33, 37, 66,
};

/* In font sizes. Beyond ASCII it errs on the wide side. */
static double
character_width (gunichar c)
{
  if (c < 0x80)
    return ASCII_WIDTHS[c >= ' ' && c <= '~' ? c - ' ' : 0] / 100.0;
  if (g_unichar_iszerowidth (c))
    return 0;
  if (g_unichar_iswide (c))
    return 1.05;

  switch (g_unichar_type (c)) {
  case G_UNICODE_LOWERCASE_LETTER:
    return 0.6;
  case G_UNICODE_OTHER_NUMBER: /* Subscripts. */
  case G_UNICODE_DASH_PUNCTUATION:
    return 0.5;
  default:
    return 0.76;
  }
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

static gboolean
allows_break (gunichar c)
{
  return c == ',' || c == '_' || c == '-' || g_unichar_isspace (c);
}

/* Whether a word with `length` characters before `rest` is too long to keep on one line. */
static gboolean
is_too_long (const char *rest, glong length)
{
  for (; *rest != '\0' && !allows_break (g_utf8_get_char (rest)) && length <= LONGEST_WORD;
       rest = g_utf8_next_char (rest))
    length++;
  return length > LONGEST_WORD;
}

/* Fills lines of at most `width` characters, breaking where the text allows. A word is kept
 * whole unless it is very long. */
static char *
fold_at (const char *name, glong length, glong width, glong *n_lines)
{
  GString *folded = g_string_new (NULL);
  gsize last_break = 0;
  glong column = 0, column_at_break = 0;

  *n_lines = 1;
  for (glong i = 0; i < length; i++, name = g_utf8_next_char (name)) {
    gunichar c = g_ascii_isspace (*name) ? ' ' : g_utf8_get_char (name);

    if (c != ' ' && !g_unichar_iszerowidth (c) && column >= width &&
        (last_break > 0 || is_too_long (name, column))) {
      if (last_break > 0 && folded->str[last_break - 1] == ' ')
        folded->str[last_break - 1] = '\n';
      else
        g_string_insert_c (folded, last_break > 0 ? (gssize) last_break : -1, '\n');
      column = last_break > 0 ? column - column_at_break : 0;
      last_break = 0;
      ++*n_lines;
    }
    g_string_append_unichar (folded, c);
    column++;
    if (allows_break (c)) {
      last_break = folded->len;
      column_at_break = column;
    }
  }
  return g_string_free (folded, FALSE);
}

/* Chooses the number of lines that makes the state about twice as wide as it is high, and makes the
 * lines as even as possible. */
char *
pw_text_fold_name (const char *name)
{
  glong length = g_utf8_strlen (name, -1), shown = MIN (length, LONGEST_NAME);
  glong wanted = shown <= SHORT_NAME ? 1 : (glong) ceil (sqrt (shown / 7.0)), n_lines = G_MAXLONG;
  g_autofree char *folded = NULL;

  for (glong width = (shown + wanted - 1) / wanted; n_lines > wanted; width++) {
    g_free (folded);
    folded = fold_at (name, shown, width, &n_lines);
  }
  return shown < length ? g_strconcat (folded, "…", NULL) : g_steal_pointer (&folded);
}
