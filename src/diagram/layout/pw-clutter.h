/* What is untidy about a route, as a cost in which one crossing is 10. */
#pragma once

#include "pw-obstacles.h"
#include "pw-wire.h"

#define PW_CLUTTER_REACH 18.0 /* Things farther apart than this cost nothing. */

typedef struct {
  double cost;
  guint n_flaws;      /* All that is bad enough to change a person's drawing for. Among them: */
  guint n_blocked;    /* an edge through a state, */
  guint n_collisions; /* and a label on anything. */
} PwClutter;

/* What is near a wire; the wire itself is not among it. */
typedef struct {
  GPtrArray *obstacles; /* Of PwObstacle. */
  GPtrArray *wires;     /* Of PwWire. */
  gboolean sees_labels;
} PwSurroundings;

/* Each adds its part to `self`, and may stop once the cost has reached `bound`. */
void pw_clutter_add_curve (PwClutter *self, const PwWire *wire, const PwSurroundings *around,
                           double bound);
void pw_clutter_add_label (PwClutter *self, const PwWire *wire, const PwSurroundings *around,
                           double bound);

/* The part of each that the route costs by itself, with nothing around it. */
double pw_clutter_of_bend (const PwWire *wire);
double pw_clutter_of_label_place (const PwWire *wire);
