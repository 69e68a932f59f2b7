/* Recognizes files that people try to open but Powerset does not read, so that the refusal can say
 * what they are. */
#pragma once

#include "pw-error.h"

/* Fails with PW_ERROR_UNSUPPORTED if the file that begins with `head` is Graphviz DOT, TikZ, LaTeX,
 * JSON, PDF, an office document or a zip archive. Only the first 4096 bytes are looked at. */
gboolean pw_check_not_other_format (GBytes *head, GError **error);
