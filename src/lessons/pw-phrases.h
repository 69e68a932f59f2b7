/* Sets, lists and words as they read inside a sentence, where long ones are shortened. */
#pragma once

#include "pw-automaton.h"
#include "pw-notation.h"

/* Owns every string that its functions return. Free it with pw_phrases_free (). */
typedef struct PwPhrases PwPhrases;

/* `names`, those of the states, must outlive it. */
PwPhrases *pw_phrases_new (GStrv names, const PwNotation *notation);
void pw_phrases_free (PwPhrases *self);

/* A copy of a GArray of guint32, in the order in which sentences list states. The caller owns it.
 */
GArray *pw_phrases_sort (PwPhrases *self, const GArray *states);

/* "q1, q3" and "{q1,q3}" for a GArray of guint32. */
const char *pw_phrases_list (PwPhrases *self, const GArray *states);
const char *pw_phrases_set (PwPhrases *self, const GArray *states);

/* A long text loses its middle. */
const char *pw_phrases_shorten (PwPhrases *self, const char *text);

/* The same, and a name with a comma is set off by quotation marks. */
const char *pw_phrases_name (PwPhrases *self, const char *name);
const char *pw_phrases_state (PwPhrases *self, guint32 state);
const char *pw_phrases_symbol (PwPhrases *self, const PwAutomaton *automaton, guint32 symbol);

/* A word is never shortened. */
const char *pw_phrases_word (PwPhrases *self, const char *word);

/* Takes `text` and returns it. */
const char *pw_phrases_keep (PwPhrases *self, char *text);

/* pw_format_row_heading () for a state of the automaton. Free it with g_free (). */
char *pw_mark_name (const PwAutomaton *automaton, guint32 state, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwPhrases, pw_phrases_free)
