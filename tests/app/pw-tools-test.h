/* Shared by the tests of the features in the Tools menu. */
#pragma once

#include <glib/gstdio.h>

#include "pw-app-test.h"

#define ENDS_IN_AB "p-a->p p-b->p p-a->q q-b->r; r"

/* Calls g_test_run () with a temporary folder, which the tests must leave empty. */
int pw_tools_run_tests (void);

/* The temporary folder. Do not free it. */
const char *pw_tools_get_folder (void);

/* Activates win.`action`. `target` may be NULL. */
void pw_tools_activate (PwWorkspace *window, const char *action, const char *target);

/* Waits for a lesson whose present step says `text`. */
void pw_tools_expect_step (const char *text);

/* Each waits for a widget that shows `text`. */
void pw_tools_expect_label (const char *text);
void pw_tools_press (const char *text);
void pw_tools_wait_for_dialog (const char *text);

/* Whether the front tab's title matches a glob pattern, and whether its automaton accepts a word.
 */
gboolean pw_tools_front_is (PwWorkspace *window, const char *title);
gboolean pw_tools_front_accepts (PwWorkspace *window, const char *word);

/* Writes a file in the temporary folder and returns its path. Free it with g_free (). */
char *pw_tools_write_file (const char *name, const char *contents, gssize length);

/* Waits for the file, deletes it and returns its contents. Free them with g_free (). */
char *pw_tools_wait_for_file (const char *path);
