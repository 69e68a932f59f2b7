/* Names for the states of a computed automaton. */
#pragma once

#include "pw-notation.h"

#define PW_TRAP_NAME "∅"

/* "{q1,q3}" for these indices into `names`; ∅ for none. */
char *pw_format_set (const char *const *names, const guint32 *members, guint n_members);

/* A state's name as the heading of its row in a table: "→ ∗ A" for an accepting start state. Free
 * it with g_free (). */
char *pw_format_row_heading (const char *name, gboolean is_start, gboolean accepting);

/* Gives out distinct names in one style. `names`, those of the members, end with NULL and must
 * outlive it. */
typedef struct PwNamer PwNamer;

PwNamer *pw_namer_new (PwNameStyle style, const char *const *names);
void pw_namer_free (PwNamer *self);

/* The name of the next state, which stands for `members`. The empty set is ∅ in every style. */
char *pw_namer_next (PwNamer *self, const guint32 *members, guint n_members);

/* The name of the next state, into which the DFA states `members` merge; ∅ for none, and for those
 * that join ∅. A lone member keeps its name. Several give {q1,q3} or q13, but the first one's name
 * when `representative` is set or their names are sets already. Letters and numbers start afresh,
 * unless `representative` is set or the members are lettered themselves: A and C give AC. */
char *pw_namer_next_merged (PwNamer *self, const guint32 *members, guint n_members,
                            gboolean representative);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwNamer, pw_namer_free)
