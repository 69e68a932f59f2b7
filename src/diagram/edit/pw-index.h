/* Which items lie where, kept in step with a diagram at the cost of what changed. */
#pragma once

#include "pw-diagram.h"

typedef struct PwIndex PwIndex;

typedef void (*PwIndexFunc) (PwId id, gpointer data);

PwIndex *pw_index_new (void);
void pw_index_free (PwIndex *self);

/* Follows `diagram`, which must stay as it is while the index is asked about it; it may be another
 * diagram than last time. `changed`, which may be NULL, is called for each item that now looks
 * different: once while the index has its old place and once when it has the new one. */
void pw_index_sync (PwIndex *self, const PwDiagram *diagram, PwIndexFunc changed, gpointer data);

const PwDiagram *pw_index_get_diagram (const PwIndex *self);

/* These two never miss an item that is drawn in `area`, but may count one that only comes near. The
 * result is a new array of PwId in ascending order. */
gboolean pw_index_touches (const PwIndex *self, PwId id, PwRect area);
GArray *pw_index_query (const PwIndex *self, PwRect area);

/* Round an item, or round everything, a little generously; empty when there is nothing. */
PwRect pw_index_get_box (const PwIndex *self, PwId id);
PwRect pw_index_get_bounds (PwIndex *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwIndex, pw_index_free)
