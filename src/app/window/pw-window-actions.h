/* The actions that belong to no feature, and the list of the features. */
#pragma once

#include "pw-workspace.h"

/* Adds the window's own actions, then installs every feature. */
void pw_window_install_actions (PwWorkspace *self);
