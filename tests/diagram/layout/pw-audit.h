/* Counts what is wrong with a drawing, by brute force on the drawn shapes. It shares no code with
 * routing. */
#pragma once

#include "pw-geometry.h"

typedef struct {
  guint overlaps;   /* Pairs of states. */
  guint piercings;  /* Edges through a third state. */
  guint collisions; /* Labels on a state, caption, note, edge, the start arrow or another label. */
  guint crossings;
} PwAudit;

PwAudit pw_audit (const PwDiagram *diagram);

/* Appends points along the curve to `path`, an array of PwPoint. */
void pw_audit_trace (GArray *path, const PwCurve *curve);

/* Among an array of such paths. */
guint pw_audit_count_crossings (const GPtrArray *paths);

/* Whether the two have the same positions and routes, item by item. */
gboolean pw_audit_is_same (const PwDiagram *a, const PwDiagram *b);
