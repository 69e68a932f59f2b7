/* Shows a page of the manual. It knows the Markdown that docs/ uses: headings, paragraphs, lists,
 * code, tables and pictures, with code, emphasis and links inside them. */
#pragma once

#include <gtk/gtk.h>

/* Returns a floating widget. Pictures are resources under `folder`. `follow_link` is connected,
 * swapped, to each label's activate-link. */
GtkWidget *pw_markdown_view_new (const char *markdown, const char *folder, GCallback follow_link,
                                 gpointer data);
