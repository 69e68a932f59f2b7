/* The remembered preferences; the keys are in data/org.powerset.Powerset.gschema.xml. */
#pragma once

#include <gio/gio.h>

#include "pw-notation.h"
#include "pw-theme.h"

/* The application's one GSettings object. Do not free it. */
GSettings *pw_settings_get (void);

PwNotation pw_settings_get_notation (void);

/* The current theme: light or dark, in normal or high contrast. It is static. AdwStyleManager
 * notifies of changes. */
const PwTheme *pw_settings_get_theme (void);
