/* Moves, aligns and distributes states and notes. Edges among `ids` are ignored, and no edge is
 * routed. */
#pragma once

#include "pw-diagram.h"

typedef enum {
  PW_LINE_UP_LEFT,
  PW_LINE_UP_COLUMN, /* Centres one above another. */
  PW_LINE_UP_RIGHT,
  PW_LINE_UP_TOP,
  PW_LINE_UP_ROW, /* Centres side by side. */
  PW_LINE_UP_BOTTOM,
} PwLineUp;

/* Gets the `position` field of a state or a note. Returns FALSE for any other id. */
gboolean pw_item_get_position (const PwDiagram *diagram, PwId id, PwPoint *position);
void pw_item_set_position (PwDiagram *diagram, PwId id, PwPoint position);

/* How many of the items are states or notes, and the box around those. `bounds` may be NULL. */
guint pw_items_measure (const PwDiagram *diagram, const PwId *ids, guint n_ids, PwRect *bounds);

void pw_items_translate (PwDiagram *diagram, const PwId *ids, guint n_ids, PwPoint offset);

/* Items that would overlap once aligned are moved apart along the line. */
void pw_items_align (PwDiagram *diagram, const PwId *ids, guint n_ids, PwLineUp alignment);

/* Spaces the centres evenly between the outermost two, keeping their order. */
void pw_items_distribute (PwDiagram *diagram, const PwId *ids, guint n_ids, gboolean vertically);
