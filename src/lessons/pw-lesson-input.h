/* The diagram that a lesson starts from, with its automaton and the names of its states. */
#pragma once

#include "pw-determinize.h"
#include "pw-step-builder.h"

#define PW_MAX_TABLE_CELLS 40000U /* A large alphabet lowers the limit on states. */

typedef struct {
  PwDiagram *drawn;       /* With no notes or captions, and with distinct names. */
  PwDiagram *diagram;     /* With its words and ranges split; its state i is the automaton's. */
  PwAutomaton *automaton; /* It has a start state. */
  GStrv names, captions;  /* As in PwStateNames. */
} PwLessonInput;

/* Clear `self`, which starts zeroed, even after a failure. */
gboolean pw_lesson_input_init (PwLessonInput *self, const PwDiagram *diagram,
                               const PwBudget *budget, GError **error);
void pw_lesson_input_clear (PwLessonInput *self);

/* pw_determinize () that fails with PW_ERROR_TOO_LONG when the DFA is too large for a lesson. The
 * caller owns the DFA and `*subsets`. */
PwAutomaton *pw_lesson_input_determinize (const PwLessonInput *self, PwSubsets **subsets,
                                          const PwBudget *budget, GError **error);

/* Sets `*wide` to a copy of a computed diagram that is laid out for a wide, low pane. It is NULL
 * for a diagram so small or so large that this gains nothing. The caller owns it. */
gboolean pw_draw_wide (const PwDiagram *diagram, PwDiagram **wide, const PwBudget *budget,
                       GError **error);

/* Whether `diagram` differs from `drawn`, and the step that shows how: it adds pane 0. */
gboolean pw_lesson_input_needs_splitting (const PwLessonInput *self);
void pw_lesson_input_show_splitting (const PwLessonInput *self, const char *title, PwStep *step);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwLessonInput, pw_lesson_input_clear)
