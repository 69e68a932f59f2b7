#include "pw-editor.h"

#include <glib/gi18n.h>

#include "pw-editor-actions.h"
#include "pw-resources.h"
#include "pw-state-drag-source.h"

#define MARGIN 10

#define PW_TYPE_EDITOR (pw_editor_get_type ())
G_DECLARE_FINAL_TYPE (PwEditor, pw_editor, PW, EDITOR, GtkWidget)

struct _PwEditor {
  GtkWidget parent_instance;

  GtkWidget *add_state, *zoom_bar, *status, *show_diagram;

  PwCanvas *canvas;
  /* Made when first needed, since they would slow the opening of every file. */
  GtkWidget *welcome, *examples, *selection_bar;
};

enum {
  PROP_CANVAS = 1,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE (PwEditor, pw_editor, GTK_TYPE_WIDGET)

static GtkWidget *
add_control (PwEditor *self, GtkBuilder *ui, const char *id)
{
  GtkWidget *widget = GTK_WIDGET (gtk_builder_get_object (ui, id));

  gtk_widget_insert_before (widget, GTK_WIDGET (self), self->zoom_bar);
  return widget;
}

static void
update_welcome (PwEditor *self)
{
  gboolean empty, busy;

  g_object_get (self->canvas, "empty", &empty, "busy", &busy, NULL);

  gboolean wanted = empty && !busy;
  if (wanted && self->welcome == NULL) {
    g_autoptr (GtkBuilder) ui =
        gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-welcome.ui");

    self->welcome = add_control (self, ui, "welcome");
    self->examples = add_control (self, ui, "examples");
  }
  if (self->welcome != NULL) {
    gtk_widget_set_visible (self->welcome, wanted);
    gtk_widget_set_visible (self->examples, wanted);
  }
}

static void
update_selection_bar (PwEditor *self)
{
  gboolean wanted;

  g_object_get (self->canvas, "has-selection", &wanted, NULL);
  if (wanted && self->selection_bar == NULL) {
    g_autoptr (GtkBuilder) ui =
        gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-selection-bar.ui");
    g_autoptr (GMenuModel) menu = pw_editor_load_menu ("align");

    gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (gtk_builder_get_object (ui, "align")), menu);
    self->selection_bar = add_control (self, ui, "bar");
  }
  if (self->selection_bar != NULL)
    gtk_widget_set_visible (self->selection_bar, wanted);
}

static char *
format_zoom (PwEditor *self, double zoom)
{
  double percent = 100 * zoom;

  /* Translators: the zoom, as in 150%. */
  return g_strdup_printf (_ ("%.*f%%"), percent < 1, percent);
}

static gboolean
is_set (PwEditor *self, const char *text)
{
  return text != NULL;
}

static gboolean
is_visible (GtkWidget *widget)
{
  return widget != NULL && gtk_widget_get_visible (widget);
}

/* At its natural size, or narrower if it can be and must. */
static GdkRectangle
measure (GtkWidget *widget, int room)
{
  GdkRectangle box = { 0 };
  int least, natural;

  if (!is_visible (widget))
    return box;
  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
  box.width = MAX (MIN (natural, room), least);
  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, box.width, NULL, &box.height, NULL, NULL);
  return box;
}

static void
allocate_at (GtkWidget *widget, GdkRectangle size, int x, int y)
{
  if (is_visible (widget))
    gtk_widget_size_allocate (widget, &(GdkRectangle){ x, y, size.width, size.height }, -1);
}

/* The controls are placed by hand, since container boxes would take presses meant for the canvas.
 */
static void
pw_editor_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwEditor *self = PW_EDITOR (widget);
  GdkRectangle bar = measure (self->selection_bar, width), zoom = measure (self->zoom_bar, width);
  GdkRectangle add_state = measure (self->add_state, width - bar.width - 3 * MARGIN);
  GdkRectangle status = measure (self->status, width - zoom.width - 3 * MARGIN);
  GdkRectangle welcome = measure (self->welcome, width - 4 * MARGIN);
  GdkRectangle examples = measure (self->examples, width),
               show_diagram = measure (self->show_diagram, width);
  int top = MAX ((height - welcome.height - examples.height) / 2 - 2 * MARGIN, 0);

  measure (GTK_WIDGET (self->canvas), width);
  gtk_widget_allocate (GTK_WIDGET (self->canvas), width, height, -1, NULL);
  allocate_at (self->add_state, add_state, MARGIN, MARGIN);
  allocate_at (self->selection_bar, bar,
               MAX ((width - bar.width) / 2, add_state.width + 2 * MARGIN), MARGIN);
  allocate_at (self->zoom_bar, zoom, width - zoom.width - MARGIN, height - zoom.height - MARGIN);
  allocate_at (self->status, status, MARGIN, height - status.height - MARGIN);
  allocate_at (self->welcome, welcome, (width - welcome.width) / 2, top);
  allocate_at (self->examples, examples, (width - examples.width) / 2, top + welcome.height);
  allocate_at (self->show_diagram, show_diagram, (width - show_diagram.width) / 2,
               (height - show_diagram.height) / 2);
}

static gboolean
pw_editor_grab_focus (GtkWidget *widget)
{
  GtkWidget *canvas = GTK_WIDGET (PW_EDITOR (widget)->canvas);

  return gtk_widget_get_focus_child (canvas) != NULL || gtk_widget_grab_focus (canvas);
}

static gboolean
claim_focus_cb (gpointer editor)
{
  GtkRoot *root = gtk_widget_get_root (editor);

  if (gtk_widget_get_mapped (editor) &&
      (gtk_root_get_focus (root) == NULL || gtk_widget_get_focus_child (editor) != NULL))
    gtk_widget_grab_focus (editor);
  return G_SOURCE_REMOVE;
}

/* When a window opens on a file, GTK moves the focus on from the canvas to a button beside it. */
static void
pw_editor_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (pw_editor_parent_class)->map (widget);
  g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, claim_focus_cb, g_object_ref (widget), g_object_unref);
}

static void
pw_editor_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_CANVAS)
    g_value_set_object (value, PW_EDITOR (object)->canvas);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
pw_editor_dispose (GObject *object)
{
  PwEditor *self = PW_EDITOR (object);
  GtkWidget *child;

  if (self->canvas != NULL)
    g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->canvas), self);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL)
    gtk_widget_unparent (child);
  G_OBJECT_CLASS (pw_editor_parent_class)->dispose (object);
}

static void
pw_editor_class_init (PwEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->get_property = pw_editor_get_property;
  G_OBJECT_CLASS (klass)->dispose = pw_editor_dispose;
  widget_class->size_allocate = pw_editor_size_allocate;
  widget_class->map = pw_editor_map;
  widget_class->grab_focus = pw_editor_grab_focus;

  properties[PROP_CANVAS] = g_param_spec_object ("canvas", NULL, NULL, PW_TYPE_CANVAS,
                                                 G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, properties);

  gtk_widget_class_set_css_name (widget_class, "editor");
  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, PwEditor, add_state);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, zoom_bar);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, status);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, show_diagram);
  gtk_widget_class_bind_template_callback (widget_class, format_zoom);
  gtk_widget_class_bind_template_callback (widget_class, is_set);
}

static void
pw_editor_init (PwEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
pw_editor_new (PwDocument *document)
{
  PwEditor *self = g_object_new (PW_TYPE_EDITOR, NULL);

  self->canvas = pw_canvas_new (document);
  gtk_widget_insert_after (GTK_WIDGET (self->canvas), GTK_WIDGET (self), NULL);
  pw_state_drag_source_attach (self->add_state, self->canvas);
  g_signal_connect_swapped (self->canvas, "notify::empty", G_CALLBACK (update_welcome), self);
  g_signal_connect_swapped (self->canvas, "notify::busy", G_CALLBACK (update_welcome), self);
  g_signal_connect_swapped (self->canvas, "notify::has-selection",
                            G_CALLBACK (update_selection_bar), self);
  update_welcome (self);
  update_selection_bar (self);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_CANVAS]);
  return GTK_WIDGET (self);
}

PwCanvas *
pw_editor_get_canvas (GtkWidget *editor)
{
  return PW_EDITOR (editor)->canvas;
}

void
pw_editor_reveal (GtkWidget *editor, const PwId *ids, guint n_ids)
{
  pw_canvas_reveal (PW_EDITOR (editor)->canvas, ids, n_ids);
}
