/* The editor of a page: the canvas with all that floats on it. */
#pragma once

#include "pw-canvas.h"
#include "pw-workspace.h"

/* Adds the editing actions, and fills PW_MENU_EDIT. */
void pw_editor_install (PwWorkspace *window);

/* Grabbing its focus focuses the canvas. */
GtkWidget *pw_editor_new (PwDocument *document);

PwCanvas *pw_editor_get_canvas (GtkWidget *editor);

/* Scrolls, if need be, so that these items show. */
void pw_editor_reveal (GtkWidget *editor, const PwId *ids, guint n_ids);
