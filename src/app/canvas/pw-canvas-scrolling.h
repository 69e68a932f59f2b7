/* Panning and zooming with the wheel, the middle button and a pinch. */
#pragma once

#include "pw-canvas.h"

void pw_canvas_add_scroll_controllers (PwCanvas *canvas);
