/* Shared by the grid's layout (pw-cell-grid.c) and its cursor and editing (pw-cell-grid-input.c).
 */
#pragma once

#include "pw-cell-grid.h"

struct _PwCellGrid {
  GtkWidget parent_instance;

  const PwCellGridSource *source;
  gpointer data;
  guint n_rows, n_columns;
  int wanted_widths[2]; /* Of the first column, and of the others. */
  int extra_width;      /* Of the column after the headings. */
  guint wide_column;    /* The one that has the extra width. */

  GtkAdjustment *adjustments[2]; /* By GtkOrientation. */
  int heading_width, column_width, row_height;
  GPtrArray *labels;  /* Reused from one layout to the next. */
  GHashTable *styles; /* Maps each label to the PwGridCell.style that it has now. */
  guint n_placed;
  PwGridPosition kept[2]; /* Cells to keep in view. The second has priority. */
  gboolean kept_is_new;
  gboolean lost_rows; /* Since the last layout. */

  /* The cursor has two labels and takes turns between them, since a screen reader speaks only when
   * the focus moves to another widget. */
  PwGridPosition cursor;
  GtkWidget *cursor_labels[2];
  guint turn;
  GtkWidget *entry; /* Over the cursor's cell while it is edited; else NULL. */
};

void pw_cell_grid_init_input (PwCellGrid *self);
void pw_cell_grid_cancel_edit (PwCellGrid *self);

void pw_cell_grid_fill_label (PwCellGrid *self, GtkWidget *label, PwGridPosition place);
