/* The widget. It owns the parts of the canvas, and tells them about changes to the document and the
 * settings. */

#include "pw-canvas-private.h"

#include <glib/gi18n.h>

#include "pw-canvas-scrolling.h"
#include "pw-canvas-status.h"
#include "pw-settings.h"
#include "pw-workspace.h"

struct _PwCanvas {
  GtkWidget parent_instance;

  PwDocument *document;
  PwDiagram *preview; /* Shown in place of the document's diagram; or NULL. */

  PwSelection *selection;
  PwViewport *viewport;
  PwDiagramRenderer *renderer;
  PwGesture *gesture;
  PwPointer *pointer;
  PwKeyboard *keyboard;
  PwTyping *typing;
  PwContextMenu *context_menu;
  PwLayoutAnimation *layout_animation;

  /* The values of the properties. */
  double zoom;
  char *status;
  gboolean out_of_view, busy, empty, has_selection;
};

enum {
  PROP_ZOOM = 1,
  PROP_OUT_OF_VIEW,
  PROP_STATUS,
  PROP_BUSY,
  PROP_EMPTY,
  PROP_HAS_SELECTION,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE (PwCanvas, pw_canvas, GTK_TYPE_WIDGET)

PwDocument *
pw_canvas_get_document (PwCanvas *self)
{
  return self->document;
}

PwSelection *
pw_canvas_get_selection (PwCanvas *self)
{
  return self->selection;
}

PwViewport *
pw_canvas_get_viewport (PwCanvas *self)
{
  return self->viewport;
}

PwDiagramRenderer *
pw_canvas_get_renderer (PwCanvas *self)
{
  return self->renderer;
}

PwGesture *
pw_canvas_get_gesture (PwCanvas *self)
{
  return self->gesture;
}

PwPointer *
pw_canvas_get_pointer (PwCanvas *self)
{
  return self->pointer;
}

PwKeyboard *
pw_canvas_get_keyboard (PwCanvas *self)
{
  return self->keyboard;
}

PwTyping *
pw_canvas_get_typing (PwCanvas *self)
{
  return self->typing;
}

PwContextMenu *
pw_canvas_get_context_menu (PwCanvas *self)
{
  return self->context_menu;
}

PwLayoutAnimation *
pw_canvas_get_layout_animation (PwCanvas *self)
{
  return self->layout_animation;
}

PwIndex *
pw_canvas_get_index (PwCanvas *self)
{
  return pw_diagram_renderer_get_painter (self->renderer)->index;
}

const PwViewTransform *
pw_canvas_get_transform (PwCanvas *self)
{
  return pw_viewport_get_transform (self->viewport);
}

const PwDiagram *
pw_canvas_get_diagram (PwCanvas *self)
{
  return self->preview != NULL ? self->preview : pw_document_get_diagram (self->document);
}

gboolean
pw_canvas_is_busy (PwCanvas *self)
{
  return pw_gesture_is_active (self->gesture) || pw_typing_is_active (self->typing);
}

gboolean
pw_canvas_get_paste_position (PwCanvas *self, PwPoint *point)
{
  if (pw_context_menu_get_position (self->context_menu, point))
    return TRUE;
  *point = pw_view_transform_to_diagram (pw_canvas_get_transform (self),
                                         pw_pointer_get_position (self->pointer));
  return pw_pointer_is_inside (self->pointer) && !pw_keyboard_is_in_use (self->keyboard);
}

void
pw_canvas_fit (PwCanvas *self)
{
  pw_viewport_fit (self->viewport, pw_canvas_get_diagram (self));
}

void
pw_canvas_reveal (PwCanvas *self, const PwId *ids, guint n_ids)
{
  pw_viewport_reveal (self->viewport, pw_canvas_get_diagram (self), ids, n_ids);
}

gboolean
pw_canvas_has_preview (PwCanvas *self)
{
  return self->preview != NULL;
}

void
pw_canvas_show_preview (PwCanvas *self)
{
  pw_diagram_renderer_set_diagram (self->renderer, pw_canvas_get_diagram (self),
                                   self->preview != NULL);
}

PwDiagram *
pw_canvas_edit_preview (PwCanvas *self)
{
  if (self->preview == NULL)
    self->preview = pw_diagram_copy (pw_document_get_diagram (self->document));
  return self->preview;
}

void
pw_canvas_set_preview (PwCanvas *self, PwDiagram *preview)
{
  if (preview == self->preview)
    return;
  pw_diagram_free (self->preview);
  self->preview = preview;
  pw_canvas_show_preview (self);
}

void
pw_canvas_commit_preview (PwCanvas *self)
{
  g_autoptr (PwDiagram) preview = g_steal_pointer (&self->preview);

  if (preview == NULL)
    return;
  pw_diagram_assign (pw_document_begin (self->document), preview);
  pw_document_commit (self->document);
}

static void
cancel_interaction (PwCanvas *self)
{
  pw_keyboard_cancel_nudge (self->keyboard);
  pw_gesture_cancel (self->gesture);
  pw_typing_cancel (self->typing);
  pw_layout_animation_skip (self->layout_animation);
  pw_canvas_set_preview (self, NULL);
}

void
pw_canvas_end_interaction (PwCanvas *self)
{
  pw_keyboard_commit_nudge (self->keyboard);
  pw_typing_accept (self->typing);
  cancel_interaction (self);
}

PwDiagram *
pw_canvas_begin_edit (PwCanvas *self)
{
  pw_canvas_end_interaction (self);
  return pw_document_begin (self->document);
}

static void
update_flag (PwCanvas *self, gboolean *flag, gboolean value, guint property)
{
  if (*flag == value)
    return;
  *flag = value;
  g_object_notify_by_pspec (G_OBJECT (self), properties[property]);
}

static void
update_view_properties (PwCanvas *self)
{
  if (self->zoom != pw_canvas_get_transform (self)->zoom) {
    self->zoom = pw_canvas_get_transform (self)->zoom;
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_ZOOM]);
  }
  update_flag (self, &self->out_of_view,
               self->preview == NULL && pw_viewport_misses_diagram (self->viewport),
               PROP_OUT_OF_VIEW);
}

static void
update_properties (PwCanvas *self)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self);
  g_autofree char *status = pw_canvas_build_status (self);

  g_object_freeze_notify (G_OBJECT (self));
  if (g_strcmp0 (status, self->status) != 0) {
    g_free (self->status);
    self->status = g_steal_pointer (&status);
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_STATUS]);
  }
  update_flag (self, &self->busy, pw_canvas_is_busy (self), PROP_BUSY);
  update_flag (self, &self->empty,
               pw_diagram_n_states (diagram) + pw_diagram_n_notes (diagram) == 0, PROP_EMPTY);
  update_flag (self, &self->has_selection, pw_selection_get_current (self->selection) != PW_NO_ID,
               PROP_HAS_SELECTION);
  update_view_properties (self);
  g_object_thaw_notify (G_OBJECT (self));
}

void
pw_canvas_update_status (PwCanvas *self)
{
  g_autofree char *description = pw_canvas_describe (self);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  update_properties (self);
}

void
pw_canvas_report_error (PwCanvas *self, GError *error)
{
  if (error == NULL)
    return;
  pw_workspace_show_error (pw_workspace_of (GTK_WIDGET (self)), _ ("The Diagram Is Full"), error);
  g_error_free (error);
}

static void
document_changed_cb (PwCanvas *self)
{
  /* First, since the index may still point at a preview that was just committed. */
  if (self->preview == NULL)
    pw_canvas_show_preview (self);
  cancel_interaction (self);
  pw_viewport_stop_fitting (self->viewport);
  pw_pointer_update_hover (self->pointer);
  pw_canvas_update_status (self);
}

static void
selection_changed_cb (PwCanvas *self)
{
  pw_diagram_renderer_set_selected (self->renderer, pw_document_get_selection (self->document));
  pw_canvas_update_status (self);
}

static void
highlight_changed_cb (PwCanvas *self)
{
  pw_diagram_renderer_set_highlighted (self->renderer, pw_document_get_highlight (self->document));
}

static void
style_changed_cb (PwCanvas *self)
{
  gboolean shows_captions = g_settings_get_boolean (pw_settings_get (), "show-captions");

  pw_viewport_set_shows_captions (self->viewport, shows_captions);
  pw_diagram_renderer_set_style (self->renderer, pw_settings_get_theme (),
                                 pw_settings_get_notation (), shows_captions);
}

static void
item_chosen_cb (gpointer canvas)
{
  pw_canvas_update_status (canvas);
}

static void
viewport_changed_cb (gpointer data)
{
  PwCanvas *self = data;

  pw_pointer_clear_hover (self->pointer);
  pw_typing_follow_view (self->typing);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  update_view_properties (self);
}

static gboolean
resized_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  update_view_properties (PW_CANVAS (widget));
  return G_SOURCE_REMOVE;
}

static void
pw_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwCanvas *self = PW_CANVAS (widget);
  GtkWidget *entry = pw_typing_get_entry (self->typing);

  /* Notify in the next frame, since listeners must not change widgets during layout. */
  if (pw_viewport_resize (self->viewport, pw_canvas_get_diagram (self), width, height))
    gtk_widget_add_tick_callback (widget, resized_cb, NULL, NULL);
  if (entry != NULL) {
    gtk_widget_get_preferred_size (entry, NULL, NULL);
    gtk_widget_allocate (entry, width, height, -1, NULL);
  }
  pw_context_menu_present (self->context_menu);
}

static void
pw_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PwCanvas *self = PW_CANVAS (widget);
  const PwItemPainter *painter = pw_diagram_renderer_get_painter (self->renderer);
  const PwViewTransform *view = pw_canvas_get_transform (self);
  g_autoptr (PwScene) feedback = pw_scene_new ();
  PwPen pen = { feedback, painter->theme, &painter->notation, view->zoom };

  pw_gesture_add_feedback (self->gesture, &pen);
  if (!pw_canvas_is_busy (self) && !pw_layout_animation_is_playing (self->layout_animation))
    pw_canvas_add_handles (self, &pen);
  pw_diagram_renderer_snapshot (self->renderer, snapshot, view, feedback);
  if (pw_typing_is_active (self->typing))
    gtk_widget_snapshot_child (widget, pw_typing_get_entry (self->typing), snapshot);
}

/* Arriving by Tab shows the focus ring. */
static gboolean
pw_canvas_focus (GtkWidget *widget, GtkDirectionType direction)
{
  pw_keyboard_set_in_use (
      PW_CANVAS (widget)->keyboard,
      gtk_widget_get_mapped (widget) &&
          gtk_window_get_focus_visible (GTK_WINDOW (gtk_widget_get_root (widget))));
  return GTK_WIDGET_CLASS (pw_canvas_parent_class)->focus (widget, direction);
}

static void
presenting_changed_cb (PwCanvas *self)
{
  pw_viewport_set_presenting (self->viewport, pw_canvas_get_diagram (self),
                              pw_workspace_get_presenting (pw_workspace_of (GTK_WIDGET (self))));
}

/* A canvas that is out of sight catches up with presentation mode when it is next shown. */
static void
pw_canvas_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (pw_canvas_parent_class)->map (widget);
  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::presenting",
                            G_CALLBACK (presenting_changed_cb), widget);
  presenting_changed_cb (PW_CANVAS (widget));
}

static void
pw_canvas_unmap (GtkWidget *widget)
{
  PwCanvas *self = PW_CANVAS (widget);

  g_signal_handlers_disconnect_by_func (gtk_widget_get_root (widget), presenting_changed_cb, self);
  cancel_interaction (self);
  pw_context_menu_close (self->context_menu);
  pw_diagram_renderer_clear_cache (self->renderer);
  GTK_WIDGET_CLASS (pw_canvas_parent_class)->unmap (widget);
}

static void
pw_canvas_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  PwCanvas *self = PW_CANVAS (object);

  switch (id) {
  case PROP_ZOOM:
    g_value_set_double (value, self->zoom);
    break;
  case PROP_OUT_OF_VIEW:
    g_value_set_boolean (value, self->out_of_view);
    break;
  case PROP_STATUS:
    g_value_set_string (value, self->status);
    break;
  case PROP_BUSY:
    g_value_set_boolean (value, self->busy);
    break;
  case PROP_EMPTY:
    g_value_set_boolean (value, self->empty);
    break;
  case PROP_HAS_SELECTION:
    g_value_set_boolean (value, self->has_selection);
    break;
  default:
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
  }
}

static void
pw_canvas_finalize (GObject *object)
{
  PwCanvas *self = PW_CANVAS (object);

  pw_layout_animation_free (self->layout_animation);
  pw_context_menu_free (self->context_menu);
  pw_typing_free (self->typing);
  pw_keyboard_free (self->keyboard);
  pw_pointer_free (self->pointer);
  pw_gesture_free (self->gesture);
  pw_diagram_renderer_free (self->renderer);
  pw_viewport_free (self->viewport);
  pw_selection_free (self->selection);
  g_free (self->status);
  g_object_unref (self->document);
  G_OBJECT_CLASS (pw_canvas_parent_class)->finalize (object);
}

static void
pw_canvas_class_init (PwCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  G_OBJECT_CLASS (klass)->get_property = pw_canvas_get_property;
  G_OBJECT_CLASS (klass)->finalize = pw_canvas_finalize;
  widget_class->snapshot = pw_canvas_snapshot;
  widget_class->size_allocate = pw_canvas_size_allocate;
  widget_class->focus = pw_canvas_focus;
  widget_class->map = pw_canvas_map;
  widget_class->unmap = pw_canvas_unmap;
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  properties[PROP_ZOOM] = g_param_spec_double ("zoom", NULL, NULL, 0, G_MAXDOUBLE, 1, flags);
  properties[PROP_STATUS] = g_param_spec_string ("status", NULL, NULL, NULL, flags);
  properties[PROP_OUT_OF_VIEW] = g_param_spec_boolean ("out-of-view", NULL, NULL, FALSE, flags);
  properties[PROP_BUSY] = g_param_spec_boolean ("busy", NULL, NULL, FALSE, flags);
  properties[PROP_EMPTY] = g_param_spec_boolean ("empty", NULL, NULL, FALSE, flags);
  properties[PROP_HAS_SELECTION] = g_param_spec_boolean ("has-selection", NULL, NULL, FALSE, flags);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, properties);
}

static void
pw_canvas_init (PwCanvas *self)
{
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Diagram"), -1);
  pw_canvas_add_scroll_controllers (self);
  self->gesture = pw_gesture_new (self);
  self->pointer = pw_pointer_new (self);
  self->keyboard = pw_keyboard_new (self);
  self->typing = pw_typing_new (self);
  self->context_menu = pw_context_menu_new (self);
  self->layout_animation = pw_layout_animation_new (self);
}

PwCanvas *
pw_canvas_new (PwDocument *document)
{
  PwCanvas *self = g_object_new (PW_TYPE_CANVAS, NULL);
  const struct {
    gpointer source;
    const char *signal;
    void (*handler) (PwCanvas *self);
  } connections[] = {
    { document, "changed", document_changed_cb },
    { document, "selection-changed", selection_changed_cb },
    { document, "highlight-changed", highlight_changed_cb },
    { adw_style_manager_get_default (), "notify::dark", style_changed_cb },
    { adw_style_manager_get_default (), "notify::high-contrast", style_changed_cb },
    { pw_settings_get (), "changed::empty-word", style_changed_cb },
    { pw_settings_get (), "changed::subscripts", style_changed_cb },
    { pw_settings_get (), "changed::show-captions", style_changed_cb },
  };

  self->document = g_object_ref (document);
  self->selection = pw_selection_new (document, item_chosen_cb, self);
  self->renderer = pw_diagram_renderer_new (GTK_WIDGET (self), pw_document_get_diagram (document));
  self->viewport = pw_viewport_new (pw_canvas_get_index (self), viewport_changed_cb, self);
  for (guint i = 0; i < G_N_ELEMENTS (connections); i++)
    g_signal_connect_object (connections[i].source, connections[i].signal,
                             G_CALLBACK (connections[i].handler), self, G_CONNECT_SWAPPED);
  style_changed_cb (self);
  highlight_changed_cb (self);
  selection_changed_cb (self);
  return self;
}
