/* What an automaton is, and the places in its diagram that make it so. */
#pragma once

#include "pw-automaton.h"
#include "pw-diagram.h"

typedef enum {
  PW_FINDING_CHOICE,      /* Edges that share a symbol with another move of their state. */
  PW_FINDING_EPSILON,     /* Edges that read ε. */
  PW_FINDING_MISSING,     /* States that lack a move. */
  PW_FINDING_UNREACHABLE, /* States; none while there is no start state. */
  PW_FINDING_DEAD,        /* States from which no word is accepted. */
  PW_N_FINDINGS,
} PwFinding;

typedef struct {
  PwKind kind;
  GArray *items[PW_N_FINDINGS]; /* Of PwId, in document order. */
} PwFindings;

PwFindings *pw_findings_new (const PwDiagram *diagram, GError **error);
void pw_findings_free (PwFindings *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwFindings, pw_findings_free)
