/* Draws the diagram on the canvas, repainting only what has changed. */
#pragma once

#include "pw-diagram-tiles.h"

typedef struct PwDiagramRenderer PwDiagramRenderer;

/* `widget` must outlive it. Free the result with pw_diagram_renderer_free (). */
PwDiagramRenderer *pw_diagram_renderer_new (GtkWidget *widget, const PwDiagram *diagram);
void pw_diagram_renderer_free (PwDiagramRenderer *self);

/* The index, theme and notation in use. Owned by `self`. */
const PwItemPainter *pw_diagram_renderer_get_painter (const PwDiagramRenderer *self);

/* Call it after every change. `diagram` is borrowed until the next call. Items that change in a
 * preview are expected to change again, and are not cached until the preview ends. */
void pw_diagram_renderer_set_diagram (PwDiagramRenderer *self, const PwDiagram *diagram,
                                      gboolean is_preview);

/* Both copy the ids, which must be ascending. */
void pw_diagram_renderer_set_selected (PwDiagramRenderer *self, const GArray *ids);
void pw_diagram_renderer_set_highlighted (PwDiagramRenderer *self, const GArray *ids);

void pw_diagram_renderer_set_style (PwDiagramRenderer *self, const PwTheme *theme,
                                    PwNotation notation, gboolean shows_captions);
void pw_diagram_renderer_clear_cache (PwDiagramRenderer *self);

/* Whether the cached picture shows every change. For a large diagram that takes several frames. */
gboolean pw_diagram_renderer_is_up_to_date (const PwDiagramRenderer *self);

/* Draws the diagram, and over it `feedback`, a scene in the diagram's coordinates. */
void pw_diagram_renderer_snapshot (PwDiagramRenderer *self, GtkSnapshot *snapshot,
                                   const PwViewTransform *view, const PwScene *feedback);
