/* Standard input, output and error, and the terminal that they may be connected to. The strings
 * returned here are static. */
#pragma once

#include <glib.h>

/* Paths that make the functions of pw-file.h read standard input and write standard output. */
const char *pw_stdin_get_path (void);
const char *pw_stdout_get_path (void);

gboolean pw_stdin_is_terminal (void);

/* Whether standard error is a terminal on which pw_stderr_erase_line () works. */
gboolean pw_stderr_can_erase_line (void);

/* Erases the current line and moves the cursor to its start. */
void pw_stderr_erase_line (void);
