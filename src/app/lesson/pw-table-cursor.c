#include "pw-table-cursor.h"

#include <glib/gi18n.h>

#define PAGE 10 /* Rows. */

struct _PwTableCursor {
  GtkWidget parent_instance;

  const PwTable *table;
  PwCellPlace place;
  gboolean has_focus;
  /* A screen reader speaks only when the focus moves to another widget, so two take turns. */
  GtkWidget *cells[2];
  guint turn;
};

G_DEFINE_FINAL_TYPE (PwTableCursor, pw_table_cursor, GTK_TYPE_WIDGET)

enum {
  SIGNAL_MOVED,
  SIGNAL_ACTIVATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static const char *
get_text (const PwTable *table, guint row, guint column)
{
  const char *text = pw_table_cell (table, row, column)->text;

  return text != NULL && *text != '\0' ? text : _ ("empty");
}

/* A row is called by the heading that is about a state, which is the one with a detail or else the
 * last short one. */
static const char *
get_row_name (const PwTable *table, guint row)
{
  guint column = MAX (table->n_heading_columns, 1) - 1;

  return get_text (table, row, *get_text (table, row, column) == '{' ? 0 : column);
}

static void
describe (PwTableCursor *self)
{
  const PwTable *table = self->table;
  PwCellPlace place = self->place;
  const PwCell *cell = pw_table_cell (table, place.row, place.column);
  /* Translators: the headings of a row and a column of a table, and what their cell holds. */
  g_autofree char *line = place.row == 0
                              ? g_strdup (get_text (table, 0, place.column))
                              : g_strdup_printf (_ ("%s, %s: %s"), get_row_name (table, place.row),
                                                 get_text (table, 0, place.column),
                                                 get_text (table, place.row, place.column));
  g_autofree char *spoken = g_strjoin ("\n", line, cell->text != NULL ? cell->detail : NULL, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->cells[self->turn]),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, spoken, -1);
}

static void
move_to (PwTableCursor *self, gint64 row, gint64 column)
{
  PwCellPlace place = { CLAMP (row, 0, self->table->n_rows - 1),
                        CLAMP (column, 0, self->table->n_columns - 1) };

  while (place.column > 0 && pw_table_cell (self->table, place.row, place.column)->hole)
    place.column--;
  self->place = place;
  self->turn = !self->turn;
  describe (self);
  gtk_widget_set_focusable (self->cells[self->turn], TRUE);
  if (self->has_focus)
    gtk_widget_grab_focus (self->cells[self->turn]);
  gtk_widget_set_focusable (self->cells[!self->turn], FALSE);
  if (self->has_focus)
    g_signal_emit (self, signals[SIGNAL_MOVED], 0);
}

static gboolean
key_pressed_cb (PwTableCursor *self, guint key, guint code, GdkModifierType modifiers)
{
  static const struct {
    guint keys[2];
    int rows, columns;
  } moves[] = {
    { { GDK_KEY_Left, GDK_KEY_KP_Left }, 0, -1 },
    { { GDK_KEY_Right, GDK_KEY_KP_Right }, 0, 1 },
    { { GDK_KEY_Up, GDK_KEY_KP_Up }, -1, 0 },
    { { GDK_KEY_Down, GDK_KEY_KP_Down }, 1, 0 },
    { { GDK_KEY_Page_Up, GDK_KEY_KP_Page_Up }, -PAGE, 0 },
    { { GDK_KEY_Page_Down, GDK_KEY_KP_Page_Down }, PAGE, 0 },
    { { GDK_KEY_Home, GDK_KEY_KP_Home }, 0, -G_MAXINT },
    { { GDK_KEY_End, GDK_KEY_KP_End }, 0, G_MAXINT },
  };

  if (self->table == NULL)
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space) {
    g_signal_emit (self, signals[SIGNAL_ACTIVATED], 0);
    return GDK_EVENT_STOP;
  }
  for (guint i = 0; i < G_N_ELEMENTS (moves); i++)
    if (key == moves[i].keys[0] || key == moves[i].keys[1]) {
      move_to (self, (gint64) self->place.row + moves[i].rows,
               (gint64) self->place.column + moves[i].columns);
      return GDK_EVENT_STOP;
    }
  return GDK_EVENT_PROPAGATE;
}

static void
focus_changed_cb (PwTableCursor *self, GParamSpec *pspec, GtkEventControllerFocus *controller)
{
  self->has_focus = gtk_event_controller_focus_contains_focus (controller);
  g_signal_emit (self, signals[SIGNAL_MOVED], 0);
}

static void
pw_table_cursor_dispose (GObject *object)
{
  for (guint i = 0; i < 2; i++)
    g_clear_pointer (&PW_TABLE_CURSOR (object)->cells[i], gtk_widget_unparent);
  G_OBJECT_CLASS (pw_table_cursor_parent_class)->dispose (object);
}

static void
pw_table_cursor_class_init (PwTableCursorClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = pw_table_cursor_dispose;
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (klass), GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);
  signals[SIGNAL_MOVED] = g_signal_new ("moved", PW_TYPE_TABLE_CURSOR, G_SIGNAL_RUN_LAST, 0, NULL,
                                        NULL, NULL, G_TYPE_NONE, 0);
  signals[SIGNAL_ACTIVATED] = g_signal_new ("activated", PW_TYPE_TABLE_CURSOR, G_SIGNAL_RUN_LAST, 0,
                                            NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
pw_table_cursor_init (PwTableCursor *self)
{
  GtkEventController *keys = gtk_event_controller_key_new (),
                     *focus = gtk_event_controller_focus_new ();

  for (guint i = 0; i < 2; i++) {
    self->cells[i] =
        g_object_new (GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_CELL, NULL);
    gtk_widget_set_parent (self->cells[i], GTK_WIDGET (self));
  }
  self->place = (PwCellPlace){ 1, 0 };
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed_cb), self);
  g_signal_connect_swapped (focus, "notify::contains-focus", G_CALLBACK (focus_changed_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_widget_set_can_target (GTK_WIDGET (self), FALSE);
}

void
pw_table_cursor_set_table (PwTableCursor *self, const PwTable *table)
{
  self->table = table;
  if (table != NULL) {
    gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                    table->title, -1);
    move_to (self, self->place.row, self->place.column);
    return;
  }
  if (self->has_focus)
    gtk_widget_grab_focus (gtk_widget_get_parent (GTK_WIDGET (self)));
  gtk_widget_set_focusable (self->cells[self->turn], FALSE);
}

gboolean
pw_table_cursor_get_place (PwTableCursor *self, PwCellPlace *place)
{
  *place = self->place;
  return self->has_focus && self->table != NULL;
}
