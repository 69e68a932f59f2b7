/* From the bytes of a text file, as any editor may have saved it, to UTF-8. */
#pragma once

#include "pw-error.h"

/* A byte-order mark decides, then the zero bytes of UTF-16, then `declared` (an encoding's name, or
 * NULL). Bytes that are still not UTF-8 are Windows-1252. The text has no mark and no NUL, and
 * every line ending in it is \n. */
char *pw_decode_text (GBytes *bytes, const char *declared, GError **error);

/* The first occurrence of `needle` within `data`, or NULL. Unlike g_strstr_len (), this searches
 * past zero bytes. */
const char *pw_decode_find (const char *data, gsize size, const char *needle);

/* The number, from 1, of the line of `text` that `place` is in. */
guint pw_decode_line_at (const char *text, const char *place);

/* Text from a file as a message shows it: on one line, and shortened if it is long. */
char *pw_decode_excerpt (const char *text);

/* Sets a PW_ERROR_INVALID whose message starts with the line, and returns FALSE. */
gboolean pw_decode_fail (GError **error, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);
