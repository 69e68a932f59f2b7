/* The things that can be dragged, a file for each. Points are in the diagram's coordinates. */
#pragma once

#include "pw-canvas-private.h"
#include "pw-snap.h"

typedef struct {
  void (*move) (PwDrag *self, PwPoint point);
  /* Called when the canvas has let go of the drag. A draft that it leaves is dropped, unless it has
   * started some typing. */
  void (*drop) (PwDrag *self);
  void (*add_marks) (PwDrag *self, const PwPen *pen); /* May be NULL. */
  void (*clear) (PwDrag *self);                       /* Frees the members; may be NULL. */
  const char *cursor;
  const char *hint; /* Not yet translated; may be NULL. */
} PwDragClass;

/* The first member of each kind of drag. */
struct PwDrag {
  const PwDragClass *drag_class;
  PwCanvas *canvas;
  PwPoint origin;
};

/* Moves the selection, held by `grabbed`. */
PwDrag *pw_drag_move_new (PwCanvas *canvas, PwPoint origin, PwId grabbed);

/* Draws a new edge from a state, or takes an end of an edge to another state. */
PwDrag *pw_drag_connect_new (PwCanvas *canvas, PwId from);
PwDrag *pw_drag_reattach_new (PwCanvas *canvas, PwId edge, PwEndHandle end);

/* Bends an edge or turns a loop; or slides its label. */
PwDrag *pw_drag_bend_new (PwCanvas *canvas, PwPoint origin, PwId edge, gboolean by_label);

/* Selects with a rubber band, adding to the selection if `extend` is set. */
PwDrag *pw_drag_band_new (PwCanvas *canvas, PwPoint origin, gboolean extend);

/* Carries a new state in from the palette. */
PwDrag *pw_drag_place_new (PwCanvas *canvas);

/* A canvas has one drag at a time. The other three do nothing when it has none. */
void pw_drag_begin (PwDrag *drag);
void pw_drag_follow (PwCanvas *canvas, PwPoint pixel, GdkModifierType modifiers);
void pw_drag_drop (PwCanvas *canvas);
void pw_drag_cancel (PwCanvas *canvas);

/* Snapping to the states in view but for `moving`, if the user wants it and does not hold Ctrl. */
PwSnap pw_drag_snap (PwCanvas *canvas, PwPoint position, const GArray *moving);
double pw_drag_get_reach (PwCanvas *canvas);
void pw_drag_add_guides (const PwPen *pen, const PwSnap *snap);

/* A state that is not there yet, and how it is drawn. */
PwState pw_drag_make_ghost (PwPoint position);
void pw_drag_add_ghost (const PwPen *pen, const PwSnap *snap);
