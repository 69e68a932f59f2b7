/* Shared by the parts of the stage. */
#pragma once

#include "pw-stage.h"

#define PW_TAPE_HEIGHT 66.0
#define PW_TITLE_HEIGHT 30.0

/* The part of a step in which something changes. */
typedef struct {
  double start, end;
} PwSpan;

typedef struct PwAnimatedItem PwAnimatedItem;

/* A state or an edge, over the whole step. */
struct PwAnimatedItem {
  PwId id;
  const PwState *state[2]; /* Before and after; NULL where it is not there, and for an edge. */
  const PwEdge *edge[2];
  PwEdgeShape shape[2];          /* Of an edge. Where it is not there, that of the other side. */
  const PwAnimatedItem *ends[2]; /* Of an edge: the states that it leaves and enters. */
  const PwAnimatedItem *into;    /* The state or edge that replaces it in a merge; or NULL. */
  gboolean fused;                /* This edge replaces others in a merge. */
  gboolean timed;                /* A cue has set `change`. */
  PwSpan change;
  GPtrArray *cues; /* Those that alter its look, in order; or NULL. */
};

/* The animated states and edges of one pane. */
typedef struct {
  const PwPane *pane;
  GPtrArray *states, *edges;
  GHashTable *by_id;
  const PwAnimatedItem *start[2]; /* Or NULL. */
  PwCurve start_arrow[2];
} PwPaneAnimation;

struct PwStage {
  const PwStep *step;
  PwNotation notation;
  PwPaneAnimation animations[PW_MAX_PANES];
  gunichar *tape; /* Or NULL. */
  glong tape_length;
};

/* A pane in the frame: point p of its diagrams is at offset + scale × p. */
typedef struct {
  PwRect area;
  PwPoint offset;
  double scale;
} PwPaneView;

/* How much of a span has passed, from 0 to 1: at an even pace, and with a gentle start and end. */
static inline double
pw_progress (double t, double start, double end)
{
  return t >= end ? 1 : t <= start ? 0 : (t - start) / (end - start);
}

static inline double
pw_ease (double t, double start, double end)
{
  double p = pw_progress (t, start, end);

  return p * p * (3 - 2 * p);
}

static inline PwRect
pw_rect_lerp (PwRect a, PwRect b, double t)
{
  return (PwRect){ a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t, a.width + (b.width - a.width) * t,
                   a.height + (b.height - a.height) * t };
}

static inline PwRect
pw_pane_view_map (const PwPaneView *self, PwRect r)
{
  return (PwRect){ self->offset.x + self->scale * r.x, self->offset.y + self->scale * r.y,
                   self->scale * r.width, self->scale * r.height };
}

void pw_pane_animation_init (PwPaneAnimation *self, const PwStep *step, guint pane);
void pw_pane_animation_clear (PwPaneAnimation *self);
const PwAnimatedItem *pw_pane_animation_find (const PwPaneAnimation *self, PwId id);

/* Where an item is at time t. A state has the name that it had before, if it was there. */
PwState pw_animated_item_get_state (const PwAnimatedItem *self, double t);
PwEdgeShape pw_animated_item_get_shape (const PwAnimatedItem *self, double t);

/* How far a state or an edge has got from how it was to how it will be, from 0 to 1. */
double pw_animated_item_get_change (const PwAnimatedItem *self, double t);

/* The diagram of a pane and the tokens on it, as far as they reach into `viewport`, if that is not
 * empty. Of `frame`, only the time and what is pointed at count. */
void pw_stage_add_diagram (const PwStage *stage, guint pane, const PwFrame *frame, PwRect viewport,
                           const PwPen *pen);

/* The rest work in a frame whose magnification has been divided out of its size. */

void pw_stage_find_views (const PwStage *self, double t, PwPoint size, PwPaneView *views);
PwRect pw_stage_find_item (const PwStage *self, const PwPaneView *views, double t, PwRef item);

void pw_stage_add_tokens (const PwStage *self, guint pane, double t, const PwPen *pen);

/* What floats over the panes: gathering sets and remarks. */
void pw_stage_add_overlays (const PwStage *self, const PwPaneView *views, double t, PwPoint size,
                            const PwPen *pen);
void pw_stage_add_tape (const PwStage *self, double t, double width, const PwPen *pen);
