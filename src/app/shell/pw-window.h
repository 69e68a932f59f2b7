/* The main window: tabs, the header bar and the side panel. Features add their own actions.
 *
 * Signals:
 *   page-added (PwPage)
 *   page-removed (PwPage)
 *   context-changed         another tab is in front, or the front tab's cover, selection or
 *                           committed diagram changed: time to enable and disable actions
 * Properties: presenting (full screen, with no header bar or tabs). */
#pragma once

#include "pw-page.h"

#define PW_TYPE_WINDOW (pw_window_get_type ())
G_DECLARE_FINAL_TYPE (PwWindow, pw_window, PW, WINDOW, AdwApplicationWindow)

/* It has no tab until a document is added. Closing the last tab leaves an empty document. */
PwWindow *pw_window_new (GtkApplication *application);

/* The window that holds `widget`, or NULL. */
PwWindow *pw_window_of (GtkWidget *widget);

AdwTabView *pw_window_get_tabs (PwWindow *self); /* Its children are PwPages. */

/* Those of the front tab; NULL only while the window is opening or closing. */
PwPage *pw_window_get_page (PwWindow *self);
PwDocument *pw_window_get_document (PwWindow *self);

/* Opens a tab in front, in place of the front one if that is empty and untouched. */
PwPage *pw_window_add_document (PwWindow *self, PwDocument *document);

/* The same for a diagram, which they take. A result counts as unsaved work from the start. */
PwPage *pw_window_add_diagram (PwWindow *self, PwDiagram *diagram, const char *title);
PwPage *pw_window_add_result (PwWindow *self, PwDiagram *diagram, const char *title);

void pw_window_set_presenting (PwWindow *self, gboolean presenting);
gboolean pw_window_get_presenting (PwWindow *self);

/* Enables or disables win.`name`. */
void pw_window_enable_action (PwWindow *self, const char *name, gboolean enabled);

/* Gives a detailed action name its shortcut, such as "<Control>plus|<Control>equal". The focused
 * widget sees a key first, so an entry keeps its own Ctrl+C and Delete. */
void pw_window_set_shortcut (PwWindow *self, const char *action, const char *accelerator);

typedef enum {
  PW_MENU_RECENT, /* The arrow beside Open. */
  PW_MENU_EDIT,   /* A section of the main menu; it holds a few submenus. */
  PW_MENU_TOOLS,  /* The Tools button. */
} PwMenu;

/* Appends `section` to a menu; later changes to it show. */
void pw_window_fill_menu (PwWindow *self, PwMenu menu, GMenuModel *section);

/* Adds a page to the side panel, and brings one into view. */
void pw_window_add_panel (PwWindow *self, GtkWidget *panel, const char *name, const char *title);
void pw_window_show_panel (PwWindow *self, const char *name);

/* Plain text, never markup. */
void pw_window_toast (PwWindow *self, const char *text);

/* A dialog with the error's message under `heading`. Cancelled work shows nothing, and a missing
 * start state is explained with the way to set one. */
void pw_window_show_error (PwWindow *self, const char *heading, const GError *error);
