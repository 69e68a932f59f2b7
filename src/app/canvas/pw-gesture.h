/* The drag in progress on a canvas, steered by the pointer or by the keyboard. pw-drag.h has the
 * kinds of drag. */
#pragma once

#include "pw-canvas.h"
#include "pw-figure.h"

typedef struct PwDrag PwDrag;
typedef struct PwGesture PwGesture;

/* Free the result with pw_gesture_free (). */
PwGesture *pw_gesture_new (PwCanvas *canvas);
void pw_gesture_free (PwGesture *self);

/* Takes `drag`. No other drag may be in progress. */
void pw_gesture_begin (PwGesture *self, PwDrag *drag);
gboolean pw_gesture_is_active (const PwGesture *self);

/* These do nothing when no drag is in progress. */
void pw_gesture_follow (PwGesture *self, PwPoint pixel, GdkModifierType modifiers);
void pw_gesture_drop (PwGesture *self);
void pw_gesture_cancel (PwGesture *self);

/* Moves the drag with the keyboard to `point` in the diagram, where `state` is, or PW_NO_ID. */
void pw_gesture_set_keyboard_target (PwGesture *self, PwId state, PwPoint point);

/* PW_NO_ID unless the keyboard is steering a drag. */
PwId pw_gesture_get_keyboard_target (const PwGesture *self);

/* Draws the drag's outlines and guides, if there are any. */
void pw_gesture_add_feedback (const PwGesture *self, const PwPen *pen);

/* Instructions for the drag in progress, or NULL. The string is static. */
const char *pw_gesture_get_hint (const PwGesture *self);
