/* Eliminating a state gives every path p → state → q an arc p → q of its own, which keeps the
 * language between the new start and end. It costs one simplification for each such pair.
 *
 * States are kept in a priority queue by Delgado and Morais's weight: how much the total length of
 * the expressions grows when that state is eliminated. Among equals the one with the shortest arcs
 * goes first, so that a chain is joined in halves and not by copying an ever longer prefix. */
#include "pw-gnfa.h"

#include <glib/gi18n.h>

#include "pw-reach.h"
#include "pw-simplify.h"

/* Simplifying can merge arcs, so together they may be this much larger than the result. */
#define MAX_TOTAL_SIZE (20 * (guint64) PW_REGEX_MAX_SIZE)
/* Half of the parser's limit, because printing ε+x+y as (x|y)? turns one level into two. */
#define MAX_DEPTH (PW_REGEX_MAX_DEPTH / 2)

typedef struct {
  GTree *in, *out; /* From a neighbour's number to the term, without loops. NULL while empty. */
  const PwTerm *loop;
  guint64 in_size, out_size;
  double weight;
  GSequenceIter *waiting; /* Or NULL. */
} Node;

struct PwGnfa {
  PwRegex *regex;
  const PwTerm *nothing;
  guint32 n_nodes;
  Node *nodes;
  GSequence *queue; /* Of Node. */
  guint64 total_size;
};

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (GPOINTER_TO_UINT (a) > GPOINTER_TO_UINT (b)) -
         (GPOINTER_TO_UINT (a) < GPOINTER_TO_UINT (b));
}

static int
compare_nodes (gconstpointer first, gconstpointer second, gpointer unused)
{
  const Node *a = first, *b = second;

  if (a->weight != b->weight)
    return a->weight < b->weight ? -1 : 1;
  if (a->in_size + a->out_size != b->in_size + b->out_size)
    return a->in_size + a->out_size < b->in_size + b->out_size ? -1 : 1;
  return (a > b) - (a < b);
}

static GTreeNode *
first_arc (GTree *arcs)
{
  return arcs != NULL ? g_tree_node_first (arcs) : NULL;
}

static guint32
neighbour (GTreeNode *arc)
{
  return GPOINTER_TO_UINT (g_tree_node_key (arc));
}

static guint64
size_of (const PwTerm *term)
{
  return term->kind == PW_TERM_EMPTY_SET ? 0 : term->size;
}

static const PwTerm *
get_arc (const PwGnfa *self, guint32 from, guint32 to)
{
  const Node *node = &self->nodes[from];
  const PwTerm *term = node->out != NULL ? g_tree_lookup (node->out, GUINT_TO_POINTER (to)) : NULL;

  return from == to ? node->loop : term != NULL ? term : self->nothing;
}

static void
store (GTree **arcs, guint32 key, const PwTerm *term)
{
  if (*arcs == NULL)
    *arcs = g_tree_new (compare_numbers);
  if (term->kind == PW_TERM_EMPTY_SET)
    g_tree_remove (*arcs, GUINT_TO_POINTER (key));
  else
    g_tree_insert (*arcs, GUINT_TO_POINTER (key), (gpointer) term);
}

static void
reweigh (Node *node)
{
  if (node->waiting == NULL)
    return;

  double n_in = node->in != NULL ? g_tree_nnodes (node->in) : 0;
  double n_out = node->out != NULL ? g_tree_nnodes (node->out) : 0;

  node->weight = node->in_size * (n_out - 1) + node->out_size * (n_in - 1) +
                 size_of (node->loop) * (n_in * n_out - 1);
  g_sequence_sort_changed (node->waiting, compare_nodes, NULL);
}

static void
set_arc (PwGnfa *self, guint32 from, guint32 to, const PwTerm *term)
{
  guint64 growth = size_of (term) - size_of (get_arc (self, from, to)); /* Wraps when it shrinks. */
  Node *source = &self->nodes[from], *target = &self->nodes[to];

  self->total_size += growth;
  if (from == to) {
    source->loop = term;
  } else {
    store (&target->in, from, term);
    target->in_size += growth;
    reweigh (target);
    store (&source->out, to, term);
    source->out_size += growth;
  }
  reweigh (source);
}

static int
compare_by_target (gconstpointer first, gconstpointer second)
{
  const PwMove *a = first, *b = second;

  if (a->target != b->target)
    return a->target < b->target ? -1 : 1;
  /* PW_EPSILON wraps round, to come first. */
  return (a->symbol + 1 > b->symbol + 1) - (a->symbol + 1 < b->symbol + 1);
}

static void
add_arcs (PwGnfa *self, const PwAutomaton *automaton, guint32 state, const guint8 *useful)
{
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (PwMove));
  g_autoptr (GPtrArray) choices = g_ptr_array_new ();

  for (guint32 m = automaton->first_move[state]; m < automaton->first_move[state + 1]; m++)
    if (useful[automaton->moves[m].target])
      g_array_append_val (moves, automaton->moves[m]);
  g_array_sort (moves, compare_by_target);

  for (guint i = 0; i < moves->len; i++) {
    const PwMove *move = &g_array_index (moves, PwMove, i);
    const PwTerm *term = move->symbol == PW_EPSILON
                             ? pw_regex_term (self->regex, PW_TERM_EMPTY_WORD, NULL, 0)
                             : pw_regex_symbol (self->regex, automaton->symbols[move->symbol]);

    g_ptr_array_add (choices, (gpointer) term);
    if (i + 1 == moves->len || move[1].target != move->target) {
      set_arc (self, state, move->target, pw_regex_list (self->regex, PW_TERM_UNION, choices));
      g_ptr_array_set_size (choices, 0);
    }
  }
}

/* `term` may be NULL. */
static gboolean
check_size (guint64 total_size, const PwTerm *term, GError **error)
{
  if (total_size <= MAX_TOTAL_SIZE &&
      (term == NULL || (term->size <= PW_REGEX_MAX_SIZE && term->depth <= MAX_DEPTH)))
    return TRUE;
  g_set_error (
      error, PW_ERROR, PW_ERROR_LIMIT,
      _ ("The expression for this automaton is too large: the limits are %u symbols and operators, nested %u deep."),
      PW_REGEX_MAX_SIZE, MAX_DEPTH);
  return FALSE;
}

PwGnfa *
pw_gnfa_new (const PwAutomaton *automaton, PwRegex *regex, GError **error)
{
  if (!check_size (automaton->first_move[automaton->n_states], NULL, error))
    return NULL;

  PwGnfa *self = g_new0 (PwGnfa, 1);
  guint32 n = automaton->n_states;
  g_autofree guint8 *useful = pw_automaton_find_reachable (automaton);
  g_autofree guint8 *live = pw_automaton_find_live (automaton);
  const PwTerm *empty_word = pw_regex_term (regex, PW_TERM_EMPTY_WORD, NULL, 0);

  self->regex = regex;
  self->nothing = pw_regex_term (regex, PW_TERM_EMPTY_SET, NULL, 0);
  self->n_nodes = n + 2;
  self->nodes = g_new0 (Node, self->n_nodes);
  self->queue = g_sequence_new (NULL);
  for (guint32 q = 0; q < self->n_nodes; q++)
    self->nodes[q].loop = self->nothing;
  for (guint32 q = 0; q < n; q++)
    useful[q] &= live[q];

  for (guint32 q = 0; q < n; q++) {
    if (useful[q])
      add_arcs (self, automaton, q, useful);
    if (useful[q] && pw_automaton_is_start (automaton, q))
      set_arc (self, n, q, empty_word);
    if (useful[q] && automaton->accepting[q])
      set_arc (self, q, n + 1, empty_word);
  }
  for (guint32 q = 0; q < n; q++)
    if (useful[q]) {
      self->nodes[q].waiting = g_sequence_append (self->queue, &self->nodes[q]);
      reweigh (&self->nodes[q]);
    }
  return self;
}

void
pw_gnfa_free (PwGnfa *self)
{
  if (self == NULL)
    return;
  for (guint32 q = 0; q < self->n_nodes; q++) {
    g_clear_pointer (&self->nodes[q].in, g_tree_unref);
    g_clear_pointer (&self->nodes[q].out, g_tree_unref);
  }
  g_sequence_free (self->queue);
  g_free (self->nodes);
  g_free (self);
}

guint32
pw_gnfa_choose (const PwGnfa *self)
{
  if (g_sequence_is_empty (self->queue))
    return PW_NO_STATE;
  return (Node *) g_sequence_get (g_sequence_get_begin_iter (self->queue)) - self->nodes;
}

gboolean
pw_gnfa_eliminate (PwGnfa *self, guint32 state, GArray *bypasses, GError **error)
{
  Node *node = &self->nodes[state];
  const PwTerm *star = pw_simplify_star (self->regex, node->loop);
  GTreeNode *in, *out;

  g_clear_pointer (&node->waiting, g_sequence_remove);
  for (in = first_arc (node->in); in != NULL; in = g_tree_node_next (in)) {
    const PwTerm *head = pw_simplify_concat (self->regex, g_tree_node_value (in), star);

    for (out = first_arc (node->out); out != NULL; out = g_tree_node_next (out)) {
      PwBypass bypass = {
        .from = neighbour (in),
        .to = neighbour (out),
        .before = get_arc (self, neighbour (in), neighbour (out)),
        .in = g_tree_node_value (in),
        .loop = node->loop,
        .out = g_tree_node_value (out),
      };

      bypass.after = pw_simplify_union (self->regex, bypass.before,
                                        pw_simplify_concat (self->regex, head, bypass.out));
      set_arc (self, bypass.from, bypass.to, bypass.after);
      if (!check_size (self->total_size, bypass.after, error))
        return FALSE;
      if (bypasses != NULL)
        g_array_append_val (bypasses, bypass);
    }
  }

  while ((in = first_arc (node->in)) != NULL)
    set_arc (self, neighbour (in), state, self->nothing);
  while ((out = first_arc (node->out)) != NULL)
    set_arc (self, state, neighbour (out), self->nothing);
  set_arc (self, state, state, self->nothing);
  return TRUE;
}

GArray *
pw_gnfa_get_arcs (const PwGnfa *self)
{
  GArray *arcs = g_array_new (FALSE, FALSE, sizeof (PwArc));

  for (guint32 q = 0; q < self->n_nodes; q++) {
    if (self->nodes[q].loop != self->nothing)
      g_array_append_vals (arcs, &(PwArc){ q, q, self->nodes[q].loop }, 1);
    for (GTreeNode *out = first_arc (self->nodes[q].out); out != NULL; out = g_tree_node_next (out))
      g_array_append_vals (arcs, &(PwArc){ q, neighbour (out), g_tree_node_value (out) }, 1);
  }
  return arcs;
}

const PwTerm *
pw_gnfa_get_result (const PwGnfa *self)
{
  return get_arc (self, self->n_nodes - 2, self->n_nodes - 1);
}
