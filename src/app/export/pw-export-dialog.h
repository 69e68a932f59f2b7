/* The dialog behind Export: the format and its options, beside a preview that follows them. */
#pragma once

#include "pw-workspace.h"

#define PW_TYPE_EXPORT_DIALOG (pw_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PwExportDialog, pw_export_dialog, PW, EXPORT_DIALOG, AdwWindow)

/* For the front tab's document. */
void pw_export_dialog_show (PwWorkspace *window);
