/* Every step but the examples prints its sentence and its working. A milestone step also prints its
 * table and diagrams, if they have changed since they were last printed. A large diagram appears
 * only at the start and the end. */

#include "pw-solution-printer.h"

#include <glib/gi18n.h>

#include "pw-label.h"
#include "pw-naming.h"
#include "pw-step-builder.h"

#define MOST_STATES_REPEATED 16

/* The strings summarize what was last printed of each kind, in order to detect changes. */
typedef struct {
  const PwLesson *lesson;
  const PwSolutionPrinter *printer;
  gpointer data;
  char *heading, *table, *figures[PW_MAX_PANES];
} Walk;

/* Stores `summary`, which it takes, in `last`, and returns whether the two differed. */
static gboolean
remember_if_changed (char **last, char *summary)
{
  gboolean differs = g_strcmp0 (*last, summary) != 0;

  g_free (*last);
  *last = summary;
  return differs;
}

static int
compare_strings (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static char *
join_sorted (GPtrArray *lines)
{
  g_ptr_array_sort (lines, compare_strings);
  g_ptr_array_add (lines, NULL);
  return g_strjoinv ("\n", (char **) lines->pdata);
}

static gboolean
has_entries (const PwTable *table)
{
  for (guint row = 1; row < table->n_rows; row++)
    for (guint column = table->n_heading_columns; column < table->n_columns; column++)
      if (pw_table_cell (table, row, column)->text != NULL)
        return TRUE;
  return table->n_rows > 1 && table->n_columns == table->n_heading_columns;
}

/* The summary ignores the order of the rows. */
static char *
summarize_table (const PwTable *table)
{
  g_autoptr (GPtrArray) rows = g_ptr_array_new_with_free_func (g_free);

  for (guint row = 0; row < table->n_rows; row++) {
    GString *line = g_string_new (NULL);

    for (guint column = 0; column < table->n_columns; column++) {
      const char *text = pw_table_cell (table, row, column)->text;

      g_string_append_c (g_string_append (line, text != NULL ? text : ""), '\t');
    }
    g_ptr_array_add (rows, g_string_free (line, FALSE));
  }
  return join_sorted (rows);
}

static PwTable *
tabulate_moves (const PwPane *pane, const PwNotation *notation)
{
  const PwDiagram *diagram = pane->after;
  guint n_states = pw_diagram_n_states (diagram);
  PwTable *table = pw_table_new (pane->title, n_states + 1, 2, 1);

  pw_table_set (table, 0, 0, _ ("State"));
  pw_table_set (table, 0, 1, _ ("Moves"));
  for (guint i = 0; i < n_states; i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    pw_table_cell (table, i + 1, 0)->text = pw_format_row_heading (
        state->name, pw_diagram_is_start (diagram, state->id), state->accepting);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    PwCell *cell = pw_table_cell (table, pw_diagram_index_of (diagram, edge->from) + 1, 1);
    g_autofree char *labels = pw_labels_to_text (edge->labels, notation);
    g_autofree char *before = cell->text;

    cell->text = g_strconcat (before != NULL ? before : "", before != NULL ? "; " : "", labels,
                              " → ", pw_diagram_get_state (diagram, edge->to)->name, NULL);
  }
  return table;
}

/* The group of each state of the pane that has one, after the step. */
static char *
summarize_groups (const PwStep *step, guint pane)
{
  const PwDiagram *diagram = step->panes[pane].after;
  guint n_states = pw_diagram_n_states (diagram);
  g_autofree guint *groups = g_new0 (guint, n_states);
  GString *summary = g_string_new (NULL);

  for (guint i = 0; i < step->cues->len; i++) {
    const PwCue *cue = &g_array_index (step->cues, PwCue, i);

    if (cue->kind == PW_CUE_GROUP && cue->item.pane == pane &&
        pw_diagram_get_state (diagram, cue->item.id) != NULL)
      groups[pw_diagram_index_of (diagram, cue->item.id)] = cue->number;
  }
  for (guint i = 0; i < n_states; i++)
    g_string_append_printf (summary, " %u", groups[i]);
  return g_string_free (summary, FALSE);
}

static void
write_figure (Walk *self, const PwStep *step, guint pane, gboolean is_last)
{
  guint n_states = pw_diagram_n_states (step->panes[pane].after);
  gboolean is_small = n_states <= MOST_STATES_REPEATED;

  if (n_states == 0 || (n_states == 1 && pane > 0 && !is_last) ||
      (!is_small && !is_last && self->figures[pane] != NULL))
    return;

  PwTable *moves = tabulate_moves (&step->panes[pane], pw_lesson_get_notation (self->lesson));
  g_autofree char *shape = summarize_table (moves);
  g_autofree char *groups = self->printer->shows_groups ? summarize_groups (step, pane) : NULL;

  if (remember_if_changed (&self->figures[pane], g_strconcat (shape, groups, NULL))) {
    gboolean legible =
        self->printer->figure != NULL && self->printer->figure (self->data, step, pane);

    /* The step's own table already lists the moves of the second pane. */
    if (!legible && (pane == 0 || step->table == NULL))
      self->printer->table (self->data, moves);
  }
  pw_table_free (moves);
}

static void
write_milestone (Walk *self, guint index, gboolean is_last)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (self->lesson, index);

  /* When two panes become one, the remaining pane shows the second pane's diagram. */
  if (step->n_panes == 1 && self->figures[1] != NULL) {
    g_free (self->figures[0]);
    self->figures[0] = g_steal_pointer (&self->figures[1]);
  }

  /* With two panes, the first is the input and the table describes the second, so print them in
   * that order. */
  if (step->n_panes > 1)
    write_figure (self, step, 0, is_last);

  if (step->table != NULL && has_entries (step->table) &&
      remember_if_changed (&self->table, summarize_table (step->table)))
    self->printer->table (self->data, step->table);
  if (step->n_panes > 0)
    write_figure (self, step, step->n_panes - 1, is_last);
}

static void
write_text (Walk *self, const PwStep *step, guint number)
{
  gboolean has_new_heading = remember_if_changed (&self->heading, g_strdup (step->heading));

  self->printer->step (self->data, number, has_new_heading ? step->heading : NULL, step->sentence);
  for (guint i = 0; i < step->working->len; i++) {
    g_autofree char *line =
        pw_working_line_to_text (&g_array_index (step->working, PwWorkingLine, i));

    self->printer->working (self->data, line);
  }
}

/* The number of steps up to the last that is not an example. */
static guint
count_without_closing (const PwLesson *lesson)
{
  guint n = pw_lesson_get_n_steps (lesson);

  for (; n > 1; n--) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, n - 1);

    if (!step->is_example)
      break;
  }
  return n;
}

gboolean
pw_solution_print (const PwLesson *lesson, const PwSolutionPrinter *printer, gpointer data,
                   const PwBudget *budget, GError **error)
{
  Walk self = { lesson, printer, data };
  guint n_steps = count_without_closing (lesson), index = 0, number = 0;

  for (;
       index < n_steps && pw_budget_report (budget, _ ("Writing the steps"), index, n_steps, error);
       index++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, index);

    if (step->is_example)
      continue;
    write_text (&self, step, ++number);
    if (step->milestone || number == 1 || index + 1 == n_steps)
      write_milestone (&self, index, index + 1 == n_steps);
  }

  g_free (self.heading);
  g_free (self.table);
  for (guint pane = 0; pane < PW_MAX_PANES; pane++)
    g_free (self.figures[pane]);
  return index == n_steps;
}
