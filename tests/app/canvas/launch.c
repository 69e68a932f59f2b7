/* Exits as soon as a first frame has reached the display: that of the editor with the file that it
 * is given, or, built without WITH_POWERSET, that of an empty libadwaita window. */

#include <adwaita.h>

#ifdef WITH_POWERSET
#include "pw-application.h"
#include "pw-canvas-private.h"
#include "pw-editor.h"
#endif

static void
after_paint_cb (GtkWidget *window)
{
#ifdef WITH_POWERSET
  PwCanvas *canvas =
      pw_editor_get_canvas (pw_page_get_editor (pw_workspace_get_page (PW_WORKSPACE (window))));

  if (pw_diagram_n_states (pw_canvas_get_diagram (canvas)) == 0 ||
      pw_canvas_get_transform (canvas)->size.x == 0 ||
      !pw_diagram_renderer_is_up_to_date (pw_canvas_get_renderer (canvas)))
    return;
#endif
  if (gtk_widget_get_width (window) == 0)
    return;
  gdk_display_sync (gtk_widget_get_display (window));
  _Exit (0);
}

static void
map_cb (GtkWidget *window)
{
  g_signal_connect_swapped (gtk_widget_get_frame_clock (window), "after-paint",
                            G_CALLBACK (after_paint_cb), window);
}

static void
window_added_cb (GtkApplication *application, GtkWindow *window)
{
  g_signal_connect (window, "map", G_CALLBACK (map_cb), NULL);
}

#ifdef WITH_POWERSET
static GApplication *
make_application (void)
{
  pw_application_prepare ();
  return G_APPLICATION (pw_application_new (G_APPLICATION_DEFAULT_FLAGS));
}
#else
static void
activate_cb (GtkApplication *application)
{
  GtkWindow *window = GTK_WINDOW (adw_application_window_new (application));

  gtk_window_set_default_size (window, 1180, 740);
  gtk_window_present (window);
}

static GApplication *
make_application (void)
{
  AdwApplication *application =
      adw_application_new (PW_APP_ID ".Empty", G_APPLICATION_DEFAULT_FLAGS);

  g_signal_connect (application, "activate", G_CALLBACK (activate_cb), NULL);
  return G_APPLICATION (application);
}
#endif

int
main (int argc, char **argv)
{
  g_autoptr (GApplication) application = make_application ();

  g_signal_connect (application, "window-added", G_CALLBACK (window_added_cb), NULL);
  g_application_run (application, argc, argv);
  return 1;
}
