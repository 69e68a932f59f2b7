/* The widget that shows a document and takes the gestures and keys that edit it.
 *
 * Properties, all read-only:
 *   zoom           double; 1 is the actual size
 *   out-of-view    boolean; the diagram has items, and none of them is in view
 *   status         string; what is happening or what to try next, or NULL
 *   busy           boolean; a drag or some typing is in progress
 *   empty          boolean; the diagram has no states and no notes
 *   has-selection  boolean */
#pragma once

#include <adwaita.h>

#include "pw-document.h"
#include "pw-selection.h"
#include "pw-viewport.h"

#define PW_TYPE_CANVAS (pw_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PwCanvas, pw_canvas, PW, CANVAS, GtkWidget)

/* Returns a floating reference. The canvas holds a reference to `document`. */
PwCanvas *pw_canvas_new (PwDocument *document);

/* The results of these four are owned by `self`. */
PwDocument *pw_canvas_get_document (PwCanvas *self);
PwSelection *pw_canvas_get_selection (PwCanvas *self);
PwViewport *pw_canvas_get_viewport (PwCanvas *self);
const PwViewTransform *pw_canvas_get_transform (PwCanvas *self);

/* The diagram on screen: the document's, or the preview of an edit in progress. It is owned by
 * `self`, and valid until that edit changes or ends. */
const PwDiagram *pw_canvas_get_diagram (PwCanvas *self);

gboolean pw_canvas_is_busy (PwCanvas *self);

/* Accepts typed text, cancels a drag, and skips an animation to its end. */
void pw_canvas_end_interaction (PwCanvas *self);

/* Ends any interaction, then begins a transaction. The result is owned by the document; change it,
 * then call pw_document_commit (). */
PwDiagram *pw_canvas_begin_edit (PwCanvas *self);

/* Zooms and pans so that the whole diagram is in view. */
void pw_canvas_fit (PwCanvas *self);

/* Pans, and zooms out if necessary, so that these items are in view. */
void pw_canvas_reveal (PwCanvas *self, const PwId *ids, guint n_ids);

/* Finds where in the diagram the context menu was opened, or else where the pointer is. Returns
 * FALSE if the user is working with the keyboard or the pointer is outside the canvas. */
gboolean pw_canvas_get_paste_position (PwCanvas *self, PwPoint *point);
