#include "pw-step-table.h"

#include <glib/gi18n.h>

#include "pw-cell-grid.h"
#include "pw-cell-styles.h"
#include "pw-resources.h"

/* Widths are in digits, and become pixels in whatever font the table has. */
#define NARROWEST 4.0
#define WIDEST 26.0
#define CELL_PADDING 1.9
#define LIST_PADDING 4.0
#define SCROLLBAR 2.0
#define MOST_LISTED 100

enum {
  HEADINGS,
  SECOND_COLUMN,
  OTHER_COLUMNS,
  LIST,
  N_WIDTHS
};

typedef struct {
  double widths[N_WIDTHS];
  guint n_columns;
} Room;

struct _PwStepTable {
  GtkBox parent_instance;

  GtkWidget *table_box, *list_box, *key_box;
  GtkLabel *title, *list_title, *key;
  PwCellGrid *grid;
  GtkStringList *list;

  const PwTable *table;
  double t;
  GArray *moments; /* Of double: the times at which some cell is filled in. */
  const PwCell *under_pointer;
  Room shared;      /* The widths that all steps share. They only grow. */
  Room room;        /* For this step. */
  int sample_width; /* The width of four digits, in the font that the columns were last fitted to.
                     */
};

G_DEFINE_FINAL_TYPE (PwStepTable, pw_step_table, GTK_TYPE_BOX)

enum {
  SIGNAL_POINTED,
  SIGNAL_ACTIVATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static const PwCell *
get_cell (PwStepTable *self, PwGridPosition place)
{
  if (self->table == NULL || place.row >= self->table->n_rows ||
      place.column >= self->table->n_columns)
    return NULL;
  return pw_table_cell (self->table, place.row, place.column);
}

static const char *
get_text (PwStepTable *self, const PwCell *cell)
{
  return cell->text != NULL && cell->shown <= self->t ? cell->text : "";
}

static char *
speak (PwStepTable *self, PwGridPosition place)
{
  const PwCell *cell = get_cell (self, place);
  const char *text = get_text (self, cell);

  if (place.row == 0 || place.column == 0)
    return g_strdup (text);
  if (cell->hole)
    return NULL;

  /* Translators: the headings of a row and a column of a table, and what their cell holds. */
  g_autofree char *line =
      g_strdup_printf (_ ("%s, %s: %s"), get_text (self, pw_table_cell (self->table, place.row, 0)),
                       get_text (self, pw_table_cell (self->table, 0, place.column)),
                       *text != '\0' ? text : _ ("empty"));

  return g_strjoin ("\n", line, *text != '\0' ? cell->detail : NULL, NULL);
}

static PwGridCell
describe (gpointer data, PwGridPosition place)
{
  PwStepTable *self = data;
  const PwCell *cell = get_cell (self, place);

  if (cell == NULL)
    return (PwGridCell){ g_strdup ("") };
  return (PwGridCell){ g_strdup (get_text (self, cell)), speak (self, place),
                       .style = pw_cell_get_style (cell, cell->shown <= self->t) };
}

static void
point_at (PwStepTable *self, const PwCell *cell)
{
  if (cell != self->under_pointer) {
    self->under_pointer = cell;
    g_signal_emit (self, signals[SIGNAL_POINTED], 0, cell);
  }
}

static void
visit (gpointer self, PwGridPosition place)
{
  point_at (self, get_cell (self, place));
}

static void
activate (gpointer self, PwGridPosition place, gboolean by_pointer)
{
  if (get_cell (self, place) != NULL)
    g_signal_emit (self, signals[SIGNAL_ACTIVATED], 0, place.row, place.column, by_pointer);
}

static void
motion_cb (PwStepTable *self, double x, double y)
{
  PwGridPosition place;

  point_at (self, pw_cell_grid_pick (self->grid, x, y, &place) ? get_cell (self, place) : NULL);
}

static void
leave_cb (PwStepTable *self)
{
  point_at (self, NULL);
}

static double
measure (PwStepTable *self, const char *text)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self->grid), text);
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return (double) width / PANGO_SCALE;
}

static void
note_text (const char **longest, const char *text)
{
  if (text != NULL && (*longest == NULL || strlen (text) > strlen (*longest)))
    *longest = text;
}

static void
make_room (PwStepTable *self, const PwStep *step, Room *room)
{
  const PwTable *table = step->table;
  const char *longest[N_WIDTHS] = { [LIST] = step->list != NULL ? step->list_title : NULL };

  for (guint row = 0; table != NULL && row < table->n_rows; row++)
    for (guint column = 0; column < table->n_columns; column++)
      note_text (
          &longest[column < table->n_heading_columns ? MIN (column, SECOND_COLUMN) : OTHER_COLUMNS],
          pw_table_cell (table, row, column)->text);
  for (guint i = 0; step->list != NULL && step->list[i] != NULL; i++)
    note_text (&longest[LIST], step->list[i]);

  for (guint i = 0; i < N_WIDTHS; i++)
    if (longest[i] != NULL) {
      double digits = 1.06 * measure (self, longest[i]) / measure (self, "0") + CELL_PADDING;

      room->widths[i] = MAX (room->widths[i], CLAMP (digits, NARROWEST, WIDEST));
    }
  if (table != NULL)
    room->n_columns = MAX (room->n_columns, table->n_columns);
}

static void
apply_widths (PwStepTable *self)
{
  const PwTable *table = self->table;
  double digit = measure (self, "0"), others = MAX (self->room.widths[OTHER_COLUMNS], NARROWEST);
  gboolean beside =
      gtk_orientable_get_orientation (GTK_ORIENTABLE (self)) == GTK_ORIENTATION_HORIZONTAL;

  self->sample_width = (int) measure (self, "0000");
  pw_cell_grid_set_shape (self->grid, table != NULL ? table->n_rows : 1,
                          table != NULL ? table->n_columns : 1,
                          digit * MAX (self->room.widths[HEADINGS], NARROWEST), digit * others);
  pw_cell_grid_widen_first_column (self->grid,
                                   digit * MAX (self->room.widths[SECOND_COLUMN] - others, 0));
  gtk_widget_set_size_request (self->list_box,
                               beside ? digit * MIN (self->room.widths[LIST] + 1, 16) : -1, -1);
}

static void
show_list (PwStepTable *self, const PwStep *step)
{
  guint length = step->list != NULL ? g_strv_length (step->list) : 0;
  const char *shown[MOST_LISTED + 2] = { NULL };
  g_autofree char *rest = NULL;

  for (guint i = 0; i < MIN (length, MOST_LISTED); i++)
    shown[i] = step->list[i];
  if (length > MOST_LISTED)
    rest = g_strdup_printf (ngettext ("and %u more", "and %u more", length - MOST_LISTED),
                            length - MOST_LISTED);
  shown[MOST_LISTED] = rest;

  /* Items that stay keep their widgets. */
  guint n_old = g_list_model_get_n_items (G_LIST_MODEL (self->list)), n_same = 0;

  while (n_same < n_old &&
         g_strcmp0 (gtk_string_list_get_string (self->list, n_same), shown[n_same]) == 0)
    n_same++;
  gtk_string_list_splice (self->list, n_same, n_old - n_same, shown + n_same);
  gtk_label_set_text (self->list_title, step->list_title);
  gtk_widget_set_visible (self->list_box, step->list != NULL);
}

/* Records the times at which cells are filled in, and scrolls the step's cells into view. */
static void
survey_cells (PwStepTable *self)
{
  const PwTable *table = self->table;
  PwGridPosition places[2] = { 0 };
  guint best[2] = { 0 };

  for (guint row = 0; row < table->n_rows; row++)
    for (guint column = 0; column < table->n_columns; column++) {
      const PwCell *cell = pw_table_cell (table, row, column);
      guint n = self->moments->len, weight = 0;

      if (cell->shown > 0 &&
          (n == 0 || g_array_index (self->moments, double, n - 1) != cell->shown))
        g_array_append_val (self->moments, cell->shown);
      if (cell->tone != PW_TONE_NONE)
        weight = cell->shown > 0 ? 3 : column >= table->n_heading_columns ? 2 : 1;
      if (weight > best[0]) {
        best[1] = best[0];
        places[1] = places[0];
        best[0] = weight;
        places[0] = (PwGridPosition){ row, column };
      } else if (weight > best[1]) {
        best[1] = weight;
        places[1] = (PwGridPosition){ row, column };
      }
    }
  pw_cell_grid_keep_in_view (self->grid, places[0], places[1]);
}

void
pw_step_table_set_step (PwStepTable *self, const PwStep *step)
{
  self->table = step != NULL ? step->table : NULL;
  self->under_pointer = NULL;
  g_array_set_size (self->moments, 0);
  if (step == NULL)
    return;

  gboolean tall = step->n_panes == 1;

  if (self->table != NULL && self->table->stands_alone) {
    self->room = (Room){ 0 };
    make_room (self, step, &self->room);
  } else {
    make_room (self, step, &self->shared);
    self->room = self->shared;
  }
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self),
                                  tall ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
  gtk_widget_set_vexpand (self->list_box, !tall || self->table == NULL);
  gtk_widget_set_visible (self->key_box, step->key != NULL);
  gtk_label_set_text (self->key, step->key != NULL ? step->key : "");
  apply_widths (self);
  show_list (self, step);
  gtk_widget_set_visible (self->table_box, self->table != NULL);
  if (self->table != NULL) {
    gtk_label_set_text (self->title, self->table->title);
    survey_cells (self);
  }
}

void
pw_step_table_set_time (PwStepTable *self, double t)
{
  for (guint i = 0; i < self->moments->len; i++) {
    double moment = g_array_index (self->moments, double, i);

    if ((moment <= t) != (moment <= self->t)) {
      pw_cell_grid_refresh (self->grid);
      break;
    }
  }
  self->t = t;
}

void
pw_step_table_prepare (PwStepTable *self, const PwStep *sample)
{
  self->shared = (Room){ 0 };
  make_room (self, sample, &self->shared);
}

int
pw_step_table_get_wanted_width (PwStepTable *self)
{
  const double *widths = self->room.widths;
  double table = 0, list = widths[LIST] > 0 ? widths[LIST] + LIST_PADDING : 0;
  gboolean beside =
      gtk_orientable_get_orientation (GTK_ORIENTABLE (self)) == GTK_ORIENTATION_HORIZONTAL;

  if (self->room.n_columns > 0)
    table = widths[HEADINGS] + MAX (widths[SECOND_COLUMN] - widths[OTHER_COLUMNS], 0) +
            (self->room.n_columns - 1) * widths[OTHER_COLUMNS] + SCROLLBAR;
  return ceil (measure (self, "0") * (beside ? table + MIN (list, 17) : MAX (table, list)));
}

static void
refit_cb (gpointer data)
{
  g_autoptr (PwStepTable) self = data;

  if (gtk_widget_get_mapped (GTK_WIDGET (self)) &&
      (int) measure (self, "0000") != self->sample_width)
    apply_widths (self);
}

/* A font change, as in presentation mode, reaches the grid only after this function returns. */
static void
pw_step_table_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (pw_step_table_parent_class)->css_changed (widget, change);
  g_idle_add_once (refit_cb, g_object_ref (widget));
}

static void
pw_step_table_finalize (GObject *object)
{
  g_array_unref (PW_STEP_TABLE (object)->moments);
  G_OBJECT_CLASS (pw_step_table_parent_class)->finalize (object);
}

static void
pw_step_table_class_init (PwStepTableClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_step_table_finalize;
  widget_class->css_changed = pw_step_table_css_changed;

  signals[SIGNAL_POINTED] = g_signal_new ("pointed", PW_TYPE_STEP_TABLE, G_SIGNAL_RUN_LAST, 0, NULL,
                                          NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[SIGNAL_ACTIVATED] =
      g_signal_new ("activated", PW_TYPE_STEP_TABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_BOOLEAN);

  g_type_ensure (PW_TYPE_CELL_GRID);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-step-table.ui");
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, table_box);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, list_box);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, key_box);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, key);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, title);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, list_title);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, grid);
  gtk_widget_class_bind_template_child (widget_class, PwStepTable, list);
  gtk_widget_class_bind_template_callback (widget_class, motion_cb);
  gtk_widget_class_bind_template_callback (widget_class, leave_cb);
  pw_cell_styles_install ();
}

static void
pw_step_table_init (PwStepTable *self)
{
  static const PwCellGridSource source = { .describe = describe,
                                           .visit = visit,
                                           .activate = activate };

  self->moments = g_array_new (FALSE, FALSE, sizeof (double));
  gtk_widget_init_template (GTK_WIDGET (self));
  pw_cell_grid_set_source (self->grid, &source, self);
}
