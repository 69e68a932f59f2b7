/* The diagrams that layout is tested and measured on. */
#pragma once

#include "pw-diagram.h"

typedef struct {
  char *name;
  PwDiagram *diagram;
} PwSample;

/* Each returns an array of PwSample, which frees them. */

/* The automata that can be read under a folder, as they were drawn, in order of path. */
GPtrArray *pw_corpus_read (const char *folder);

/* Random NFAs of 2 to 7 states over two or three symbols, always the same ones. */
GPtrArray *pw_corpus_random (guint n);

/* Of each source, the subset DFA and the minimal DFA, with set names and with letters, laid out;
 * those of more than `most_states` states are left out. */
GPtrArray *pw_corpus_convert (const GPtrArray *sources, guint most_states);

/* The DFA, of 2 to the power `n` states, for words whose nth symbol from the end is a. It has set
 * names and is not laid out. */
PwDiagram *pw_corpus_nth_last (guint n);

/* `n` states, not laid out, each with edges to `degree` random ones of the next `window`. */
PwDiagram *pw_corpus_tangle (guint n, guint degree, guint window);
