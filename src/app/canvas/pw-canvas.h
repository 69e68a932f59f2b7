/* The widget that shows a document and takes the gestures and keys that edit it.
 *
 * Signals:
 *   view-changed     it was panned, zoomed or resized
 *   status-changed   pw_canvas_dup_status () or pw_canvas_is_busy () may have changed */
#pragma once

#include <adwaita.h>

#include "pw-document.h"
#include "pw-view.h"

#define PW_TYPE_CANVAS (pw_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PwCanvas, pw_canvas, PW, CANVAS, GtkWidget)

PwCanvas *pw_canvas_new (PwDocument *document);
PwDocument *pw_canvas_get_document (PwCanvas *self);

/* The diagram as it shows: the document's, or a draft of it in the middle of a gesture. */
const PwDiagram *pw_canvas_get_diagram (PwCanvas *self);

/* Whether a drag or some typing is under way. */
gboolean pw_canvas_is_busy (PwCanvas *self);

/* Whether the picture is complete; that of a large diagram takes several frames. */
gboolean pw_canvas_is_sharp (PwCanvas *self);

/* Ends what is under way: typing is kept, a drag is cancelled, an animation jumps to its end. */
void pw_canvas_settle (PwCanvas *self);

/* Settles, then begins a transaction of the document. */
PwDiagram *pw_canvas_begin_edit (PwCanvas *self);

/* The item that keys act on: the selected one that was chosen last, or PW_NO_ID. */
PwId pw_canvas_get_current (PwCanvas *self);

/* Selects only this item, or nothing for PW_NO_ID. */
void pw_canvas_select (PwCanvas *self, PwId id);

/* The view: pw-canvas-view.c. */

const PwView *pw_canvas_get_view (PwCanvas *self);
void pw_canvas_fit (PwCanvas *self);
void pw_canvas_pan (PwCanvas *self, PwPoint pixels);

/* Keeps what is at `pixel` in its place. The zoom is clamped. */
void pw_canvas_zoom_at (PwCanvas *self, double zoom, PwPoint pixel);

/* To the next round zoom, about the middle. */
void pw_canvas_zoom_step (PwCanvas *self, gboolean in);

void pw_canvas_reveal (PwCanvas *self, const PwId *ids, guint n_ids);

/* Whether there is a diagram and all of it is out of sight. */
gboolean pw_canvas_is_lost (PwCanvas *self);

/* The pointer: pw-canvas-pointer.c. */

/* Where in the diagram the context menu was opened, or else the pointer is. FALSE for neither. */
gboolean pw_canvas_get_spot (PwCanvas *self, PwPoint *point);

/* Words: pw-canvas-status.c. */

/* A line on what is happening or what to try next, or NULL. Free it with g_free (). */
char *pw_canvas_dup_status (PwCanvas *self);
