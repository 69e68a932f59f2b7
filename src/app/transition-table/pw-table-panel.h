/* The side panel with the transition table and what the automaton is. */
#pragma once

#include "pw-workspace.h"

void pw_table_panel_install (PwWorkspace *window);
