/* To DFA and Minimize, with the trap and the names that a course's notation asks for. `notation`
 * may be NULL. */
#pragma once

#include "pw-determinize.h"
#include "pw-diagram.h"
#include "pw-notation.h"

/* From a diagram to a named, laid-out diagram, whose state i is state i of the automaton that the
 * matching function below gives for pw_diagram_compile () and pw_diagram_name_states (). */
PwDiagram *pw_diagram_determinize (const PwDiagram *diagram, const PwNotation *notation,
                                   const PwBudget *budget, GError **error);
PwDiagram *pw_diagram_minimize (const PwDiagram *diagram, const PwNotation *notation,
                                const PwBudget *budget, GError **error);

/* pw_diagram_from_automaton (), laid out. Fails with PW_ERROR_LIMIT past a million transitions. */
PwDiagram *pw_diagram_draw_automaton (const PwAutomaton *automaton, const char *const *names,
                                      const PwBudget *budget, GError **error);

/* The states of pw_determinize (), then the trap if it is reached and not left out.
 *
 * `result_names` receives the names that follow from `names`, those of the input; both may be NULL
 * together. Asking for names limits the result to what a diagram can hold. */
PwAutomaton *pw_convert_to_dfa (const PwAutomaton *automaton, const char *const *names,
                                const PwNotation *notation, GStrv *result_names,
                                const PwBudget *budget, GError **error);

/* The second half of pw_convert_to_dfa (), for a caller that needs the subsets too: adds the trap
 * to `dfa`, a result of pw_determinize (), and names the states. Takes `dfa`. The caller owns the
 * result and `*result_names`, which is not set if the result is too large for a diagram. */
PwAutomaton *pw_convert_finish_dfa (PwAutomaton *dfa, const PwSubsets *subsets,
                                    const char *const *names, const PwNotation *notation,
                                    GStrv *result_names, const PwBudget *budget, GError **error);

/* The states of pw_minimize (), then the trap if there is one and pw_convert_keeps_trap (). An NFA
 * goes through pw_convert_to_dfa () first. Names are as above. */
PwAutomaton *pw_convert_to_minimal (const PwAutomaton *automaton, const char *const *names,
                                    const PwNotation *notation, GStrv *result_names,
                                    const PwBudget *budget, GError **error);

/* Either of those two. */
typedef PwAutomaton *(*PwConversion) (const PwAutomaton *automaton, const char *const *names,
                                      const PwNotation *notation, GStrv *result_names,
                                      const PwBudget *budget, GError **error);

/* Whether the minimal DFA is to be complete. Unless the notation decides, it is for all but a
 * partial DFA. */
gboolean pw_convert_keeps_trap (const PwAutomaton *automaton, const PwNotation *notation);
