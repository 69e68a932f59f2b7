/* Paints a diagram into cached tiles, spreading slow work over several frames. */
#pragma once

#include <gtk/gtk.h>

#include "pw-item-painter.h"

typedef struct PwDiagramTiles PwDiagramTiles;

/* Both must outlive it. `widget` is redrawn when more of the picture is ready. Free the result
 * with pw_diagram_tiles_free (). */
PwDiagramTiles *pw_diagram_tiles_new (GtkWidget *widget, const PwItemPainter *painter);
void pw_diagram_tiles_free (PwDiagramTiles *self);

/* Repaints where the index now has the item, or everywhere. The old picture shows meanwhile. */
void pw_diagram_tiles_invalidate (PwDiagramTiles *self, PwId id);
void pw_diagram_tiles_invalidate_all (PwDiagramTiles *self);

/* Discards the picture, and stops work on it until the next snapshot. */
void pw_diagram_tiles_clear (PwDiagramTiles *self);

void pw_diagram_tiles_snapshot (PwDiagramTiles *self, GtkSnapshot *snapshot,
                                const PwViewTransform *view);

/* Whether all that the last snapshot covered is now up to date. */
gboolean pw_diagram_tiles_are_up_to_date (const PwDiagramTiles *self);
