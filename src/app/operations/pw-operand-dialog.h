/* Choosing the second automaton of a tool: a tab, a file or an expression. */
#pragma once

#include "pw-operand.h"

/* Takes `second`. It is not called when the user closes the dialog. */
typedef void (*PwOperandFunc) (PwWorkspace *window, PwOperand *second, gconstpointer data);

/* The front tab is among the choices only if `with_itself` is set. `data` must be static. */
void pw_operand_dialog_show (PwWorkspace *window, const char *title, const char *question,
                             gboolean with_itself, PwOperandFunc chosen, gconstpointer data);
