/* OpenFst's text format: a line is `from to label label`, `from to label`, or an accepting state
 * alone. The first line's state is the start. Labels are code points, and 0 is ε. */
#pragma once

#include <stdio.h>

#include "pw-automaton.h"

/* Whether a file that begins with these bytes, of which a few hundred are enough, is of this
 * format. A damaged file may be; pw_att_read () then says what is wrong with it. */
gboolean pw_att_detect (GBytes *head);

/* Reads the bytes of `head` and then, unless it is NULL, what remains of `rest`, so that a large
 * file never has to be in memory. States keep the order of their numbers, with any gaps closed. */
PwAutomaton *pw_att_read (GBytes *head, FILE *rest, const PwBudget *budget, GError **error);

/* Fails when there is no start state or the work is cancelled; the caller asks ferror (). Symbols
 * that no move reads are lost. */
gboolean pw_att_write (const PwAutomaton *automaton, FILE *stream, const PwBudget *budget,
                       GError **error);
