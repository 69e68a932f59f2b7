/* The keyboard's place in a step's table. The table is drawn as a picture, so this invisible widget
 * takes the focus in its place and tells a screen reader what each cell holds.
 *
 * Signals:
 *   moved       it moved, or gained or lost the focus
 *   activated   Enter or Space was pressed */
#pragma once

#include <gtk/gtk.h>

#include "pw-table-layout.h"

#define PW_TYPE_TABLE_CURSOR (pw_table_cursor_get_type ())
G_DECLARE_FINAL_TYPE (PwTableCursor, pw_table_cursor, PW, TABLE_CURSOR, GtkWidget)

/* `table` must last until another is set, and may be NULL. */
void pw_table_cursor_set_table (PwTableCursor *self, const PwTable *table);

/* FALSE unless it has the focus. */
gboolean pw_table_cursor_get_place (PwTableCursor *self, PwCellPlace *place);
