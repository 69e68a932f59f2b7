/* A generalized NFA: its edges read regular expressions, and its states can be eliminated. */
#pragma once

#include "pw-automaton.h"
#include "pw-regex.h"

typedef struct PwGnfa PwGnfa;

typedef struct {
  guint32 from, to;
  const PwTerm *term;
} PwArc;

/* What eliminating a state did for one pair of its neighbours: after = before + in loop* out. */
typedef struct {
  guint32 from, to;
  const PwTerm *before, *in, *loop, *out, *after; /* `before` and `loop` may be ∅. */
} PwBypass;

/* Has the automaton's states, then a new start, n_states, and a new end, n_states + 1. States that
 * no accepted word passes through have no arcs. Terms are made in `regex`, which must outlive it.
 * Fails with PW_ERROR_LIMIT when there are too many moves. Free the result with pw_gnfa_free (). */
PwGnfa *pw_gnfa_new (const PwAutomaton *automaton, PwRegex *regex, GError **error);
void pw_gnfa_free (PwGnfa *self);

/* The state whose elimination adds least to the expressions; PW_NO_STATE when none is left. */
guint32 pw_gnfa_choose (const PwGnfa *self);

/* Appends what it did to `bypasses` (PwBypass), which may be NULL. Fails with PW_ERROR_LIMIT when
 * the expressions exceed the parser's limits; the GNFA may then only be freed. */
gboolean pw_gnfa_eliminate (PwGnfa *self, guint32 state, GArray *bypasses, GError **error);

/* Every arc (PwArc), by source. Free the array with g_array_unref (); the PwRegex owns the
 * terms. */
GArray *pw_gnfa_get_arcs (const PwGnfa *self);

/* The term on the arc from the new start to the new end, owned by the PwRegex. */
const PwTerm *pw_gnfa_get_result (const PwGnfa *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwGnfa, pw_gnfa_free)
