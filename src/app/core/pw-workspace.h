/* The abstract window that features work with: tabs of documents, actions, menus, side panels and
 * messages. PwWindow derives from it, and supplies the widgets and the editor.
 *
 * Closing the last tab opens an empty document. Returned objects are owned by the workspace unless
 * a function says otherwise.
 *
 * Signals:
 *   page-added (PwPage)
 *   page-removed (PwPage)
 *   context-changed         another tab is in front, or the front tab's cover, selection or
 *                           committed diagram changed; features then enable or disable actions
 * Properties: presenting (full screen, with no header bar or tabs). */
#pragma once

#include "pw-page.h"

#define PW_TYPE_WORKSPACE (pw_workspace_get_type ())
G_DECLARE_DERIVABLE_TYPE (PwWorkspace, pw_workspace, PW, WORKSPACE, AdwApplicationWindow)

struct _PwWorkspaceClass {
  AdwApplicationWindowClass parent_class;

  /* Returns a floating widget that edits `document`, for a new page. */
  GtkWidget *(*create_editor) (PwDocument *document);
};

typedef enum {
  PW_MENU_RECENT, /* The arrow beside Open. */
  PW_MENU_EDIT,   /* A section of the main menu; it holds a few submenus. */
  PW_MENU_TOOLS,  /* The Tools button. */
  PW_N_MENUS,
} PwMenu;

/* The parts of the subclass's layout that the workspace fills. The subclass owns them. */
typedef struct {
  AdwTabView *tabs;
  AdwToastOverlay *toasts;
  GtkStack *panels;
  GtkBox *job_box;
  GtkShortcutController *shortcuts;
  GMenu *menus[PW_N_MENUS];
} PwWorkspaceWidgets;

/* A subclass calls this once, from its init function. */
void pw_workspace_set_widgets (PwWorkspace *self, const PwWorkspaceWidgets *widgets);

/* The workspace that contains `widget`, or NULL. No reference is added. */
PwWorkspace *pw_workspace_of (GtkWidget *widget);

/* The children of the tab view are PwPages. */
AdwTabView *pw_workspace_get_tabs (PwWorkspace *self);

/* The box that floats over the window and holds a row for each running job. */
GtkBox *pw_workspace_get_job_box (PwWorkspace *self);

/* The front tab's page and document; NULL only while the window is opening or closing. */
PwPage *pw_workspace_get_page (PwWorkspace *self);
PwDocument *pw_workspace_get_document (PwWorkspace *self);

/* A copy of the front tab's diagram, for a thread to read. Free it with pw_diagram_free (). */
PwDiagram *pw_workspace_copy_diagram (PwWorkspace *self);

/* Opens a tab in front, which replaces the front tab if that is empty and was never edited. Keeps a
 * reference to `document`. */
PwPage *pw_workspace_add_document (PwWorkspace *self, PwDocument *document);

/* These do the same with a new document, and take `diagram`. A result is marked as unsaved. */
PwPage *pw_workspace_add_diagram (PwWorkspace *self, PwDiagram *diagram, const char *title);
PwPage *pw_workspace_add_result (PwWorkspace *self, PwDiagram *diagram, const char *title);

void pw_workspace_set_presenting (PwWorkspace *self, gboolean presenting);
gboolean pw_workspace_get_presenting (PwWorkspace *self);

/* Enables or disables win.`name`. */
void pw_workspace_enable_action (PwWorkspace *self, const char *name, gboolean enabled);

/* Gives a detailed action name its shortcut, such as "<Control>plus|<Control>equal". The focused
 * widget sees a key first, so an entry keeps its own Ctrl+C and Delete. */
void pw_workspace_set_shortcut (PwWorkspace *self, const char *action, const char *accelerator);

/* Appends `section` to a menu and keeps a reference to it, so later changes to it are shown. */
void pw_workspace_fill_menu (PwWorkspace *self, PwMenu menu, GMenuModel *section);

/* Makes `panel` a page of the side panel. */
void pw_workspace_add_panel (PwWorkspace *self, GtkWidget *panel, const char *name,
                             const char *title);

/* The panel that was added as `name`, or NULL. */
GtkWidget *pw_workspace_get_panel (PwWorkspace *self, const char *name);

/* Opens the side panel at the page called `name`. */
void pw_workspace_show_panel (PwWorkspace *self, const char *name);

/* Shows a short message in place of the one before. It goes when another tab comes to the front.
 * `text` is plain text, never markup. */
void pw_workspace_toast (PwWorkspace *self, const char *text);

/* The same with a button, which calls `clicked (object)` unless `object` has been finalized. */
void pw_workspace_toast_with_button (PwWorkspace *self, const char *text, const char *button,
                                     GCallback clicked, gpointer object);

/* Removes the toast, if there is one. */
void pw_workspace_dismiss_toast (PwWorkspace *self);

/* Shows the error's message in a dialog under `heading`. It shows nothing for cancelled work, and
 * for a missing start state it also says how to set one. */
void pw_workspace_show_error (PwWorkspace *self, const char *heading, const GError *error);
