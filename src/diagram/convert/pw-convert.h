/* Determinizes and minimizes, adding the trap and naming the states as a notation asks. `notation`
 * may be NULL. The caller owns every result: free it with pw_diagram_free () or
 * pw_automaton_free (), and `*result_names` with g_strfreev (). */
#pragma once

#include "pw-auto-names.h"
#include "pw-determinize.h"
#include "pw-diagram.h"
#include "pw-notation.h"

/* These return a named, laid-out diagram. Its states are in the same order as those from the
 * matching pw_convert function below, applied to the compiled diagram. */
PwDiagram *pw_diagram_determinize (const PwDiagram *diagram, const PwNotation *notation,
                                   const PwBudget *budget, GError **error);
PwDiagram *pw_diagram_minimize (const PwDiagram *diagram, const PwNotation *notation,
                                const PwBudget *budget, GError **error);

/* pw_diagram_from_automaton (), laid out. Fails with PW_ERROR_LIMIT past a million transitions. */
PwDiagram *pw_diagram_draw_automaton (const PwAutomaton *automaton, const char *const *names,
                                      const PwBudget *budget, GError **error);

/* The same, with each state's caption under it. */
PwDiagram *pw_diagram_draw_named (const PwAutomaton *automaton, const PwStateNames *names,
                                  const PwBudget *budget, GError **error);

/* pw_diagram_name_states () with the states' captions. Clear the result. */
PwStateNames pw_diagram_get_state_names (const PwDiagram *diagram);

/* The result has the states of pw_determinize (), then a trap if one is needed and the notation
 * does not omit it.
 *
 * `names` are those of the input's states, and `result_names` receives those of the result's. Both
 * may be NULL together. With names, the result must be small enough for a diagram. */
PwAutomaton *pw_convert_to_dfa (const PwAutomaton *automaton, const PwStateNames *names,
                                const PwNotation *notation, PwStateNames *result_names,
                                const PwBudget *budget, GError **error);

/* The second half of pw_convert_to_dfa (), for a caller that needs the subsets too: adds the trap
 * to `dfa`, a result of pw_determinize (), and names the states. Takes `dfa`. The caller owns the
 * result and `*result_names`, which is not set if the result is too large for a diagram. */
PwAutomaton *pw_convert_finish_dfa (PwAutomaton *dfa, const PwSubsets *subsets,
                                    const PwStateNames *names, const PwNotation *notation,
                                    PwStateNames *result_names, const PwBudget *budget,
                                    GError **error);

/* The states of pw_minimize (), then the trap if there is one and pw_convert_keeps_trap (). An NFA
 * goes through pw_convert_to_dfa () first. Names are as above. */
PwAutomaton *pw_convert_to_minimal (const PwAutomaton *automaton, const PwStateNames *names,
                                    const PwNotation *notation, PwStateNames *result_names,
                                    const PwBudget *budget, GError **error);

/* pw_convert_to_dfa () or pw_convert_to_minimal (). */
typedef PwAutomaton *(*PwConversion) (const PwAutomaton *automaton, const PwStateNames *names,
                                      const PwNotation *notation, PwStateNames *result_names,
                                      const PwBudget *budget, GError **error);

/* Whether the minimal DFA should be complete. If the notation leaves that open, it should be unless
 * the input is a partial DFA. */
gboolean pw_convert_keeps_trap (const PwAutomaton *automaton, const PwNotation *notation);
