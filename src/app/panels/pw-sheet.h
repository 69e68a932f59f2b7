/* A scrollable, editable grid of text whose first row and first column stay in view.
 *
 * Only the cells on screen have widgets, in both directions. GtkColumnView keeps some 200 whole
 * rows alive, which is thousands of labels for a large alphabet, and has no cursor to move by keys.
 */
#pragma once

#include <gtk/gtk.h>

#define PW_TYPE_SHEET (pw_sheet_get_type ())
G_DECLARE_FINAL_TYPE (PwSheet, pw_sheet, PW, SHEET, GtkWidget)

typedef struct {
  guint row, column;
} PwSheetPlace;

/* The sheet frees the strings. */
typedef struct {
  char *text;
  char *spoken; /* For a screen reader; NULL for the text itself. */
  gboolean selected, lit;
  const char *style; /* One more CSS class, a static string; or NULL. */
} PwSheetCell;

typedef struct {
  PwSheetCell (*describe) (gpointer data, PwSheetPlace place);

  /* The user has moved the cursor here. */
  void (*visit) (gpointer data, PwSheetPlace place);

  /* These concern the rows below the headings. The text to edit is freed by the sheet. */
  char *(*begin_edit) (gpointer data, PwSheetPlace place);
  gboolean (*end_edit) (gpointer data, PwSheetPlace place, const char *text, GError **error);

  /* A sheet that has this in their place is not edited: a click, Enter or Space calls it. */
  void (*activate) (gpointer data, PwSheetPlace place, gboolean by_pointer);
} PwSheetSource;

/* `source` must be static, and `data` must outlive the sheet's time on screen. */
void pw_sheet_set_source (PwSheet *self, const PwSheetSource *source, gpointer data);

/* Counts include the headings. Widths are in pixels; columns grow to fill spare room. */
void pw_sheet_set_shape (PwSheet *self, guint n_rows, guint n_columns, int heading_width,
                         int column_width);

/* Makes the column after the headings this much wider than the rest. */
void pw_sheet_widen_first_column (PwSheet *self, int extra);

/* Asks the source about the cells again. */
void pw_sheet_refresh (PwSheet *self);

/* Scrolls until the row shows. */
void pw_sheet_reveal_row (PwSheet *self, guint row);
void pw_sheet_reveal (PwSheet *self, PwSheetPlace place);

/* Shows `place`, and `other` too if both fit: at the next layout, and whenever sizes change. */
void pw_sheet_keep_in_view (PwSheet *self, PwSheetPlace place, PwSheetPlace other);

/* The cell at a point of the widget; FALSE when there is none. */
gboolean pw_sheet_pick (PwSheet *self, double x, double y, PwSheetPlace *place);
