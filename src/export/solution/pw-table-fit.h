/* Fitting a table to the width of a page: long cells wrap, and when that is not enough the columns
 * are dealt into parts, each of which repeats the rows' headings. */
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

/* A GArray of PwTablePart, which frees them. They refer to `table`. */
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
