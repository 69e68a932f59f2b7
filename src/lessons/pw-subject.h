/* The user's diagram, made ready for a lesson on it. */
#pragma once

#include "pw-determinize.h"
#include "pw-step-builder.h"

#define PW_MAX_TABLE_CELLS 40000U /* A large alphabet lowers the limit on states. */

typedef struct {
  PwDiagram *drawn;       /* With no notes, and with distinct names. */
  PwDiagram *diagram;     /* With its words and ranges split; its state i is the automaton's. */
  PwAutomaton *automaton; /* It has a start state. */
  GStrv names;
} PwSubject;

/* Clear `self`, which starts zeroed, even after a failure. */
gboolean pw_subject_init (PwSubject *self, const PwDiagram *diagram, const PwBudget *budget,
                          GError **error);
void pw_subject_clear (PwSubject *self);

/* pw_determinize () that fails with PW_ERROR_TOO_LONG when the DFA is too large for a lesson. */
PwAutomaton *pw_subject_determinize (const PwSubject *self, PwSubsets **subsets,
                                     const PwBudget *budget, GError **error);

/* Whether `diagram` differs from `drawn`, and the step that shows how: it adds pane 0. */
gboolean pw_subject_needs_splitting (const PwSubject *self);
void pw_subject_show_splitting (const PwSubject *self, const char *title, PwStep *step);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwSubject, pw_subject_clear)
