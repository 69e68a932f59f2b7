/* From Expression: type one, see its NFA, and open it or watch it being built. */
#pragma once

#include "pw-window.h"

void pw_expression_dialog_show (PwWindow *window);
