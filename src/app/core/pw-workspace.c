#include "pw-workspace.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-settings.h"
#include "pw-symbol-names.h"

#define CHARACTERS_PER_SECOND 12 /* A toast stays long enough to be read at this speed. */

typedef struct {
  PwWorkspaceWidgets widgets;
  AdwToast *toast; /* The one that shows, or NULL. The overlay owns it. */
  gboolean presenting, closing;
} PwWorkspacePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (PwWorkspace, pw_workspace, ADW_TYPE_APPLICATION_WINDOW)

enum {
  PROP_PRESENTING = 1,
  N_PROPS
};

enum {
  SIGNAL_PAGE_ADDED,
  SIGNAL_PAGE_REMOVED,
  SIGNAL_CONTEXT_CHANGED,
  N_SIGNALS
};

static GParamSpec *props[N_PROPS];
static guint signals[N_SIGNALS];

static PwWorkspacePrivate *
get_private (PwWorkspace *self)
{
  return pw_workspace_get_instance_private (self);
}

static void
context_changed_cb (PwWorkspace *self)
{
  if (pw_workspace_get_page (self) == NULL)
    return;
  g_signal_emit (self, signals[SIGNAL_CONTEXT_CHANGED], 0);
}

static void
selected_page_cb (PwWorkspace *self)
{
  if (pw_workspace_get_page (self) == NULL)
    return;
  pw_workspace_dismiss_toast (self);
  context_changed_cb (self);
  gtk_widget_grab_focus (GTK_WIDGET (pw_workspace_get_page (self)));
}

static void
page_attached_cb (PwWorkspace *self, AdwTabPage *tab)
{
  PwPage *page = PW_PAGE (adw_tab_page_get_child (tab));
  PwDocument *document = pw_page_get_document (page);
  GCallback changed = G_CALLBACK (context_changed_cb);

  g_signal_connect_object (document, "committed", changed, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", changed, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (page, "notify::cover", changed, self, G_CONNECT_SWAPPED);
  g_signal_emit (self, signals[SIGNAL_PAGE_ADDED], 0, page);
}

static void
page_detached_cb (PwWorkspace *self, AdwTabPage *tab)
{
  PwPage *page = PW_PAGE (adw_tab_page_get_child (tab));

  g_signal_handlers_disconnect_by_func (pw_page_get_document (page), context_changed_cb, self);
  g_signal_handlers_disconnect_by_func (page, context_changed_cb, self);
  g_signal_emit (self, signals[SIGNAL_PAGE_REMOVED], 0, page);

  if (!get_private (self)->closing &&
      adw_tab_view_get_n_pages (get_private (self)->widgets.tabs) == 0)
    pw_workspace_add_diagram (self, NULL, NULL);
}

static void
pw_workspace_dispose (GObject *object)
{
  PwWorkspace *self = PW_WORKSPACE (object);
  AdwTabView *tabs = pw_workspace_get_tabs (self);

  /* Emit page-removed for every page while the window's widgets still exist. */
  if (!get_private (self)->closing) {
    get_private (self)->closing = TRUE;
    g_clear_weak_pointer (&get_private (self)->toast);
    g_signal_handlers_disconnect_by_data (tabs, self);
    for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++)
      page_detached_cb (self, adw_tab_view_get_nth_page (tabs, i));
  }
  G_OBJECT_CLASS (pw_workspace_parent_class)->dispose (object);
}

static void
pw_workspace_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_PRESENTING)
    g_value_set_boolean (value, pw_workspace_get_presenting (PW_WORKSPACE (object)));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
pw_workspace_class_init (PwWorkspaceClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->dispose = pw_workspace_dispose;
  object_class->get_property = pw_workspace_get_property;

  props[PROP_PRESENTING] = g_param_spec_boolean ("presenting", NULL, NULL, FALSE,
                                                 G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, props);

  signals[SIGNAL_PAGE_ADDED] = g_signal_new ("page-added", PW_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0,
                                             NULL, NULL, NULL, G_TYPE_NONE, 1, PW_TYPE_PAGE);
  signals[SIGNAL_PAGE_REMOVED] = g_signal_new ("page-removed", PW_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST,
                                               0, NULL, NULL, NULL, G_TYPE_NONE, 1, PW_TYPE_PAGE);
  signals[SIGNAL_CONTEXT_CHANGED] = g_signal_new (
      "context-changed", PW_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
pw_workspace_init (PwWorkspace *self)
{
}

void
pw_workspace_set_widgets (PwWorkspace *self, const PwWorkspaceWidgets *widgets)
{
  get_private (self)->widgets = *widgets;
  g_signal_connect_swapped (widgets->tabs, "notify::selected-page", G_CALLBACK (selected_page_cb),
                            self);
  g_signal_connect_swapped (widgets->tabs, "page-attached", G_CALLBACK (page_attached_cb), self);
  g_signal_connect_swapped (widgets->tabs, "page-detached", G_CALLBACK (page_detached_cb), self);
}

PwWorkspace *
pw_workspace_of (GtkWidget *widget)
{
  return (PwWorkspace *) gtk_widget_get_ancestor (widget, PW_TYPE_WORKSPACE);
}

AdwTabView *
pw_workspace_get_tabs (PwWorkspace *self)
{
  return get_private (self)->widgets.tabs;
}

GtkBox *
pw_workspace_get_job_box (PwWorkspace *self)
{
  return get_private (self)->widgets.job_box;
}

PwPage *
pw_workspace_get_page (PwWorkspace *self)
{
  AdwTabPage *tab = get_private (self)->closing
                        ? NULL
                        : adw_tab_view_get_selected_page (get_private (self)->widgets.tabs);

  return tab != NULL ? PW_PAGE (adw_tab_page_get_child (tab)) : NULL;
}

PwDocument *
pw_workspace_get_document (PwWorkspace *self)
{
  PwPage *page = pw_workspace_get_page (self);

  return page != NULL ? pw_page_get_document (page) : NULL;
}

PwDiagram *
pw_workspace_copy_diagram (PwWorkspace *self)
{
  return pw_diagram_copy (pw_document_get_diagram (pw_workspace_get_document (self)));
}

static gboolean
is_untouched (PwPage *page)
{
  PwDocument *document = pw_page_get_document (page);

  return pw_diagram_get_revision (pw_document_get_diagram (document)) == 0 &&
         pw_document_get_file (document) == NULL && !pw_document_get_modified (document) &&
         pw_page_get_cover (page) == NULL;
}

PwPage *
pw_workspace_add_document (PwWorkspace *self, PwDocument *document)
{
  AdwTabView *tabs = pw_workspace_get_tabs (self);
  AdwTabPage *front = adw_tab_view_get_selected_page (tabs);
  PwPage *page = pw_page_new (document, PW_WORKSPACE_GET_CLASS (self)->create_editor (document));
  gboolean replace =
      front != NULL && is_untouched (pw_workspace_get_page (self)) && !is_untouched (page);

  pw_symbol_names_watch (page);
  adw_tab_view_set_selected_page (tabs, adw_tab_view_append (tabs, GTK_WIDGET (page)));
  if (replace)
    adw_tab_view_close_page (tabs, front);
  return page;
}

PwPage *
pw_workspace_add_diagram (PwWorkspace *self, PwDiagram *diagram, const char *title)
{
  g_autoptr (PwDocument) document = pw_document_new (diagram, title);

  return pw_workspace_add_document (self, document);
}

PwPage *
pw_workspace_add_result (PwWorkspace *self, PwDiagram *diagram, const char *title)
{
  g_autoptr (PwDocument) document = pw_document_new (diagram, title);

  pw_document_mark_unsaved (document);
  return pw_workspace_add_document (self, document);
}

void
pw_workspace_set_presenting (PwWorkspace *self, gboolean presenting)
{
  if (get_private (self)->presenting == !!presenting)
    return;

  get_private (self)->presenting = !!presenting;
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_PRESENTING]);
}

gboolean
pw_workspace_get_presenting (PwWorkspace *self)
{
  return get_private (self)->presenting;
}

void
pw_workspace_enable_action (PwWorkspace *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
pw_workspace_set_shortcut (PwWorkspace *self, const char *action, const char *accelerator)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;
  gboolean parsed = g_action_parse_detailed_name (action, &name, &target, NULL);

  g_return_if_fail (parsed);

  GtkShortcut *shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (accelerator),
                                            gtk_named_action_new (name));
  gtk_shortcut_set_arguments (shortcut, target);
  gtk_shortcut_controller_add_shortcut (get_private (self)->widgets.shortcuts, shortcut);
}

void
pw_workspace_fill_menu (PwWorkspace *self, PwMenu menu, GMenuModel *section)
{
  g_menu_append_section (get_private (self)->widgets.menus[menu], NULL, section);
}

void
pw_workspace_add_panel (PwWorkspace *self, GtkWidget *panel, const char *name, const char *title)
{
  gtk_stack_add_titled (get_private (self)->widgets.panels, panel, name, title);
}

GtkWidget *
pw_workspace_get_panel (PwWorkspace *self, const char *name)
{
  return gtk_stack_get_child_by_name (get_private (self)->widgets.panels, name);
}

void
pw_workspace_show_panel (PwWorkspace *self, const char *name)
{
  g_settings_set_boolean (pw_settings_get (), "show-panel", TRUE);
  gtk_stack_set_visible_child_name (get_private (self)->widgets.panels, name);
}

static AdwToast *
toast_new (const char *text, guint seconds)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  adw_toast_set_timeout (toast, MAX (seconds, g_utf8_strlen (text, -1) / CHARACTERS_PER_SECOND));
  return toast;
}

static void
toast_dismissed_cb (PwWorkspace *self, AdwToast *toast)
{
  if (get_private (self)->toast == toast)
    g_clear_weak_pointer (&get_private (self)->toast);
}

void
pw_workspace_dismiss_toast (PwWorkspace *self)
{
  if (get_private (self)->toast != NULL)
    adw_toast_dismiss (get_private (self)->toast);
}

/* Takes `toast`. */
static void
show_toast (PwWorkspace *self, AdwToast *toast)
{
  pw_workspace_dismiss_toast (self);
  g_set_weak_pointer (&get_private (self)->toast, toast);
  g_signal_connect_object (toast, "dismissed", G_CALLBACK (toast_dismissed_cb), self,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (get_private (self)->widgets.toasts, toast);
}

void
pw_workspace_toast (PwWorkspace *self, const char *text)
{
  show_toast (self, toast_new (text, 3));
}

void
pw_workspace_toast_with_button (PwWorkspace *self, const char *text, const char *button,
                                GCallback clicked, gpointer object)
{
  AdwToast *toast = toast_new (text, 10);

  adw_toast_set_button_label (toast, button);
  g_signal_connect_object (toast, "button-clicked", clicked, object, G_CONNECT_SWAPPED);
  show_toast (self, toast);
}

void
pw_workspace_show_error (PwWorkspace *self, const char *heading, const GError *error)
{
  PwChoice close = { "close", _ ("_Close") };
  g_autofree char *body = NULL;

  if (g_error_matches (error, PW_ERROR, PW_ERROR_CANCELLED) ||
      g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  if (g_error_matches (error, PW_ERROR, PW_ERROR_NO_START))
    body = g_strjoin (
        "\n\n", error->message,
        _ ("Click the state where reading begins, then choose Start in the bar that appears."),
        NULL);
  pw_dialog_ask (GTK_WINDOW (self), heading, body != NULL ? body : error->message, NULL, &close, 1,
                 NULL, NULL);
}
