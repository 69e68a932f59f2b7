/* The keys that act only while the canvas has the focus. docs/drawing.md lists them. */
#pragma once

#include "pw-canvas.h"

typedef struct PwKeyboard PwKeyboard;

/* Adds an event controller to the canvas. Free the result with pw_keyboard_free (). */
PwKeyboard *pw_keyboard_new (PwCanvas *canvas);
void pw_keyboard_free (PwKeyboard *self);

/* Whether the last input came from the keyboard and not from the pointer. */
gboolean pw_keyboard_is_in_use (const PwKeyboard *self);
void pw_keyboard_set_in_use (PwKeyboard *self, gboolean in_use);

/* A nudge moves the selection for as long as an arrow key is held. Both do nothing without one. */
void pw_keyboard_commit_nudge (PwKeyboard *self);
void pw_keyboard_cancel_nudge (PwKeyboard *self);
