#include "pw-decode.h"

#include <glib/gi18n.h>

#define UTF8_MARK "\xEF\xBB\xBF"
#define SNIFFED_BYTES 4096
#define LONGEST_EXCERPT 40 /* Characters. */

static gboolean
has_prefix (const char *data, gsize size, const char *prefix, gsize length)
{
  return size >= length && memcmp (data, prefix, length) == 0;
}

/* The name of the encoding if the bytes are UTF-16 or UTF-32, or else NULL. Without a byte-order
 * mark, UTF-16 is recognized by the zero bytes of its ASCII characters, which are all at even or
 * all at odd offsets. */
static const char *
detect_wide (const char *data, gsize size)
{
  gsize zeros[2] = { 0, 0 };

  if (has_prefix (data, size, "\xFF\xFE\0\0", 4) || has_prefix (data, size, "<\0\0\0", 4))
    return "UTF-32LE";
  if (has_prefix (data, size, "\0\0\xFE\xFF", 4) || has_prefix (data, size, "\0\0\0<", 4))
    return "UTF-32BE";
  if (has_prefix (data, size, "\xFF\xFE", 2))
    return "UTF-16LE";
  if (has_prefix (data, size, "\xFE\xFF", 2))
    return "UTF-16BE";

  size = MIN (size, SNIFFED_BYTES);
  for (gsize i = 0; i < size; i++)
    zeros[i % 2] += data[i] == '\0';
  if (MAX (zeros[0], zeros[1]) * 32 <= size || MIN (zeros[0], zeros[1]) * 8 > zeros[0] + zeros[1])
    return NULL;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9F. */
static gunichar
from_windows_1252 (guchar byte)
{
  static const gunichar2 upper[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
  };

  return byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte;
}

/* The length of the UTF-8 sequence at `p`, or 0 when there is none. */
static gsize
sequence_length (const char *p, const char *end)
{
  return g_unichar_validate (g_utf8_get_char_validated (p, end - p)) ? g_utf8_next_char (p) - p : 0;
}

/* Converts text that is not valid UTF-8. Windows-1252 can contain a valid UTF-8 sequence by chance,
 * and UTF-8 can contain a few pasted Windows-1252 bytes, so the more frequent kind decides which
 * encoding the text has. */
static char *
repair (const char *data, gsize size)
{
  GString *text = g_string_sized_new (size);
  const char *end = data + size;
  gssize lead = 0;

  for (const char *p = data; p < end;) {
    gsize length = sequence_length (p, end);

    lead += (length > 1) - (length == 0);
    p += MAX (length, 1);
  }
  for (const char *p = data; p < end;) {
    gsize length = lead >= 0 ? sequence_length (p, end) : 0;

    g_string_append_unichar (text, length > 0 ? g_utf8_get_char (p) : from_windows_1252 (*p));
    p += MAX (length, 1);
  }
  return g_string_free (text, FALSE);
}

static char *
tidy (char *text)
{
  const char *from = text;
  char *to = text;

  while (g_str_has_prefix (from, UTF8_MARK))
    from += strlen (UTF8_MARK);
  if (from == text && strchr (text, '\r') == NULL)
    return text;
  for (; *from != '\0'; from++)
    if (*from != '\r' || from[1] != '\n')
      *to++ = *from == '\r' ? '\n' : *from;
  *to = '\0';
  return text;
}

char *
pw_decode_text (GBytes *bytes, const char *declared, GError **error)
{
  gsize size, used, converted_size;
  const char *data = g_bytes_get_size (bytes) > 0 ? g_bytes_get_data (bytes, NULL) : "";
  const char *wide = detect_wide (data, size = g_bytes_get_size (bytes));
  g_autofree char *converted = NULL;

  if (has_prefix (data, size, UTF8_MARK, strlen (UTF8_MARK))) {
    data += strlen (UTF8_MARK);
    size -= strlen (UTF8_MARK);
  } else if (wide != NULL || (declared != NULL && g_ascii_strncasecmp (declared, "UTF", 3) != 0)) {
    converted = g_convert (data, size, "UTF-8", wide != NULL ? wide : declared, &used,
                           &converted_size, NULL);
    if (wide != NULL && (converted == NULL || used < size)) {
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                   /* Translators: the placeholder is an encoding, such as UTF-16LE. */
                   _ ("The file starts as %s text, but is damaged or cut off."), wide);
      return NULL;
    }
  }
  if (converted != NULL) {
    data = converted;
    size = converted_size;
  }

  /* Old Windows tools end a file with Ctrl+Z, and some transfers pad it with zeros. */
  while (size > 0 && (data[size - 1] == '\0' || data[size - 1] == '\x1A'))
    size--;
  if (memchr (data, '\0', size) != NULL) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("This is not a text file."));
    return NULL;
  }
  return tidy (g_utf8_validate_len (data, size, NULL) ? g_strndup (data, size)
                                                      : repair (data, size));
}

const char *
pw_decode_find (const char *data, gsize size, const char *needle)
{
  gsize length = strlen (needle);

  for (gsize i = 0; i + length <= size; i++)
    if (data[i] == needle[0] && memcmp (data + i, needle, length) == 0)
      return data + i;
  return NULL;
}

guint
pw_decode_line_at (const char *text, const char *place)
{
  guint line = 1;

  for (const char *p = text; p < place; p++)
    line += *p == '\n';
  return line;
}

char *
pw_decode_excerpt (const char *text)
{
  GString *excerpt = g_string_new (NULL);
  const char *p = text;

  for (guint n = 0; *p != '\0' && n < LONGEST_EXCERPT; n++, p = g_utf8_next_char (p))
    g_string_append_unichar (excerpt,
                             g_unichar_iscntrl (g_utf8_get_char (p)) ? ' ' : g_utf8_get_char (p));
  if (*p != '\0')
    g_string_append (excerpt, "…");
  return g_string_free (excerpt, FALSE);
}

gboolean
pw_decode_fail (GError **error, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  /* Translators: the second placeholder is a whole sentence that says what is wrong there. */
  g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("Line %u: %s"), line, cause);
  return FALSE;
}
