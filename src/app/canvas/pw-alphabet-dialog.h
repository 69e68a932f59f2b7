/* Declaring the symbols that belong to the alphabet even if no edge reads them. */
#pragma once

#include "pw-canvas.h"

void pw_alphabet_dialog_open (PwCanvas *canvas);
