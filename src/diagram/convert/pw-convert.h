/* To DFA and Minimize, from a diagram to a named, laid-out diagram. `notation` may be NULL. */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-notation.h"

PwDiagram *pw_diagram_determinize (const PwDiagram *diagram, const PwNotation *notation,
                                   const PwBudget *budget, GError **error);

/* An NFA is determinized first. */
PwDiagram *pw_diagram_minimize (const PwDiagram *diagram, const PwNotation *notation,
                                const PwBudget *budget, GError **error);
