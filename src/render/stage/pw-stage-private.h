/* Shared by the parts of the stage. */
#pragma once

#include "pw-arrangement.h"
#include "pw-stage.h"

#define PW_TITLE_HEIGHT 30.0
#define PW_STAGE_TEXT_SIZE 15.0
/* How far a merged state moves before it fades into the state that replaces it. */
#define PW_MERGE_FADE 0.8

/* How one part of a lesson is composed. */
typedef struct {
  PwPoint size;
  guint n_panes;
  PwRegions regions;
  const PwTableShape *table; /* Or NULL. */
  PwPaneFit fits[PW_MAX_PANES];
} PwComposition;

/* Owned by the composer, and valid until it is changed. */
const PwComposition *pw_composer_compose (PwComposer *self, guint index);

/* Call it before composing for `step`, which may be a question that the lesson does not have. */
void pw_composer_make_room (PwComposer *self, guint index, const PwStep *step);

#define PW_WHOLE_STEP ((PwInterval){ 0.1, 0.9 })

/* The part of a step in which something changes. */
typedef struct {
  double start, end;
} PwInterval;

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
  PwInterval change;
  GPtrArray *cues;    /* Those that alter its look, in order; or NULL. */
  PwPoint badge_side; /* Of a state: the direction in which a badge is least in the way. */
};

/* Two states of a group whose regions are joined, as they are before (0) or after (1) the step. */
typedef struct {
  const PwAnimatedItem *states[2];
  guint side;
} PwRegionLink;

typedef struct {
  const PwAnimatedItem *state;
  PwCurve curve;
} PwStartArrow;

/* The animated states and edges of one pane. */
typedef struct {
  PwDiagram *before, *after; /* Owned. */
  GPtrArray *states, *edges;
  GHashTable *by_id;
  GArray *start_arrows[2]; /* Of PwStartArrow, before and after. */
  GArray *links;           /* Of PwRegionLink. */
  PwInterval usual;
} PwPaneAnimation;

/* What a pane shows: `centre` of its diagrams is in the middle of the area's room. */
typedef struct {
  PwRect area;
  PwPoint centre;
  double scale;
} PwCamera;

typedef struct {
  PwPaneAnimation animation;
  PwRect extent;
  gboolean shows_all;
  PwCamera cameras[3]; /* Where the step before left it, and early and late in this step. */
  PwInterval glide;    /* When the camera moves from where the step before left it. */
} PwStagePane;

/* A remark's balloon, in the coordinates of its pane's diagrams. */
typedef struct {
  const PwCue *cue;
  char *text; /* Broken into lines. */
  PwRect box;
  double font_size;
} PwBalloon;

struct PwStage {
  const PwStep *step;
  PwNotation notation;
  PwPoint size;
  PwRegions regions;
  PwStagePane panes[PW_MAX_PANES];
  PwTableLayout *table; /* Or NULL. */
  double text_size;
  GArray *balloons; /* Of PwBalloon. */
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

static inline PwRect
pw_pane_view_unmap (const PwPaneView *self, PwRect r)
{
  return (PwRect){ (r.x - self->offset.x) / self->scale, (r.y - self->offset.y) / self->scale,
                   r.width / self->scale, r.height / self->scale };
}

/* `refs` is a GArray of PwRef, or NULL. */
gboolean pw_refs_contain (const GArray *refs, PwRef ref);

/* Takes the diagrams, which stand in for those of the step's pane. `usual` is when the items change
 * that no cue times. */
void pw_pane_animation_init (PwPaneAnimation *self, const PwStep *step, guint pane,
                             PwDiagram *before, PwDiagram *after, PwInterval usual);
void pw_pane_animation_clear (PwPaneAnimation *self);
const PwAnimatedItem *pw_pane_animation_find (const PwPaneAnimation *self, PwId id);

/* Where an item is at time t. A state has the name that it had before, if it was there. */
PwState pw_animated_item_get_state (const PwAnimatedItem *self, double t);
PwEdgeShape pw_animated_item_get_shape (const PwAnimatedItem *self, double t);

/* How far a state or an edge has got from how it was to how it will be, from 0 to 1. */
double pw_animated_item_get_change (const PwAnimatedItem *self, double t);

/* How much of a state is there, from 0 to 1. */
double pw_animated_item_get_presence (const PwAnimatedItem *self, double t);

/* Drawing one pane at one moment, in the coordinates of its diagrams. */
typedef struct {
  const PwStep *step;
  guint pane;
  const PwPaneAnimation *animation;
  const GArray *balloons; /* Or NULL. */
  const PwFrame *frame;   /* Only its time and what is pointed at count. */
  PwRect viewport;        /* What is outside it may be left out; empty for no limit. */
  const PwPen *pen;
} PwPanePainter;

/* pw-stage-diagram.c draws the whole pane, and calls the others. All that moves or is added to a
 * diagram is drawn before its labels, and so never covers one. */
void pw_stage_add_diagram (const PwPanePainter *self);
gboolean pw_pane_painter_sees (const PwPanePainter *self, PwRect bounds);

/* The size in the diagram's units of something that is `size` at full scale and never less than
 * `pixels`. */
static inline double
pw_pen_at_least (const PwPen *pen, double size, double pixels)
{
  return pen->zoom > 0 ? MAX (size, pixels / pen->zoom) : size;
}

/* pw-stage-regions.c: the tinted regions of groups. */

/* A state on its way from one group to another; a cue is NULL for no group. */
typedef struct {
  const PwCue *from, *to;
  double progress;
} PwGroupChange;

PwGroupChange pw_animated_item_get_group (const PwAnimatedItem *self, double t);
void pw_pane_animation_link_regions (PwPaneAnimation *self);
void pw_stage_add_regions (const PwPanePainter *self);

/* pw-stage-marks.c: the squares behind states, the badges beside them, and the key's swatches. */
void pw_pane_animation_place_badges (PwPaneAnimation *self, const PwStep *step, guint pane);
void pw_stage_add_squares (const PwPanePainter *self);
void pw_stage_add_badges (const PwPanePainter *self);
void pw_stage_add_swatch (const PwPen *pen, const PwSpan *entry, PwPoint centre);

/* pw-stage-tokens.c. Gatherings cross from pane to pane, and are in the stage's coordinates. */
void pw_stage_add_tokens (const PwPanePainter *self);
void pw_stage_add_gatherings (const PwStage *self, const PwPaneView *views, const PwFrame *frame,
                              const PwPen *pen);

/* pw-stage-balloons.c. The caller owns the array. */
GArray *pw_stage_place_balloons (const PwStage *self);
void pw_stage_add_balloons (const PwPanePainter *self);

/* pw-stage-camera.c */
void pw_stage_init_pane (PwStage *self, PwComposer *composer, guint index, guint pane);
PwPaneView pw_stage_get_view (const PwStage *self, guint pane, double t);

/* pw-stage-text.c, pw-stage-tape.c and pw-stage-cell.c */
double pw_stage_measure_text (const PwStep *step, double width, double font_size);
void pw_stage_add_text (const PwStep *step, double t, PwRect area, double font_size,
                        const PwPen *pen);
double pw_stage_measure_tape (const PwStep *step);
void pw_stage_add_tape (const PwStep *step, double t, PwRect area, const PwPen *pen);
void pw_stage_add_cell (const PwPen *pen, const PwTable *table, PwCellPlace place, PwRect box,
                        double font_size, const PwTableFrame *frame);

/* pw-stage.c. The title of a pane or of the table goes along the top of its area; this returns its
 * width. */
double pw_stage_add_title (const PwPen *pen, const char *title, PwRect area);
PwRect pw_stage_find_item (const PwStage *self, const PwPaneView *views, double t, PwRef item);
