/* A scrollable, editable grid of text whose first row and first column stay in view.
 *
 * Only the cells on screen have widgets, in both directions. GtkColumnView keeps some 200 whole
 * rows alive, which is thousands of labels for a large alphabet, and has no cursor to move by keys.
 */
#pragma once

#include <gtk/gtk.h>

#define PW_TYPE_CELL_GRID (pw_cell_grid_get_type ())
G_DECLARE_FINAL_TYPE (PwCellGrid, pw_cell_grid, PW, CELL_GRID, GtkWidget)

typedef struct {
  guint row, column;
} PwGridPosition;

/* The grid frees the strings. */
typedef struct {
  char *text;
  char *spoken; /* For a screen reader; NULL for the text itself. */
  gboolean selected, lit;
  const char *style; /* One more CSS class, a static string; or NULL. */
} PwGridCell;

typedef struct {
  PwGridCell (*describe) (gpointer data, PwGridPosition place);

  /* The user has moved the cursor here. */
  void (*visit) (gpointer data, PwGridPosition place);

  /* These concern the rows below the headings. The text to edit is freed by the grid. */
  char *(*begin_edit) (gpointer data, PwGridPosition place);
  gboolean (*end_edit) (gpointer data, PwGridPosition place, const char *text, GError **error);

  /* Set this instead of the two above for a read-only grid. A click, Enter or Space calls it. */
  void (*activate) (gpointer data, PwGridPosition place, gboolean by_pointer);
} PwCellGridSource;

/* `source` must be static, and `data` must outlive the grid's time on screen. */
void pw_cell_grid_set_source (PwCellGrid *self, const PwCellGridSource *source, gpointer data);

/* Counts include the headings. Widths are in pixels; columns grow to fill spare room. */
void pw_cell_grid_set_shape (PwCellGrid *self, guint n_rows, guint n_columns, int heading_width,
                             int column_width);

/* Makes one of the columns after the headings this much wider than the rest. */
void pw_cell_grid_widen_column (PwCellGrid *self, guint column, int extra);

/* Asks the source about the cells again. */
void pw_cell_grid_refresh (PwCellGrid *self);

/* Scrolls until the row shows. */
void pw_cell_grid_reveal_row (PwCellGrid *self, guint row);
void pw_cell_grid_reveal (PwCellGrid *self, PwGridPosition place);

/* Shows `place`, and `other` too if both fit: at the next layout, and whenever sizes change. */
void pw_cell_grid_keep_in_view (PwCellGrid *self, PwGridPosition place, PwGridPosition other);

/* The cell at a point of the widget; FALSE when there is none. */
gboolean pw_cell_grid_pick (PwCellGrid *self, double x, double y, PwGridPosition *place);
