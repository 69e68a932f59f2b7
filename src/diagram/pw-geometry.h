/* The shapes and bounds of a diagram's items, shared by drawing, hit testing, routing and
 * saving. */
#pragma once

#include "pw-diagram.h"

#define PW_STATE_RADIUS 20.0 /* As in JFLAP. A wider state is a box with corners this round. */
#define PW_START_ARROW_LENGTH 30.0
#define PW_NOTE_PADDING 6.0

/* A cubic Bézier curve. */
typedef struct {
  PwPoint p[4];
} PwCurve;

typedef struct {
  PwCurve curve; /* From rim to rim; the arrow's tip is at p[3]. */
  PwRect label;
} PwEdgeShape;

PwPoint pw_curve_point (const PwCurve *self, double t);
PwPoint pw_curve_direction (const PwCurve *self, double t); /* Of length 1. */
PwCurve pw_curve_slice (const PwCurve *self, double t0, double t1);
PwRect pw_curve_bounds (const PwCurve *self);
double pw_curve_distance (const PwCurve *self, PwPoint point);

/* These compute PwState.size and PwEdge.label_size. */
PwPoint pw_measure_state (const char *name);
PwPoint pw_measure_labels (const char *const *labels);

PwRect pw_state_get_bounds (const PwState *state);
PwRect pw_state_get_caption_bounds (const PwState *state); /* Empty with no caption. */
PwRect pw_note_get_bounds (const PwNote *note);

/* The distance from the state's outline; negative inside. */
double pw_state_distance (const PwState *state, PwPoint point);

/* Where the ray from the state's centre toward `point` meets its outline. */
PwPoint pw_state_get_rim (const PwState *state, PwPoint point);

/* These convert between a relative bend and its absolute control point. */
PwPoint pw_bend_to_control (PwPoint from, PwPoint to, PwPoint bend);
PwPoint pw_bend_from_control (PwPoint from, PwPoint to, PwPoint control);

/* The edge's route, with `bend` filled in when it is PW_BEND_DEFAULT. */
PwRoute pw_diagram_resolve_route (const PwDiagram *diagram, const PwEdge *edge);

/* The shape of a resolved route. The states need not be in a diagram; equal ids make a loop. */
PwEdgeShape pw_route_get_shape (const PwRoute *route, const PwState *from, const PwState *to,
                                PwPoint label_size);
PwEdgeShape pw_diagram_get_edge_shape (const PwDiagram *diagram, const PwEdge *edge);

/* The two halves of pw_route_get_shape (), for trying several label places on one curve. */
PwCurve pw_route_get_curve (const PwRoute *route, const PwState *from, const PwState *to);
PwRect pw_route_place_label (const PwRoute *route, const PwCurve *curve, gboolean is_loop,
                             PwPoint size);

/* The arrow into a start state. The first function draws it from the left, and the second from
 * another side if something in the diagram is in its way. */
PwCurve pw_state_get_start_arrow (const PwState *state);
PwCurve pw_diagram_get_start_arrow (const PwDiagram *diagram, PwId state);

/* The bounding box of everything that is drawn, with no margin; empty for an empty diagram. */
PwRect pw_diagram_get_bounds (const PwDiagram *diagram);
