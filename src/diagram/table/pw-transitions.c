#include "pw-transitions.h"

#include <glib/gi18n.h>

#include "pw-automaton.h"
#include "pw-compile.h"
#include "pw-label.h"
#include "pw-symbol.h"
#include "pw-text.h"

struct PwTransitions {
  PwDiagram *diagram;
  GStrv names;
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
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < edges->len; i++) {
    guint target = pw_diagram_index_of (self->diagram, ((PwEdge *) edges->pdata[i])->to);

    g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", self->names[target]);
  }
  return g_string_free (text, FALSE);
}

/* The row whose name is the longest that `text` starts with; names may hold commas themselves. */
static guint
match_name (const PwTransitions *self, const char *text)
{
  guint best = G_MAXUINT;
  gsize longest = 0;

  for (guint row = 0; row < pw_diagram_n_states (self->diagram); row++) {
    gsize length = strlen (self->names[row]);

    if (length > longest && strncmp (text, self->names[row], length) == 0 &&
        strchr (", ", text[length]) != NULL) {
      best = row;
      longest = length;
    }
  }
  return best;
}

GArray *
pw_transitions_parse (const PwTransitions *self, const char *text, GError **error)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree char *list = g_strstrip (g_strdup (text));
  char *p = list;

  if (match_name (self, p) == G_MAXUINT) {
    if (*p == '{' && g_str_has_suffix (p, "}"))
      *strrchr (p++, '}') = '\0';
    else if (g_strv_contains ((const char *[]){ "-", "–", "∅", NULL }, p))
      *p = '\0';
  }

  while (*(p += strspn (p, ", ")) != '\0') {
    guint row = match_name (self, p);

    if (row == G_MAXUINT) {
      p[strcspn (p, ",")] = '\0';
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("There is no state named “%s”."), p);
      return NULL;
    }
    g_array_append_val (rows, row);
    p += strlen (self->names[row]);
  }
  return g_steal_pointer (&rows);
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

void
pw_transitions_set (const PwTransitions *self, PwDiagram *diagram, guint row, guint column,
                    const GArray *targets)
{
  const char *label = self->columns->pdata[column];
  g_autoptr (GPtrArray) edges = pw_transitions_get_edges (self, row, column);
  g_autofree guint8 *wanted = g_new0 (guint8, pw_diagram_n_states (self->diagram));

  for (guint i = 0; i < targets->len; i++)
    wanted[g_array_index (targets, guint, i)] = TRUE;

  for (guint i = 0; i < edges->len; i++) {
    const PwEdge *edge = edges->pdata[i];
    guint target = pw_diagram_index_of (self->diagram, edge->to);

    if (!wanted[target])
      remove_from_edge (diagram, pw_diagram_get_edge (diagram, edge->id), label);
    wanted[target] = FALSE;
  }
  for (guint target = 0; target < pw_diagram_n_states (self->diagram); target++)
    if (wanted[target])
      pw_diagram_add_transition (diagram, pw_diagram_state_at (self->diagram, row)->id,
                                 pw_diagram_state_at (self->diagram, target)->id, label);
}
