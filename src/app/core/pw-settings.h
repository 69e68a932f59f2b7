/* The remembered preferences; the keys are in data/org.powerset.Powerset.gschema.xml. */
#pragma once

#include <gio/gio.h>

#include "pw-notation.h"
#include "pw-theme.h"

/* Shared and never freed. Its "changed" signal says when to look again. */
GSettings *pw_settings_get (void);

PwNotation pw_settings_get_notation (void);

/* Light or dark, in normal or high contrast; AdwStyleManager notifies of changes. */
const PwTheme *pw_settings_get_theme (void);
