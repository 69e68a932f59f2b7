/* Builds an automaton from states and moves given in any order. */
#pragma once

#include "pw-automaton.h"

typedef struct PwBuilder PwBuilder;

/* Free it with pw_builder_free (). */
PwBuilder *pw_builder_new (void);
void pw_builder_free (PwBuilder *self);

/* Returns the state's number; they count up from 0. */
guint32 pw_builder_add_state (PwBuilder *self, gboolean accepting);
void pw_builder_set_accepting (PwBuilder *self, guint32 state, gboolean accepting);

/* Makes the state a start state, beside any that were added before. */
void pw_builder_add_start (PwBuilder *self, guint32 state);

/* Puts a character in the alphabet even if no move reads it. */
void pw_builder_add_symbol (PwBuilder *self, gunichar character);

/* `character` is a code point, or 0 for ε. Repeated moves count once. */
void pw_builder_add_move (PwBuilder *self, guint32 from, gunichar character, guint32 to);

/* Fails with PW_ERROR_LIMIT past PW_MAX_SYMBOLS. Afterwards the builder may only be freed. Free the
 * result with pw_automaton_free (). */
PwAutomaton *pw_builder_finish (PwBuilder *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwBuilder, pw_builder_free)
