/* Hovering, clicking and starting drags on the canvas. */
#pragma once

#include "pw-canvas-handles.h"
#include "pw-hit.h"

typedef struct PwPointer PwPointer;

/* Adds event controllers to the canvas. Free the result with pw_pointer_free (). */
PwPointer *pw_pointer_new (PwCanvas *canvas);
void pw_pointer_free (PwPointer *self);

/* The last known position, in the canvas's pixels. */
PwPoint pw_pointer_get_position (const PwPointer *self);
void pw_pointer_set_position (PwPointer *self, PwPoint pixel);
gboolean pw_pointer_is_inside (const PwPointer *self);

/* The modifier keys that were held at the last press or movement of a drag. */
GdkModifierType pw_pointer_get_modifiers (const PwPointer *self);
void pw_pointer_set_modifiers (PwPointer *self, GdkModifierType modifiers);

/* Once a press is forgotten, moving starts no drag and releasing is no click. */
gboolean pw_pointer_is_pressed (const PwPointer *self);
void pw_pointer_forget_press (PwPointer *self);

/* What is under the pointer. Updating it also sets the cursor. */
PwHit pw_pointer_get_hover (const PwPointer *self);
PwEndHandle pw_pointer_get_hovered_handle (const PwPointer *self);
void pw_pointer_update_hover (PwPointer *self);
void pw_pointer_clear_hover (PwPointer *self);
