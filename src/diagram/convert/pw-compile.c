#include "pw-compile.h"

#include <glib/gi18n.h>

#include "pw-builder.h"
#include "pw-geometry.h"
#include "pw-label.h"
#include "pw-symbol.h"
#include "pw-text.h"

#define MOST_PRIMES 3                        /* Later repeats of a name are numbered. */
#define WORD_SPACING (2.6 * PW_STATE_RADIUS) /* Between the chains of one edge's words. */

/* The states that a label needs between its symbols. */
static guint
count_inner_states (const char *label)
{
  return pw_label_classify (label, NULL, NULL) == PW_LABEL_WORD ? g_utf8_strlen (label, -1) - 1 : 0;
}

/* Refuses, before anything is allocated, labels that would expand past the limits. */
static gboolean
check_expansion (const PwDiagram *diagram, guint64 *n_states, GError **error)
{
  guint64 n_moves = 0;

  *n_states = pw_diagram_n_states (diagram);
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    for (const char *const *label = pw_diagram_edge_at (diagram, i)->labels; *label; label++) {
      gunichar first = 0, last = 0;
      guint n_inner = count_inner_states (*label);

      pw_label_classify (*label, &first, &last);
      if (last >= first && last - first >= PW_MAX_SYMBOLS) {
        g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                     _ ("The range %s is too wide: an alphabet holds at most %u symbols."), *label,
                     PW_MAX_SYMBOLS);
        return FALSE;
      }
      *n_states += n_inner;
      n_moves += n_inner + (last >= first ? last - first + 1 : 0);
    }
  /* The builder holds each move in a growing list, and then again in the automaton. */
  return pw_budget_check (NULL, *n_states, n_moves * 4 * sizeof (PwMove), error);
}

static void
compile_label (PwBuilder *builder, guint32 from, const char *label, guint32 to)
{
  gunichar first, last;

  switch (pw_label_classify (label, &first, &last)) {
  case PW_LABEL_EPSILON:
    pw_builder_add_move (builder, from, 0, to);
    break;
  case PW_LABEL_WORD:
    for (const char *p = label; *p != '\0'; p = g_utf8_next_char (p)) {
      guint32 next = *g_utf8_next_char (p) != '\0' ? pw_builder_add_state (builder, FALSE) : to;

      pw_builder_add_move (builder, from, g_utf8_get_char (p), next);
      from = next;
    }
    break;
  default:
    for (gunichar c = first; c <= last; c++)
      if (pw_text_can_store (c))
        pw_builder_add_move (builder, from, c, to);
  }
}

PwAutomaton *
pw_diagram_compile (const PwDiagram *diagram, GError **error)
{
  guint64 n_states;

  if (!check_expansion (diagram, &n_states, error))
    return NULL;

  g_autoptr (PwBuilder) builder = pw_builder_new ();

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    pw_builder_add_state (builder, state->accepting);
    if (pw_diagram_is_start (diagram, state->id))
      pw_builder_add_start (builder, i);
  }
  for (const char *p = pw_diagram_get_alphabet (diagram); *p != '\0'; p = g_utf8_next_char (p))
    pw_builder_add_symbol (builder, g_utf8_get_char (p));

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    guint from = pw_diagram_index_of (diagram, edge->from);
    guint to = pw_diagram_index_of (diagram, edge->to);

    for (const char *const *label = edge->labels; *label != NULL; label++)
      compile_label (builder, from, *label, to);
  }
  return pw_builder_finish (builder, error);
}

/* `taken` maps each name in use to the number of variants that were made from it. Returns a new
 * name derived from `base`, which the caller owns and `taken` borrows. */
static char *
claim_variant (GHashTable *taken, const char *base, gboolean inner)
{
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (taken, base));
  char *name = NULL;

  do {
    g_free (name);
    if (++count <= MOST_PRIMES && !inner)
      name = g_strdup_printf ("%s%.*s", base, (int) count, "'''");
    else
      name = g_strdup_printf (inner ? "%s.%u" : "%s#%u", base, count);
  } while (g_hash_table_contains (taken, name));

  g_hash_table_insert (taken, (char *) base, GUINT_TO_POINTER (count));
  g_hash_table_insert (taken, name, NULL);
  return name;
}

GStrv
pw_diagram_name_states (const PwDiagram *diagram)
{
  guint n = pw_diagram_n_states (diagram);
  GPtrArray *names = g_ptr_array_sized_new (n + 1);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);

  /* The first state with each name keeps it. They are all reserved before any variant is made, so
   * that no variant takes one. */
  for (guint i = 0; i < n; i++) {
    const char *name = pw_diagram_state_at (diagram, i)->name;
    gboolean first = *name != '\0' && g_hash_table_insert (taken, (char *) name, NULL);

    g_ptr_array_add (names, first ? g_strdup (name) : NULL);
  }
  for (guint i = 0; i < n; i++) {
    const char *name = pw_diagram_state_at (diagram, i)->name;

    if (names->pdata[i] == NULL)
      names->pdata[i] = claim_variant (taken, *name != '\0' ? name : "q", FALSE);
  }

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    for (const char *const *label = edge->labels; *label != NULL; label++)
      for (guint k = count_inner_states (*label); k > 0; k--) {
        const char *source = names->pdata[pw_diagram_index_of (diagram, edge->from)];

        g_ptr_array_add (names, claim_variant (taken, source, TRUE));
      }
  }
  g_ptr_array_add (names, NULL);
  return (GStrv) g_ptr_array_free (names, FALSE);
}

static gboolean
is_compound (const char *label)
{
  return *label != '\0' && *g_utf8_next_char (label) != '\0';
}

static gboolean
has_compound_label (const PwEdge *edge)
{
  for (const char *const *label = edge->labels; *label != NULL; label++)
    if (is_compound (*label))
      return TRUE;
  return FALSE;
}

gboolean
pw_diagram_has_compound_labels (const PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    if (has_compound_label (pw_diagram_edge_at (diagram, i)))
      return TRUE;
  return FALSE;
}

static void
add_character (GPtrArray *labels, gunichar character)
{
  char text[8];

  g_ptr_array_add (labels, g_strndup (text, g_unichar_to_utf8 (character, text)));
}

/* Adds the states inside a word label along the curve, `offset` to its left. Takes their names from
 * `*names` and advances it. */
static void
split_word (PwDiagram *split, const PwEdge *edge, const char *word, const PwCurve *curve,
            double offset, char ***names)
{
  guint length = g_utf8_strlen (word, -1);
  PwId from = edge->from;

  for (guint i = 1; i <= length; i++, word = g_utf8_next_char (word)) {
    double t = (double) i / length;
    PwPoint on = pw_curve_point (curve, t), along = pw_curve_direction (curve, t);
    PwPoint place = { round (on.x + offset * along.y), round (on.y - offset * along.x) };
    PwId to = i < length ? pw_diagram_add_state (split, *(*names)++, place) : edge->to;
    g_autofree char *symbol = g_utf8_substring (word, 0, 1);

    pw_diagram_add_transition (split, from, to, symbol);
    from = to;
  }
}

/* Returns FALSE when the edge is left with no label of its own. */
static gboolean
split_edge (PwDiagram *split, const PwDiagram *diagram, const PwEdge *edge, char ***names)
{
  g_autoptr (GPtrArray) kept = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  PwCurve curve = pw_diagram_get_edge_shape (diagram, edge).curve;
  gunichar first, last;

  for (const char *const *label = edge->labels; *label != NULL; label++)
    if (!is_compound (*label))
      g_ptr_array_add (kept, g_strdup (*label));
    else if (pw_label_classify (*label, &first, &last) == PW_LABEL_RANGE)
      for (gunichar c = first; c <= last; c++)
        if (pw_text_can_store (c))
          add_character (kept, c);

  guint lane = kept->len > 0 || edge->from == edge->to;
  for (const char *const *label = edge->labels; *label != NULL; label++)
    if (count_inner_states (*label) > 0)
      split_word (split, edge, *label, &curve, WORD_SPACING * lane++, names);

  if (kept->len > 0) {
    PwEdge changed = *edge;

    changed.labels = (const char *const *) kept->pdata;
    pw_diagram_put_edge (split, &changed);
  }
  return kept->len > 0;
}

PwDiagram *
pw_diagram_split_labels (const PwDiagram *diagram, GError **error)
{
  guint64 n_states;

  if (!check_expansion (diagram, &n_states, error) || !pw_diagram_check_size (n_states, error))
    return NULL;

  PwDiagram *split = pw_diagram_copy (diagram);
  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  g_autoptr (GArray) emptied = g_array_new (FALSE, FALSE, sizeof (PwId));
  char **next_name = names;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    PwState state = *pw_diagram_state_at (diagram, i);

    state.name = *next_name++;
    pw_diagram_put_state (split, &state);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    if (has_compound_label (edge) && !split_edge (split, diagram, edge, &next_name))
      g_array_append_val (emptied, edge->id);
  }
  pw_diagram_remove (split, (const PwId *) emptied->data, emptied->len);
  return split;
}

static int
compare_by_target (gconstpointer first, gconstpointer second)
{
  const PwMove *a = first, *b = second;

  if (a->target != b->target)
    return a->target < b->target ? -1 : 1;
  return (a->symbol > b->symbol) - (a->symbol < b->symbol);
}

static void
add_edges (PwDiagram *diagram, const PwAutomaton *automaton, guint32 state, guint8 *read)
{
  guint32 first = automaton->first_move[state], n = automaton->first_move[state + 1] - first;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  if (n == 0)
    return;

  g_autofree PwMove *moves = g_memdup2 (automaton->moves + first, n * sizeof (PwMove));

  qsort (moves, n, sizeof (PwMove), compare_by_target);
  for (guint32 m = 0; m < n; m++) {
    if (moves[m].symbol == PW_EPSILON) {
      g_ptr_array_add (labels, g_strdup (""));
    } else {
      add_character (labels, automaton->symbols[moves[m].symbol]);
      read[moves[m].symbol] = TRUE;
    }
    if (m + 1 == n || moves[m + 1].target != moves[m].target) {
      pw_diagram_add_transitions (diagram, pw_diagram_state_at (diagram, state)->id,
                                  pw_diagram_state_at (diagram, moves[m].target)->id,
                                  (const char *const *) labels->pdata);
      g_ptr_array_set_size (labels, 0);
    }
  }
}

static gboolean
check_symbol (gunichar symbol, GError **error)
{
  char buffer[PW_SPELLING_SIZE];
  const char *spelling = pw_symbol_spell (symbol, buffer);

  for (const char *p = spelling; *p != '\0'; p = g_utf8_next_char (p))
    if (!pw_text_can_store (g_utf8_get_char (p))) {
      g_set_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
                   _ ("The character U+%04X cannot be saved in a JFLAP file."),
                   g_utf8_get_char (p));
      return FALSE;
    }
  if (!pw_label_is_plain_range (spelling))
    return TRUE;

  g_set_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
               _ ("The name “%s” cannot be saved in a JFLAP file, where it is a range."), spelling);
  return FALSE;
}

PwDiagram *
pw_diagram_from_automaton (const PwAutomaton *automaton, const char *const *names, GError **error)
{
  if (!pw_diagram_check_size (automaton->n_states, error))
    return NULL;

  for (guint32 a = 0; a < automaton->n_symbols; a++)
    if (!check_symbol (automaton->symbols[a], error))
      return NULL;

  PwDiagram *diagram = pw_diagram_new ();
  g_autofree guint8 *read = g_new0 (guint8, automaton->n_symbols + 1);
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (PwId));
  g_autoptr (GString) unread = g_string_new (NULL);

  for (guint32 q = 0; q < automaton->n_states; q++) {
    g_autofree char *numbered = names == NULL ? g_strdup_printf ("q%u", q) : NULL;
    PwId id = pw_diagram_add_state (diagram, names != NULL ? names[q] : numbered, (PwPoint){ 0 });

    if (automaton->accepting[q])
      pw_diagram_set_accepting (diagram, id, TRUE);
    if (pw_automaton_is_start (automaton, q))
      g_array_append_val (starts, id);
  }
  pw_diagram_set_starts (diagram, (const PwId *) starts->data, starts->len);
  for (guint32 q = 0; q < automaton->n_states; q++)
    add_edges (diagram, automaton, q, read);

  for (guint32 a = 0; a < automaton->n_symbols; a++)
    if (!read[a])
      g_string_append_unichar (unread, automaton->symbols[a]);
  pw_diagram_set_alphabet (diagram, unread->str);
  return diagram;
}
