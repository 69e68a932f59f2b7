/* OpenFst's text format: a line is `from to label label`, `from to label`, or an accepting state
 * alone. The first line's state is the start. Labels are either code points, with 0 for ε, or
 * names, with <eps> or @0@ for ε. */
#pragma once

#include <stdio.h>

#include "pw-automaton.h"

#define PW_ATT_MAX_NAME_BYTES 200U

typedef enum {
  /* Code points if every label is a number, and otherwise names. If each name is one character, the
   * symbols are those characters. */
  PW_ATT_DETECT,
  PW_ATT_DRAWABLE, /* The same, but numbers are names if a diagram cannot hold their characters. */
  PW_ATT_NAMES,    /* Named symbols, whatever they look like. */
} PwAttReading;

/* Whether a file that begins with these bytes is in this format; a few hundred are enough. This may
 * return TRUE for a damaged file, and pw_att_read () then reports the damage. */
gboolean pw_att_detect (GBytes *head);

/* Reads the bytes of `head` and then, unless it is NULL, the remainder of `rest`, so that a large
 * file never has to be in memory. States are renumbered from 0 in the order of their numbers. Free
 * the result with pw_automaton_free ().
 * Any PwNotice about the labels is added to `notices`, which may be NULL. */
PwAutomaton *pw_att_read (GBytes *head, FILE *rest, PwAttReading reading, GPtrArray *notices,
                          const PwBudget *budget, GError **error);

/* Fails when there is no start state, a name cannot be written, or the work is cancelled. The
 * caller must check ferror () for write errors. The format cannot record symbols that no move
 * reads. */
gboolean pw_att_write (const PwAutomaton *automaton, FILE *stream, const PwBudget *budget,
                       GError **error);
