#include "pw-window.h"

#include "pw-editor.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-window-actions.h"

#define SMALL_SCREEN_HEIGHT 800
#define ROOMY_WIDTH 1536
#define ROOMY_HEIGHT 900

struct _PwWindow {
  PwWorkspace parent_instance;

  GtkWidget *chrome, *side;
  AdwWindowTitle *title;
  AdwTabView *tabs;
  AdwToastOverlay *toasts;
  GtkPaned *paned;
  GtkStack *panels;
  GtkBox *job_box;
  GMenu *recent_menu, *edit_menu, *tools_menu;
  GtkShortcutController *shortcuts;
};

G_DEFINE_FINAL_TYPE (PwWindow, pw_window, PW_TYPE_WORKSPACE)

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
  PwPage *page = pw_workspace_get_page (PW_WORKSPACE (self));

  gtk_widget_set_visible (self->side,
                          page != NULL && pw_page_get_cover (page) == NULL &&
                              !pw_workspace_get_presenting (PW_WORKSPACE (self)) &&
                              g_settings_get_boolean (pw_settings_get (), "show-panel"));
  update_divider (self);
}

static void
page_added_cb (PwWindow *self, PwPage *page)
{
  g_signal_connect_object (pw_page_get_document (page), "notify", G_CALLBACK (update_titles), self,
                           G_CONNECT_SWAPPED);
  update_titles (self);
}

static void
page_removed_cb (PwWindow *self, PwPage *page)
{
  g_signal_handlers_disconnect_by_func (pw_page_get_document (page), update_titles, self);
}

static void
presenting_cb (PwWindow *self)
{
  gboolean presenting = pw_workspace_get_presenting (PW_WORKSPACE (self));

  gtk_widget_set_visible (self->chrome, !presenting);
  g_object_set (self, "fullscreened", presenting, NULL);
  update_side_panel (self);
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

/* The size that every monitor has room for. */
static GdkRectangle
get_screen_size (PwWindow *self)
{
  GListModel *monitors = gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (self)));
  GdkRectangle size = { 0 }, geometry;

  for (guint i = 0; i < g_list_model_get_n_items (monitors); i++) {
    g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, i);

    gdk_monitor_get_geometry (monitor, &geometry);
    size.width = i == 0 ? geometry.width : MIN (size.width, geometry.width);
    size.height = i == 0 ? geometry.height : MIN (size.height, geometry.height);
  }
  return size;
}

/* Lessons need room. Until a size is saved, a window fills a small screen and takes most of a large
 * one. */
static void
restore_size (PwWindow *self)
{
  GSettings *settings = pw_settings_get ();
  g_autoptr (GVariant) saved = g_settings_get_user_value (settings, "window-size");
  GdkRectangle screen = saved == NULL ? get_screen_size (self) : (GdkRectangle){ 0 };
  gboolean is_small = screen.height > 0 && screen.height <= SMALL_SCREEN_HEIGHT;
  int width, height;

  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  width = is_small ? screen.width : MAX (width, MIN (screen.width * 4 / 5, ROOMY_WIDTH));
  height = is_small ? screen.height : MAX (height, MIN (screen.height * 4 / 5, ROOMY_HEIGHT));
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (is_small || g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

/* The divider's position is measured from the left, so it can be set only once the window's width
 * is known. */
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
  g_signal_handlers_disconnect_by_func (pw_settings_get (), update_side_panel, object);
  G_OBJECT_CLASS (pw_window_parent_class)->dispose (object);
}

static void
pw_window_class_init (PwWindowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = pw_window_dispose;
  PW_WORKSPACE_CLASS (klass)->create_editor = pw_editor_new;
  widget_class->size_allocate = pw_window_size_allocate;
  widget_class->unmap = pw_window_unmap;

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
  gtk_widget_class_bind_template_callback (widget_class, update_titles);
  gtk_widget_class_bind_template_callback (widget_class, update_side_panel);
  gtk_widget_class_bind_template_callback (widget_class, page_added_cb);
  gtk_widget_class_bind_template_callback (widget_class, page_removed_cb);
  gtk_widget_class_bind_template_callback (widget_class, presenting_cb);
}

static void
pw_window_init (PwWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  PwWorkspaceWidgets widgets = {
    .tabs = self->tabs,
    .toasts = self->toasts,
    .panels = self->panels,
    .job_box = self->job_box,
    .shortcuts = self->shortcuts,
    .menus = { [PW_MENU_RECENT] = self->recent_menu,
               [PW_MENU_EDIT] = self->edit_menu,
               [PW_MENU_TOOLS] = self->tools_menu },
  };
  pw_workspace_set_widgets (PW_WORKSPACE (self), &widgets);

  /* Leave these shortcuts to lists and text fields. */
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

  pw_window_install_actions (PW_WORKSPACE (self));
  return self;
}
