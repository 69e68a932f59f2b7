/* The manual: the pages of docs/, compiled into the program so that they need no network. */
#pragma once

#include <adwaita.h>

/* GTK owns the window until it is destroyed. */
GtkWindow *pw_manual_new (GtkWindow *parent);
