/* Placing states. The same diagram always gets the same layout. */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"

typedef enum {
  PW_LAYOUT_LAYERED,
  PW_LAYOUT_CIRCLE,
  PW_LAYOUT_WIDE, /* Layered, for a space that is two to three times as wide as it is high. */
} PwLayoutKind;

/* Moves every state to whole, positive coordinates and reroutes every edge, even those bent by
 * hand. Fails only when cancelled. */
gboolean pw_layout (PwDiagram *diagram, PwLayoutKind kind, const PwBudget *budget, GError **error);

/* Finds free places for these states and leaves the others where they are. */
void pw_layout_place (PwDiagram *diagram, const PwId *states, guint n_states);
