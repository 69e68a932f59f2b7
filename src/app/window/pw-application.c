#include "pw-application.h"

#include <glib/gi18n.h>

#include "pw-files.h"
#include "pw-installation.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-window.h"

struct _PwApplication {
  AdwApplication parent_instance;
  gboolean offered_recovery;
};

G_DEFINE_FINAL_TYPE (PwApplication, pw_application, ADW_TYPE_APPLICATION)

static PwWorkspace *
open_window (PwApplication *self)
{
  PwWorkspace *window = PW_WORKSPACE (pw_window_new (GTK_APPLICATION (self)));

  pw_workspace_add_diagram (window, NULL, NULL);
  return window;
}

/* Shows the front window, which is opened if there is none, with these files in it. */
static void
pw_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  PwApplication *self = PW_APPLICATION (application);
  PwWorkspace *window = NULL;

  for (GList *l = gtk_application_get_windows (GTK_APPLICATION (self)); l && !window; l = l->next)
    if (PW_IS_WORKSPACE (l->data))
      window = l->data;
  if (window == NULL)
    window = open_window (self);

  if (n_files > 0)
    pw_files_open (window, files, n_files);
  gtk_window_present (GTK_WINDOW (window));

  if (!self->offered_recovery) {
    self->offered_recovery = TRUE;
    pw_files_offer_recovery (window);
  }
}

static void
pw_application_activate (GApplication *application)
{
  pw_application_open (application, NULL, 0, "");
}

static void
new_window_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (open_window (self)));
}

/* Each window asks about its own unsaved work; the application ends with the last of them. */
static void
quit_cb (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autolist (GtkWindow) windows = g_list_copy_deep (gtk_application_get_windows (self),
                                                     (GCopyFunc) (GCallback) g_object_ref, NULL);

  for (GList *l = windows; l != NULL; l = l->next)
    gtk_window_close (l->data);
}

static void
load_style_sheet (const char *path)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  gtk_css_provider_load_from_resource (provider, path);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void
load_style_sheets (void)
{
  g_auto (GStrv) names = g_resources_enumerate_children (PW_RESOURCE_PATH "/css", 0, NULL);

  /* A later style sheet overrides an earlier one, and features restyle the shared widgets. */
  load_style_sheet (PW_RESOURCE_PATH "/ui/widgets.css");
  for (char **name = names; *name != NULL; name++) {
    g_autofree char *path = g_strconcat (PW_RESOURCE_PATH "/css/", *name, NULL);

    load_style_sheet (path);
  }
  if (!gdk_display_is_composited (gdk_display_get_default ()))
    load_style_sheet (PW_RESOURCE_PATH "/ui/uncomposited.css");
}

static void
apply_color_scheme (AdwApplication *self)
{
  static const AdwColorScheme schemes[] = { ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                            ADW_COLOR_SCHEME_FORCE_DARK };

  adw_style_manager_set_color_scheme (
      adw_application_get_style_manager (self),
      schemes[g_settings_get_enum (pw_settings_get (), "color-scheme")]);
}

static void
pw_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", new_window_cb },
    { "quit", quit_cb },
  };
  /* So that any menu can offer these settings as app.KEY. */
  static const char *const keys[] = { "empty-word",   "subscripts", "names",      "trap",
                                      "merged-names", "snap",       "show-panel", "show-captions" };

  G_APPLICATION_CLASS (pw_application_parent_class)->startup (application);

  gtk_window_set_default_icon_name (PW_APP_ID);
  load_style_sheets ();
  g_signal_connect_object (pw_settings_get (), "changed::color-scheme",
                           G_CALLBACK (apply_color_scheme), application, G_CONNECT_SWAPPED);
  apply_color_scheme (ADW_APPLICATION (application));

  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++) {
    g_autoptr (GAction) action = g_settings_create_action (pw_settings_get (), keys[i]);

    g_action_map_add_action (G_ACTION_MAP (application), action);
  }
}

static int
pw_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("powerset %s\n", PW_VERSION);
  return 0;
}

static void
pw_application_class_init (PwApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = pw_application_startup;
  application_class->activate = pw_application_activate;
  application_class->open = pw_application_open;
  application_class->handle_local_options = pw_application_handle_local_options;
}

static void
pw_application_init (PwApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Show the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_set_option_context_summary (G_APPLICATION (self),
                                            _ ("Draw finite automata and watch them convert"));
}

void
pw_application_prepare (void)
{
  pw_installation_init_locale ();
  g_set_application_name ("Powerset");

  /* Cairo draws the diagrams under any renderer, so GL would only copy them about; and without a
   * GPU, as in a lab or a virtual machine, it takes several times as long over each frame.
   * GDK would still load the GL driver at start-up unless told not to. */
  if (g_getenv ("GSK_RENDERER") == NULL) {
    g_setenv ("GSK_RENDERER", "cairo", FALSE);
    g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
  }
}

PwApplication *
pw_application_new (GApplicationFlags flags)
{
  return g_object_new (PW_TYPE_APPLICATION, "application-id", PW_APP_ID, "flags",
                       flags | G_APPLICATION_HANDLES_OPEN, NULL);
}
