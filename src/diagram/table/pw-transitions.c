#include "pw-transitions.h"

#include <glib/gi18n.h>

#include "pw-automaton.h"
#include "pw-cell-text.h"
#include "pw-closure.h"
#include "pw-compile.h"
#include "pw-edit.h"
#include "pw-label.h"
#include "pw-layout.h"
#include "pw-symbol.h"
#include "pw-text.h"

struct PwTransitions {
  PwDiagram *diagram;
  GStrv names;
  PwNameIndex *index;
  GPtrArray *columns; /* Labels. */
  GPtrArray *edges;   /* By source, then by target. */
  guint *first_edge;  /* For each row, and one past the last. */
};

static void
add_span (GHashTable *labels, gunichar first, gunichar last)
{
  char text[8];

  for (gunichar c = first; c <= last && g_hash_table_size (labels) <= PW_MAX_SYMBOLS; c++)
    if (pw_text_can_store (c))
      g_hash_table_add (labels, g_strndup (text, g_unichar_to_utf8 (c, text)));
}

static int
column_rank (const char *label)
{
  return *label == '\0' ? 2 : *g_utf8_next_char (label) != '\0';
}

static int
compare_columns (gconstpointer first, gconstpointer second)
{
  const char *a = *(char *const *) first, *b = *(char *const *) second;

  if (column_rank (a) != column_rank (b))
    return column_rank (a) - column_rank (b);
  return column_rank (a) == 0 ? pw_symbol_compare (g_utf8_get_char (a), g_utf8_get_char (b))
                              : strcmp (a, b);
}

static GPtrArray *
list_columns (const PwDiagram *diagram, gboolean with_epsilon)
{
  g_autoptr (GHashTable) labels = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GPtrArray *columns = g_ptr_array_new_with_free_func (g_free);
  GHashTableIter iter;
  gpointer key;
  gunichar first, last;

  for (const char *p = pw_diagram_get_alphabet (diagram); *p != '\0'; p = g_utf8_next_char (p))
    add_span (labels, g_utf8_get_char (p), g_utf8_get_char (p));
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    for (const char *const *label = pw_diagram_edge_at (diagram, i)->labels; *label; label++)
      if (pw_label_classify (*label, &first, &last) == PW_LABEL_RANGE)
        add_span (labels, first, last);
      else if (!g_hash_table_contains (labels, *label))
        g_hash_table_add (labels, g_strdup (*label));
  if (with_epsilon)
    g_hash_table_add (labels, g_strdup (""));

  for (g_hash_table_iter_init (&iter, labels); g_hash_table_iter_next (&iter, &key, NULL);) {
    g_ptr_array_add (columns, key);
    g_hash_table_iter_steal (&iter);
  }
  g_ptr_array_sort (columns, compare_columns);
  return columns;
}

static int
compare_edges (gconstpointer first, gconstpointer second)
{
  const PwEdge *a = *(PwEdge *const *) first, *b = *(PwEdge *const *) second;

  if (a->from != b->from)
    return a->from < b->from ? -1 : 1;
  return (a->to > b->to) - (a->to < b->to);
}

PwTransitions *
pw_transitions_new (PwDiagram *diagram, gboolean with_epsilon)
{
  PwTransitions *self = g_new (PwTransitions, 1);
  guint n_rows = pw_diagram_n_states (diagram), n_edges = pw_diagram_n_edges (diagram);

  self->diagram = diagram;
  self->names = pw_diagram_name_states (diagram);
  self->index = pw_name_index_new ();
  for (guint row = 0; row < n_rows; row++)
    pw_name_index_add (self->index, self->names[row]);
  self->columns = list_columns (diagram, with_epsilon);
  self->edges = g_ptr_array_sized_new (n_edges);
  self->first_edge = g_new0 (guint, n_rows + 1);

  for (guint i = 0; i < n_edges; i++)
    g_ptr_array_add (self->edges, (gpointer) pw_diagram_edge_at (diagram, i));
  g_ptr_array_sort (self->edges, compare_edges);
  for (guint row = 0, i = 0; row < n_rows; row++) {
    while (i < n_edges &&
           ((PwEdge *) self->edges->pdata[i])->from == pw_diagram_state_at (diagram, row)->id)
      i++;
    self->first_edge[row + 1] = i;
  }
  return self;
}

void
pw_transitions_free (PwTransitions *self)
{
  pw_diagram_free (self->diagram);
  g_strfreev (self->names);
  pw_name_index_free (self->index);
  g_ptr_array_unref (self->columns);
  g_ptr_array_unref (self->edges);
  g_free (self->first_edge);
  g_free (self);
}

const PwDiagram *
pw_transitions_get_diagram (const PwTransitions *self)
{
  return self->diagram;
}

guint
pw_transitions_n_columns (const PwTransitions *self)
{
  return self->columns->len;
}

const char *
pw_transitions_get_label (const PwTransitions *self, guint column)
{
  return self->columns->pdata[column];
}

const char *
pw_transitions_get_name (const PwTransitions *self, guint row)
{
  return self->names[row];
}

static gboolean
covers (const char *label, const char *column)
{
  return column_rank (column) == 0 ? pw_label_matches (label, g_utf8_get_char (column))
                                   : g_str_equal (label, column);
}

GPtrArray *
pw_transitions_get_edges (const PwTransitions *self, guint row, guint column)
{
  GPtrArray *edges = g_ptr_array_new ();

  for (guint i = self->first_edge[row]; i < self->first_edge[row + 1]; i++) {
    const char *const *label = ((PwEdge *) self->edges->pdata[i])->labels;

    while (*label != NULL && !covers (*label, self->columns->pdata[column]))
      label++;
    if (*label != NULL)
      g_ptr_array_add (edges, self->edges->pdata[i]);
  }
  return edges;
}

char *
pw_transitions_format (const PwTransitions *self, guint row, guint column)
{
  g_autoptr (GPtrArray) edges = pw_transitions_get_edges (self, row, column);
  g_autoptr (GArray) targets = g_array_sized_new (FALSE, FALSE, sizeof (guint), edges->len);

  for (guint i = 0; i < edges->len; i++) {
    guint target = pw_diagram_index_of (self->diagram, ((PwEdge *) edges->pdata[i])->to);

    g_array_append_val (targets, target);
  }
  return pw_name_index_format_targets (self->index, targets, FALSE);
}

static void
add_range (GPtrArray *labels, gunichar first, gunichar last)
{
  char from[8] = { 0 }, to[8] = { 0 };

  while (first <= last && !pw_text_can_store (first))
    first++;
  while (first <= last && !pw_text_can_store (last))
    last--;
  if (first > last)
    return;
  g_unichar_to_utf8 (first, from);
  g_unichar_to_utf8 (last, to);
  g_ptr_array_add (labels, first == last ? g_strdup (from) : g_strdup_printf ("[%s-%s]", from, to));
}

/* A range that holds the column's symbol is cut in two. */
static void
remove_from_edge (PwDiagram *diagram, const PwEdge *edge, const char *column)
{
  g_autoptr (GPtrArray) kept = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  PwEdge changed = *edge;
  gunichar first, last;

  for (const char *const *label = edge->labels; *label != NULL; label++)
    if (!covers (*label, column)) {
      g_ptr_array_add (kept, g_strdup (*label));
    } else if (pw_label_classify (*label, &first, &last) == PW_LABEL_RANGE) {
      add_range (kept, first, g_utf8_get_char (column) - 1);
      add_range (kept, g_utf8_get_char (column) + 1, last);
    }

  changed.labels = (const char *const *) kept->pdata;
  if (kept->len > 0)
    pw_diagram_put_edge (diagram, &changed);
  else
    pw_diagram_remove (diagram, &changed.id, 1);
}

/* Gives the cell exactly the targets (PwId) in `wanted`, which is ascending. */
static void
set_targets (const PwTransitions *self, PwDiagram *diagram, guint row, guint column, GArray *wanted)
{
  const char *label = self->columns->pdata[column];
  g_autoptr (GPtrArray) edges = pw_transitions_get_edges (self, row, column);

  for (guint i = 0; i < edges->len; i++) {
    const PwEdge *edge = edges->pdata[i];
    guint place;

    if (g_array_binary_search (wanted, &edge->to, pw_compare_states, &place))
      g_array_remove_index (wanted, place);
    else
      remove_from_edge (diagram, pw_diagram_get_edge (diagram, edge->id), label);
  }
  for (guint i = 0; i < wanted->len; i++)
    pw_diagram_add_transition (diagram, pw_diagram_state_at (self->diagram, row)->id,
                               g_array_index (wanted, PwId, i), label);
}

static void
add_marks (PwDiagram *diagram, PwId state, const PwMarkedName *marks)
{
  if (marks->is_start)
    pw_diagram_mark_start (diagram, state, TRUE);
  if (marks->accepting)
    pw_diagram_set_accepting (diagram, state, TRUE);
}

static gboolean
check_named (const PwMarkedName *state, GError **error)
{
  if (*state->name == '\0')
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("A state needs a name."));
  return *state->name != '\0';
}

gboolean
pw_transitions_type_targets (const PwTransitions *self, PwDiagram *diagram, guint row, guint column,
                             const char *text, GError **error)
{
  g_autoptr (GArray) targets = pw_name_index_parse_targets (self->index, text);
  g_autoptr (PwNameIndex) new_names = pw_name_index_new ();
  g_autoptr (GArray) wanted = g_array_new (FALSE, FALSE, sizeof (PwId));
  g_autoptr (GArray) added = g_array_new (FALSE, FALSE, sizeof (PwId));
  guint n_rows = pw_diagram_n_states (self->diagram);
  PwId source = pw_diagram_state_at (self->diagram, row)->id;

  for (guint i = 0; i < targets->len; i++) {
    PwMarkedName *target = &g_array_index (targets, PwMarkedName, i);

    if (target->row == PW_NO_ROW)
      target->row = n_rows + pw_name_index_add (new_names, target->name);
    if (!check_named (target, error) || !pw_diagram_check_size (target->row + 1, error))
      return FALSE;
  }
  for (guint i = 0; i < targets->len; i++) {
    const PwMarkedName *target = &g_array_index (targets, PwMarkedName, i);
    gboolean is_new = target->row == pw_diagram_n_states (diagram);
    PwId id = is_new ? pw_diagram_add_state (diagram, target->name, (PwPoint){ 0, 0 })
                     : pw_diagram_state_at (diagram, target->row)->id;

    g_array_append_vals (added, &id, is_new);
    g_array_append_val (wanted, id);
    add_marks (diagram, id, target);
  }
  pw_sort_distinct (wanted);
  set_targets (self, diagram, row, column, wanted);
  if (added->len > 0)
    pw_layout_place (diagram, (const PwId *) added->data, added->len);
  g_array_append_val (added, source);
  pw_edit_reroute (diagram, (const PwId *) added->data, added->len);
  return TRUE;
}

gboolean
pw_transitions_type_state (const PwTransitions *self, PwDiagram *diagram, guint row,
                           const char *text, GError **error)
{
  g_auto (PwMarkedName) typed = pw_marked_name_parse (text, TRUE);
  const PwState *state = pw_diagram_state_at (self->diagram, row);

  if (*typed.name == '\0' && (typed.is_start || typed.accepting)) {
    pw_diagram_mark_start (diagram, state->id,
                           pw_diagram_is_start (diagram, state->id) != typed.is_start);
    pw_diagram_set_accepting (diagram, state->id, state->accepting != typed.accepting);
    return TRUE;
  }
  if (!check_named (&typed, error))
    return FALSE;
  add_marks (diagram, state->id, &typed);
  pw_edit_set_name (diagram, state->id, typed.name);
  return TRUE;
}
