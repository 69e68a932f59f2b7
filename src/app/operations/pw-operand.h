/* The input of a tool: an automaton from a tab, a file or an expression. Free the result of each
 * constructor with pw_operand_free (). */
#pragma once

#include "pw-budget.h"
#include "pw-regex.h"
#include "pw-workspace.h"

/* Owns its members. It starts with one of `diagram`, `path` and `regex`. */
typedef struct {
  char *title;
  PwDiagram *diagram;
  char *path;
  PwRegex *regex;
  char *notice; /* What loading a file found ambiguous, or NULL. */
} PwOperand;

PwOperand *pw_operand_new_for_document (PwDocument *document);
PwOperand *pw_operand_new_for_file (GFile *file);
PwOperand *pw_operand_new_for_regex (PwRegex *regex); /* Takes `regex`. */
void pw_operand_free (PwOperand *self);

/* Fills in `diagram`, on any thread, and checks that it has a start. Errors name the operand. */
gboolean pw_operand_load (PwOperand *self, const PwBudget *budget, GError **error);

/* If one of two loaded operands has named symbols that the other has as words, reads both as names.
 * The notice of `second` then says so. */
void pw_operands_match_symbols (PwOperand *first, PwOperand *second);

/* Shows its notice, if it has one. */
void pw_operand_warn (const PwOperand *self, PwWorkspace *window);

/* If the front tab has no start state, says so under `heading` and returns FALSE. */
gboolean pw_operand_check_front_tab (PwWorkspace *window, const char *heading);
