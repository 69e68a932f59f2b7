#include "pw-editor.h"

#include <glib/gi18n.h>

#include "pw-editor-actions.h"
#include "pw-palette.h"
#include "pw-resources.h"

#define MARGIN 10

#define PW_TYPE_EDITOR (pw_editor_get_type ())
G_DECLARE_FINAL_TYPE (PwEditor, pw_editor, PW, EDITOR, GtkWidget)

struct _PwEditor {
  GtkWidget parent_instance;

  GtkWidget *palette, *zoom_bar, *status, *lost;
  GtkLabel *zoom_label;

  PwCanvas *canvas;
  /* Made when first needed, since they would slow the opening of every file. */
  GtkWidget *welcome, *examples, *selection_bar;
};

G_DEFINE_FINAL_TYPE (PwEditor, pw_editor, GTK_TYPE_WIDGET)

static GtkWidget *
adopt (PwEditor *self, GtkBuilder *ui, const char *id)
{
  GtkWidget *widget = GTK_WIDGET (gtk_builder_get_object (ui, id));

  gtk_widget_insert_before (widget, GTK_WIDGET (self), self->zoom_bar);
  return widget;
}

static void
update_welcome (PwEditor *self)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  gboolean wanted = pw_diagram_n_states (diagram) + pw_diagram_n_notes (diagram) == 0 &&
                    !pw_canvas_is_busy (self->canvas);

  if (wanted && self->welcome == NULL) {
    g_autoptr (GtkBuilder) ui =
        gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-welcome.ui");

    self->welcome = adopt (self, ui, "welcome");
    self->examples = adopt (self, ui, "examples");
  }
  if (self->welcome != NULL) {
    gtk_widget_set_visible (self->welcome, wanted);
    gtk_widget_set_visible (self->examples, wanted);
  }
}

static void
update_selection_bar (PwEditor *self)
{
  gboolean wanted = pw_canvas_get_current (self->canvas) != PW_NO_ID;

  if (wanted && self->selection_bar == NULL) {
    g_autoptr (GtkBuilder) ui =
        gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-selection-bar.ui");
    g_autoptr (GMenuModel) menu = pw_editor_load_menu ("align");

    gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (gtk_builder_get_object (ui, "align")), menu);
    self->selection_bar = adopt (self, ui, "bar");
  }
  if (self->selection_bar != NULL)
    gtk_widget_set_visible (self->selection_bar, wanted);
}

static void
view_changed_cb (PwEditor *self)
{
  double percent = 100 * pw_canvas_get_view (self->canvas)->zoom;
  /* Translators: the zoom, as in 150%. */
  g_autofree char *text = g_strdup_printf (_ ("%.*f%%"), percent < 1, percent);

  if (!g_str_equal (gtk_label_get_text (self->zoom_label), text))
    gtk_label_set_text (self->zoom_label, text);
  gtk_widget_set_visible (self->lost, pw_canvas_is_lost (self->canvas));
}

static void
status_changed_cb (PwEditor *self)
{
  g_autofree char *status = pw_canvas_dup_status (self->canvas);

  gtk_widget_set_visible (self->status, status != NULL);
  if (status != NULL && !g_str_equal (gtk_label_get_text (GTK_LABEL (self->status)), status))
    gtk_label_set_text (GTK_LABEL (self->status), status);
  update_welcome (self);
  update_selection_bar (self);
  view_changed_cb (self);
}

static gboolean
shows (GtkWidget *widget)
{
  return widget != NULL && gtk_widget_get_visible (widget);
}

/* At its natural size, or narrower if it can be and must. */
static GdkRectangle
measure (GtkWidget *widget, int room)
{
  GdkRectangle box = { 0 };
  int least, natural;

  if (!shows (widget))
    return box;
  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
  box.width = MAX (MIN (natural, room), least);
  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, box.width, NULL, &box.height, NULL, NULL);
  return box;
}

static void
put (GtkWidget *widget, GdkRectangle size, int x, int y)
{
  if (shows (widget))
    gtk_widget_size_allocate (widget, &(GdkRectangle){ x, y, size.width, size.height }, -1);
}

/* By hand, since boxes round the controls would take the presses that are meant for the canvas. */
static void
pw_editor_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwEditor *self = PW_EDITOR (widget);
  GdkRectangle bar = measure (self->selection_bar, width), zoom = measure (self->zoom_bar, width);
  GdkRectangle palette = measure (self->palette, width - bar.width - 3 * MARGIN);
  GdkRectangle status = measure (self->status, width - zoom.width - 3 * MARGIN);
  GdkRectangle welcome = measure (self->welcome, width - 4 * MARGIN);
  GdkRectangle examples = measure (self->examples, width), lost = measure (self->lost, width);
  int top = MAX ((height - welcome.height - examples.height) / 2 - 2 * MARGIN, 0);

  measure (GTK_WIDGET (self->canvas), width);
  gtk_widget_allocate (GTK_WIDGET (self->canvas), width, height, -1, NULL);
  put (self->palette, palette, MARGIN, MARGIN);
  put (self->selection_bar, bar, MAX ((width - bar.width) / 2, palette.width + 2 * MARGIN), MARGIN);
  put (self->zoom_bar, zoom, width - zoom.width - MARGIN, height - zoom.height - MARGIN);
  put (self->status, status, MARGIN, height - status.height - MARGIN);
  put (self->welcome, welcome, (width - welcome.width) / 2, top);
  put (self->examples, examples, (width - examples.width) / 2, top + welcome.height);
  put (self->lost, lost, (width - lost.width) / 2, (height - lost.height) / 2);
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

  G_OBJECT_CLASS (klass)->dispose = pw_editor_dispose;
  widget_class->size_allocate = pw_editor_size_allocate;
  widget_class->map = pw_editor_map;
  widget_class->grab_focus = pw_editor_grab_focus;

  gtk_widget_class_set_css_name (widget_class, "editor");
  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, PwEditor, palette);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, zoom_bar);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, zoom_label);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, status);
  gtk_widget_class_bind_template_child (widget_class, PwEditor, lost);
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
  pw_palette_attach (self->palette, self->canvas);
  g_signal_connect_swapped (self->canvas, "view-changed", G_CALLBACK (view_changed_cb), self);
  g_signal_connect_swapped (self->canvas, "status-changed", G_CALLBACK (status_changed_cb), self);
  status_changed_cb (self);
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
