/* A summary of an automaton's language: its size and its shortest words. */
#pragma once

#include "pw-automaton.h"

typedef enum {
  PW_EXTENT_EMPTY,
  PW_EXTENT_FINITE,
  PW_EXTENT_INFINITE,
  PW_EXTENT_EVERYTHING, /* Every word over an alphabet that is not empty. */
} PwExtent;

typedef struct {
  PwExtent extent;
  guint64 n_words;          /* If it is finite; G_MAXUINT64 stands for that many or more. */
  guint32 n_minimal_states; /* Without a trap. */
  GStrv shortest;           /* Its first words: by length, then in the order of the alphabet. */
} PwLanguage;

/* Lists at most `max_words` words. Free the result with pw_language_free (). */
PwLanguage *pw_language_new (const PwAutomaton *automaton, guint max_words, const PwBudget *budget,
                             GError **error);
void pw_language_free (PwLanguage *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwLanguage, pw_language_free)
