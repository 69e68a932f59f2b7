/* Merges the states of an NFA that are always in the same subsets. */
#pragma once

#include "pw-memory.h"

/* The NFA states of each merged state, as linked lists that end in PW_NO_STATE. */
typedef struct {
  guint32 *first; /* For each merged state. */
  guint32 *next;  /* For each state of the NFA. */
} PwStateClasses;

/* Returns an NFA with the same alphabet whose reachable subsets match those of `nfa` one to one.
 * The arrays of `classes` belong to `memory`. Free the result with pw_automaton_free (). */
PwAutomaton *pw_state_classes_merge (const PwAutomaton *nfa, PwStateClasses *classes,
                                     PwMemory *memory);
