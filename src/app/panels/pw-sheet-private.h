/* Shared by the sheet's layout (pw-sheet.c) and its cursor and editing (pw-sheet-input.c). */
#pragma once

#include "pw-sheet.h"

struct _PwSheet {
  GtkWidget parent_instance;

  const PwSheetSource *source;
  gpointer data;
  guint n_rows, n_columns;
  int wanted_widths[2]; /* Of the first column, and of the others. */
  int extra_width;      /* Of the column after the headings. */

  GtkAdjustment *adjustments[2]; /* By GtkOrientation. */
  int heading_width, column_width, row_height;
  GPtrArray *labels; /* Reused from one layout to the next. */
  guint n_placed;
  PwSheetPlace kept[2]; /* In view; the last counts most. */
  gboolean kept_is_new;

  /* The cursor has two labels and takes turns between them, since a screen reader speaks only when
   * the focus moves to another widget. */
  PwSheetPlace cursor;
  GtkWidget *cursor_labels[2];
  guint turn;
  GtkWidget *entry; /* Over the cursor's cell while it is edited; else NULL. */
};

void pw_sheet_init_input (PwSheet *self);
void pw_sheet_cancel_edit (PwSheet *self);

void pw_sheet_fill_label (PwSheet *self, GtkWidget *label, PwSheetPlace place);
