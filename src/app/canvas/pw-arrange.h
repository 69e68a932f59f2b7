/* Commands that rework the whole diagram. They run on a thread, and each is one undo step. */
#pragma once

#include "pw-canvas.h"
#include "pw-layout.h"

/* Animates the states to their new places, unless there are too many. */
void pw_arrange (PwCanvas *canvas, PwLayoutKind kind);

void pw_arrange_renumber (PwCanvas *canvas);
