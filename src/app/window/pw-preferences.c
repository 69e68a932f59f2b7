#include "pw-preferences.h"

#include "pw-resources.h"
#include "pw-settings.h"

/* A row's choices are in the order of its key's enumeration. */
static void
choice_made_cb (AdwComboRow *row, GParamSpec *pspec, const char *key)
{
  g_settings_set_enum (pw_settings_get (), key, (int) adw_combo_row_get_selected (row));
}

GtkWindow *
pw_preferences_new (GtkWindow *parent)
{
  /* Each key's widget has the key as its id. */
  static const char *const choices[] = { "empty-word", "names", "merged-names", "trap",
                                         "color-scheme" };
  static const char *const switches[] = { "subscripts", "snap" };
  g_autoptr (GtkBuilder) ui =
      gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-preferences.ui");
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (ui, "preferences"));

  for (guint i = 0; i < G_N_ELEMENTS (choices); i++) {
    AdwComboRow *row = ADW_COMBO_ROW (gtk_builder_get_object (ui, choices[i]));

    adw_combo_row_set_selected (row, g_settings_get_enum (pw_settings_get (), choices[i]));
    g_signal_connect (row, "notify::selected", G_CALLBACK (choice_made_cb), (gpointer) choices[i]);
  }
  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    g_settings_bind (pw_settings_get (), switches[i], gtk_builder_get_object (ui, switches[i]),
                     "active", G_SETTINGS_BIND_DEFAULT);

  gtk_window_set_transient_for (window, parent);
  return window;
}
