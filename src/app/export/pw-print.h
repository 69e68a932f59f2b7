/* Printing a diagram on one page. */
#pragma once

#include "pw-scene.h"
#include "pw-workspace.h"

/* Opens the system's print dialog for the front tab's diagram. */
void pw_print (PwWorkspace *window);

/* An operation that is ready to run. Takes `scene`. The caller owns the result. */
GtkPrintOperation *pw_print_operation_new (PwScene *scene, const char *title);
