/* The editor of a page: the canvas and the controls over it.
 *
 * Properties:
 *   canvas   PwCanvas, read-only; the template binds to its properties */
#pragma once

#include "pw-canvas.h"
#include "pw-workspace.h"

/* Adds the editing actions, and fills PW_MENU_EDIT. */
void pw_editor_install (PwWorkspace *window);

/* Returns a floating reference. Grabbing its focus focuses the canvas. */
GtkWidget *pw_editor_new (PwDocument *document);

/* Owned by `editor`. */
PwCanvas *pw_editor_get_canvas (GtkWidget *editor);

/* Scrolls, if need be, so that these items show. */
void pw_editor_reveal (GtkWidget *editor, const PwId *ids, guint n_ids);
