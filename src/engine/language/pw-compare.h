/* Whether two automata accept the same words. A symbol that only one alphabet has is one that the
 * other automaton rejects. "Shortest" breaks ties by the order of the alphabet. */
#pragma once

#include "pw-automaton.h"

typedef struct {
  char *word; /* A shortest word that just one of them accepts; NULL when they are equivalent. */
  guint side; /* The one that does: 0 or 1. */
} PwDifference;

/* Accepts any two automata. Free difference->word with g_free (). */
gboolean pw_compare (const PwAutomaton *first, const PwAutomaton *second, PwDifference *difference,
                     const PwBudget *budget, GError **error);

/* Both must be DFAs, and minimal ones are fastest. `*word` receives a shortest word that `first`
 * accepts and `second` does not, or NULL. Free it with g_free (). */
gboolean pw_find_word_in_difference (const PwAutomaton *first, const PwAutomaton *second,
                                     char **word, const PwBudget *budget, GError **error);
