/* A finite automaton as flat arrays. It never changes once built, so threads may share it.
 * One type serves NFAs and DFAs. A missing move is a move to a dead state. */
#pragma once

#include "pw-budget.h"

#define PW_NO_STATE G_MAXUINT32
#define PW_NO_SYMBOL (G_MAXUINT32 - 1)
#define PW_EPSILON G_MAXUINT32 /* In place of a symbol's index; sorts after every symbol. */
#define PW_MAX_SYMBOLS 4096U

typedef struct {
  guint32 symbol; /* An index into `symbols`, or PW_EPSILON. */
  guint32 target;
} PwMove;

typedef struct {
  guint32 n_states;
  guint32 start; /* The first start state, and a DFA's only one; PW_NO_STATE if there is none. */
  /* All the start states, ascending, if there are two or more; otherwise 0 and NULL. Read them with
   * pw_automaton_get_starts (). */
  guint32 n_several_starts;
  guint32 *several_starts;
  guint32 n_symbols;
  gunichar *symbols;   /* The alphabet, ascending: all characters or all names (pw-symbol.h). */
  guint8 *accepting;   /* 0 or 1 for each state. */
  guint32 *first_move; /* State q has moves[first_move[q]] up to moves[first_move[q + 1]]. */
  PwMove *moves;       /* Within a state: by symbol, then by target, with no repeats. */
} PwAutomaton;

typedef enum {
  PW_KIND_DFA,
  PW_KIND_PARTIAL_DFA,
  PW_KIND_NFA,
  PW_KIND_EPSILON_NFA,
} PwKind;

void pw_automaton_free (PwAutomaton *self);
/* Free the copy with pw_automaton_free (). */
PwAutomaton *pw_automaton_copy (const PwAutomaton *self);
/* An automaton with several start states is an NFA. */
PwKind pw_automaton_get_kind (const PwAutomaton *self);
gboolean pw_automaton_is_deterministic (const PwAutomaton *self);

/* The start states, ascending, owned by the automaton. */
const guint32 *pw_automaton_get_starts (const PwAutomaton *self, guint32 *n_starts);
gboolean pw_automaton_is_start (const PwAutomaton *self, guint32 state);

/* For an automaton that is being built. `starts` is copied, and is ascending with no repeats. */
void pw_automaton_set_starts (PwAutomaton *self, const guint32 *starts, guint32 n_starts);

/* Fails with PW_ERROR_NO_START unless there is a start state. */
gboolean pw_automaton_check_start (const PwAutomaton *self, GError **error);

/* The index of `character` in the alphabet, or PW_NO_SYMBOL. */
guint32 pw_automaton_find_symbol (const PwAutomaton *self, gunichar character);

/* The moves of `state` on `symbol` (an index or PW_EPSILON), owned by the automaton. */
const PwMove *pw_automaton_get_moves (const PwAutomaton *self, guint32 state, guint32 symbol,
                                      guint32 *n_moves);

/* Where a deterministic automaton goes; PW_NO_STATE for a missing move and from PW_NO_STATE. */
guint32 pw_automaton_step (const PwAutomaton *self, guint32 state, guint32 symbol);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwAutomaton, pw_automaton_free)
