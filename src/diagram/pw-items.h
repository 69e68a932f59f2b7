/* What a diagram holds: states, edges and notes. A stored item never changes; an edit replaces it,
 * so copies of a diagram and its undo history share items, and an unchanged pointer to an item that
 * is still held means an unchanged item. */
#pragma once

#include "pw-point.h"

/* Unique among all the items of a diagram, kept by copies, and never reused. */
typedef guint32 PwId;
#define PW_NO_ID 0U

typedef enum {
  PW_ITEM_STATE,
  PW_ITEM_EDGE,
  PW_ITEM_NOTE,
  PW_N_ITEM_KINDS,
} PwItemKind;

typedef struct {
  PwId id;
  const char *name;    /* Never NULL; need not be unique. */
  const char *caption; /* Free text under the state, or NULL. */
  PwPoint position;    /* The centre. */
  gboolean accepting;
  PwPoint size; /* Of the outline; derived from the name when the state is stored. */
} PwState;

typedef enum {
  PW_BEND_DEFAULT, /* Straight, or curved if there is an opposite edge; a loop is on top. */
  PW_BEND_AUTO,    /* Chosen by routing, which may choose again. */
  PW_BEND_MANUAL,  /* Chosen by a person; routing leaves it alone. */
} PwBendKind;

typedef struct {
  PwBendKind kind;
  /* The quadratic control point, from the chord's middle, in chord lengths: x along the direction
   * of travel and y to its left. So a bend keeps its shape when the states move. */
  PwPoint bend;
  double loop_angle;    /* Where a loop points, in radians clockwise from straight up. */
  double label_shift;   /* The label sits at parameter 0.5 + label_shift of the curve, */
  gboolean label_inner; /* on its outer side (above a straight edge) unless this is set. */
} PwRoute;

/* All the transitions from one state to another. */
typedef struct {
  PwId id;
  PwId from, to;
  const char *const *labels; /* At least one, distinct, NULL-terminated; see pw-label.h. */
  PwRoute route;
  PwPoint label_size; /* Derived from the labels when the edge is stored. */
} PwEdge;

typedef struct {
  PwId id;
  const char *text;
  PwPoint position; /* The top left corner. */
} PwNote;
