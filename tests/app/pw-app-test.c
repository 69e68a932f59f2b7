#include "pw-app-test.h"

#include <gdk/x11/gdkx.h>

#include "pw-application.h"
#include "pw-settings.h"
#include "pw-window.h"

#define POLL_MS 2 /* How often a condition is checked. */

static PwApplication *application;

void
pw_app_test_init (int *argc, char ***argv)
{
  g_autoptr (GError) error = NULL;

  g_test_init (argc, argv, NULL);
  pw_application_prepare ();
  application = pw_application_new (G_APPLICATION_NON_UNIQUE);
  g_application_set_default (G_APPLICATION (application));
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, NULL);
}

static gboolean
set_flag_cb (gpointer flag)
{
  *(gboolean *) flag = TRUE;
  return G_SOURCE_REMOVE;
}

/* Runs the main loop until it is time to check a condition again. */
static void
run_until_next_poll (void)
{
  gboolean over = FALSE;

  /* Below drawing in priority, so that a frame which is due comes first. */
  g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, POLL_MS, set_flag_cb, &over, NULL);
  for (gint64 end = g_get_monotonic_time () + G_TIME_SPAN_SECOND; !over;)
    if (g_main_context_iteration (NULL, TRUE) && !over && g_get_monotonic_time () > end)
      over = g_source_remove_by_user_data (&over); /* An animation leaves no idle time. */
}

gboolean
pw_app_test_wait (gint64 began, const char *what)
{
  if (g_get_monotonic_time () - began > PW_APP_TEST_TIMEOUT)
    g_error ("Waited in vain at %s", what);
  run_until_next_poll ();
  return TRUE;
}

/* The window manager intercepts presses and moves the focus. It handles its events in order, so
 * once it has answered a request, it has passed on everything that came before. */
static void
wait_for_window_manager (void)
{
  static Display *display;
  static Window window;

  if (display == NULL) {
    display = XOpenDisplay (NULL);
    g_assert_nonnull (display);
    window = XCreateSimpleWindow (display, DefaultRootWindow (display), 0, 0, 1, 1, 0, 0, 0);
    XSelectInput (display, window, PropertyChangeMask);
  }

  XEvent event = { .xclient = {
                       .type = ClientMessage,
                       .window = window,
                       .message_type = XInternAtom (display, "_NET_REQUEST_FRAME_EXTENTS", False),
                       .format = 32,
                   } };
  Atom answer = XInternAtom (display, "_NET_FRAME_EXTENTS", False);

  XSync (display, True); /* Discards what is left of earlier answers. */
  XSendEvent (display, DefaultRootWindow (display), False,
              SubstructureRedirectMask | SubstructureNotifyMask, &event);
  PW_WAIT_FOR (XCheckTypedWindowEvent (display, window, PropertyNotify, &event) &&
               event.xproperty.atom == answer);
}

static gboolean
is_on_screen (GtkWidget *window)
{
  return gtk_widget_get_mapped (window) &&
         gdk_surface_get_mapped (gtk_native_get_surface (GTK_NATIVE (window)));
}

/* Asks for a frame without forcing a repaint, and waits until it is over. */
static void
wait_for_frame (GtkWidget *window)
{
  if (!is_on_screen (window))
    return;

  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (window));
  gint64 frame = gdk_frame_clock_get_frame_counter (clock);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  PW_WAIT_FOR (!is_on_screen (window) || gdk_frame_clock_get_frame_counter (clock) > frame);
}

void
pw_app_test_settle (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  /* Pointer motion waits for one frame, and what it changes is laid out in the next. */
  for (guint round = 0; round < 2; round++) {
    gdk_display_sync (gdk_display_get_default ());
    wait_for_window_manager ();
    gdk_display_sync (gdk_display_get_default ());
    run_until_next_poll ();
    for (guint i = 0; i < g_list_model_get_n_items (windows); i++) {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

      wait_for_frame (window);
    }
  }
}

PwWorkspace *
pw_app_test_open (const char *text)
{
  PwWorkspace *window = PW_WORKSPACE (pw_window_new (GTK_APPLICATION (application)));

  pw_workspace_add_diagram (window, text != NULL ? pw_test_diagram (text) : NULL, NULL);
  gtk_window_present (GTK_WINDOW (window));
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)) &&
               gtk_widget_get_width (GTK_WIDGET (pw_workspace_get_page (window))) > 0);
  pw_app_test_settle ();
  return window;
}

void
pw_app_test_close (PwWorkspace *window)
{
  g_autoptr (GSettingsSchema) schema = NULL;

  gtk_window_destroy (GTK_WINDOW (window));
  while (gtk_application_get_windows (GTK_APPLICATION (application)) != NULL)
    gtk_window_destroy (gtk_application_get_windows (GTK_APPLICATION (application))->data);
  pw_app_test_settle ();

  g_object_get (pw_settings_get (), "settings-schema", &schema, NULL);
  g_auto (GStrv) keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset (pw_settings_get (), *key);
}

static void
run_xdotool (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (argv, G_SUBPROCESS_FLAGS_NONE, &error);

  g_assert_no_error (error);
  PW_WAIT_FOR (g_subprocess_get_identifier (process) == NULL);
  g_assert_true (g_subprocess_get_successful (process));
  pw_app_test_settle ();
}

void
pw_app_test_xdotool (const char *format, ...)
{
  g_autoptr (GString) command = g_string_new ("xdotool ");
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (command, format, arguments);
  va_end (arguments);

  g_auto (GStrv) argv = g_strsplit (command->str, " ", -1);
  run_xdotool ((const char *const *) argv);
}

void
pw_app_test_type (const char *text)
{
  /* xdotool would send a line break as the key Linefeed. */
  g_autofree char *keys = g_strdelimit (g_strdup (text), "\n", '\r');

  run_xdotool ((const char *[]){ "xdotool", "type", "--delay", "4", "--", keys, NULL });
}

void
pw_app_test_point (GtkWidget *widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  double dx, dy;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y);
  gtk_native_get_surface_transform (native, &dx, &dy);
  pw_app_test_xdotool ("mousemove --window %lu %ld %ld",
                       gdk_x11_surface_get_xid (gtk_native_get_surface (native)),
                       lround ((x + dx) * scale), lround ((y + dy) * scale));
}

void
pw_app_test_click (GtkWidget *widget)
{
  PW_WAIT_FOR (gtk_widget_get_mapped (widget) && gtk_widget_get_width (widget) > 0);
  pw_app_test_settle ();
  pw_app_test_point (widget, gtk_widget_get_width (widget) / 2.0,
                     gtk_widget_get_height (widget) / 2.0);
  pw_app_test_xdotool ("click --delay 0 1");
}

static gboolean
shows_text (GtkWidget *widget, const char *text)
{
  const char *own = GTK_IS_LABEL (widget)      ? gtk_label_get_text (GTK_LABEL (widget))
                    : GTK_IS_EDITABLE (widget) ? gtk_editable_get_text (GTK_EDITABLE (widget))
                                               : "";

  if (strstr (own, text) != NULL || g_strcmp0 (gtk_widget_get_tooltip_text (widget), text) == 0)
    return TRUE;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_mapped (child) && shows_text (child, text))
      return TRUE;
  return FALSE;
}

static GtkWidget *
find_within (GtkWidget *widget, GType type, const char *text)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type) && (text == NULL || shows_text (widget, text)))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_within (child, type, text);
  return found;
}

GtkWidget *
pw_app_test_find (GType type, const char *text)
{
  GListModel *windows = gtk_window_get_toplevels ();
  GtkWidget *found = NULL;

  /* The newest window first: a dialog before what it covers. */
  for (guint i = g_list_model_get_n_items (windows); i > 0 && found == NULL; i--) {
    g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i - 1);

    found = find_within (window, type, text);
  }
  return found;
}

GtkWidget *
pw_app_test_expect (GType type, const char *text)
{
  g_autofree char *what = g_strdup_printf ("%s \"%s\"", g_type_name (type), text ? text : "");
  GtkWidget *found;

  for (gint64 began = g_get_monotonic_time (); (found = pw_app_test_find (type, text)) == NULL;)
    pw_app_test_wait (began, what);
  return found;
}

void
pw_app_test_choose_file (const char *path)
{
  GtkWidget *dialog = pw_app_test_expect (GTK_TYPE_FILE_CHOOSER_DIALOG, NULL);
  gboolean saving =
      gtk_file_chooser_get_action (GTK_FILE_CHOOSER (dialog)) == GTK_FILE_CHOOSER_ACTION_SAVE;

  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (dialog)));
  pw_app_test_settle ();
  if (!saving)
    pw_app_test_xdotool ("key ctrl+l");

  /* Set at once, since completion would race with keys that come this fast. */
  PW_WAIT_FOR (GTK_IS_EDITABLE (gtk_window_get_focus (GTK_WINDOW (dialog))));
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (GTK_WINDOW (dialog))), path);

  /* The chooser ignores Enter until it has looked at the folder. */
  g_object_ref (dialog);
  for (gint64 began = g_get_monotonic_time ();
       gtk_widget_get_mapped (dialog) &&
       pw_app_test_find (GTK_TYPE_MESSAGE_DIALOG, NULL) == NULL;) {
    gtk_widget_activate_default (dialog);
    pw_app_test_settle ();
    /* It shows a busy cursor while it examines the path; another Enter would restart that. */
    PW_WAIT_FOR (!gtk_widget_get_mapped (dialog) || gtk_widget_get_cursor (dialog) == NULL);
    pw_app_test_wait (began, "the file chooser");
  }
  g_object_unref (dialog);
}
