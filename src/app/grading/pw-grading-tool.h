/* Check a Class: asks for the submissions, grades them against the front tab, and lists them. */
#pragma once

#include "pw-workspace.h"

void pw_grading_tool_start (PwWorkspace *window);
