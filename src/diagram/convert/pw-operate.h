/* Textbook operations on diagrams, such as complement and union, with a laid-out result. States
 * taken from the operands keep their names, and a pair of states is named (p,q). */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-notation.h"

typedef enum {
  PW_OPERATION_REMOVE_EPSILON,
  PW_OPERATION_ADD_TRAP,
  PW_OPERATION_REMOVE_TRAP, /* Every dead state, unless that leaves no start. */
  PW_OPERATION_TRIM,
  PW_OPERATION_COMPLEMENT, /* Within the diagram's alphabet. An NFA is determinized first. */
  PW_OPERATION_REVERSE,
  PW_OPERATION_STAR,
  /* The rest take two diagrams. */
  PW_OPERATION_UNION,
  PW_OPERATION_INTERSECTION,
  PW_OPERATION_DIFFERENCE,
  PW_OPERATION_CONCATENATION,
  PW_N_OPERATIONS,
} PwOperation;

static inline gboolean
pw_operation_is_binary (PwOperation operation)
{
  return operation >= PW_OPERATION_UNION;
}

/* `second` is NULL for an operation that takes one diagram. `notation` may be NULL. Free the result
 * with pw_diagram_free (). */
PwDiagram *pw_diagram_operate (PwOperation operation, const PwDiagram *first,
                               const PwDiagram *second, const PwNotation *notation,
                               const PwBudget *budget, GError **error);
