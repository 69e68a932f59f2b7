#include "pw-grades-window.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-files.h"
#include "pw-generated-file.h"
#include "pw-grade-csv.h"
#include "pw-grade-row.h"
#include "pw-job.h"
#include "pw-label.h"
#include "pw-resources.h"
#include "pw-settings.h"

#define LONGEST_CELL 600 /* Characters, for the tooltip too. */

#define PW_TYPE_GRADES_WINDOW (pw_grades_window_get_type ())
G_DECLARE_FINAL_TYPE (PwGradesWindow, pw_grades_window, PW, GRADES_WINDOW, AdwWindow)

struct _PwGradesWindow {
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkColumnView *table;
  GtkLabel *footer;
  GtkToggleButton *fix_labels;

  PwWorkspace *editor; /* The main window. The grades window closes with it. */
  PwOperand *solution; /* The grading thread reads `solution`, `paths` and `flags`. */
  GStrv paths;
  PwLoadFlags flags;
  GPtrArray *grades; /* NULL until the first check is done. */
};

G_DEFINE_FINAL_TYPE (PwGradesWindow, pw_grades_window, ADW_TYPE_WINDOW)

typedef enum {
  COLUMN_FILE,
  COLUMN_VERDICT,
  COLUMN_DFA,
  COLUMN_STATES,
  COLUMN_ACCEPTED,
  COLUMN_REJECTED,
  COLUMN_NOTICES,
  N_COLUMNS,
} Column;

static const char *
get_word (const PwGrade *grade, Column column)
{
  return column == COLUMN_ACCEPTED ? grade->wrongly_accepted : grade->wrongly_rejected;
}

static char *
describe (const PwGradeRow *row, Column column)
{
  static const char *const verdicts[] = {
    [PW_GRADE_CORRECT] = N_ ("Correct"),
    [PW_GRADE_WRONG] = N_ ("Wrong"),
    [PW_GRADE_ERROR] = N_ ("Not checked"),
  };
  const PwGrade *grade = row->grade;
  PwNotation notation = pw_settings_get_notation ();

  if (!grade->was_read && (column == COLUMN_DFA || column == COLUMN_STATES))
    return g_strdup ("");

  switch (column) {
  case COLUMN_FILE:
    return g_strdup (row->name);
  case COLUMN_VERDICT:
    return g_strdup (_ (verdicts[grade->verdict]));
  case COLUMN_DFA:
    return g_strdup (grade->kind == PW_KIND_DFA           ? _ ("DFA")
                     : grade->kind == PW_KIND_PARTIAL_DFA ? _ ("Partial DFA")
                                                          : _ ("NFA"));
  case COLUMN_STATES:
    return grade->n_minimal_states > 0
               ? g_strdup_printf ("%u / %u", grade->n_states, grade->n_minimal_states)
               : g_strdup_printf ("%u", grade->n_states);
  case COLUMN_NOTICES:
    return g_strdup (grade->notices);
  default:
    return get_word (grade, column) != NULL ? pw_word_to_text (get_word (grade, column), &notation)
                                            : g_strdup ("");
  }
}

/* The primary sort key of a cell; ties are sorted by text. Empty cells come last. */
static gint64
rank (const PwGradeRow *row, Column column)
{
  const PwGrade *grade = row->grade;

  switch (column) {
  case COLUMN_FILE:
    return row->position;
  case COLUMN_VERDICT:
    return grade->verdict;
  case COLUMN_DFA:
    return grade->was_read ? MIN (grade->kind, PW_KIND_NFA) : G_MAXINT64;
  case COLUMN_STATES:
    return grade->was_read ? grade->n_states : G_MAXINT64;
  case COLUMN_NOTICES:
    return *grade->notices == '\0';
  default:
    return get_word (grade, column) != NULL ? g_utf8_strlen (get_word (grade, column), -1)
                                            : G_MAXINT64;
  }
}

static int
compare_rows (gconstpointer first_row, gconstpointer second_row, gpointer data)
{
  const PwGradeRow *first = first_row, *second = second_row;
  Column column = GPOINTER_TO_UINT (data);
  gint64 a = rank (first, column), b = rank (second, column);

  if (a != b || column < COLUMN_ACCEPTED)
    return (a > b) - (a < b);
  if (column == COLUMN_NOTICES)
    return strcmp (first->grade->notices, second->grade->notices);
  return g_strcmp0 (get_word (first->grade, column), get_word (second->grade, column));
}

static void
setup_cell_cb (GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
  Column column = GPOINTER_TO_UINT (data);
  PangoEllipsizeMode ellipsize = column == COLUMN_FILE      ? PANGO_ELLIPSIZE_MIDDLE
                                 : column < COLUMN_ACCEPTED ? PANGO_ELLIPSIZE_NONE
                                                            : PANGO_ELLIPSIZE_END;
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", ellipsize, NULL);

  if (column == COLUMN_NOTICES)
    g_object_set (label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "lines", 4, "width-chars",
                  24, "max-width-chars", 24, NULL);
  else
    g_object_set (label, "single-line-mode", TRUE, "max-width-chars",
                  column == COLUMN_FILE ? 30 : 14, NULL);
  gtk_list_item_set_child (item, label);
}

static void
bind_cell_cb (GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
  static const char *const styles[] = {
    [PW_GRADE_CORRECT] = "success",
    [PW_GRADE_WRONG] = "error",
    [PW_GRADE_ERROR] = "warning",
  };
  Column column = GPOINTER_TO_UINT (data);
  GtkWidget *label = gtk_list_item_get_child (item);
  const PwGradeRow *row = gtk_list_item_get_item (item);
  g_autofree char *text = describe (row, column);
  gboolean is_word = column == COLUMN_ACCEPTED || column == COLUMN_REJECTED;
  const char *classes[] = { column == COLUMN_VERDICT ? styles[row->grade->verdict]
                            : is_word                ? "monospace"
                                                     : NULL,
                            NULL };

  if (g_utf8_strlen (text, -1) > LONGEST_CELL)
    *g_utf8_offset_to_pointer (text, LONGEST_CELL) = '\0';
  gtk_label_set_text (GTK_LABEL (label), text);
  gtk_widget_set_tooltip_text (label,
                               column == COLUMN_FILE || column >= COLUMN_ACCEPTED ? text : NULL);
  gtk_widget_set_css_classes (label, classes);
}

static void
open_cb (PwGradesWindow *self, guint position)
{
  g_autoptr (PwGradeRow) row =
      g_list_model_get_item (G_LIST_MODEL (gtk_column_view_get_model (self->table)), position);
  g_autoptr (GFile) file = g_file_new_for_path (row->grade->path);

  /* A transient window would stay above the editor. */
  gtk_window_set_transient_for (GTK_WINDOW (self), NULL);
  gtk_window_present (GTK_WINDOW (self->editor));
  pw_files_open (self->editor, &file, 1);
}

/* Shows the selected row's notices in the footer, since a cell may be too small for them. */
static void
selected_cb (PwGradesWindow *self, GParamSpec *pspec, GtkSingleSelection *selection)
{
  const PwGradeRow *row = gtk_single_selection_get_selected_item (selection);

  gtk_label_set_text (self->footer,
                      row != NULL && *row->grade->notices != '\0'
                          ? row->grade->notices
                          : _ ("Click a heading to sort. Double-click a row to open its file."));
}

static GBytes *
write_csv (gconstpointer grades, const char *suffix, GError **error)
{
  return pw_grades_to_csv (grades, TRUE);
}

static void
export_cb (PwGradesWindow *self)
{
  /* Translators: the name of a file; %s is the name of the solution. */
  g_autofree char *stem = g_strdup_printf (_ ("%s grades"), self->solution->title);

  pw_generated_file_save (self->editor, GTK_WINDOW (self),
                          &(PwGeneratedFile){ _ ("Export the Grades"), stem, "csv", write_csv,
                                              g_ptr_array_ref (self->grades),
                                              (GDestroyNotify) g_ptr_array_unref });
}

static void check (PwGradesWindow *self);

/* Unset the model first. Removing the columns would re-sort it and update a footer that is already
 * destroyed. */
static void
pw_grades_window_dispose (GObject *object)
{
  PwGradesWindow *self = PW_GRADES_WINDOW (object);

  if (self->table != NULL)
    gtk_column_view_set_model (g_steal_pointer (&self->table), NULL);
  G_OBJECT_CLASS (pw_grades_window_parent_class)->dispose (object);
}

static void
pw_grades_window_finalize (GObject *object)
{
  PwGradesWindow *self = PW_GRADES_WINDOW (object);

  g_clear_pointer (&self->grades, g_ptr_array_unref);
  pw_operand_free (self->solution);
  g_strfreev (self->paths);
  G_OBJECT_CLASS (pw_grades_window_parent_class)->finalize (object);
}

static void
pw_grades_window_class_init (PwGradesWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = pw_grades_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = pw_grades_window_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-grades-window.ui");
  gtk_widget_class_bind_template_child (widget_class, PwGradesWindow, title);
  gtk_widget_class_bind_template_child (widget_class, PwGradesWindow, table);
  gtk_widget_class_bind_template_child (widget_class, PwGradesWindow, footer);
  gtk_widget_class_bind_template_child (widget_class, PwGradesWindow, fix_labels);
  gtk_widget_class_bind_template_callback (widget_class, check);
  gtk_widget_class_bind_template_callback (widget_class, open_cb);
  gtk_widget_class_bind_template_callback (widget_class, export_cb);
}

static void
pw_grades_window_init (PwGradesWindow *self)
{
  static const char *const headings[N_COLUMNS] = {
    N_ ("File"),
    N_ ("Verdict"),
    N_ ("Kind"),
    N_ ("States / Minimum"),
    N_ ("Wrongly Accepts"),
    N_ ("Wrongly Rejects"),
    N_ ("Notices"),
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < N_COLUMNS; i++) {
    gpointer index = GUINT_TO_POINTER (i);
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
    g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (_ (headings[i]), factory);
    g_autoptr (GtkCustomSorter) sorter = gtk_custom_sorter_new (compare_rows, index, NULL);

    g_signal_connect (factory, "setup", G_CALLBACK (setup_cell_cb), index);
    g_signal_connect (factory, "bind", G_CALLBACK (bind_cell_cb), index);
    g_object_set (column, "sorter", sorter, "resizable", TRUE, "expand", i == COLUMN_NOTICES, NULL);
    gtk_column_view_append_column (self->table, column);
  }
}

/* The length of the folder that all the files are in or below, with its last separator. */
static gsize
measure_common_folder (const GPtrArray *grades)
{
  const char *first = ((const PwGrade *) grades->pdata[0])->path;
  gsize length = strlen (first);

  for (guint i = 0; i < grades->len; i++)
    while (length > 0 && (first[length - 1] != G_DIR_SEPARATOR ||
                          strncmp (first, ((const PwGrade *) grades->pdata[i])->path, length) != 0))
      length--;
  return length;
}

static GListModel *
list_rows (const GPtrArray *grades)
{
  GListStore *rows = g_list_store_new (PW_TYPE_GRADE_ROW);
  gsize common = measure_common_folder (grades);

  for (guint i = 0; i < grades->len; i++) {
    g_autofree char *name = g_filename_display_name (((PwGrade *) grades->pdata[i])->path + common);
    g_autoptr (PwGradeRow) row = pw_grade_row_new (name, grades->pdata[i], i);

    g_list_store_append (rows, row);
  }
  return G_LIST_MODEL (rows);
}

static void
show_grades (PwGradesWindow *self, GPtrArray *grades)
{
  /* Held to the end of this function, since the old rows point into it. */
  g_autoptr (GPtrArray) old G_GNUC_UNUSED = g_steal_pointer (&self->grades);
  GtkSortListModel *sorted = gtk_sort_list_model_new (
      list_rows (grades), g_object_ref (gtk_column_view_get_sorter (self->table)));
  g_autoptr (GtkSingleSelection) selection = gtk_single_selection_new (G_LIST_MODEL (sorted));
  guint n_correct = 0;

  for (guint i = 0; i < grades->len; i++)
    n_correct += ((PwGrade *) grades->pdata[i])->verdict == PW_GRADE_CORRECT;

  g_autofree char *totals =
      g_strdup_printf (ngettext ("%u of %u File Correct", "%u of %u Files Correct", grades->len),
                       n_correct, grades->len);
  g_autofree char *subtitle = g_strdup_printf (_ ("Solution: %s"), self->solution->title);

  self->grades = g_ptr_array_ref (grades);
  adw_window_title_set_title (self->title, totals);
  adw_window_title_set_subtitle (self->title, subtitle);
  gtk_column_view_set_model (self->table, GTK_SELECTION_MODEL (selection));
  g_signal_connect_object (selection, "notify::selected-item", G_CALLBACK (selected_cb), self,
                           G_CONNECT_SWAPPED);
  selected_cb (self, NULL, selection);
  gtk_window_present (GTK_WINDOW (self));
}

static gpointer
check_run (gpointer data, const PwBudget *budget, GError **error)
{
  const PwGradesWindow *self = data;
  g_autoptr (PwAutomaton) solution = pw_diagram_compile (self->solution->diagram, error);

  if (solution == NULL)
    return NULL;
  return pw_grade_files (solution, (const char *const *) self->paths, self->flags, budget, error);
}

static void
check_done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  PwGradesWindow *self = data;
  g_autoptr (GPtrArray) grades = result;

  if (self->grades != NULL && !gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  gtk_widget_set_sensitive (GTK_WIDGET (self->fix_labels), TRUE);
  if (grades != NULL && grades->len > 0) {
    show_grades (self, grades);
    return;
  }

  if (self->grades != NULL)
    gtk_toggle_button_set_active (self->fix_labels, self->flags != PW_LOAD_FIX_LABELS);
  else
    gtk_window_destroy (GTK_WINDOW (self));
  if (grades == NULL)
    pw_workspace_show_error (window, _ ("Could Not Check the Class"), error);
  else
    pw_workspace_toast (window, _ ("There are no files in that folder."));
}

static void
check (PwGradesWindow *self)
{
  static const PwJobClass job_class = { check_run, check_done, g_object_unref,
                                        (GDestroyNotify) g_ptr_array_unref };

  self->flags =
      gtk_toggle_button_get_active (self->fix_labels) ? PW_LOAD_FIX_LABELS : PW_LOAD_DEFAULT;
  gtk_widget_set_sensitive (GTK_WIDGET (self->fix_labels), FALSE);
  pw_job_start (self->editor, _ ("Checking the Class"), &job_class, g_object_ref (self), NULL);
}

void
pw_grades_window_open (PwWorkspace *window, PwOperand *solution, GStrv paths)
{
  PwGradesWindow *self = g_object_new (PW_TYPE_GRADES_WINDOW, "transient-for", window, NULL);

  self->editor = window;
  self->solution = solution;
  self->paths = paths;
  g_signal_connect_object (window, "unrealize", G_CALLBACK (gtk_window_destroy), self,
                           G_CONNECT_SWAPPED);
  check (self);
}
