/* The symbols that Σ, [^a] and "other" stand for. Nothing is computed until one of them is read. */
#include <glib/gi18n.h>

#include "pw-automaton.h"
#include "pw-label-reader.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-symbol.h"
#include "pw-text.h"

struct PwLabelScope {
  PwDiagram *diagram;
  PwLabelSource source;
  GArray *alphabet;    /* Of gunichar, ascending. NULL until it is needed, as is `leaving`. */
  GHashTable *leaving; /* From a state's id to a GPtrArray of the PwEdges that leave it. */
  guint64 n_visited;   /* Counted against PW_MAX_LABEL_EXPANSION. */
};

PwLabelScope *
pw_label_scope_new (const PwDiagram *diagram, PwLabelSource source)
{
  PwLabelScope *self = g_new0 (PwLabelScope, 1);

  self->diagram = pw_diagram_copy (diagram);
  self->source = source;
  return self;
}

void
pw_label_scope_free (PwLabelScope *self)
{
  g_clear_pointer (&self->alphabet, g_array_unref);
  g_clear_pointer (&self->leaving, g_hash_table_unref);
  pw_diagram_free (self->diagram);
  g_free (self);
}

static gboolean
is_within_limit (const PwLabelScope *self)
{
  return self->n_visited <= PW_MAX_LABEL_EXPANSION;
}

/* Adds the symbols that the label can begin with, and with `whole_words` all that it reads. */
static void
add_symbols (PwLabelScope *self, GHashTable *symbols, const char *label, gboolean whole_words)
{
  gunichar first = g_utf8_get_char (label), last = first;

  if (pw_label_classify (label, &first, &last) == PW_LABEL_WORD && whole_words)
    for (const char *p = label; *p != '\0'; p = g_utf8_next_char (p))
      g_hash_table_add (symbols, GUINT_TO_POINTER (g_utf8_get_char (p)));
  for (gunichar c = first; c <= last && is_within_limit (self); c++, self->n_visited++)
    if (c != 0 && pw_text_can_store (c))
      g_hash_table_add (symbols, GUINT_TO_POINTER (c));
}

/* The same for a label of the diagram. A file's Σ and [^a] take their symbols from `scope`, and add
 * nothing if that is NULL. Its "other" never adds anything. */
static void
add_symbols_as_meant (PwLabelScope *self, GHashTable *symbols, const char *label,
                      PwLabelScope *scope)
{
  PwLabelReading reading = { .source = self->source, .scope = scope };

  if (self->source != PW_LABELS_FROM_FILE || pw_word_has_names (label)) {
    add_symbols (self, symbols, label, scope == NULL);
    return;
  }

  g_auto (GStrv) meant = pw_labels_read (label, &reading, NULL);

  for (guint i = 0; meant != NULL && meant[i] != NULL; i++)
    add_symbols (self, symbols, meant[i], scope == NULL);
}

static void
find_alphabet (PwLabelScope *self)
{
  g_autoptr (GHashTable) symbols = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GHashTableIter iter;
  gpointer key;

  for (const char *p = pw_diagram_get_alphabet (self->diagram); *p; p = g_utf8_next_char (p))
    g_hash_table_add (symbols, GUINT_TO_POINTER (g_utf8_get_char (p)));
  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++)
    for (const char *const *label = pw_diagram_edge_at (self->diagram, i)->labels; *label; label++)
      if (g_hash_table_add (seen, (char *) *label))
        add_symbols_as_meant (self, symbols, *label, NULL);

  self->alphabet = g_array_new (FALSE, FALSE, sizeof (gunichar));
  for (g_hash_table_iter_init (&iter, symbols); g_hash_table_iter_next (&iter, &key, NULL);)
    g_array_append_vals (self->alphabet, &(gunichar){ GPOINTER_TO_UINT (key) }, 1);
  g_array_sort (self->alphabet, pw_symbol_compare_indirect);
}

static void
index_edges (PwLabelScope *self)
{
  self->leaving = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  for (guint i = 0; i < pw_diagram_n_edges (self->diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (self->diagram, i);
    GPtrArray *edges = g_hash_table_lookup (self->leaving, GUINT_TO_POINTER (edge->from));

    if (edges == NULL)
      g_hash_table_insert (self->leaving, GUINT_TO_POINTER (edge->from),
                           edges = g_ptr_array_new ());
    g_ptr_array_add (edges, (gpointer) edge);
  }
}

/* Adds the symbols on which the state has a move. */
static void
add_moves (PwLabelScope *self, GHashTable *symbols, PwId from, PwId replaced)
{
  if (self->leaving == NULL)
    index_edges (self);

  const GPtrArray *edges = g_hash_table_lookup (self->leaving, GUINT_TO_POINTER (from));

  for (guint i = 0; edges != NULL && i < edges->len && is_within_limit (self); i++) {
    const PwEdge *edge = edges->pdata[i];

    for (const char *const *label = edge->labels; *label != NULL; label++) {
      self->n_visited += strlen (*label);
      if (edge->id != replaced && is_within_limit (self))
        add_symbols_as_meant (self, symbols, *label, self);
    }
  }
}

GArray *
pw_label_scope_list (PwLabelScope *self, const GPtrArray *excluded, PwId from, PwId replaced,
                     GError **error)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);

  if (self->alphabet == NULL)
    find_alphabet (self);
  for (guint i = 0; i < excluded->len; i++) {
    g_autofree char *name =
        pw_diagram_has_named_symbols (self->diagram) ? pw_label_to_name (excluded->pdata[i]) : NULL;

    add_symbols (self, taken, name != NULL ? name : excluded->pdata[i], FALSE);
  }
  if (from != PW_NO_ID)
    add_moves (self, taken, from, replaced);

  self->n_visited += self->alphabet->len;
  if (self->alphabet->len == 0) {
    g_set_error_literal (
        error, PW_ERROR, PW_ERROR_INVALID,
        _ ("There is no alphabet to choose from yet. Declare one with Edit → Alphabet."));
    return NULL;
  }
  if (self->alphabet->len > PW_MAX_SYMBOLS || !is_within_limit (self)) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_LIMIT,
                         _ ("There are too many symbols to write this label out."));
    return NULL;
  }

  GArray *symbols = g_array_new (FALSE, FALSE, sizeof (gunichar));

  for (guint i = 0; i < self->alphabet->len; i++) {
    gunichar symbol = g_array_index (self->alphabet, gunichar, i);

    if (!g_hash_table_contains (taken, GUINT_TO_POINTER (symbol)))
      g_array_append_val (symbols, symbol);
  }
  return symbols;
}
