/* From Expression: type one, see its NFA, and open it or watch it being built. */
#pragma once

#include "pw-workspace.h"

void pw_expression_dialog_show (PwWorkspace *window);
