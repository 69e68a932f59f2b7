/* The context menu. */

#include "pw-canvas-private.h"

#include "pw-editor-actions.h"

void
pw_canvas_close_menu (PwCanvas *self)
{
  if (self->menu != NULL)
    g_signal_handlers_disconnect_by_data (self->menu, self);
  g_clear_pointer (&self->menu, gtk_widget_unparent);
  g_clear_handle_id (&self->menu_idle, g_source_remove);
  self->has_menu_spot = FALSE;
}

static gboolean
discard_cb (gpointer data)
{
  PwCanvas *self = data;

  self->menu_idle = 0;
  pw_canvas_close_menu (self);
  if (self->field == NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self));
  return G_SOURCE_REMOVE;
}

/* The chosen item is activated after the menu has closed, and needs it to find its action. */
static void
closed_cb (PwCanvas *self)
{
  if (self->menu_idle == 0)
    self->menu_idle = g_idle_add_full (G_PRIORITY_HIGH, discard_cb, self, NULL);
}

void
pw_canvas_open_menu (PwCanvas *self, PwPoint pixel, gboolean by_pointer)
{
  g_autoptr (GMenuModel) model =
      pw_editor_load_menu (pw_canvas_get_current (self) != PW_NO_ID ? "selection" : "canvas");

  pw_canvas_close_menu (self);
  self->menu = gtk_popover_menu_new_from_model (model);
  self->menu_spot = pixel;
  self->has_menu_spot = by_pointer;
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu),
                               &(GdkRectangle){ CLAMP (pixel.x, 0, self->view.size.x - 1),
                                                CLAMP (pixel.y, 0, self->view.size.y - 1), 1, 1 });
  g_signal_connect_swapped (self->menu, "closed", G_CALLBACK (closed_cb), self);
  gtk_popover_popup (GTK_POPOVER (self->menu));
}
