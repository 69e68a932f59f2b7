#include "pw-table-view.h"

#include <glib/gi18n.h>

#include "pw-cell-text.h"
#include "pw-edit.h"
#include "pw-editor.h"
#include "pw-label.h"
#include "pw-naming.h"
#include "pw-settings.h"
#include "pw-workspace.h"

#define CELL_PADDING 20
#define NARROWEST_COLUMN 44
#define WIDEST_COLUMN 170
#define COLUMNS_MEASURED 20
#define CELLS_MEASURED 400 /* Column widths come from this many cells at most. */

static const PwDiagram *
get_diagram (PwTableView *self)
{
  return pw_transitions_get_diagram (self->table);
}

static char *
format_column (PwTableView *self, guint column)
{
  PwNotation notation = pw_settings_get_notation ();

  return pw_word_to_text (pw_transitions_get_label (self->table, column), &notation);
}

static PwGridCell
describe_state (PwTableView *self, guint row)
{
  PwDocument *document = pw_page_get_document (self->page);
  const PwState *state = pw_diagram_state_at (get_diagram (self), row);
  const char *name = pw_transitions_get_name (self->table, row);
  gboolean start = pw_diagram_is_start (get_diagram (self), state->id);
  gboolean is_only = pw_diagram_n_starts (get_diagram (self)) == 1;
  PwGridCell cell = {
    .text = pw_format_row_heading (name, start, state->accepting),
    .selected = pw_document_is_selected (document, state->id),
    .lit = pw_document_is_highlighted (document, state->id),
  };

  if (start && state->accepting)
    cell.spoken = g_strdup_printf (
        is_only ? _ ("%s, the start state, accepting") : _ ("%s, a start state, accepting"), name);
  else if (start)
    cell.spoken =
        g_strdup_printf (is_only ? _ ("%s, the start state") : _ ("%s, a start state"), name);
  else if (state->accepting)
    cell.spoken = g_strdup_printf (_ ("%s, accepting"), name);
  else
    cell.spoken = g_strdup_printf (_ ("%s, not accepting"), name);
  return cell;
}

static gboolean
is_lit (PwTableView *self, const char *label, guint n_targets)
{
  switch (self->finding) {
  case PW_DIAGNOSTIC_CHOICE:
    return n_targets > 1 && *label != '\0';
  case PW_DIAGNOSTIC_EPSILON:
    return n_targets > 0 && *label == '\0';
  case PW_DIAGNOSTIC_MISSING:
    return n_targets == 0 && pw_label_classify (label, NULL, NULL) == PW_LABEL_SYMBOL;
  default:
    return FALSE;
  }
}

static PwGridCell
describe_move (PwTableView *self, guint row, guint column)
{
  PwDocument *document = pw_page_get_document (self->page);
  g_autoptr (GPtrArray) edges = pw_transitions_get_edges (self->table, row, column);
  g_autofree char *targets = pw_transitions_format (self->table, row, column);
  g_autofree char *symbol = format_column (self, column);
  const char *name = pw_transitions_get_name (self->table, row);
  PwGridCell cell = {
    .lit = is_lit (self, pw_transitions_get_label (self->table, column), edges->len),
  };

  for (guint i = 0; i < edges->len; i++)
    cell.selected |= pw_document_is_selected (document, ((PwEdge *) edges->pdata[i])->id);

  if (edges->len == 0) {
    cell.text = g_strdup (self->as_sets ? "∅" : "–");
    /* Translators: a state, then a symbol. */
    cell.spoken = g_strdup_printf (_ ("%s has no move on %s"), name, symbol);
  } else {
    cell.text = self->as_sets ? g_strdup_printf ("{%s}", targets) : g_strdup (targets);
    /* Translators: a state, a symbol, then one or more states. */
    cell.spoken = g_strdup_printf (_ ("%s on %s goes to %s"), name, symbol, targets);
  }
  return cell;
}

static PwGridCell
describe (gpointer data, PwGridPosition place)
{
  if (place.row == 0)
    return (PwGridCell){ place.column == 0 ? g_strdup ("δ")
                                           : format_column (data, place.column - 1) };
  if (place.column == 0)
    return describe_state (data, place.row - 1);
  return describe_move (data, place.row - 1, place.column - 1);
}

/* Selects on the canvas what the cell stands for. */
static void
visit (gpointer data, PwGridPosition place)
{
  PwTableView *self = data;
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (PwId));

  if (place.column == 0) {
    g_array_append_val (ids, pw_diagram_state_at (get_diagram (self), place.row - 1)->id);
  } else {
    g_autoptr (GPtrArray) edges =
        pw_transitions_get_edges (self->table, place.row - 1, place.column - 1);

    for (guint i = 0; i < edges->len; i++)
      g_array_append_val (ids, ((PwEdge *) edges->pdata[i])->id);
  }
  pw_document_select (pw_page_get_document (self->page), (PwId *) ids->data, ids->len);

  const GArray *selection = pw_document_get_selection (pw_page_get_document (self->page));
  if (selection->len > 0)
    pw_editor_reveal (pw_page_get_editor (self->page), (PwId *) selection->data, selection->len);
}

static char *
begin_edit (gpointer data, PwGridPosition place)
{
  PwTableView *self = data;

  if (place.column == 0)
    return pw_marked_name_format (pw_diagram_state_at (get_diagram (self), place.row - 1)->name,
                                  FALSE, FALSE);
  return pw_transitions_format (self->table, place.row - 1, place.column - 1);
}

static void
warn_about_same_name (PwTableView *self, const PwDiagram *diagram, guint row)
{
  const PwState *state = pw_diagram_state_at (diagram, row);
  g_autofree char *warning = pw_diagram_describe_same_name (diagram, state->id, state->name);

  if (warning != NULL)
    pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self->page)), warning);
}

/* Shows the states from `first` on and says that they are new, since a typing mistake makes one
 * too. */
static void
announce_new_states (PwTableView *self, const PwDiagram *diagram, guint first)
{
  const PwState *state = pw_diagram_state_at (diagram, first);
  guint n = pw_diagram_n_states (diagram) - first;
  g_autofree char *message =
      n == 1 ? g_strdup_printf (_ ("Added the state “%s”."), state->name)
             : g_strdup_printf (ngettext ("Added %u state.", "Added %u states.", n), n);

  pw_editor_reveal (pw_page_get_editor (self->page), &state->id, 1);
  pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self->page)), message);
}

static gboolean
end_edit (gpointer data, PwGridPosition place, const char *text, GError **error)
{
  PwTableView *self = data;
  PwDocument *document = pw_page_get_document (self->page);
  guint n_states = pw_diagram_n_states (get_diagram (self));
  g_autofree char *before = begin_edit (self, place);

  if (g_str_equal (text, before))
    return TRUE;

  /* A large table is rebuilt on a thread, so for a moment it can be behind the diagram. */
  if (pw_diagram_get_checkpoint (pw_document_get_diagram (document)) != self->checkpoint) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID,
                         _ ("The table is catching up with the diagram. Try again in a moment."));
    return FALSE;
  }

  PwDiagram *diagram = pw_document_begin (document);
  if (!(place.column == 0
            ? pw_transitions_type_state (self->table, diagram, place.row - 1, text, error)
            : pw_transitions_type_targets (self->table, diagram, place.row - 1, place.column - 1,
                                           text, error))) {
    pw_document_rollback (document);
    return FALSE;
  }
  pw_document_commit (document);
  if (place.column == 0)
    warn_about_same_name (self, diagram, place.row - 1);
  if (pw_diagram_n_states (diagram) > n_states)
    announce_new_states (self, diagram, n_states);
  return TRUE;
}

static int
measure_cell (PwTableView *self, PangoLayout *layout, PwGridPosition place)
{
  PwGridCell cell = describe (self, place);
  int width;

  pango_layout_set_text (layout, cell.text, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  g_free (cell.text);
  g_free (cell.spoken);
  return CLAMP (width + CELL_PADDING, NARROWEST_COLUMN, WIDEST_COLUMN);
}

void
pw_table_view_update (PwTableView *self)
{
  static const PwCellGridSource source = { describe, visit, begin_edit, end_edit };
  guint n_rows = self->table != NULL ? 1 + pw_diagram_n_states (get_diagram (self)) : 0;
  guint n_columns = self->table != NULL ? 1 + pw_transitions_n_columns (self->table) : 1;
  guint sampled_columns = MIN (n_columns, COLUMNS_MEASURED);
  guint stride = 1 + n_rows * sampled_columns / CELLS_MEASURED;
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self->grid), NULL);
  int widths[COLUMNS_MEASURED] = { NARROWEST_COLUMN, NARROWEST_COLUMN }, usual = NARROWEST_COLUMN;
  guint widest = 1;

  for (guint column = 0; column < sampled_columns; column++) {
    for (guint row = 0; row < n_rows; row += stride) {
      int width = measure_cell (self, layout, (PwGridPosition){ row, column });

      widths[column] = MAX (widths[column], width);
    }
    if (column > 0 && widths[column] > widths[widest])
      widest = column;
  }

  /* One column, often that of ε, may be much wider than the others, so it is sized on its own. */
  for (guint column = 1; column < sampled_columns; column++)
    if (column != widest)
      usual = MAX (usual, widths[column]);
  pw_cell_grid_set_source (self->grid, &source, self);
  pw_cell_grid_set_shape (self->grid, n_rows, n_columns, widths[0], usual);
  pw_cell_grid_widen_column (self->grid, widest, widths[widest] - usual);
}
