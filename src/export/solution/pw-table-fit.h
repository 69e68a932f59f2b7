/* Fits a table to the width of a page. Long cells wrap, and if that is not enough the table is
 * split by columns into parts, each of which repeats the rows' headings. */
#pragma once

#include "pw-step.h"

typedef struct {
  const PwTable *table;
  GArray *columns; /* Of guint, left to right. */
  GArray *rows;    /* Of guint: those with a cell in this part, the row of headings first. */
  GArray *widths;  /* Of double, one for each of `columns`, padding included. */
  gboolean wraps;  /* Some cell is wider than its column. */
} PwTablePart;

/* The width of a cell that holds `text` on one line, padding included. */
typedef double (*PwCellWidthFunc) (const char *text, gboolean is_heading);

/* Returns a GArray of PwTablePart. The caller owns the array, which frees the parts. They borrow
 * `table`. */
GArray *pw_table_fit (const PwTable *table, PwCellWidthFunc measure, double page_width);

static inline const PwCell *
pw_table_part_cell (const PwTablePart *self, guint row, guint column)
{
  return pw_table_cell (self->table, g_array_index (self->rows, guint, row),
                        g_array_index (self->columns, guint, column));
}

/* Whether the column is set flush left, as headings and wrapped cells are, and not centred. */
static inline gboolean
pw_table_part_is_flush (const PwTablePart *self, guint column)
{
  return self->wraps || column < self->table->n_heading_columns || self->table->n_columns == 2;
}
