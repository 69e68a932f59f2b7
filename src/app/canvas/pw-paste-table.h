/* Pastes a transition table that the clipboard holds as text. */
#pragma once

#include "pw-canvas.h"

/* A table is a whole automaton, so it fills the canvas if that is empty, and otherwise opens in a
 * new tab. If the clipboard holds no table, a message says so. */
void pw_paste_table (PwCanvas *canvas);
