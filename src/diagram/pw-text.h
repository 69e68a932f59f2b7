/* Text that is safe to store, and how much room it takes. */
#pragma once

#include "pw-point.h"

#define PW_FONT_FAMILY "Inter"
#define PW_NAME_FONT_SIZE 14.0
#define PW_LABEL_FONT_SIZE 15.0
#define PW_NOTE_FONT_SIZE 13.0
#define PW_LINE_HEIGHT 1.25 /* In font sizes. */

/* Whether XML 1.0 can hold the character. A name of one character is judged by that character, and
 * a longer one passes. */
gboolean pw_text_can_store (gunichar character);

/* A copy that is valid UTF-8, with U+FFFD for each character that cannot be stored. Free it with
 * g_free (). */
char *pw_text_clean (const char *text);

/* The same for a label or an alphabet, which is left as it is if it holds named symbols. */
char *pw_text_clean_symbols (const char *symbols);

/* The width and height of text, which may have several lines. It is estimated from a table and
 * not from the installed fonts, so that a layout is the same on every machine. */
PwPoint pw_text_measure (const char *text, double font_size);

/* A state's name as it is drawn: a long one is broken into lines, a very long one shortened. Free
 * it with g_free (). */
char *pw_text_fold_name (const char *name);
