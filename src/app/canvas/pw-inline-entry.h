/* A small box to type in, with room for a message under it.
 *
 * Signals:
 *   accept   Enter was pressed
 *   cancel   Escape was pressed
 *   changed  the text changed
 *   leave    the user clicked elsewhere or pressed a shortcut */
#pragma once

#include <gtk/gtk.h>

#include "pw-point.h"

#define PW_TYPE_INLINE_ENTRY (pw_inline_entry_get_type ())
G_DECLARE_FINAL_TYPE (PwInlineEntry, pw_inline_entry, PW, INLINE_ENTRY, GtkWidget)

/* `title` is its accessible name. With several lines, Shift+Enter begins one and `placeholder`,
 * which may be NULL, does not show. Returns a floating reference. */
PwInlineEntry *pw_inline_entry_new (const char *title, const char *placeholder,
                                    gboolean several_lines);

/* Sets the text and takes the focus, with the text selected or the cursor after it. */
void pw_inline_entry_start (PwInlineEntry *self, const char *text, gboolean selected);

/* Free the result with g_free (). */
char *pw_inline_entry_dup_text (PwInlineEntry *self);

/* Shows a button beside a box of one line, which adds `item` to the list that is being typed. */
void pw_inline_entry_offer_item (PwInlineEntry *self, const char *item, const char *description);

/* Either message shows until the text changes. */
void pw_inline_entry_show_hint (PwInlineEntry *self, const char *message);
void pw_inline_entry_show_error (PwInlineEntry *self, const char *message);

/* The widget covers its parent, and places the text box within that: centred on `anchor`, or at
 * its top left corner. */
void pw_inline_entry_set_anchor (PwInlineEntry *self, PwRect anchor, gboolean centred);
