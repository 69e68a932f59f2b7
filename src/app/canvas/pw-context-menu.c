#include "pw-context-menu.h"

#include "pw-canvas-private.h"
#include "pw-editor-actions.h"

struct PwContextMenu {
  PwCanvas *canvas;
  GtkWidget *popover; /* NULL unless it is open. */
  PwPoint pixel;
  gboolean by_pointer;
  guint close_idle;
};

PwContextMenu *
pw_context_menu_new (PwCanvas *canvas)
{
  PwContextMenu *self = g_new0 (PwContextMenu, 1);

  self->canvas = canvas;
  return self;
}

void
pw_context_menu_free (PwContextMenu *self)
{
  g_free (self);
}

void
pw_context_menu_present (PwContextMenu *self)
{
  if (self->popover != NULL)
    gtk_popover_present (GTK_POPOVER (self->popover));
}

gboolean
pw_context_menu_get_position (const PwContextMenu *self, PwPoint *point)
{
  if (self->by_pointer)
    *point = pw_view_transform_to_diagram (pw_canvas_get_transform (self->canvas), self->pixel);
  return self->by_pointer;
}

void
pw_context_menu_close (PwContextMenu *self)
{
  if (self->popover != NULL)
    g_signal_handlers_disconnect_by_data (self->popover, self);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_handle_id (&self->close_idle, g_source_remove);
  self->by_pointer = FALSE;
}

static gboolean
discard_cb (gpointer data)
{
  PwContextMenu *self = data;

  self->close_idle = 0;
  pw_context_menu_close (self);
  if (!pw_typing_is_active (pw_canvas_get_typing (self->canvas)))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  return G_SOURCE_REMOVE;
}

/* The chosen item is activated after the menu has closed, and finds its action through the
 * popover. So the popover is destroyed later. */
static void
closed_cb (PwContextMenu *self)
{
  if (self->close_idle == 0)
    self->close_idle = g_idle_add_full (G_PRIORITY_HIGH, discard_cb, self, NULL);
}

void
pw_context_menu_open (PwContextMenu *self, PwPoint pixel, gboolean by_pointer)
{
  PwPoint size = pw_canvas_get_transform (self->canvas)->size;
  g_autoptr (GMenuModel) model = pw_editor_load_menu (
      pw_selection_get_current (pw_canvas_get_selection (self->canvas)) != PW_NO_ID ? "selection"
                                                                                    : "canvas");

  pw_context_menu_close (self);
  self->popover = gtk_popover_menu_new_from_model (model);
  self->pixel = pixel;
  self->by_pointer = by_pointer;
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self->canvas));
  gtk_widget_set_halign (self->popover, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->popover), FALSE);
  gtk_popover_set_pointing_to (
      GTK_POPOVER (self->popover),
      &(GdkRectangle){ CLAMP (pixel.x, 0, size.x - 1), CLAMP (pixel.y, 0, size.y - 1), 1, 1 });
  g_signal_connect_swapped (self->popover, "closed", G_CALLBACK (closed_cb), self);
  gtk_popover_popup (GTK_POPOVER (self->popover));
}
