/* Shared by the stage view's drawing (pw-stage-view.c) and its input (pw-stage-view-input.c). */
#pragma once

#include "pw-scene-renderer.h"
#include "pw-stage-view.h"
#include "pw-table-cursor.h"

struct _PwStageView {
  GtkWidget parent_instance;

  PwComposer *composer;
  guint index;
  const PwStep *step;
  gboolean presenting;
  PwPoint size;              /* In pixels. */
  PwStage *stage;            /* Made when first needed, for one step and size. */
  PwSceneRenderer *renderer; /* Made when first needed, for one size and theme. */
  PwFrame frame;
  GArray *pointed;
  PwTableCursor *cursor;

  PwRef state_under_pointer;
  const PwCell *cell_under_pointer;
  PwPoint pointer; /* Its last position, in pixels. */
  PwPoint dragged; /* The offset of the current drag. */
  guint divider;   /* That is being dragged, or G_MAXUINT. */
  double pinched;
};

/* NULL when there is no step. Owned by `self`. */
const PwStage *pw_stage_view_get_stage (PwStageView *self);

/* Call it after changing the composer. */
void pw_stage_view_forget_stage (PwStageView *self);

void pw_stage_view_class_init_input (GtkWidgetClass *widget_class);
void pw_stage_view_init_input (PwStageView *self);
