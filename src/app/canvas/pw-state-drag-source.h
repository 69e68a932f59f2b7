/* Makes a button a source of new states. */
#pragma once

#include "pw-canvas.h"

/* A state can then be dragged from `button` onto the canvas, which must outlive it. */
void pw_state_drag_source_attach (GtkWidget *button, PwCanvas *canvas);
