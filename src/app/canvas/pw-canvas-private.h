/* What the parts of the canvas may ask of it. Each part keeps its own state in an opaque type. */
#pragma once

#include "pw-canvas.h"
#include "pw-context-menu.h"
#include "pw-diagram-renderer.h"
#include "pw-gesture.h"
#include "pw-keyboard.h"
#include "pw-layout-animation.h"
#include "pw-pointer.h"
#include "pw-typing.h"

/* The parts and the index are owned by `self`, and live as long as it does. */
PwContextMenu *pw_canvas_get_context_menu (PwCanvas *self);
PwGesture *pw_canvas_get_gesture (PwCanvas *self);
PwKeyboard *pw_canvas_get_keyboard (PwCanvas *self);
PwLayoutAnimation *pw_canvas_get_layout_animation (PwCanvas *self);
PwPointer *pw_canvas_get_pointer (PwCanvas *self);
PwDiagramRenderer *pw_canvas_get_renderer (PwCanvas *self);
PwTyping *pw_canvas_get_typing (PwCanvas *self);
PwIndex *pw_canvas_get_index (PwCanvas *self);

/* An edit in progress changes a preview: a copy of the diagram that the canvas shows in its place.
 * Committing the preview is one undo step, and discarding it leaves the document untouched. A
 * change to the document from elsewhere cancels the edit. */

gboolean pw_canvas_has_preview (PwCanvas *self);

/* Returns the preview, making one if there is none. It is owned by `self`. After changing it, call
 * pw_canvas_show_preview (). */
PwDiagram *pw_canvas_edit_preview (PwCanvas *self);
void pw_canvas_show_preview (PwCanvas *self);
void pw_canvas_commit_preview (PwCanvas *self);

/* Takes `preview`. NULL discards the preview. */
void pw_canvas_set_preview (PwCanvas *self, PwDiagram *preview);

/* Brings the properties and the accessible description up to date, and redraws. */
void pw_canvas_update_status (PwCanvas *self);

/* Shows that an item could not be added. Takes `error`, and does nothing if it is NULL. */
void pw_canvas_report_error (PwCanvas *self, GError *error);
