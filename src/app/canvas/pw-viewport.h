/* Which part of a diagram is in view, and at what zoom. */
#pragma once

#include "pw-index.h"
#include "pw-view-transform.h"

typedef struct PwViewport PwViewport;

/* `index` gives the bounds of the diagram on screen, and must outlive the viewport. `changed` is
 * called after every pan or zoom. Free the result with pw_viewport_free (). */
PwViewport *pw_viewport_new (PwIndex *index, void (*changed) (gpointer data), gpointer data);
void pw_viewport_free (PwViewport *self);

/* Owned by `self`, and kept up to date. */
const PwViewTransform *pw_viewport_get_transform (const PwViewport *self);

/* The transform's offset, before it is rounded to whole pixels. */
PwPoint pw_viewport_get_exact_offset (const PwViewport *self);

/* Returns whether the size changed. It does not call `changed`, so it is safe during layout. */
gboolean pw_viewport_resize (PwViewport *self, const PwDiagram *diagram, int width, int height);

void pw_viewport_set (PwViewport *self, double zoom, PwPoint offset);
void pw_viewport_pan (PwViewport *self, PwPoint pixels);

/* Keeps what is at `pixel` in its place. The zoom is clamped. */
void pw_viewport_zoom_at (PwViewport *self, double zoom, PwPoint pixel);

/* Zooms about the middle to the next round percentage. */
void pw_viewport_zoom_step (PwViewport *self, gboolean in);

/* Shows the whole diagram, and does so again on every resize until the next pan, zoom or
 * pw_viewport_stop_fitting (). */
void pw_viewport_fit (PwViewport *self, const PwDiagram *diagram);
void pw_viewport_stop_fitting (PwViewport *self);
PwViewTransform pw_viewport_compute_fit (const PwViewport *self, const PwDiagram *diagram);

/* Whether fitting leaves room for the captions of states. */
void pw_viewport_set_shows_captions (PwViewport *self, gboolean shows_captions);

/* Turning presentation mode on fits the diagram, enlarged to fill the view. Turning it off brings
 * back the view from before. */
void pw_viewport_set_presenting (PwViewport *self, const PwDiagram *diagram, gboolean presenting);

/* Pans, and zooms out if necessary, so that these items are in view. */
void pw_viewport_reveal (PwViewport *self, const PwDiagram *diagram, const PwId *ids, guint n_ids);

/* Whether the diagram has items and lies wholly outside the view. */
gboolean pw_viewport_misses_diagram (const PwViewport *self);
