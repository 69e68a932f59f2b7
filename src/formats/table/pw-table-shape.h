/* Finds the table in a text: its dialect, its row of headings, and where its rows end. */
#pragma once

#include "pw-cell-text.h"
#include "pw-table-cells.h"

typedef struct {
  PwTableCells *cells;
  guint header;        /* The row of headings. The states' rows follow it, */
  guint end;           /* up to this row. */
  guint state_column;  /* Marks may have columns of their own before it. */
  guint first_heading; /* The first of the header's cells that is over targets. */
} PwTableShape;

/* Returns FALSE if the text looks like no transition table. Free `self` with
 * pw_table_shape_clear () in either case. */
gboolean pw_table_shape_find (PwTableShape *self, const char *text);
void pw_table_shape_clear (PwTableShape *self);

guint pw_table_shape_n_columns (const PwTableShape *self);
const PwTableCell *pw_table_shape_get_heading (const PwTableShape *self, guint column);

/* Whether the row of headings has a first cell that could name a state, and every other cell could
 * be a list of the rows in `names`. */
gboolean pw_table_shape_header_is_like_row (const PwTableShape *self, const PwNameIndex *names);

/* The text that names the row's state, with its marks. Free it with g_free (). */
char *pw_table_shape_dup_state (const PwTableShape *self, guint row);

/* The text of each of the row's cells after the state. Those that are left out at the end are
 * blank, and there may be more than the table has columns. Returns NULL for aligned text that does
 * not show which word is in which column. Free the result with g_strfreev (). */
GStrv pw_table_shape_dup_targets (const PwTableShape *self, guint row);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwTableShape, pw_table_shape_clear)
