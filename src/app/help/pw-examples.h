/* The gallery of examples. Choosing one opens it in a new tab of `window`. */
#pragma once

#include "pw-workspace.h"

/* GTK owns the window until it is destroyed. */
GtkWindow *pw_examples_new (PwWorkspace *window);
