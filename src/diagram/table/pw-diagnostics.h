/* The kind of a diagram's automaton, and the items that make it nondeterministic or partial, or
 * that are useless. */
#pragma once

#include "pw-automaton.h"
#include "pw-diagram.h"

typedef enum {
  PW_DIAGNOSTIC_STARTS,      /* The start states, if there are several. */
  PW_DIAGNOSTIC_CHOICE,      /* Edges that share a symbol with another move of their state. */
  PW_DIAGNOSTIC_EPSILON,     /* Edges that read ε. */
  PW_DIAGNOSTIC_MISSING,     /* States that lack a move; none in an NFA, where that is usual. */
  PW_DIAGNOSTIC_UNREACHABLE, /* States; none while there is no start state. */
  PW_DIAGNOSTIC_DEAD,        /* States from which no word is accepted. */
  PW_N_DIAGNOSTICS,
} PwDiagnostic;

typedef struct {
  PwKind kind;
  GArray *items[PW_N_DIAGNOSTICS]; /* Of PwId, in document order. */
} PwDiagnostics;

/* Fails if the diagram does not compile. Free the result with pw_diagnostics_free (). */
PwDiagnostics *pw_diagnostics_new (const PwDiagram *diagram, GError **error);
void pw_diagnostics_free (PwDiagnostics *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwDiagnostics, pw_diagnostics_free)
