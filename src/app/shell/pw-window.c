#include "pw-window-private.h"

#include <glib/gi18n.h>

#include "pw-application.h"
#include "pw-dialogs.h"
#include "pw-settings.h"

struct _PwWindow {
  AdwApplicationWindow parent_instance;

  GtkWidget *chrome, *side;
  AdwWindowTitle *title;
  AdwTabView *tabs;
  AdwToastOverlay *toasts;
  GtkPaned *paned;
  GtkStack *panels;
  GtkBox *job_box;
  GMenu *recent_menu, *edit_menu, *tools_menu;
  GtkShortcutController *shortcuts;

  gboolean presenting, closing;
};

G_DEFINE_FINAL_TYPE (PwWindow, pw_window, ADW_TYPE_APPLICATION_WINDOW)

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

static char *
describe_folder (GFile *file)
{
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ());

  if (folder == NULL)
    return g_strdup ("");

  g_autofree char *within = g_file_get_relative_path (home, folder);
  g_autofree char *shown = within != NULL ? g_filename_display_name (within) : NULL;
  return shown != NULL ? g_strconcat ("~/", shown, NULL) : g_file_get_parse_name (folder);
}

static void
update_titles (PwWindow *self)
{
  for (int i = 0; i < adw_tab_view_get_n_pages (self->tabs); i++) {
    AdwTabPage *tab = adw_tab_view_get_nth_page (self->tabs, i);
    PwDocument *document = pw_page_get_document (PW_PAGE (adw_tab_page_get_child (tab)));
    g_autofree char *title = g_strconcat (pw_document_get_modified (document) ? "• " : "",
                                          pw_document_get_title (document), NULL);

    adw_tab_page_set_title (tab, title);
    if (adw_tab_page_get_selected (tab)) {
      g_autofree char *folder = describe_folder (pw_document_get_file (document));

      gtk_window_set_title (GTK_WINDOW (self), title);
      adw_window_title_set_title (self->title, title);
      adw_window_title_set_subtitle (self->title, folder);
    }
  }
}

/* GtkPaned goes on taking the clicks that fall where its handle was, even with one child hidden. */
static void
update_divider (PwWindow *self)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (self->paned));

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++) {
    g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

    if (GTK_IS_GESTURE_DRAG (controller))
      gtk_event_controller_set_propagation_phase (
          GTK_EVENT_CONTROLLER (controller),
          gtk_widget_get_visible (self->side) ? GTK_PHASE_CAPTURE : GTK_PHASE_NONE);
  }
}

static void
update_side_panel (PwWindow *self)
{
  PwPage *page = pw_window_get_page (self);

  gtk_widget_set_visible (self->side,
                          page != NULL && pw_page_get_cover (page) == NULL && !self->presenting &&
                              g_settings_get_boolean (pw_settings_get (), "show-panel"));
  update_divider (self);
}

static void
context_changed_cb (PwWindow *self)
{
  if (self->closing || pw_window_get_page (self) == NULL)
    return;
  update_side_panel (self);
  g_signal_emit (self, signals[SIGNAL_CONTEXT_CHANGED], 0);
}

static void
selected_page_cb (PwWindow *self)
{
  if (self->closing || pw_window_get_page (self) == NULL)
    return;
  update_titles (self);
  context_changed_cb (self);
  gtk_widget_grab_focus (GTK_WIDGET (pw_window_get_page (self)));
}

static void
page_attached_cb (PwWindow *self, AdwTabPage *tab)
{
  PwPage *page = PW_PAGE (adw_tab_page_get_child (tab));
  PwDocument *document = pw_page_get_document (page);
  GCallback changed = G_CALLBACK (context_changed_cb);

  g_signal_connect_object (document, "notify", G_CALLBACK (update_titles), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "committed", changed, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", changed, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (page, "notify::cover", changed, self, G_CONNECT_SWAPPED);
  update_titles (self);
  g_signal_emit (self, signals[SIGNAL_PAGE_ADDED], 0, page);
}

static void
page_detached_cb (PwWindow *self, AdwTabPage *tab)
{
  PwPage *page = PW_PAGE (adw_tab_page_get_child (tab));

  g_signal_handlers_disconnect_by_func (pw_page_get_document (page), update_titles, self);
  g_signal_handlers_disconnect_by_func (pw_page_get_document (page), context_changed_cb, self);
  g_signal_handlers_disconnect_by_func (page, context_changed_cb, self);
  g_signal_emit (self, signals[SIGNAL_PAGE_REMOVED], 0, page);

  if (!self->closing && adw_tab_view_get_n_pages (self->tabs) == 0)
    pw_window_add_diagram (self, NULL, NULL);
}

static void
remember_size (PwWindow *self)
{
  GSettings *settings = pw_settings_get ();
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  if (gtk_widget_get_mapped (self->side) && gtk_widget_get_width (self->side) > 0)
    g_settings_set_int (settings, "panel-width", gtk_widget_get_allocated_width (self->side));
}

static void
restore_size (PwWindow *self)
{
  GSettings *settings = pw_settings_get ();
  int width, height;

  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

/* The divider's position counts from the left, so it waits for the window's first real width. */
static void
pw_window_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwWindow *self = PW_WINDOW (widget);
  gboolean placed;

  g_object_get (self->paned, "position-set", &placed, NULL);
  if (!placed)
    gtk_paned_set_position (
        self->paned, MAX (width - g_settings_get_int (pw_settings_get (), "panel-width") - 1, 0));
  GTK_WIDGET_CLASS (pw_window_parent_class)->size_allocate (widget, width, height, baseline);
}

static void
pw_window_unmap (GtkWidget *widget)
{
  remember_size (PW_WINDOW (widget));
  GTK_WIDGET_CLASS (pw_window_parent_class)->unmap (widget);
}

static void
pw_window_dispose (GObject *object)
{
  PwWindow *self = PW_WINDOW (object);

  /* Features hear of each page's end while the window is still whole. */
  if (!self->closing) {
    self->closing = TRUE;
    g_signal_handlers_disconnect_by_func (pw_settings_get (), update_side_panel, self);
    g_signal_handlers_disconnect_by_data (self->tabs, self);
    for (int i = 0; i < adw_tab_view_get_n_pages (self->tabs); i++)
      page_detached_cb (self, adw_tab_view_get_nth_page (self->tabs, i));
  }
  G_OBJECT_CLASS (pw_window_parent_class)->dispose (object);
}

static void
pw_window_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_PRESENTING)
    g_value_set_boolean (value, PW_WINDOW (object)->presenting);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
pw_window_class_init (PwWindowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = pw_window_dispose;
  object_class->get_property = pw_window_get_property;
  widget_class->size_allocate = pw_window_size_allocate;
  widget_class->unmap = pw_window_unmap;

  props[PROP_PRESENTING] = g_param_spec_boolean ("presenting", NULL, NULL, FALSE,
                                                 G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, props);

  signals[SIGNAL_PAGE_ADDED] = g_signal_new ("page-added", PW_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0,
                                             NULL, NULL, NULL, G_TYPE_NONE, 1, PW_TYPE_PAGE);
  signals[SIGNAL_PAGE_REMOVED] = g_signal_new ("page-removed", PW_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0,
                                               NULL, NULL, NULL, G_TYPE_NONE, 1, PW_TYPE_PAGE);
  signals[SIGNAL_CONTEXT_CHANGED] = g_signal_new (
      "context-changed", PW_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-window.ui");
  gtk_widget_class_bind_template_child (widget_class, PwWindow, chrome);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, side);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, title);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, tabs);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, paned);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, panels);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, job_box);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, edit_menu);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, tools_menu);
  gtk_widget_class_bind_template_child (widget_class, PwWindow, shortcuts);
  gtk_widget_class_bind_template_callback (widget_class, selected_page_cb);
  gtk_widget_class_bind_template_callback (widget_class, page_attached_cb);
  gtk_widget_class_bind_template_callback (widget_class, page_detached_cb);
}

static void
pw_window_init (PwWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* Lists and text keep these keys. */
  adw_tab_view_remove_shortcuts (self->tabs, ADW_TAB_VIEW_SHORTCUT_CONTROL_HOME |
                                                 ADW_TAB_VIEW_SHORTCUT_CONTROL_END |
                                                 ADW_TAB_VIEW_SHORTCUT_CONTROL_SHIFT_HOME |
                                                 ADW_TAB_VIEW_SHORTCUT_CONTROL_SHIFT_END);
  g_signal_connect_swapped (pw_settings_get (), "changed::show-panel",
                            G_CALLBACK (update_side_panel), self);
  restore_size (self);
}

PwWindow *
pw_window_new (GtkApplication *application)
{
  PwWindow *self = g_object_new (PW_TYPE_WINDOW, "application", application, NULL);

  pw_window_install_actions (self);
  return self;
}

PwWindow *
pw_window_of (GtkWidget *widget)
{
  return (PwWindow *) gtk_widget_get_ancestor (widget, PW_TYPE_WINDOW);
}

AdwTabView *
pw_window_get_tabs (PwWindow *self)
{
  return self->tabs;
}

GtkBox *
pw_window_get_job_box (PwWindow *self)
{
  return self->job_box;
}

PwPage *
pw_window_get_page (PwWindow *self)
{
  AdwTabPage *tab = self->closing ? NULL : adw_tab_view_get_selected_page (self->tabs);

  return tab != NULL ? PW_PAGE (adw_tab_page_get_child (tab)) : NULL;
}

PwDocument *
pw_window_get_document (PwWindow *self)
{
  PwPage *page = pw_window_get_page (self);

  return page != NULL ? pw_page_get_document (page) : NULL;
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
pw_window_add_document (PwWindow *self, PwDocument *document)
{
  AdwTabPage *front = adw_tab_view_get_selected_page (self->tabs);
  PwPage *page = pw_page_new (document);
  gboolean replace =
      front != NULL && is_untouched (pw_window_get_page (self)) && !is_untouched (page);

  adw_tab_view_set_selected_page (self->tabs, adw_tab_view_append (self->tabs, GTK_WIDGET (page)));
  if (replace)
    adw_tab_view_close_page (self->tabs, front);
  return page;
}

PwPage *
pw_window_add_diagram (PwWindow *self, PwDiagram *diagram, const char *title)
{
  g_autoptr (PwDocument) document = pw_document_new (diagram, title);

  return pw_window_add_document (self, document);
}

PwPage *
pw_window_add_result (PwWindow *self, PwDiagram *diagram, const char *title)
{
  g_autoptr (PwDocument) document = pw_document_new (diagram, title);

  pw_document_mark_unsaved (document);
  return pw_window_add_document (self, document);
}

void
pw_window_set_presenting (PwWindow *self, gboolean presenting)
{
  if (self->presenting == !!presenting)
    return;

  self->presenting = !!presenting;
  gtk_widget_set_visible (self->chrome, !presenting);
  g_object_set (self, "fullscreened", self->presenting, NULL);
  update_side_panel (self);
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_PRESENTING]);
}

gboolean
pw_window_get_presenting (PwWindow *self)
{
  return self->presenting;
}

void
pw_window_enable_action (PwWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
pw_window_set_shortcut (PwWindow *self, const char *action, const char *accelerator)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;
  gboolean parsed = g_action_parse_detailed_name (action, &name, &target, NULL);

  g_return_if_fail (parsed);

  GtkShortcut *shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (accelerator),
                                            gtk_named_action_new (name));
  gtk_shortcut_set_arguments (shortcut, target);
  gtk_shortcut_controller_add_shortcut (self->shortcuts, shortcut);
}

void
pw_window_fill_menu (PwWindow *self, PwMenu menu, GMenuModel *section)
{
  GMenu *menus[] = { self->recent_menu, self->edit_menu, self->tools_menu };

  g_menu_append_section (menus[menu], NULL, section);
}

void
pw_window_add_panel (PwWindow *self, GtkWidget *panel, const char *name, const char *title)
{
  gtk_stack_add_titled (self->panels, panel, name, title);
}

void
pw_window_show_panel (PwWindow *self, const char *name)
{
  g_settings_set_boolean (pw_settings_get (), "show-panel", TRUE);
  gtk_stack_set_visible_child_name (self->panels, name);
}

void
pw_window_toast (PwWindow *self, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  adw_toast_set_priority (toast, ADW_TOAST_PRIORITY_HIGH);
  adw_toast_set_timeout (toast, 3);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

void
pw_window_show_error (PwWindow *self, const char *heading, const GError *error)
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
