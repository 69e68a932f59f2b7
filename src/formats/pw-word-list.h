/* A text file of words, one a line: any line ending, in UTF-8, UTF-16, UTF-32 or Windows-1252. An
 * empty line is the empty word, nothing is trimmed, and the last line needs no ending. */
#pragma once

#include "pw-error.h"

#define PW_MAX_WORD_LIST_BYTES ((gsize) 64 << 20)

/* Free the result of either with g_strfreev (). */
GStrv pw_word_list_parse (GBytes *bytes, GError **error);
GStrv pw_word_list_load (const char *path, GError **error);
