/* The Tools menu, which gathers testing words, expressions, comparing, operations and grading. */
#pragma once

#include "pw-workspace.h"

/* Adds the tools' actions, fills PW_MENU_TOOLS and adds the Test panel. */
void pw_tools_menu_install (PwWorkspace *window);
