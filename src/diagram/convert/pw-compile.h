/* Converts a diagram to an automaton and back. The caller owns every result: free it with
 * pw_automaton_free (), pw_diagram_free () or g_strfreev (). */
#pragma once

#include "pw-automaton.h"
#include "pw-diagram.h"

/* State i of the automaton is the diagram's state i. After them come the states inside word labels,
 * in the order of edges, labels and characters. A diagram with no start state compiles. */
PwAutomaton *pw_diagram_compile (const PwDiagram *diagram, GError **error);

/* A distinct name for each state of pw_diagram_compile (): a repeated name gets primes, and the
 * states inside a word label are named after the state that it leaves. */
GStrv pw_diagram_name_states (const PwDiagram *diagram);

/* Whether any label is a word or a range. */
gboolean pw_diagram_has_compound_labels (const PwDiagram *diagram);

/* A copy whose labels are all symbols or ε, with the same ids for the items that remain. It
 * compiles to the same automaton, and its states have the names that pw_diagram_name_states ()
 * gives. */
PwDiagram *pw_diagram_split_labels (const PwDiagram *diagram, GError **error);

/* State i of the diagram is the automaton's state i, named names[i], or qi when `names` is NULL.
 * Symbols that no move reads are declared. All states are at the origin until pw_layout (). */
PwDiagram *pw_diagram_from_automaton (const PwAutomaton *automaton, const char *const *names,
                                      GError **error);
