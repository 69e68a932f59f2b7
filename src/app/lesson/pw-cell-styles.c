#include "pw-cell-styles.h"

#include <adwaita.h>

#include "pw-settings.h"

static const char *const tone_classes[PW_N_TONES] = { NULL,     "tone-1", "tone-2", "tone-3",
                                                      "tone-4", "tone-5", "tone-6" };
static const char *const group_classes[PW_N_GROUP_COLORS] = {
  "group-1", "group-2", "group-3", "group-4", "group-5", "group-6", "group-7", "group-8",
};

static void
load_colors (GtkCssProvider *provider)
{
  const PwTheme *theme = pw_settings_get_theme ();
  g_autoptr (GString) css = g_string_new (NULL);

  for (guint tone = PW_TONE_NONE + 1; tone < PW_N_TONES; tone++)
    g_string_append_printf (
        css,
        ".step-table cellgrid > label.%s { background: #%06x; font-weight: bold;"
        " box-shadow: inset 0 0 0 2px #%06x; }\n",
        tone_classes[tone], pw_color_to_hex (pw_theme_tint (theme, theme->tones[tone])),
        pw_color_to_hex (theme->tones[tone]));
  for (guint i = 0; i < PW_N_GROUP_COLORS; i++)
    g_string_append_printf (css, ".step-table cellgrid > label.%s { background: #%06x; }\n",
                            group_classes[i],
                            pw_color_to_hex (pw_theme_tint (theme, theme->groups[i])));
  g_string_append_printf (
      css, "player .picks > button:checked { background: #%06x; color: #%06x; }",
      pw_color_to_hex (theme->tones[PW_TONE_MOVE]), pw_color_to_hex (theme->background));
  gtk_css_provider_load_from_data (provider, css->str, -1);
}

void
pw_cell_styles_install (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  load_colors (provider);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (load_colors),
                           provider, G_CONNECT_SWAPPED);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
}

const char *
pw_cell_get_style (const PwCell *cell, gboolean filled)
{
  if (cell->hole)
    return "hole";
  if (cell->tone != PW_TONE_NONE || cell->group == 0 || !filled)
    return tone_classes[cell->tone];
  return group_classes[(cell->group - 1) % PW_N_GROUP_COLORS];
}
