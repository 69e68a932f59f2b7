/* Making a new tab from the front one by an operation. */
#pragma once

#include "pw-operand.h"

/* `name` is a target of win.operate. An operation on two automata first asks for the second. */
void pw_operation_tool_start (PwWorkspace *window, const char *name);

/* Opens the operand itself in a new tab. Takes it. */
void pw_operation_tool_open (PwWorkspace *window, PwOperand *operand);
