/* Check a Class: asks for the submissions, grades them against the front tab, and lists them. */
#pragma once

#include "pw-window.h"

void pw_checking_start (PwWindow *window);
