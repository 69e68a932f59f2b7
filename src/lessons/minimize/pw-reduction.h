/* What both methods of minimization share: the steps that make the DFA ready, the shortest words
 * that tell its states apart, and the steps that merge them. It never changes once made. */
#pragma once

#include "pw-exercise.h"
#include "pw-phrases.h"
#include "pw-state-set.h"
#include "pw-subject.h"

#define PW_NEVER G_MAXUINT16

typedef enum {
  PW_OPENING_IDEA,
  PW_OPENING_DETERMINIZE,
  PW_OPENING_SPLIT, /* Before or after the idea, as the automaton is an NFA or a DFA. */
  PW_OPENING_ABBREVIATE,
  PW_OPENING_UNREACHABLE,
  PW_OPENING_DEAD,
  PW_OPENING_TRAP,
  PW_OPENING_EMPTY,
  PW_N_OPENINGS,
} PwOpeningKind;

typedef struct {
  PwOpeningKind kind;
  PwDiagram *before, *after;
} PwOpening;

typedef struct {
  PwNotation notation;
  PwSubject subject;
  PwOpening openings[PW_N_OPENINGS];
  guint n_openings;
  guint n_given; /* The states of the DFA before any is dropped or added. */

  /* What the method works on. All its states can be reached. If a move is missing, none is dead,
   * unless the language is empty; and then there is nothing for a method to do. */
  PwDiagram *diagram;
  PwAutomaton *dfa;
  GStrv names;
  gboolean is_empty;
  gboolean abbreviated; /* The states have letters in place of long sets, until the last step. */
  GRefString *key;      /* Which set each letter or number is; or NULL. */

  guint16 *lengths;  /* Of the shortest words; see pw_reduction_find_rounds (). */
  guint32 *class_of; /* The state of `result` that each state becomes. */
  PwDiagram *merged; /* `diagram` with each class in the place of its first member. */
  PwDiagram *tidied; /* `merged` with the names and places of `result`. */
  PwDiagram *result;
} PwReduction;

PwReduction *pw_reduction_new (const PwDiagram *diagram, const PwNotation *notation,
                               const PwBudget *budget, GError **error);
PwReduction *pw_reduction_ref (PwReduction *self);
void pw_reduction_unref (PwReduction *self);

/* Where a pair's entry is in a table over pairs. PW_NO_STATE stands for a missing move. */
static inline gsize
pw_reduction_pair (const PwReduction *self, guint32 p, guint32 q)
{
  guint32 n = self->dfa->n_states, high = MIN (MAX (p, q), n), low = MIN (MIN (p, q), n);

  return (gsize) high * (high + 1) / 2 + low;
}

static inline gsize
pw_reduction_n_pairs (const PwReduction *self)
{
  return pw_reduction_pair (self, PW_NO_STATE, PW_NO_STATE) + 1;
}

/* For each pair, the round in which the table of pairs marks it, or PW_NEVER. With
 * `missing_differs` a state and a missing move count as marked from the start. Without, the round
 * is the length of the shortest word that tells the two apart. Free it with g_free (). */
guint16 *pw_reduction_find_rounds (const PwReduction *self, gboolean missing_differs);

/* The first symbol of the shortest word that tells two states apart; PW_NO_SYMBOL if it is empty.
 */
guint32 pw_reduction_find_symbol (const PwReduction *self, guint32 p, guint32 q);

/* That word, or its first `most` symbols. The states must differ. */
char *pw_reduction_find_word (const PwReduction *self, guint32 p, guint32 q, guint most);

/* Adds the word to the step's witnesses, and to its sentence if `say`. */
void pw_reduction_add_witness (const PwReduction *self, guint32 p, guint32 q, gboolean say,
                               PwStep *step);

PwRef pw_reduction_get_ref (const PwReduction *self, guint32 state);
const char *pw_reduction_get_name (const PwReduction *self, PwPhrases *phrases, guint32 state);

/* Adds the pane of the DFA that the method works on, and the key to its letters. */
void pw_reduction_set_scene (const PwReduction *self, const PwDiagram *after, PwStep *step);

/* Sends a token along a move, or lets it perish where the move is missing. */
void pw_reduction_show_move (const PwReduction *self, guint32 state, guint32 symbol, PwTone tone,
                             double start, double end, PwStep *step);

/* Colours each state q by groups[q], which counts from 1; 0 leaves it plain. */
void pw_reduction_show_groups (const PwReduction *self, const guint16 *groups, double start,
                               double end, PwStep *step);
char *pw_group_name (guint group);

/* `idea` says how the method goes about it. */
void pw_reduction_build_opening (const PwReduction *self, guint index, const char *idea,
                                 PwStep *step);

/* The transition table at such a step, that of `diagram`, and that of the result. Each is NULL when
 * it would be huge. */
PwTable *pw_reduction_build_opening_table (const PwReduction *self, guint index);
PwTable *pw_reduction_build_table (const PwReduction *self);
PwTable *pw_reduction_build_result_table (const PwReduction *self);

/* The steps after the method's own. `groups` is as above, and may be NULL. */
guint pw_reduction_n_closings (const PwReduction *self);
void pw_reduction_build_closing (const PwReduction *self, guint index, const guint16 *groups,
                                 PwStep *step);

/* Sets `class_of`, `merged` and `tidied`. */
gboolean pw_reduction_merge (PwReduction *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwReduction, pw_reduction_unref)
