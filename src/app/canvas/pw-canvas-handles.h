/* The handles that show what can be dragged, and the keyboard's focus ring. */
#pragma once

#include "pw-canvas.h"
#include "pw-figure.h"

/* The handles at the ends of a selected edge. */
typedef enum {
  PW_HANDLE_NONE,
  PW_HANDLE_TAIL,
  PW_HANDLE_HEAD,
} PwEndHandle;

/* `point` is in the diagram's coordinates. */
PwEndHandle pw_canvas_find_end_handle (PwCanvas *self, PwPoint point);

void pw_canvas_add_handles (PwCanvas *self, const PwPen *pen);
