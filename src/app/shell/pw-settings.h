/* The remembered preferences; the keys are in data/org.powerset.Powerset.gschema.xml. */
#pragma once

#include <gio/gio.h>

#include "pw-notation.h"

/* Shared and never freed. Its "changed" signal says when to look again. */
GSettings *pw_settings_get (void);

PwNotation pw_settings_get_notation (void);
