/* Standard output and standard error. */
#pragma once

#include "pw-budget.h"

/* Makes all text UTF-8, whatever the locale, and routes g_print () through here. */
void pw_console_init (void);

/* Flushes standard output. If any write to it failed, prints an error and returns FALSE. */
gboolean pw_console_finish (void);

/* One line on standard error, after the program's name. */
void pw_console_warn (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* A PwProgressFunc: one line on standard error, if that is a terminal and the work takes long. */
gboolean pw_console_show_progress (const char *stage, guint64 done, guint64 total, gpointer data);
void pw_console_erase_progress (void);

/* A copy that is valid UTF-8 on one line, with U+FFFD in place of each control character. Free it
 * with g_free (). */
char *pw_console_clean (const char *text);
