#include "pw-files.h"

void
pw_files_install (PwWindow *window)
{
}

void
pw_files_open (PwWindow *window, GFile *const *files, guint n_files)
{
}

void
pw_files_offer_recovery (PwWindow *window)
{
}
