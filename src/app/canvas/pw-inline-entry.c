#include "pw-inline-entry.h"

#include "pw-resources.h"

#define GAP 4 /* Between the text box, its button and its message. */

struct _PwInlineEntry {
  GtkWidget parent_instance;

  GtkWidget *entry, *lines, *button, *message;
  GtkWidget *input; /* The one of the first two that is in use. */
  GtkEventController *outside_press;
  PwRect anchor;
  gboolean centred;
  gboolean typed; /* The text has changed since the start. */
};

G_DEFINE_FINAL_TYPE (PwInlineEntry, pw_inline_entry, GTK_TYPE_WIDGET)

static GtkTextBuffer *
get_buffer (PwInlineEntry *self)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->lines));
}

char *
pw_inline_entry_dup_text (PwInlineEntry *self)
{
  char *text;

  g_object_get (self->input == self->entry ? (gpointer) self->entry : get_buffer (self), "text",
                &text, NULL);
  return text;
}

static void
changed_cb (PwInlineEntry *self)
{
  self->typed = TRUE;
  gtk_widget_hide (self->message);
  gtk_widget_remove_css_class (self->entry, "error");
  gtk_accessible_reset_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID);
  gtk_widget_queue_resize (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "changed");
}

static void
show_message (PwInlineEntry *self, const char *message, const char *style)
{
  gtk_label_set_text (GTK_LABEL (self->message), message);
  gtk_widget_set_css_classes (self->message, (const char *[]){ style, NULL });
  gtk_widget_show (self->message);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  message, -1);
}

void
pw_inline_entry_show_hint (PwInlineEntry *self, const char *message)
{
  show_message (self, message, "hint");
}

void
pw_inline_entry_show_error (PwInlineEntry *self, const char *message)
{
  show_message (self, message, "problem");
  gtk_widget_add_css_class (self->entry, "error");
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                               GTK_ACCESSIBLE_INVALID_TRUE, -1);
}

void
pw_inline_entry_offer_item (PwInlineEntry *self, const char *item, const char *description)
{
  gtk_button_set_label (GTK_BUTTON (self->button), item);
  gtk_widget_set_tooltip_text (self->button, description);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  description, -1);
  gtk_widget_show (self->button);
}

/* Adds the button's item to the end of the list, unless it is there already. */
static void
add_item_cb (PwInlineEntry *self)
{
  GtkEditable *entry = GTK_EDITABLE (self->entry);
  const char *item = gtk_button_get_label (GTK_BUTTON (self->button));
  g_autofree char *text = g_strchomp (pw_inline_entry_dup_text (self));
  g_autofree char *last = g_strconcat (", ", item, NULL);
  gboolean has_comma = g_str_has_suffix (text, ",") && !g_str_has_suffix (text, "\\,");
  int position = gtk_entry_get_text_length (GTK_ENTRY (entry));

  if (!g_str_equal (text, item) && !g_str_has_suffix (text, last))
    gtk_editable_insert_text (entry, *text == '\0' || has_comma ? item : last, -1, &position);
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  gtk_editable_set_position (entry, -1);
}

static void
activate_cb (PwInlineEntry *self)
{
  g_signal_emit_by_name (self, "accept");
}

/* Runs in the capture phase, since the text view would consume these keys. */
static gboolean
early_key_cb (PwInlineEntry *self, guint key, guint code, GdkModifierType held)
{
  gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_ISO_Enter;

  /* Undo, before anything is typed, is meant for the gesture that opened the entry. */
  if (!self->typed && (held & GDK_CONTROL_MASK) && key == GDK_KEY_z) {
    g_signal_emit_by_name (self, "cancel");
    return GDK_EVENT_STOP;
  }
  if (key != GDK_KEY_Tab && key != GDK_KEY_ISO_Left_Tab &&
      !(is_enter && self->input == self->lines && !(held & GDK_SHIFT_MASK)))
    return GDK_EVENT_PROPAGATE;
  activate_cb (self);
  return GDK_EVENT_STOP;
}

/* Handles keys that the text widget ignored. A shortcut such as Save must see the typed text, so
 * "leave" is emitted before it runs. */
static gboolean
late_key_cb (PwInlineEntry *self, guint key, guint code, GdkModifierType held,
             GtkEventController *keys)
{
  if (key == GDK_KEY_Escape)
    g_signal_emit_by_name (self, "cancel");
  else if (!(held & GDK_CONTROL_MASK))
    return key == GDK_KEY_Up || key == GDK_KEY_Down;
  else if (!gdk_key_event_is_modifier (gtk_event_controller_get_current_event (keys)))
    g_signal_emit_by_name (self, "leave");
  return key == GDK_KEY_Escape;
}

/* Many buttons take no focus, so a press anywhere else in the window is watched for. */
static void
outside_press_cb (PwInlineEntry *self, int n_press, double x, double y, GtkEventController *press)
{
  GtkWidget *window = gtk_event_controller_get_widget (press);
  GtkWidget *target = gtk_widget_pick (window, x, y, GTK_PICK_DEFAULT);
  GdkSurface *surface = gdk_event_get_surface (gtk_event_controller_get_current_event (press));

  if (surface == gtk_native_get_surface (GTK_NATIVE (window)) && target != NULL &&
      target != gtk_widget_get_parent (GTK_WIDGET (self)) &&
      !gtk_widget_is_ancestor (target, GTK_WIDGET (self)))
    g_signal_emit_by_name (self, "leave");
}

static void
pw_inline_entry_root (GtkWidget *widget)
{
  PwInlineEntry *self = PW_INLINE_ENTRY (widget);

  GTK_WIDGET_CLASS (pw_inline_entry_parent_class)->root (widget);
  self->outside_press = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());
  gtk_event_controller_set_propagation_phase (self->outside_press, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (self->outside_press, "pressed", G_CALLBACK (outside_press_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (gtk_widget_get_root (widget)), self->outside_press);
}

static void
pw_inline_entry_unroot (GtkWidget *widget)
{
  gtk_widget_remove_controller (GTK_WIDGET (gtk_widget_get_root (widget)),
                                g_steal_pointer (&PW_INLINE_ENTRY (widget)->outside_press));
  GTK_WIDGET_CLASS (pw_inline_entry_parent_class)->unroot (widget);
}

void
pw_inline_entry_start (PwInlineEntry *self, const char *text, gboolean selected)
{
  GtkTextIter start, end;

  if (self->input == self->entry) {
    gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
    gtk_entry_grab_focus_without_selecting (GTK_ENTRY (self->entry));
    gtk_editable_select_region (GTK_EDITABLE (self->entry), selected ? 0 : -1, -1);
  } else {
    gtk_text_buffer_set_text (get_buffer (self), text, -1);
    gtk_text_buffer_get_bounds (get_buffer (self), &start, &end);
    gtk_text_buffer_select_range (get_buffer (self), &end, selected ? &start : &end);
    gtk_widget_grab_focus (self->lines);
  }
  self->typed = FALSE;
}

static GdkRectangle
measure_child (GtkWidget *child, int least_width, int least_height, int most_width)
{
  GdkRectangle box = { 0 };
  int minimum, natural;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &minimum, &natural, NULL, NULL);
  box.width = MAX (minimum, MIN (MAX (natural, least_width), most_width));
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, box.width, NULL, &natural, NULL, NULL);
  box.height = MAX (natural, least_height);
  return box;
}

static int
keep_within (double position, int size, int room)
{
  return MAX (MIN (position, room - size), 0);
}

/* Under the text box, or above it if there is no room. */
static void
allocate_message (PwInlineEntry *self, GdkRectangle box, int width, int height)
{
  GdkRectangle message = measure_child (self->message, 0, 0, width);

  message.x = keep_within (box.x + (box.width - message.width) / 2.0, message.width, width);
  message.y = box.y + box.height + GAP;
  if (message.y + message.height > height)
    message.y = box.y - GAP - message.height;
  gtk_widget_size_allocate (self->message, &message, -1);
}

static void
pw_inline_entry_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwInlineEntry *self = PW_INLINE_ENTRY (widget);
  PwRect anchor = self->anchor;
  g_autofree char *text = pw_inline_entry_dup_text (self);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (self->input, text);
  int text_width, text_height;

  pango_layout_get_pixel_size (layout, &text_width, &text_height);
  GdkRectangle box = measure_child (self->input, MAX (text_width + 24, anchor.width),
                                    MIN (text_height + 12, height), width);
  PwRect wanted = self->centred
                      ? pw_rect_around (pw_rect_centre (anchor), (PwPoint){ box.width, box.height })
                      : anchor;

  gboolean has_button = gtk_widget_get_visible (self->button);
  GdkRectangle button = has_button ? measure_child (self->button, box.height, box.height, width)
                                   : (GdkRectangle){ 0 };

  box.x = keep_within (wanted.x, box.width + (has_button ? GAP + button.width : 0), width);
  box.y = keep_within (wanted.y, box.height, height);
  gtk_widget_size_allocate (self->input, &box, -1);
  button.x = box.x + box.width + GAP;
  button.y = box.y;
  if (has_button)
    gtk_widget_size_allocate (self->button, &button, -1);
  if (gtk_widget_get_visible (self->message))
    allocate_message (self, box, width, height);
}

void
pw_inline_entry_set_anchor (PwInlineEntry *self, PwRect anchor, gboolean centred)
{
  self->anchor = anchor;
  self->centred = centred;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

/* The widget covers the canvas, but is hit only where its children are. */
static gboolean
pw_inline_entry_contains (GtkWidget *widget, double x, double y)
{
  return FALSE;
}

static void
pw_inline_entry_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), PW_TYPE_INLINE_ENTRY);
  G_OBJECT_CLASS (pw_inline_entry_parent_class)->dispose (object);
}

static void
pw_inline_entry_class_init (PwInlineEntryClass *klass)
{
  static const char *const signals[] = { "accept", "cancel", "changed", "leave" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = pw_inline_entry_dispose;
  widget_class->root = pw_inline_entry_root;
  widget_class->unroot = pw_inline_entry_unroot;
  widget_class->size_allocate = pw_inline_entry_size_allocate;
  widget_class->contains = pw_inline_entry_contains;
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], PW_TYPE_INLINE_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);

  gtk_widget_class_set_css_name (widget_class, "inline-entry");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-inline-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, PwInlineEntry, entry);
  gtk_widget_class_bind_template_child (widget_class, PwInlineEntry, lines);
  gtk_widget_class_bind_template_child (widget_class, PwInlineEntry, button);
  gtk_widget_class_bind_template_child (widget_class, PwInlineEntry, message);
  gtk_widget_class_bind_template_callback (widget_class, add_item_cb);
  gtk_widget_class_bind_template_callback (widget_class, changed_cb);
  gtk_widget_class_bind_template_callback (widget_class, activate_cb);
  gtk_widget_class_bind_template_callback (widget_class, early_key_cb);
  gtk_widget_class_bind_template_callback (widget_class, late_key_cb);
}

static void
pw_inline_entry_init (PwInlineEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

PwInlineEntry *
pw_inline_entry_new (const char *title, const char *placeholder, gboolean several_lines)
{
  PwInlineEntry *self = g_object_new (PW_TYPE_INLINE_ENTRY, NULL);

  self->input = several_lines ? self->lines : self->entry;
  gtk_widget_show (self->input);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->entry), placeholder);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->input), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  title, -1);
  return self;
}
