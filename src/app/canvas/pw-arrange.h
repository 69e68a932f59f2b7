/* Commands that rework the whole diagram. They run on a thread, and each is one undo step. */
#pragma once

#include "pw-canvas.h"
#include "pw-layout.h"

/* The states then glide to their new places, and the view with them. */
void pw_arrange (PwCanvas *canvas, PwLayoutKind kind);
void pw_arrange_stop_gliding (PwCanvas *canvas);

void pw_arrange_renumber (PwCanvas *canvas);
