/* The preferences window. */
#pragma once

#include <adwaita.h>

GtkWindow *pw_preferences_new (GtkWindow *parent);
