/* What both methods of minimization share: the steps that make the DFA ready, the shortest words
 * that tell its states apart, and the steps that merge them. It never changes once made. The caller
 * owns each returned table, array and `char *`; a `const char *` belongs to `phrases`. */
#pragma once

#include "pw-lesson-input.h"
#include "pw-phrases.h"
#include "pw-practice-private.h"
#include "pw-state-set.h"

#define PW_NEVER G_MAXUINT16

/* In the order in which they can come. */
typedef enum {
  PW_OPENING_SPLIT,
  PW_OPENING_DETERMINIZE,
  PW_OPENING_ABBREVIATE,
  /* From here on the steps show the DFA as the method does. */
  PW_OPENING_UNREACHABLE,
  PW_OPENING_DEAD,
  PW_OPENING_TRAP,
  PW_OPENING_EMPTY,
  PW_OPENING_DIFFERENT,  /* Two states that a word tells apart. */
  PW_OPENING_EQUIVALENT, /* Two that no word does. */
  PW_OPENING_PLAN,
  PW_N_OPENINGS,
} PwOpeningKind;

/* The group of a state; 0 and 0 for none. */
typedef struct {
  guint16 number, color;
} PwGroupTag;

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
  PwDiagram
      *layouts[PW_MAX_LAYOUTS]; /* Of all that the steps from PW_OPENING_UNREACHABLE on show. */
  gboolean abbreviated; /* The states have letters in place of their names, until the result. */
  GHashTable *meanings; /* From a state's id to the set or the name that it stands for, if any. */

  guint16 *lengths;     /* Of the shortest words; see pw_minimization_find_rounds (). */
  guint32 *class_of;    /* The state of `result` that each state becomes. */
  PwDiagram *merged;    /* `diagram` with each class in the place of its first member. */
  PwDiagram *tidied;    /* `merged` with the names and places of `result`. */
  PwAutomaton *minimal; /* Of `tidied`. */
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

/* Adds the word to the step's witnesses, and with `say` a line about it to its working. */
void pw_minimization_add_witness (const PwMinimization *self, guint32 p, guint32 q, gboolean say,
                                  PwStep *step);

PwRef pw_minimization_get_ref (const PwMinimization *self, guint32 state);
const char *pw_minimization_get_name (const PwMinimization *self, PwPhrases *phrases,
                                      guint32 state);

/* Adds the pane of the DFA that the method works on. */
void pw_minimization_set_scene (const PwMinimization *self, const PwDiagram *after, PwStep *step);

/* Makes a cell the heading for a state of `diagram`, with what the state stands for as its detail.
 */
void pw_minimization_link_heading (const PwMinimization *self, PwCell *cell, guint pane,
                                   const PwState *state);

/* Sends a token along a move, or shows it dying where the move is missing. */
void pw_minimization_show_move (const PwMinimization *self, guint32 state, guint32 symbol,
                                PwTone tone, double start, double end, PwStep *step);

/* Puts each state q in the group groups[q]. `groups` may be NULL. */
void pw_minimization_show_groups (const PwMinimization *self, const PwGroupTag *groups,
                                  double start, double end, PwStep *step);
char *pw_group_name (guint group);

/* For the part of a lesson whose method has `n_own` steps; see PwLessonClass. */
guint pw_minimization_get_part (const PwMinimization *self, guint n_own, guint index);

/* Says which states the opening has removed, for a learner who skipped it. */
void pw_minimization_say_dropped (const PwMinimization *self, PwStep *step);

/* `plan` says how the method goes about it. */
void pw_minimization_build_opening (const PwMinimization *self, guint index, const char *plan,
                                    PwStep *step);

/* The transition table at such a step, that of `diagram`, and that of the result, with a word that
 * reaches each state if `with_words`. Each is NULL when it would be huge. */
PwTable *pw_minimization_build_opening_table (const PwMinimization *self, guint index);
PwTable *pw_minimization_build_table (const PwMinimization *self);
PwTable *pw_minimization_build_result_table (const PwMinimization *self, gboolean with_words);

/* The steps after the method's own: merging, if any states merge; the result; and why nothing
 * smaller exists. `groups` may be NULL. `pair` holds the states of the result that the learner has
 * chosen, or PW_NO_ID. */
guint pw_minimization_n_closings (const PwMinimization *self);
gboolean pw_minimization_is_merge (const PwMinimization *self, guint index);
void pw_minimization_build_closing (const PwMinimization *self, guint index,
                                    const PwGroupTag *groups, const PwId pair[2], PwStep *step);
PwTable *pw_minimization_build_closing_table (const PwMinimization *self, guint index,
                                              const PwId pair[2]);

/* pw-minimization-examples.c: why minimization works. */

/* Adds PW_TONE_GOOD and PW_TONE_BAD to the key. */
void pw_minimization_add_verdict_key (PwStep *step);

/* Choose the states for the two examples; FALSE when there are none. */
gboolean pw_minimization_find_different (const PwMinimization *self, guint32 pair[2]);
gboolean pw_minimization_find_equivalent (const PwMinimization *self, guint32 pair[2]);
void pw_minimization_build_different (const PwMinimization *self, PwStep *step);
void pw_minimization_build_equivalent (const PwMinimization *self, PwStep *step);

/* For each state of `minimal`, the first word that leads to it. Free them with g_strfreev (). */
GStrv pw_minimization_find_prefixes (const PwMinimization *self);

/* `chosen` as states of `minimal`, or else two that need a long word. */
void pw_minimization_resolve_pair (const PwMinimization *self, const PwId chosen[2],
                                   guint32 pair[2]);

/* These add to a step that has the result's pane. */
void pw_minimization_build_reached (const PwMinimization *self, PwStep *step);
void pw_minimization_build_separated (const PwMinimization *self, const PwId chosen[2],
                                      PwStep *step);

/* Sets `class_of`, `merged`, `tidied` and `minimal`. */
gboolean pw_minimization_merge (PwMinimization *self, const PwBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwMinimization, pw_minimization_unref)
