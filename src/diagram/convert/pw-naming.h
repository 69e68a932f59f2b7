/* Names for the states of a computed automaton. */
#pragma once

#include "pw-notation.h"

#define PW_TRAP_NAME "∅"

/* "{q1,q3}" for these indices into `names`; ∅ for none. Free it with g_free (). */
char *pw_format_set (const char *const *names, const guint32 *members, guint n_members);

/* A state's name as the heading of its row in a table: "→ ∗ A" for an accepting start state. Free
 * it with g_free (). */
char *pw_format_row_heading (const char *name, gboolean is_start, gboolean accepting);

/* Generates distinct names in one style. Free it with pw_namer_free (). It borrows `names`, the
 * NULL-terminated names of the members, which must outlive it. */
typedef struct PwNamer PwNamer;

PwNamer *pw_namer_new (PwNameStyle style, const char *const *names);
void pw_namer_free (PwNamer *self);

/* The name of the next state, which stands for `members`. The empty set is ∅ in every style. Free
 * it with g_free (). */
char *pw_namer_next (PwNamer *self, const guint32 *members, guint n_members);

/* The name of the next state, into which the DFA states `members` merge. Free it with g_free ().
 *
 * It is ∅ if there are no members or one is ∅. A single member keeps its name. Several give {q1,q3}
 * or q13, or the first member's name when `representative` is set or their names are sets already.
 * Letters and numbers are counted from the beginning again, unless `representative` is set or the
 * members are letters themselves: A and C give AC. */
char *pw_namer_next_merged (PwNamer *self, const guint32 *members, guint n_members,
                            gboolean representative);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwNamer, pw_namer_free)
