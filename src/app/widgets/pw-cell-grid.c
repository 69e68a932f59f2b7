/* Scrolling the grid, and placing a label on each cell in view. */

#include "pw-cell-grid-private.h"

G_DEFINE_FINAL_TYPE_WITH_CODE (PwCellGrid, pw_cell_grid, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum {
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

/* One direction of the grid: a fixed heading, then cells of one size that scroll under it. */
typedef struct {
  int heading, size, offset;
  guint count;
  guint wide;
  int extra; /* How much larger the cell at index `wide` is. */
} Axis;

static Axis
get_axis (PwCellGrid *self, GtkOrientation orientation)
{
  int offset = (int) gtk_adjustment_get_value (self->adjustments[orientation]);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    return (Axis){ self->heading_width, self->column_width, offset,
                   self->n_columns,     self->wide_column,  self->extra_width };
  return (Axis){ self->row_height, self->row_height, offset, self->n_rows };
}

static int
axis_start (Axis axis, guint index)
{
  if (index == 0)
    return 0;
  return axis.heading + (int) (index - 1) * axis.size + (index > axis.wide ? axis.extra : 0) -
         axis.offset;
}

static guint
axis_index (Axis axis, double at)
{
  double inside = MAX (at - axis.heading + axis.offset, 0);

  inside -= CLAMP (inside - ((double) axis.wide - 1) * axis.size, 0, axis.extra);
  return at < axis.heading ? 0 : 1 + (guint) (inside / axis.size);
}

static GtkAllocation
get_cell_area (PwCellGrid *self, PwGridPosition place)
{
  return (GtkAllocation){ axis_start (get_axis (self, GTK_ORIENTATION_HORIZONTAL), place.column),
                          axis_start (get_axis (self, GTK_ORIENTATION_VERTICAL), place.row),
                          place.column == 0
                              ? self->heading_width
                              : self->column_width +
                                    (place.column == self->wide_column ? self->extra_width : 0),
                          self->row_height };
}

gboolean
pw_cell_grid_pick (PwCellGrid *self, double x, double y, PwGridPosition *place)
{
  place->column = axis_index (get_axis (self, GTK_ORIENTATION_HORIZONTAL), x);
  place->row = axis_index (get_axis (self, GTK_ORIENTATION_VERTICAL), y);
  return place->row < self->n_rows && place->column < self->n_columns;
}

static void
reveal_index (PwCellGrid *self, GtkOrientation orientation, guint index)
{
  Axis axis = get_axis (self, orientation);
  double start = (index - 1.0) * axis.size + (index > axis.wide ? axis.extra : 0);

  if (index > 0 && gtk_adjustment_get_page_size (self->adjustments[orientation]) > 0)
    gtk_adjustment_clamp_page (self->adjustments[orientation], start,
                               start + axis.heading + axis.size +
                                   (index == axis.wide ? axis.extra : 0));
}

void
pw_cell_grid_reveal (PwCellGrid *self, PwGridPosition place)
{
  reveal_index (self, GTK_ORIENTATION_HORIZONTAL, place.column);
  reveal_index (self, GTK_ORIENTATION_VERTICAL, place.row);
}

void
pw_cell_grid_keep_in_view (PwCellGrid *self, PwGridPosition place, PwGridPosition other)
{
  self->kept[0] = other;
  self->kept[1] = place;
  self->kept_is_new = TRUE;
  pw_cell_grid_refresh (self);
}

void
pw_cell_grid_reveal_row (PwCellGrid *self, guint row)
{
  reveal_index (self, GTK_ORIENTATION_VERTICAL, row);
}

static GtkWidget *
add_label (PwCellGrid *self)
{
  GtkWidget *label = g_object_new (
      GTK_TYPE_INSCRIPTION, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "min-chars", 0,
      "wrap-mode", PANGO_WRAP_CHAR, "accessible-role", GTK_ACCESSIBLE_ROLE_GRID_CELL, NULL);

  gtk_widget_insert_after (label, GTK_WIDGET (self), NULL);
  return label;
}

static void
set_class (GtkWidget *widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

static void
set_style (PwCellGrid *self, GtkWidget *label, const char *style)
{
  const char *old = g_hash_table_lookup (self->styles, label);

  if (old != NULL && old != style)
    gtk_widget_remove_css_class (label, old);
  if (style != NULL)
    gtk_widget_add_css_class (label, style);
  g_hash_table_insert (self->styles, label, (gpointer) style);
}

void
pw_cell_grid_fill_label (PwCellGrid *self, GtkWidget *label, PwGridPosition place)
{
  PwGridCell cell = self->source->describe (self->data, place);

  gtk_inscription_set_text (GTK_INSCRIPTION (label), cell.text);
  gtk_inscription_set_xalign (GTK_INSCRIPTION (label), place.column == 0 ? 1.0F : 0.5F);
  gtk_accessible_update_property (GTK_ACCESSIBLE (label), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  cell.spoken != NULL ? cell.spoken : cell.text, -1);
  set_class (label, "column-heading", place.row == 0);
  set_class (label, "row-heading", place.column == 0);
  set_class (label, "selected", cell.selected);
  set_class (label, "lit", cell.lit);
  set_style (self, label, cell.style);
  g_free (cell.text);
  g_free (cell.spoken);
}

static void
allocate_child (GtkWidget *child, GtkAllocation area)
{
  int width, height;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
  area.width = MAX (area.width, width);
  area.height = MAX (area.height, height);
  gtk_widget_size_allocate (child, &area, -1);
}

/* Cells are placed and drawn from last to first, so that headings cover the cells that scroll under
 * them. */
static void
place_cells (PwCellGrid *self, int width, int height)
{
  Axis across = get_axis (self, GTK_ORIENTATION_HORIZONTAL);
  Axis down = get_axis (self, GTK_ORIENTATION_VERTICAL);
  PwGridPosition first = { axis_index (down, down.heading), axis_index (across, across.heading) };
  guint n_rows = MIN (axis_index (down, height) + 1, self->n_rows) + 1 - first.row;
  guint n_columns = MIN (axis_index (across, width) + 1, self->n_columns) + 1 - first.column;

  self->n_placed = 0;
  for (guint r = n_rows; r-- > 0;)
    for (guint c = n_columns; c-- > 0;) {
      PwGridPosition place = { r > 0 ? first.row + r - 1 : 0, c > 0 ? first.column + c - 1 : 0 };

      if (self->n_placed == self->labels->len)
        g_ptr_array_add (self->labels, add_label (self));

      GtkWidget *label = self->labels->pdata[self->n_placed++];
      gtk_widget_set_child_visible (label, TRUE);
      pw_cell_grid_fill_label (self, label, place);
      allocate_child (label, get_cell_area (self, place));
    }
}

static void
configure_axis (PwCellGrid *self, GtkOrientation orientation, int page)
{
  Axis axis = get_axis (self, orientation);
  double length = axis.heading + (MAX (axis.count, 1) - 1.0) * axis.size + axis.extra;
  GtkAdjustment *adjustment = self->adjustments[orientation];
  gboolean changed = self->kept_is_new || (int) gtk_adjustment_get_page_size (adjustment) != page;

  /* When an editable grid grows taller, its rows stay where they are and the new room is blank. */
  if (orientation == GTK_ORIENTATION_VERTICAL && axis.offset > 0 && self->source != NULL &&
      self->source->activate == NULL && !self->lost_rows)
    length = MAX (length, axis.offset + page);

  g_signal_handlers_block_by_func (adjustment, gtk_widget_queue_resize, self);
  gtk_adjustment_configure (adjustment, axis.offset, 0, MAX (length, page), axis.size, page * 0.9,
                            page);
  for (guint i = 0; changed && i < G_N_ELEMENTS (self->kept); i++)
    reveal_index (self, orientation,
                  orientation == GTK_ORIENTATION_HORIZONTAL ? self->kept[i].column
                                                            : self->kept[i].row);
  g_signal_handlers_unblock_by_func (adjustment, gtk_widget_queue_resize, self);
}

static void
pw_cell_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwCellGrid *self = PW_CELL_GRID (widget);
  int n_scrolling = (int) MAX (self->n_columns, 2) - 1;
  int spare =
      width - self->extra_width - self->wanted_widths[0] - n_scrolling * self->wanted_widths[1];

  gtk_widget_measure (self->cursor_labels[0], GTK_ORIENTATION_VERTICAL, -1, &self->row_height, NULL,
                      NULL, NULL);
  self->column_width = self->wanted_widths[1] + MAX (spare, 0) / (n_scrolling + 1);
  self->heading_width = spare >= 0 ? width - self->extra_width - n_scrolling * self->column_width
                                   : MIN (self->wanted_widths[0], width / 2);
  configure_axis (self, GTK_ORIENTATION_HORIZONTAL, width);
  configure_axis (self, GTK_ORIENTATION_VERTICAL, height);
  self->kept_is_new = self->lost_rows = FALSE;

  self->n_placed = 0;
  /* Headings with no rows are shown only in a read-only grid, which a lesson fills step by step. */
  if (self->n_rows > 1 || (self->n_rows == 1 && self->source->activate != NULL)) {
    place_cells (self, width, height);
    pw_cell_grid_fill_label (self, self->cursor_labels[self->turn], self->cursor);
  }
  for (guint i = self->n_placed; i < self->labels->len; i++)
    gtk_widget_set_child_visible (self->labels->pdata[i], FALSE);

  GtkAllocation area = get_cell_area (self, self->cursor);
  allocate_child (self->cursor_labels[0], area);
  allocate_child (self->cursor_labels[1], area);
  if (self->entry != NULL) {
    area.width = MIN (MAX (area.width, 120), width);
    area.x = CLAMP (area.x, 0, width - area.width);
    allocate_child (self->entry, area);
  }
}

static void
pw_cell_grid_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PwCellGrid *self = PW_CELL_GRID (widget);
  GtkAllocation area = get_cell_area (self, self->cursor);

  for (guint i = 0; i < self->n_placed; i++)
    gtk_widget_snapshot_child (widget, self->labels->pdata[i], snapshot);
  if (self->entry != NULL)
    gtk_widget_snapshot_child (widget, self->entry, snapshot);
  else if (gtk_widget_is_focus (self->cursor_labels[self->turn]) && area.y >= self->row_height &&
           (self->cursor.column == 0 || area.x >= self->heading_width))
    gtk_widget_snapshot_child (widget, self->cursor_labels[self->turn], snapshot);
}

static gboolean
pw_cell_grid_grab_focus (GtkWidget *widget)
{
  PwCellGrid *self = PW_CELL_GRID (widget);

  return self->n_rows > 1 && gtk_widget_grab_focus (self->cursor_labels[self->turn]);
}

/* The whole grid is one stop in the window's focus chain. An editable one handles Tab itself until
 * its last cell. */
static gboolean
pw_cell_grid_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return gtk_widget_get_focus_child (widget) == NULL && pw_cell_grid_grab_focus (widget);
}

static void
set_adjustment (PwCellGrid *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  if (self->adjustments[orientation] != NULL)
    g_signal_handlers_disconnect_by_data (self->adjustments[orientation], self);
  g_clear_object (&self->adjustments[orientation]);
  self->adjustments[orientation] =
      g_object_ref_sink (adjustment != NULL ? adjustment : gtk_adjustment_new (0, 0, 0, 0, 0, 0));
  g_signal_connect_object (self->adjustments[orientation], "value-changed",
                           G_CALLBACK (gtk_widget_queue_resize), self, G_CONNECT_SWAPPED);
}

static void
pw_cell_grid_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment (PW_CELL_GRID (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
}

static void
pw_cell_grid_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, PW_CELL_GRID (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
pw_cell_grid_dispose (GObject *object)
{
  GtkWidget *child;

  PW_CELL_GRID (object)->entry = NULL;
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);
  G_OBJECT_CLASS (pw_cell_grid_parent_class)->dispose (object);
}

static void
pw_cell_grid_finalize (GObject *object)
{
  PwCellGrid *self = PW_CELL_GRID (object);

  g_clear_object (&self->adjustments[0]);
  g_clear_object (&self->adjustments[1]);
  g_ptr_array_unref (self->labels);
  g_hash_table_unref (self->styles);
  G_OBJECT_CLASS (pw_cell_grid_parent_class)->finalize (object);
}

static void
pw_cell_grid_class_init (PwCellGridClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = pw_cell_grid_set_property;
  object_class->get_property = pw_cell_grid_get_property;
  object_class->dispose = pw_cell_grid_dispose;
  object_class->finalize = pw_cell_grid_finalize;
  widget_class->size_allocate = pw_cell_grid_size_allocate;
  widget_class->snapshot = pw_cell_grid_snapshot;
  widget_class->focus = pw_cell_grid_focus;
  widget_class->grab_focus = pw_cell_grid_grab_focus;

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  gtk_widget_class_set_css_name (widget_class, "cellgrid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void
pw_cell_grid_init (PwCellGrid *self)
{
  self->labels = g_ptr_array_new ();
  self->styles = g_hash_table_new (NULL, NULL);
  self->cursor = (PwGridPosition){ 1, 0 };
  self->column_width = self->row_height = self->wanted_widths[1] = 1;
  for (guint i = 0; i < G_N_ELEMENTS (self->cursor_labels); i++) {
    self->cursor_labels[i] = add_label (self);
    gtk_widget_set_focusable (self->cursor_labels[i], TRUE);
    gtk_widget_add_css_class (self->cursor_labels[i], "cursor");
  }
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  pw_cell_grid_init_input (self);
}

void
pw_cell_grid_set_source (PwCellGrid *self, const PwCellGridSource *source, gpointer data)
{
  self->source = source;
  self->data = data;
}

void
pw_cell_grid_set_shape (PwCellGrid *self, guint n_rows, guint n_columns, int heading_width,
                        int column_width)
{
  self->lost_rows |= n_rows < self->n_rows;
  self->n_rows = n_rows;
  self->n_columns = n_columns;
  self->wanted_widths[0] = heading_width;
  self->wanted_widths[1] = column_width;
  self->kept_is_new = TRUE;
  self->cursor.row = MIN (self->cursor.row, MAX (n_rows, 2) - 1);
  self->cursor.column = MIN (self->cursor.column, n_columns - 1);
  pw_cell_grid_cancel_edit (self);
  pw_cell_grid_refresh (self);
}

void
pw_cell_grid_widen_column (PwCellGrid *self, guint column, int extra)
{
  self->wide_column = column;
  self->extra_width = extra;
  pw_cell_grid_refresh (self);
}

/* Queue a resize, not only an allocation. Labels are added during allocation, which GTK allows only
 * when the ancestors are being allocated too. */
void
pw_cell_grid_refresh (PwCellGrid *self)
{
  gtk_widget_queue_resize (GTK_WIDGET (self));
}
