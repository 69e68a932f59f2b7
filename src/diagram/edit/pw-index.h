/* A spatial index of a diagram's items. An update measures only the items that changed. */
#pragma once

#include "pw-diagram.h"

typedef struct PwIndex PwIndex;

typedef void (*PwIndexFunc) (PwId id, gpointer data);

/* Free it with pw_index_free (). */
PwIndex *pw_index_new (void);
void pw_index_free (PwIndex *self);

/* Updates the index to match `diagram`, which may be a different diagram than last time. The index
 * borrows it, and it must not change between this call and a query. `changed`, which may be NULL,
 * is called twice for each item that looks different: before and after its box is updated. */
void pw_index_sync (PwIndex *self, const PwDiagram *diagram, PwIndexFunc changed, gpointer data);

/* The diagram last given to pw_index_sync (), still owned by that caller. */
const PwDiagram *pw_index_get_diagram (const PwIndex *self);

/* These two never miss an item that is drawn in `area`, but may count one that only comes near. The
 * query returns PwIds in ascending order; free them with g_array_unref (). */
gboolean pw_index_touches (const PwIndex *self, PwId id, PwRect area);
GArray *pw_index_query (const PwIndex *self, PwRect area);

/* A slightly enlarged bounding box of one item, or of all; empty when there is nothing. */
PwRect pw_index_get_box (const PwIndex *self, PwId id);
PwRect pw_index_get_bounds (PwIndex *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwIndex, pw_index_free)
