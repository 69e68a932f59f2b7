/* What both methods of minimization share: the steps that make the DFA ready, the shortest words
 * that tell its states apart, and the steps that merge them. It never changes once made. The caller
 * owns each returned table, array and `char *`; a `const char *` belongs to `phrases`. */
#pragma once

#include "pw-lesson-input.h"
#include "pw-phrases.h"
#include "pw-practice-private.h"
#include "pw-state-set.h"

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
  PwLessonInput input;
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

  guint16 *lengths;  /* Of the shortest words; see pw_minimization_find_rounds (). */
  guint32 *class_of; /* The state of `result` that each state becomes. */
  PwDiagram *merged; /* `diagram` with each class in the place of its first member. */
  PwDiagram *tidied; /* `merged` with the names and places of `result`. */
  PwDiagram *result;
} PwMinimization;

PwMinimization *pw_minimization_new (const PwDiagram *diagram, const PwNotation *notation,
                                     const PwBudget *budget, GError **error);
PwMinimization *pw_minimization_ref (PwMinimization *self);
void pw_minimization_unref (PwMinimization *self);

/* Where a pair's entry is in a table over pairs. PW_NO_STATE stands for a missing move. */
static inline gsize
pw_minimization_pair (const PwMinimization *self, guint32 p, guint32 q)
{
  guint32 n = self->dfa->n_states, high = MIN (MAX (p, q), n), low = MIN (MIN (p, q), n);

  return (gsize) high * (high + 1) / 2 + low;
}

static inline gsize
pw_minimization_n_pairs (const PwMinimization *self)
{
  return pw_minimization_pair (self, PW_NO_STATE, PW_NO_STATE) + 1;
}

/* For each pair, the round in which the table of pairs marks it, or PW_NEVER. With
 * `missing_differs` a state and a missing move count as marked from the start. Without, the round
 * is the length of the shortest word that tells the two apart. Free it with g_free (). */
guint16 *pw_minimization_find_rounds (const PwMinimization *self, gboolean missing_differs);

/* The first symbol of the shortest word that tells two states apart; PW_NO_SYMBOL if it is empty.
 */
guint32 pw_minimization_find_symbol (const PwMinimization *self, guint32 p, guint32 q);

/* That word, or its first `most` symbols. The states must differ. */
char *pw_minimization_find_word (const PwMinimization *self, guint32 p, guint32 q, guint most);

/* Adds the word to the step's witnesses, and to its sentence if `say`. */
void pw_minimization_add_witness (const PwMinimization *self, guint32 p, guint32 q, gboolean say,
                                  PwStep *step);

PwRef pw_minimization_get_ref (const PwMinimization *self, guint32 state);
const char *pw_minimization_get_name (const PwMinimization *self, PwPhrases *phrases,
                                      guint32 state);

/* Adds the pane of the DFA that the method works on, and the key to its letters. */
void pw_minimization_set_scene (const PwMinimization *self, const PwDiagram *after, PwStep *step);

/* Sends a token along a move, or shows it dying where the move is missing. */
void pw_minimization_show_move (const PwMinimization *self, guint32 state, guint32 symbol,
                                PwTone tone, double start, double end, PwStep *step);

/* Colours each state q by groups[q], which counts from 1; 0 leaves it plain. */
void pw_minimization_show_groups (const PwMinimization *self, const guint16 *groups, double start,
                                  double end, PwStep *step);
char *pw_group_name (guint group);

/* `idea` says how the method goes about it. */
void pw_minimization_build_opening (const PwMinimization *self, guint index, const char *idea,
                                    PwStep *step);

/* The transition table at such a step, that of `diagram`, and that of the result. Each is NULL when
 * it would be huge. */
PwTable *pw_minimization_build_opening_table (const PwMinimization *self, guint index);
PwTable *pw_minimization_build_table (const PwMinimization *self);
PwTable *pw_minimization_build_result_table (const PwMinimization *self);

/* The steps after the method's own. `groups` is as above, and may be NULL. */
guint pw_minimization_n_closings (const PwMinimization *self);
void pw_minimization_build_closing (const PwMinimization *self, guint index, const guint16 *groups,
                                    PwStep *step);

/* Sets `class_of`, `merged` and `tidied`. */
gboolean pw_minimization_merge (PwMinimization *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwMinimization, pw_minimization_unref)
