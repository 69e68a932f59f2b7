/* A small box to type in, with room for an error under it.
 *
 * Signals:
 *   accept   Enter was pressed
 *   cancel   Escape was pressed
 *   leave    the user turned to something else */
#pragma once

#include <gtk/gtk.h>

#include "pw-point.h"

#define PW_TYPE_FIELD (pw_field_get_type ())
G_DECLARE_FINAL_TYPE (PwField, pw_field, PW, FIELD, GtkWidget)

/* `title` is its accessible name. With several lines, Shift+Enter begins one and `placeholder`,
 * which may be NULL, does not show. */
PwField *pw_field_new (const char *title, const char *placeholder, gboolean several_lines);

/* Sets the text and takes the focus, with the text selected or the cursor after it. */
void pw_field_start (PwField *self, const char *text, gboolean selected);

char *pw_field_dup_text (PwField *self);

/* It shows until the text changes. */
void pw_field_show_error (PwField *self, const char *message);

/* The field is given all the room there is, and puts its box over `anchor`: centred on it or from
 * its corner, as far as that room allows. */
void pw_field_set_anchor (PwField *self, PwRect anchor, gboolean centred);
