#include "pw-export-actions.h"

void
pw_export_install (PwWindow *window)
{
}
