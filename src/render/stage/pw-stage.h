/* A step of a lesson as a picture. The scene is a pure function of the step and the frame, so
 * scrubbing, stepping back and exporting need nothing of their own. */
#pragma once

#include "pw-figure.h"

/* A step with its geometry worked out. It never changes. */
typedef struct PwStage PwStage;

/* The user's own zoom and pan on a pane, on top of its camera's. A zeroed one changes nothing. */
typedef struct {
  double doublings;
  PwPoint shift;
} PwPaneZoom;

typedef struct {
  double t; /* From 0 to 1. */
  PwPoint size;
  const PwTheme *theme;
  double magnification;  /* Of all that is drawn, as for a projector; 0 counts as 1. */
  const GArray *pointed; /* Of PwRef: what the user is pointing at; or NULL. */
  PwRef cursor;          /* The state that the keyboard is on, if it has an id. */
  PwPaneZoom zooms[PW_MAX_PANES];
} PwFrame;

/* `step` must outlive the stage. `notation` may be NULL. Free it with pw_stage_free (). */
PwStage *pw_stage_new (const PwStep *step, const PwNotation *notation);
void pw_stage_free (PwStage *self);

/* All of the step, filling the frame's size from the origin on. There is no background. The caller
 * owns the scene. */
PwScene *pw_stage_build_scene (const PwStage *self, const PwFrame *frame);

/* One pane alone, whole and in the coordinates of its diagrams. */
void pw_stage_add_pane (const PwStage *self, guint pane, double t, const PwPen *pen);

/* The state under a point of the frame; its id is PW_NO_ID when there is none. */
PwRef pw_stage_pick (const PwStage *self, const PwFrame *frame, PwPoint point);

/* Zooms the pane under a point of the frame about that point, and then pans it, within limits. */
void pw_stage_zoom_pane (const PwStage *self, PwFrame *frame, PwPoint point, double doublings,
                         PwPoint pan);

/* Where a state, or an edge's label, is in the frame; empty when the pane has no such item. */
PwRect pw_stage_locate (const PwStage *self, const PwFrame *frame, PwRef item);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStage, pw_stage_free)
