/* The preferences window. */
#pragma once

#include <adwaita.h>

/* GTK owns the window until it is destroyed. */
GtkWindow *pw_preferences_new (GtkWindow *parent);
