/* The grid's cursor and in-place editing, which work as in a spreadsheet. */

#include "pw-cell-grid-private.h"

#include "pw-workspace.h"

static void
move_cursor (PwCellGrid *self, gint64 row, gint64 column)
{
  self->cursor.row = CLAMP (row, 1, (gint64) self->n_rows - 1);
  self->cursor.column = CLAMP (column, 0, (gint64) self->n_columns - 1);
  self->turn = !self->turn;
  pw_cell_grid_fill_label (self, self->cursor_labels[self->turn], self->cursor);
  gtk_widget_grab_focus (self->cursor_labels[self->turn]);
  self->source->visit (self->data, self->cursor);
  pw_cell_grid_reveal (self, self->cursor);
  pw_cell_grid_refresh (self);
}

void
pw_cell_grid_cancel_edit (PwCellGrid *self)
{
  GtkWidget *entry = g_steal_pointer (&self->entry);

  if (entry == NULL)
    return;
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) == entry)
    gtk_widget_grab_focus (self->cursor_labels[self->turn]);
  gtk_widget_unparent (entry);
  pw_cell_grid_refresh (self);
}

/* Text that the source rejects stays in the entry, so that the user can correct it. */
static gboolean
store (PwCellGrid *self, const char *text)
{
  g_autoptr (GError) error = NULL;

  if (self->source->end_edit (self->data, self->cursor, text, &error)) {
    pw_cell_grid_cancel_edit (self);
    return TRUE;
  }
  if (self->entry != NULL)
    gtk_widget_add_css_class (self->entry, "error");
  pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self)), error->message);
  return FALSE;
}

static gboolean
finish_edit (PwCellGrid *self)
{
  if (self->entry == NULL)
    return TRUE;

  g_autofree char *text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  return store (self, text);
}

static void
begin_edit (PwCellGrid *self, const char *typed)
{
  g_autofree char *text = self->source->begin_edit (self->data, self->cursor);
  PwGridCell cell = self->source->describe (self->data, self->cursor);

  self->entry = g_object_new (GTK_TYPE_ENTRY, "text", typed != NULL ? typed : text, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  cell.spoken, -1);
  g_free (cell.text);
  g_free (cell.spoken);

  gtk_widget_set_parent (self->entry, GTK_WIDGET (self));
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (finish_edit), self);
  pw_cell_grid_reveal (self, self->cursor);
  gtk_widget_grab_focus (self->entry);
  if (typed != NULL)
    gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
}

/* Tab and Shift+Tab go through the cells in reading order. Returns FALSE past the first or last. */
static gboolean
move_by_tab (PwCellGrid *self, guint key)
{
  gint64 cell = (gint64) self->cursor.row * self->n_columns + self->cursor.column +
                (key == GDK_KEY_Tab ? 1 : -1);
  gint64 row = cell / self->n_columns;

  if (row < 1 || row >= self->n_rows)
    return FALSE;
  move_cursor (self, row, cell % self->n_columns);
  return TRUE;
}

static gboolean
is_tab (guint key)
{
  return key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab;
}

static gboolean
key_while_editing (PwCellGrid *self, guint key)
{
  int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

  if (key == GDK_KEY_Escape)
    pw_cell_grid_cancel_edit (self);
  else if (down == 0 && !is_tab (key))
    return FALSE;
  else if (finish_edit (self) && !(is_tab (key) && move_by_tab (self, key)))
    move_cursor (self, (gint64) self->cursor.row + down, self->cursor.column);
  return TRUE;
}

static gboolean
move_by_key (PwCellGrid *self, guint key)
{
  gint64 row = self->cursor.row, column = self->cursor.column;
  gint64 page = MAX (gtk_widget_get_height (GTK_WIDGET (self)) / self->row_height - 2, 1);

  if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    row += key == GDK_KEY_Down ? 1 : -1;
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    column += key == GDK_KEY_Right ? 1 : -1;
  else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
    row += key == GDK_KEY_Page_Down ? page : -page;
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    row = key == GDK_KEY_End ? self->n_rows : 1;
  else
    return FALSE;
  move_cursor (self, row, column);
  return TRUE;
}

static gboolean
key_pressed_cb (PwCellGrid *self, guint key, guint code, GdkModifierType modifiers)
{
  gunichar character = gdk_keyval_to_unicode (key);
  char typed[8] = { 0 };

  if (self->n_rows < 2 || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return FALSE;
  if (self->entry != NULL)
    return key_while_editing (self, key);

  if (self->source->activate != NULL) {
    if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_space)
      return move_by_key (self, key);
    self->source->activate (self->data, self->cursor, FALSE);
  } else if (is_tab (key)) {
    return move_by_tab (self, key);
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_F2) {
    begin_edit (self, NULL);
  } else if ((key == GDK_KEY_Delete || key == GDK_KEY_BackSpace) && self->cursor.column > 0) {
    store (self, "");
  } else if (g_unichar_isgraph (character)) {
    g_unichar_to_utf8 (character, typed);
    begin_edit (self, typed);
  } else {
    return move_by_key (self, key);
  }
  return TRUE;
}

static void
pressed_cb (PwCellGrid *self, int n_presses, double x, double y)
{
  PwGridPosition place;
  GtkWidget *under = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);

  if (self->entry != NULL && under != NULL &&
      (under == self->entry || gtk_widget_is_ancestor (under, self->entry)))
    return;
  if (!finish_edit (self) || !pw_cell_grid_pick (self, x, y, &place) || place.row == 0)
    return;
  move_cursor (self, place.row, place.column);
  if (self->source->activate != NULL)
    self->source->activate (self->data, place, TRUE);
  else if (n_presses == 2)
    begin_edit (self, NULL);
}

static void
settle_edit_cb (gpointer data)
{
  g_autoptr (PwCellGrid) self = data;

  if (gtk_widget_get_mapped (GTK_WIDGET (self)) &&
      gtk_widget_get_focus_child (GTK_WIDGET (self)) == NULL && !finish_edit (self))
    pw_cell_grid_cancel_edit (self);
}

/* The entry must not be removed while GTK is still moving the focus out of it. */
static void
focus_changed_cb (PwCellGrid *self)
{
  if (self->entry != NULL)
    g_idle_add_once (settle_edit_cb, g_object_ref (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
query_tooltip_cb (PwCellGrid *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  PwGridPosition place = self->cursor;

  if (self->entry != NULL || self->n_rows < 2 ||
      (!by_keyboard && !pw_cell_grid_pick (self, x, y, &place)))
    return FALSE;

  PwGridCell cell = self->source->describe (self->data, place);
  /* Show a tooltip only for a heading with marks, text that may be cut short, or a second line. */
  gboolean any = cell.spoken != NULL && (place.column == 0 || g_utf8_strlen (cell.text, -1) > 12 ||
                                         strchr (cell.spoken, '\n') != NULL);

  gtk_tooltip_set_text (tooltip, cell.spoken);
  g_free (cell.text);
  g_free (cell.spoken);
  return any;
}

void
pw_cell_grid_init_input (PwCellGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), self);
  g_signal_connect_swapped (focus, "notify::contains-focus", G_CALLBACK (focus_changed_cb), self);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (pressed_cb), self);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (query_tooltip_cb), NULL);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_widget_add_controller (GTK_WIDGET (self), click);
}
