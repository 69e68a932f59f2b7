/* Splits the text of a table into rows and cells, without knowing what they mean. */
#pragma once

#include "pw-error.h"

typedef enum {
  PW_DIALECT_TABS,
  PW_DIALECT_BARS, /* Markdown, or a table drawn with lines. */
  PW_DIALECT_SEMICOLONS,
  PW_DIALECT_COMMAS,
  PW_DIALECT_LATEX,
  PW_DIALECT_ALIGNED, /* The cells are words, which pw-table-shape.h assigns to columns. */
  PW_N_DIALECTS,
} PwDialect;

typedef struct {
  const char *text; /* Without quoting or markup, and trimmed unless it is guarded. */
  guint start, end; /* In aligned text, the character positions that it spans. */
  gboolean guarded; /* It had an apostrophe in front, the spreadsheets' sign for plain text. */
} PwTableCell;

typedef struct {
  guint line;
  guint first, n_cells; /* Its part of `cells`, without the blank ones at its end. */
  gboolean after_gap;   /* An empty line, or a line outside the table, comes before it. */
} PwTableRow;

typedef struct {
  PwDialect dialect;
  GArray *rows; /* Of PwTableRow. Empty rows and horizontal rules are left out. */
  GArray *cells;
  GStringChunk *strings;
  gboolean is_cut;    /* Splitting stopped at PW_MAX_TABLE_CELLS. */
  gboolean had_signs; /* Its marks were − and +; see pw-table-marks.h. */
} PwTableCells;

/* Returns NULL if the text lacks the dialect's separator. Free the result with
 * pw_table_cells_free (); it owns every cell and string. */
PwTableCells *pw_table_cells_split (const char *text, PwDialect dialect);
void pw_table_cells_free (PwTableCells *self);

static inline const PwTableRow *
pw_table_cells_get_row (const PwTableCells *self, guint row)
{
  return &g_array_index (self->rows, PwTableRow, row);
}

/* Past the end of the row, a blank cell. */
const PwTableCell *pw_table_cells_get (const PwTableCells *self, guint row, guint column);

/* From `first_row` on, moves a column to the left, in the rows that reach it. */
void pw_table_cells_move_column (PwTableCells *self, guint first_row, guint from, guint to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwTableCells, pw_table_cells_free)
