/* The question before a tab or a window closes on unsaved work. */
#pragma once

#include "pw-window.h"

void pw_closing_install (PwWindow *window);
