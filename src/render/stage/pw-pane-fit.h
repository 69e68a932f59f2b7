/* Fitting a diagram to a pane with its text still legible.
 *
 * A diagram that is too large is not simply scaled down. Its states move closer together, each axis
 * on its own, and its edges are routed again, so the gaps shrink more than the text does. */
#pragma once

#include "pw-step.h"

/* What is known of a drawing before its pane has a size. */
typedef struct PwPaneShape PwPaneShape;

/* `layout` is one of a pane's layouts, and is copied. With NULL, the pane's `extent` can only be
 * scaled. Free it with pw_pane_shape_free (). */
PwPaneShape *pw_pane_shape_new (const PwDiagram *layout, PwRect extent);
void pw_pane_shape_free (PwPaneShape *self);

/* How well the shape would fit `room`. It is quick, for comparing compositions. */
typedef struct {
  double scale;
  PwPoint span;      /* From the first state's centre to the last one's, after they have moved. */
  double legibility; /* The scale, less something for crowding. */
  double shown;      /* The part of the diagram that is in view at once, from 0 to 1. */
} PwPaneEstimate;

PwPaneEstimate pw_pane_shape_estimate (const PwPaneShape *self, PwPoint room);

/* A drawing as it is fitted to one size of pane. */
typedef struct {
  PwDiagram *fitted; /* Owned; NULL when states keep their positions. */
  PwRect extent;
  double scale;
  gboolean shows_all; /* If not, the camera has to follow the step. */
} PwPaneFit;

PwPaneFit pw_pane_fit_new (const PwPaneShape *shape, PwPoint room);
void pw_pane_fit_clear (PwPaneFit *self);

/* A copy of one step's diagram with the fitted positions and routes. The caller owns it. */
PwDiagram *pw_pane_fit_apply (const PwPaneFit *self, const PwDiagram *diagram);
