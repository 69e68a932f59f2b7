/* A state with exactly one incoming move, other than a start, is reached exactly when that move
 * is taken. If it is an ε move, the state is in the same closed subsets as the move's source.
 * Otherwise it is in the same subsets as every other such state entered on the same symbol from the
 * same class of states.
 *
 * Merging each class into one state leaves the DFA unchanged and shortens its subsets: a union of
 * words becomes a prefix tree, and Thompson's construction loses half of its states. One
 * breadth-first pass finds the classes in O(n + m), since a state's class follows from that of its
 * only predecessor. */
#include "pw-state-classes.h"

#include "pw-move-list.h"

#define SEVERAL 2

typedef struct {
  const PwAutomaton *nfa;
  PwStateClasses *classes;
  guint8 *in_degree; /* 0, 1 or SEVERAL. */
  guint32 *class_of;
  /* For each symbol, the latest class of states whose only incoming move reads it. */
  guint32 *newest;
  guint32 n_classes;
} Merger;

static guint32
start_class (Merger *self, guint32 state)
{
  self->classes->first[self->n_classes] = state;
  self->classes->next[state] = PW_NO_STATE;
  return self->class_of[state] = self->n_classes++;
}

/* Inserts the state after `member` in its list, so that a traversal now at `member` still visits
 * it. */
static void
join_class (Merger *self, guint32 state, guint32 member)
{
  self->classes->next[state] = self->classes->next[member];
  self->classes->next[member] = state;
  self->class_of[state] = self->class_of[member];
}

/* Classes from `first_child` on were started by moves from the class of `source`. */
static void
classify_target (Merger *self, guint32 source, PwMove move, guint32 first_child)
{
  if (self->in_degree[move.target] == SEVERAL)
    start_class (self, move.target);
  else if (move.symbol == PW_EPSILON)
    join_class (self, move.target, source);
  else if (self->newest[move.symbol] >= first_child)
    join_class (self, move.target, self->classes->first[self->newest[move.symbol]]);
  else
    self->newest[move.symbol] = start_class (self, move.target);
}

static gboolean
visit_class (Merger *self, guint32 class, PwMoveList *move_list, PwMemory *memory)
{
  const PwAutomaton *nfa = self->nfa;
  guint32 first_child = self->n_classes;

  for (guint32 q = self->classes->first[class]; q != PW_NO_STATE; q = self->classes->next[q])
    for (guint32 m = nfa->first_move[q]; m < nfa->first_move[q + 1]; m++) {
      PwMove move = nfa->moves[m];
      gunichar character = move.symbol == PW_EPSILON ? 0 : nfa->symbols[move.symbol];

      if (self->class_of[move.target] == PW_NO_STATE)
        classify_target (self, q, move, first_child);

      guint32 target = self->class_of[move.target];

      if ((character != 0 || target != class) &&
          !pw_move_list_add (move_list, memory, class, character, target))
        return FALSE;
    }
  return TRUE;
}

PwAutomaton *
pw_state_classes_merge (const PwAutomaton *nfa, PwStateClasses *classes, PwMemory *memory)
{
  PwMoveList move_list = { 0 };
  Merger self = { .nfa = nfa, .classes = classes };
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (nfa, &n_starts);
  g_autofree guint32 *start_classes = g_new (guint32, n_starts);

  classes->first = pw_memory_new (memory, guint32, nfa->n_states);
  classes->next = pw_memory_new (memory, guint32, nfa->n_states);
  self.in_degree = pw_memory_new0 (memory, guint8, nfa->n_states);
  self.class_of = pw_memory_new (memory, guint32, nfa->n_states);
  self.newest = pw_memory_new0 (memory, guint32, nfa->n_symbols);
  if (memory->failed)
    return NULL;

  for (guint32 q = 0; q < nfa->n_states; q++)
    self.class_of[q] = PW_NO_STATE;
  for (guint32 m = 0; m < nfa->first_move[nfa->n_states]; m++)
    self.in_degree[nfa->moves[m].target] += self.in_degree[nfa->moves[m].target] < SEVERAL;
  for (guint32 i = 0; i < n_starts; i++)
    start_classes[i] = start_class (&self, starts[i]);
  for (guint32 class = 0; class < self.n_classes; class ++)
    if (!visit_class (&self, class, &move_list, memory))
      return NULL;

  PwAutomaton *merged =
      pw_move_list_assemble (&move_list, memory, self.n_classes, nfa->symbols, nfa->n_symbols);

  if (merged == NULL)
    return NULL;
  pw_automaton_set_starts (merged, start_classes, n_starts);
  for (guint32 q = 0; q < nfa->n_states; q++)
    if (self.class_of[q] != PW_NO_STATE)
      merged->accepting[self.class_of[q]] |= nfa->accepting[q];
  pw_memory_free (memory, self.in_degree);
  pw_memory_free (memory, self.class_of);
  pw_memory_free (memory, self.newest);
  return merged;
}
