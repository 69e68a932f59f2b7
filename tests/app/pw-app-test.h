/* Runs the real window in the test's own process and drives it with real X events from xdotool.
 * Tests run under tests/app/with-display. */
#pragma once

#include "pw-test.h"
#include "pw-workspace.h"

/* How long a test waits for a condition before it fails. Generous, for a heavily loaded machine. */
#define PW_APP_TEST_TIMEOUT (2 * G_TIME_SPAN_MINUTE)

/* In place of g_test_init (). Starts the application, with animations off. */
void pw_app_test_init (int *argc, char ***argv);

/* A focused window whose one tab holds pw_test_diagram (text), or is empty for NULL. Close it
 * with pw_app_test_close (). */
PwWorkspace *pw_app_test_open (const char *text);

/* Destroys every window without asking, and resets the settings. */
void pw_app_test_close (PwWorkspace *window);

/* Runs the main loop until `condition` holds; fails the test after PW_APP_TEST_TIMEOUT. */
#define PW_WAIT_FOR(condition)                                                                     \
  for (gint64 pw_began = g_get_monotonic_time ();                                                  \
       !(condition) && pw_app_test_wait (pw_began, G_STRLOC ": " #condition);)                     \
  continue

/* One round of such a wait, for `what`, which started at the time `began`. Always returns TRUE. */
gboolean pw_app_test_wait (gint64 began, const char *what);

/* Runs the main loop until the events sent so far have been handled and drawn. */
void pw_app_test_settle (void);

/* Runs xdotool with these words, such as "key ctrl+z" or "mousedown 1", and settles. */
void pw_app_test_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
void pw_app_test_type (const char *text);

/* Moves the pointer to a point of the widget; clicks the widget's middle. */
void pw_app_test_point (GtkWidget *widget, double x, double y);
void pw_app_test_click (GtkWidget *widget);

/* The first widget on screen, in any window, that is of `type` and has `text` in itself or in a
 * label inside it or as its tooltip; any such widget when `text` is NULL. NULL if there is none.
 * The widget is owned by its parent. */
GtkWidget *pw_app_test_find (GType type, const char *text);

/* Waits for such a widget and returns it. */
GtkWidget *pw_app_test_expect (GType type, const char *text);

/* Waits for the file chooser, types `path` into it and accepts. */
void pw_app_test_choose_file (const char *path);
