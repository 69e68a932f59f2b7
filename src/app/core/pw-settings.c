#include "pw-settings.h"

#include <adwaita.h>

#include "pw-installation.h"

static GSettings *
settings_new (void)
{
  g_autofree char *built = pw_installation_find_built ("data");
  g_autoptr (GSettingsSchemaSource) source =
      built != NULL ? g_settings_schema_source_new_from_directory (built, NULL, TRUE, NULL) : NULL;

  if (source == NULL)
    return g_settings_new (PW_APP_ID);

  g_autoptr (GSettingsSchema) schema = g_settings_schema_source_lookup (source, PW_APP_ID, FALSE);
  return g_settings_new_full (schema, NULL, NULL);
}

GSettings *
pw_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    settings = settings_new ();
  return settings;
}

PwNotation
pw_settings_get_notation (void)
{
  GSettings *settings = pw_settings_get ();

  return (PwNotation){
    .lambda = g_settings_get_enum (settings, "empty-word"),
    .subscripts = g_settings_get_boolean (settings, "subscripts"),
    .names = g_settings_get_enum (settings, "names"),
    .trap = g_settings_get_enum (settings, "trap"),
    .representatives = g_settings_get_enum (settings, "merged-names"),
  };
}

const PwTheme *
pw_settings_get_theme (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  return pw_theme_for_screen (adw_style_manager_get_dark (style),
                              adw_style_manager_get_high_contrast (style));
}
