/* A step of a lesson as a picture: its diagrams, its table and its text. The scene is a pure
 * function of the stage and the frame, so scrubbing, stepping back, slides and tests need nothing
 * of their own. Its units are pixels at the size that the composer was given. */
#pragma once

#include "pw-composer.h"
#include "pw-table-layout.h"

/* A step with its geometry worked out. It never changes. */
typedef struct PwStage PwStage;

/* The user's own zoom and pan on a pane, on top of its camera's. A zeroed one changes nothing. */
typedef struct {
  double doublings;
  PwPoint shift;
} PwPaneZoom;

typedef struct {
  double t; /* From 0 to 1. */
  const PwTheme *theme;
  const GArray *pointed; /* Of PwRef: what the user is pointing at; or NULL. */
  PwRef cursor;          /* The state that the keyboard is on, if it has an id. */
  PwPaneZoom zooms[PW_MAX_PANES];
  PwPoint table_scroll; /* In cells. */
  gboolean has_cell_cursor;
  PwCellPlace cell_cursor;
  double magnification; /* Of the scene alone, not of the points that other functions take; 0 counts
                           as 1. */
} PwFrame;

/* `step` is step `index` of the composer's lesson, or a question about it, and must outlive the
 * stage. Free the result with pw_stage_free (). */
PwStage *pw_stage_new (PwComposer *composer, guint index, const PwStep *step);
void pw_stage_free (PwStage *self);

/* There is no background. The caller owns the scene. */
PwScene *pw_stage_build_scene (const PwStage *self, const PwFrame *frame);

/* Adds one pane as it is at the end of a step, whole and in the coordinates of its diagrams. */
void pw_stage_add_lone_pane (const PwStep *step, guint pane, const PwPen *pen);

/* The state under a point; its id is PW_NO_ID when there is none. */
PwRef pw_stage_pick (const PwStage *self, const PwFrame *frame, PwPoint point);

/* FALSE when there is no cell of the table under the point. */
gboolean pw_stage_pick_cell (const PwStage *self, const PwFrame *frame, PwPoint point,
                             PwCellPlace *place);

/* The divider under a point, or G_MAXUINT. `is_level` receives whether it runs from left to right.
 */
guint pw_stage_pick_divider (const PwStage *self, PwPoint point, gboolean *is_level);

/* Zooms the pane under a point about that point, and then pans it, within limits. Over the table,
 * it scrolls that. */
void pw_stage_zoom_pane (const PwStage *self, PwFrame *frame, PwPoint point, double doublings,
                         PwPoint pan);

/* Where a state, an edge's label or a cell is; empty when it is not on the stage. */
PwRect pw_stage_locate (const PwStage *self, const PwFrame *frame, PwRef item);
PwRect pw_stage_locate_cell (const PwStage *self, const PwFrame *frame, PwCellPlace place);

/* The area of a pane, and whether all of its diagram is in view. */
PwRect pw_stage_locate_pane (const PwStage *self, guint pane);
gboolean pw_stage_shows_all (const PwStage *self, guint pane);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStage, pw_stage_free)
