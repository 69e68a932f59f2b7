/* Sets of NFA states: one move, and the ε-closure. Sets are GArrays of guint32. */
#pragma once

#include "pw-automaton.h"

/* Scratch space for one automaton, which must outlive it. Free it with pw_stepper_free (). */
typedef struct PwStepper PwStepper;

PwStepper *pw_stepper_new (const PwAutomaton *automaton);
void pw_stepper_free (PwStepper *self);

/* Replaces `to` with the states that `from` reaches on `symbol` (an index), ascending. */
void pw_stepper_move (PwStepper *self, const GArray *from, guint32 symbol, GArray *to);

/* Adds to `set` all that it reaches by ε moves, and leaves it ascending. */
void pw_stepper_close (PwStepper *self, GArray *set);

/* Orders two guint32 for qsort () and g_array_sort (). */
int pw_compare_states (const void *a, const void *b);

/* Sorts an array of guint32 and removes its repeats. */
void pw_sort_distinct (GArray *numbers);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStepper, pw_stepper_free)
