/* Running the real powerset-cli. Tests work in a scratch folder, so files need only short names.
 * In it, `examples` leads to the examples. */
#pragma once

#include "pw-test.h"

typedef struct {
  int status;
  const char *out, *err; /* Valid until the next run. */
} PwCliResult;

/* In place of g_test_init () and g_test_run (). */
void pw_cli_test_init (int *argc, char ***argv);
int pw_cli_test_run (void);

/* Runs a line of sh, in which `powerset-cli` is the program under test. */
PwCliResult pw_cli_shell (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Each runs powerset-cli with these arguments, in the syntax of sh. The first asserts the status
 * and all of standard output, and the second status 2, no output and a part of the message. */
PwCliResult pw_cli_expect (const char *arguments, int status, const char *out);
void pw_cli_expect_error (const char *arguments, const char *message_part);

void pw_cli_write (const char *name, const char *contents);
char *pw_cli_read (const char *name);

/* Saves pw_test_diagram () of `text` as a .jff file. */
void pw_cli_write_diagram (const char *name, const char *text);
