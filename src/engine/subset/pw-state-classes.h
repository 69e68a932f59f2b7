/* Merging the states of an NFA that are in every subset together or not at all. */
#pragma once

#include "pw-memory.h"

/* The states behind each merged state, as linked lists that end in PW_NO_STATE. */
typedef struct {
  guint32 *first; /* For each merged state. */
  guint32 *next;  /* For each state of the NFA. */
} PwStateClasses;

/* Returns an NFA with the same alphabet whose reachable subsets match those of `nfa` one to one.
 * The arrays of `classes` belong to `memory`. */
PwAutomaton *pw_state_classes_merge (const PwAutomaton *nfa, PwStateClasses *classes,
                                     PwMemory *memory);
