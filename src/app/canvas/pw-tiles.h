/* The cached picture of the items that stand still. */
#pragma once

#include <gtk/gtk.h>

#include "pw-item-painter.h"

typedef struct PwTiles PwTiles;

/* Both must outlive it. `widget` is redrawn when more of the picture is ready. */
PwTiles *pw_tiles_new (GtkWidget *widget, const PwItemPainter *painter);
void pw_tiles_free (PwTiles *self);

/* Repaints where the index now has the item, or everywhere. The old picture shows meanwhile. */
void pw_tiles_damage (PwTiles *self, PwId id);
void pw_tiles_damage_all (PwTiles *self);

/* Forgets the picture, and stops work on it until the next snapshot. */
void pw_tiles_clear (PwTiles *self);

void pw_tiles_snapshot (PwTiles *self, GtkSnapshot *snapshot, const PwView *view);

/* Whether all that the last snapshot covered is now up to date. */
gboolean pw_tiles_are_sharp (const PwTiles *self);
