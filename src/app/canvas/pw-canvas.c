/* The widget, and how it follows its document, its draft and the settings. */

#include "pw-canvas-private.h"

#include <glib/gi18n.h>

#include "pw-arrange.h"
#include "pw-drag.h"
#include "pw-settings.h"
#include "pw-typing.h"
#include "pw-workspace.h"

#define MAX_LIVE 1200
#define MAX_TOUCHED 4000 /* Past this, repainting every tile beats finding which ones to. */

G_DEFINE_FINAL_TYPE (PwCanvas, pw_canvas, GTK_TYPE_WIDGET)

PwDocument *
pw_canvas_get_document (PwCanvas *self)
{
  return self->document;
}

const PwDiagram *
pw_canvas_get_diagram (PwCanvas *self)
{
  return self->draft != NULL ? self->draft : pw_document_get_diagram (self->document);
}

gboolean
pw_canvas_is_busy (PwCanvas *self)
{
  return self->drag != NULL || self->field != NULL;
}

gboolean
pw_canvas_is_sharp (PwCanvas *self)
{
  return self->n_touched == 0 && pw_tiles_are_sharp (self->tiles);
}

/* The item looks different. It is painted live until the tiles have caught up, so that the change
 * shows at once however slow they are. */
static void
touch (PwCanvas *self, PwId id, gboolean lift)
{
  PwMark marks = pw_item_painter_get_marks (&self->painter, id);

  if (marks & PW_MARK_LIFTED)
    return;
  if (++self->n_touched < MAX_TOUCHED)
    pw_tiles_damage (self->tiles, id);
  if (!(marks & PW_MARK_LIVE)) {
    if (self->live->len >= MAX_LIVE)
      return;
    g_array_append_val (self->live, id);
  }
  pw_item_painter_set_mark (&self->painter, id, PW_MARK_LIVE | (lift ? PW_MARK_LIFTED : 0), TRUE);
}

static void
item_changed_cb (PwId id, gpointer data)
{
  PwCanvas *self = data;

  touch (self, id, self->draft != NULL);
}

static void
redraw (PwCanvas *self)
{
  if (self->n_touched >= MAX_TOUCHED)
    pw_tiles_damage_all (self->tiles);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_canvas_show_draft (PwCanvas *self)
{
  pw_index_sync (self->painter.index, pw_canvas_get_diagram (self), item_changed_cb, self);
  for (guint i = 0; self->draft == NULL && i < self->live->len; i++) {
    PwId id = g_array_index (self->live, PwId, i);

    if (pw_item_painter_get_marks (&self->painter, id) & PW_MARK_LIFTED) {
      pw_item_painter_set_mark (&self->painter, id, PW_MARK_LIFTED, FALSE);
      touch (self, id, FALSE);
    }
  }
  redraw (self);
}

PwDiagram *
pw_canvas_get_draft (PwCanvas *self)
{
  if (self->draft == NULL)
    self->draft = pw_diagram_copy (pw_document_get_diagram (self->document));
  return self->draft;
}

void
pw_canvas_set_draft (PwCanvas *self, PwDiagram *draft)
{
  if (draft == self->draft)
    return;
  pw_diagram_free (self->draft);
  self->draft = draft;
  pw_canvas_show_draft (self);
}

void
pw_canvas_keep_draft (PwCanvas *self)
{
  g_autoptr (PwDiagram) draft = g_steal_pointer (&self->draft);

  if (draft == NULL)
    return;
  pw_diagram_assign (pw_document_begin (self->document), draft);
  pw_document_commit (self->document);
}

static void
abandon (PwCanvas *self)
{
  self->nudging = FALSE;
  pw_drag_cancel (self);
  pw_typing_cancel (self);
  pw_arrange_stop_gliding (self);
  pw_canvas_set_draft (self, NULL);
}

void
pw_canvas_settle (PwCanvas *self)
{
  pw_canvas_end_nudge (self);
  pw_typing_accept (self);
  abandon (self);
}

PwDiagram *
pw_canvas_begin_edit (PwCanvas *self)
{
  pw_canvas_settle (self);
  return pw_document_begin (self->document);
}

void
pw_canvas_update_status (PwCanvas *self)
{
  g_autofree char *description = pw_canvas_describe (self);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "status-changed");
}

void
pw_canvas_report (PwCanvas *self, GError *error)
{
  if (error == NULL)
    return;
  pw_workspace_show_error (pw_workspace_of (GTK_WIDGET (self)), _ ("The Diagram Is Full"), error);
  g_error_free (error);
}

static void
document_changed_cb (PwCanvas *self)
{
  /* First, since the index may still point at a draft that was just kept. */
  if (self->draft == NULL)
    pw_canvas_show_draft (self);
  abandon (self);
  self->fitted = FALSE;
  pw_canvas_update_hover (self);
  pw_canvas_update_status (self);
}

/* Makes `marked`, the ascending ids that have `mark`, equal to `wanted`. */
static void
follow_set (PwCanvas *self, GArray *marked, const GArray *wanted, PwMark mark)
{
  guint i = 0, k = 0;

  while (i < marked->len || k < wanted->len) {
    PwId had = i < marked->len ? g_array_index (marked, PwId, i) : G_MAXUINT32;
    PwId has = k < wanted->len ? g_array_index (wanted, PwId, k) : G_MAXUINT32;

    if (had != has) {
      pw_item_painter_set_mark (&self->painter, MIN (had, has), mark, has < had);
      touch (self, MIN (had, has), FALSE);
    }
    i += had <= has;
    k += has <= had;
  }
  g_array_append_vals (g_array_set_size (marked, 0), wanted->data, wanted->len);
  redraw (self);
}

static void
selection_changed_cb (PwCanvas *self)
{
  follow_set (self, self->selected, pw_document_get_selection (self->document), PW_MARK_SELECTED);
  pw_canvas_update_status (self);
}

static void
highlight_changed_cb (PwCanvas *self)
{
  follow_set (self, self->highlighted, pw_document_get_highlight (self->document),
              PW_MARK_HIGHLIGHTED);
}

PwId
pw_canvas_get_current (PwCanvas *self)
{
  const GArray *selection = pw_document_get_selection (self->document);

  if (pw_document_is_selected (self->document, self->current))
    return self->current;
  return selection->len > 0 ? g_array_index (selection, PwId, 0) : PW_NO_ID;
}

void
pw_canvas_select (PwCanvas *self, PwId id)
{
  self->current = id;
  pw_document_select (self->document, &id, 1);
  pw_canvas_update_status (self);
}

void
pw_canvas_extend_selection (PwCanvas *self, PwId id, gboolean toggle)
{
  g_autoptr (GArray) ids = g_array_copy ((GArray *) pw_document_get_selection (self->document));
  gboolean remove = toggle && pw_document_is_selected (self->document, id);

  for (guint i = 0; remove && i < ids->len; i++)
    if (g_array_index (ids, PwId, i) == id)
      g_array_remove_index (ids, i);
  if (!remove)
    g_array_append_val (ids, id);
  self->current = id;
  pw_document_select (self->document, (const PwId *) ids->data, ids->len);
  pw_canvas_update_status (self);
}

static void
style_changed_cb (PwCanvas *self)
{
  self->painter.theme = pw_settings_get_theme ();
  self->painter.notation = pw_settings_get_notation ();
  pw_tiles_clear (self->tiles);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
pw_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwCanvas *self = PW_CANVAS (widget);

  pw_canvas_resize_view (self, width, height);
  if (self->field != NULL) {
    gtk_widget_get_preferred_size (self->field, NULL, NULL);
    gtk_widget_allocate (self->field, width, height, -1, NULL);
  }
  if (self->menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->menu));
}

/* Arriving by Tab shows the focus ring. */
static gboolean
pw_canvas_focus (GtkWidget *widget, GtkDirectionType direction)
{
  PW_CANVAS (widget)->by_keyboard =
      gtk_widget_get_mapped (widget) &&
      gtk_window_get_focus_visible (GTK_WINDOW (gtk_widget_get_root (widget)));
  return GTK_WIDGET_CLASS (pw_canvas_parent_class)->focus (widget, direction);
}

static void
pw_canvas_unmap (GtkWidget *widget)
{
  PwCanvas *self = PW_CANVAS (widget);

  abandon (self);
  pw_canvas_close_menu (self);
  pw_tiles_clear (self->tiles);
  GTK_WIDGET_CLASS (pw_canvas_parent_class)->unmap (widget);
}

static void
pw_canvas_finalize (GObject *object)
{
  PwCanvas *self = PW_CANVAS (object);

  pw_tiles_free (self->tiles);
  pw_index_free (self->painter.index);
  g_array_unref (self->painter.marks);
  g_array_unref (self->live);
  g_array_unref (self->selected);
  g_array_unref (self->highlighted);
  g_object_unref (self->document);
  G_OBJECT_CLASS (pw_canvas_parent_class)->finalize (object);
}

static void
pw_canvas_class_init (PwCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_canvas_finalize;
  widget_class->snapshot = pw_canvas_snapshot;
  widget_class->size_allocate = pw_canvas_size_allocate;
  widget_class->focus = pw_canvas_focus;
  widget_class->unmap = pw_canvas_unmap;
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  g_signal_new ("view-changed", PW_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("status-changed", PW_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
pw_canvas_init (PwCanvas *self)
{
  self->painter.index = pw_index_new ();
  self->painter.marks = g_array_new (FALSE, TRUE, 1);
  self->tiles = pw_tiles_new (GTK_WIDGET (self), &self->painter);
  self->live = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->selected = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->highlighted = g_array_new (FALSE, FALSE, sizeof (PwId));

  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Diagram"), -1);
  pw_canvas_init_view (self);
  pw_canvas_init_pointer (self);
  pw_canvas_init_keys (self);
}

PwCanvas *
pw_canvas_new (PwDocument *document)
{
  PwCanvas *self = g_object_new (PW_TYPE_CANVAS, NULL);
  const struct {
    gpointer source;
    const char *signal;
    void (*handler) (PwCanvas *self);
  } follows[] = {
    { document, "changed", document_changed_cb },
    { document, "selection-changed", selection_changed_cb },
    { document, "highlight-changed", highlight_changed_cb },
    { adw_style_manager_get_default (), "notify::dark", style_changed_cb },
    { adw_style_manager_get_default (), "notify::high-contrast", style_changed_cb },
    { pw_settings_get (), "changed::empty-word", style_changed_cb },
    { pw_settings_get (), "changed::subscripts", style_changed_cb },
  };

  self->document = g_object_ref (document);
  pw_index_sync (self->painter.index, pw_document_get_diagram (document), NULL, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (follows); i++)
    g_signal_connect_object (follows[i].source, follows[i].signal, G_CALLBACK (follows[i].handler),
                             self, G_CONNECT_SWAPPED);
  style_changed_cb (self);
  highlight_changed_cb (self);
  selection_changed_cb (self);
  return self;
}
