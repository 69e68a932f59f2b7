/* Shows a document's transition table in a grid, and turns what is typed there into edits. */
#pragma once

#include "pw-cell-grid.h"
#include "pw-diagnostics.h"
#include "pw-page.h"
#include "pw-transitions.h"

/* The panel owns and sets all of it. */
typedef struct {
  PwCellGrid *grid;
  PwPage *page;
  PwTransitions *table; /* NULL until there is one for this page. */
  guint64 checkpoint;   /* The point in the history that `table` shows. */
  gboolean as_sets;     /* Cells read {q1,q2} and ∅, as an NFA's do. */
  PwDiagnostic finding; /* The one whose cells are lit, or PW_N_DIAGNOSTICS. */
} PwTableView;

/* Call it whenever `table` or `as_sets` has changed. */
void pw_table_view_update (PwTableView *self);
