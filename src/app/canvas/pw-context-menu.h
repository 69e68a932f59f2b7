/* The canvas's context menu. */
#pragma once

#include "pw-canvas.h"

typedef struct PwContextMenu PwContextMenu;

/* Free the result with pw_context_menu_free (). */
PwContextMenu *pw_context_menu_new (PwCanvas *canvas);
void pw_context_menu_free (PwContextMenu *self);

/* Opens the menu for the selection, or for the canvas if nothing is selected. */
void pw_context_menu_open (PwContextMenu *self, PwPoint pixel, gboolean by_pointer);
void pw_context_menu_close (PwContextMenu *self);

/* Call it when the canvas is allocated. */
void pw_context_menu_present (PwContextMenu *self);

/* If the pointer opened the menu, returns TRUE and the place, in the diagram's coordinates. */
gboolean pw_context_menu_get_position (const PwContextMenu *self, PwPoint *point);
