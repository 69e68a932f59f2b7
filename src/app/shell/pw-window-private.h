#pragma once

#include "pw-window.h"

/* Adds the window's own actions, then every feature's. */
void pw_window_install_actions (PwWindow *self);

/* The box that floats over the window and holds a row for each running job. */
GtkBox *pw_window_get_job_box (PwWindow *self);
