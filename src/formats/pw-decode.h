/* Decodes text files of any common encoding to UTF-8, and helps to word errors about them. */
#pragma once

#include "pw-error.h"

/* The encoding is taken from a byte-order mark, or else from the zero bytes typical of UTF-16, or
 * else from `declared` (an encoding's name, or NULL). Text that is still not valid UTF-8 is read as
 * Windows-1252. The result has no byte-order mark and no NUL, and all its line endings are \n. Free
 * it with g_free (). */
char *pw_decode_text (GBytes *bytes, const char *declared, GError **error);

/* A pointer to the first occurrence of `needle` in `data`, or NULL. Unlike g_strstr_len (), this
 * searches past zero bytes. */
const char *pw_decode_find (const char *data, gsize size, const char *needle);

/* The number, from 1, of the line of `text` that `place` is in. */
guint pw_decode_line_at (const char *text, const char *place);

/* A copy of `text` for quoting in a message: on one line, and shortened if it is long. Free it with
 * g_free (). */
char *pw_decode_excerpt (const char *text);

/* Sets a PW_ERROR_INVALID whose message starts with the line, and returns FALSE. */
gboolean pw_decode_fail (GError **error, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);
