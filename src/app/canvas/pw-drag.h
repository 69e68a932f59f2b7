/* The kinds of drag, a file for each. Points are in the diagram's coordinates. Pass the result of
 * each constructor to pw_gesture_begin (), which takes it. */
#pragma once

#include "pw-canvas-private.h"
#include "pw-snap.h"

typedef struct {
  void (*move) (PwDrag *self, PwPoint point);
  /* Called on release, when the gesture is no longer active. An uncommitted preview is then
   * discarded, unless this function has started some typing. */
  void (*drop) (PwDrag *self);
  void (*add_feedback) (PwDrag *self, const PwPen *pen); /* May be NULL. */
  void (*clear) (PwDrag *self);                          /* Frees the members; may be NULL. */
  const char *cursor;
  const char *hint; /* Not yet translated; may be NULL. */
} PwDragClass;

/* The first member of each kind of drag. */
struct PwDrag {
  const PwDragClass *drag_class;
  PwCanvas *canvas;
  PwPoint origin;
};

/* Moves the selection, following the item `grabbed`. */
PwDrag *pw_drag_move_new (PwCanvas *canvas, PwPoint origin, PwId grabbed);

/* Draws a new edge from a state, or takes an end of an edge to another state. */
PwDrag *pw_drag_connect_new (PwCanvas *canvas, PwId from);
PwDrag *pw_drag_reattach_new (PwCanvas *canvas, PwId edge, PwEndHandle end);

/* Bends an edge or turns a loop; or slides its label. */
PwDrag *pw_drag_bend_new (PwCanvas *canvas, PwPoint origin, PwId edge, gboolean by_label);

/* Selects with a rubber band, adding to the selection if `extend` is set. */
PwDrag *pw_drag_band_new (PwCanvas *canvas, PwPoint origin, gboolean extend);

/* Places a new state that is dragged in from a button. */
PwDrag *pw_drag_place_new (PwCanvas *canvas);

/* Snaps to the states in view other than `moving`, which may be NULL. */
PwSnap pw_drag_snap (PwCanvas *canvas, PwPoint position, const GArray *moving);

/* 0 if snapping is turned off, Ctrl is held, or the view is zoomed far out. */
double pw_drag_get_snap_distance (PwCanvas *canvas);
void pw_drag_add_guides (const PwPen *pen, const PwSnap *snap);

/* The dashed outline that shows where a new state will be added. */
PwState pw_drag_make_placeholder (PwPoint position);
void pw_drag_add_placeholder (const PwPen *pen, const PwSnap *snap);
