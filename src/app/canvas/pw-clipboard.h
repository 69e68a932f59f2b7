/* Cut, copy, paste and duplicate. To other programs the clipboard holds a JFLAP file. */
#pragma once

#include "pw-canvas.h"

void pw_clipboard_cut (PwCanvas *canvas);
void pw_clipboard_copy (PwCanvas *canvas);
void pw_clipboard_paste (PwCanvas *canvas);

/* Leaves the clipboard alone. */
void pw_clipboard_duplicate (PwCanvas *canvas);
