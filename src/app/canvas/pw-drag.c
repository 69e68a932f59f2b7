/* What all drags share: their life, scrolling at the canvas's border, and snapping. */

#include "pw-drag.h"

#include "pw-settings.h"

#define BORDER 16.0      /* Within this many pixels of the border, the view scrolls, */
#define SCROLL_RATE 14.0 /* each second, by this many times the pointer's depth into it. */
#define MAX_DEPTH 80.0
#define SNAP_PIXELS 6.0
#define SNAP_ZOOM 0.2 /* Further out, everything is in line with something. */
#define GAP_OFFSET (PW_STATE_RADIUS + 12)

static double
depth_in_border (double position, double size)
{
  return CLAMP (BORDER - position, 0, MAX_DEPTH) - CLAMP (position - size + BORDER, 0, MAX_DEPTH);
}

static PwPoint
get_push (PwCanvas *canvas)
{
  return (PwPoint){ depth_in_border (canvas->pointer.x, canvas->view.size.x),
                    depth_in_border (canvas->pointer.y, canvas->view.size.y) };
}

static void
move (PwCanvas *canvas)
{
  canvas->drag->drag_class->move (canvas->drag,
                                  pw_view_to_diagram (&canvas->view, canvas->pointer));
  gtk_widget_queue_draw (GTK_WIDGET (canvas));
}

static gboolean
autoscroll_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PwCanvas *canvas = PW_CANVAS (widget);
  gint64 now = g_get_monotonic_time ();
  double seconds = MIN ((double) (now - canvas->autoscroll_time) / G_USEC_PER_SEC, 0.05);

  canvas->autoscroll_time = now;
  pw_canvas_pan (canvas, pw_point_scale (get_push (canvas), SCROLL_RATE * seconds));
  move (canvas);
  return G_SOURCE_CONTINUE;
}

static void
set_autoscroll (PwCanvas *canvas, gboolean on)
{
  if (on && canvas->autoscroll == 0) {
    canvas->autoscroll_time = g_get_monotonic_time ();
    canvas->autoscroll =
        gtk_widget_add_tick_callback (GTK_WIDGET (canvas), autoscroll_cb, NULL, NULL);
  } else if (!on && canvas->autoscroll != 0) {
    gtk_widget_remove_tick_callback (GTK_WIDGET (canvas), canvas->autoscroll);
    canvas->autoscroll = 0;
  }
}

void
pw_drag_begin (PwDrag *drag)
{
  drag->canvas->drag = drag;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (drag->canvas), drag->drag_class->cursor);
  pw_canvas_update_status (drag->canvas);
}

void
pw_drag_follow (PwCanvas *canvas, PwPoint pixel, GdkModifierType modifiers)
{
  if (canvas->drag == NULL)
    return;
  canvas->pointer = pixel;
  canvas->modifiers = modifiers;
  move (canvas);

  /* Not for a drag from the palette, which is given up by leaving the canvas. */
  PwPoint push = get_push (canvas);
  set_autoscroll (canvas, canvas->pressed && (push.x != 0 || push.y != 0));
}

static void
end (PwCanvas *canvas, gboolean drop)
{
  g_autofree PwDrag *drag = g_steal_pointer (&canvas->drag);

  if (drag == NULL)
    return;
  canvas->pressed = FALSE;
  set_autoscroll (canvas, FALSE);
  canvas->target = PW_NO_ID;
  if (drop)
    drag->drag_class->drop (drag);
  if (drag->drag_class->clear != NULL)
    drag->drag_class->clear (drag);
  if (canvas->field == NULL)
    pw_canvas_set_draft (canvas, NULL);
  pw_canvas_update_hover (canvas);
  pw_canvas_update_status (canvas);
}

void
pw_drag_drop (PwCanvas *canvas)
{
  end (canvas, TRUE);
}

void
pw_drag_cancel (PwCanvas *canvas)
{
  end (canvas, FALSE);
}

double
pw_drag_get_reach (PwCanvas *canvas)
{
  gboolean wanted = g_settings_get_boolean (pw_settings_get (), "snap") &&
                    !(canvas->modifiers & GDK_CONTROL_MASK) && canvas->view.zoom >= SNAP_ZOOM;

  return wanted ? SNAP_PIXELS / canvas->view.zoom : 0;
}

PwSnap
pw_drag_snap (PwCanvas *canvas, PwPoint position, const GArray *moving)
{
  double reach = pw_drag_get_reach (canvas);

  if (reach == 0)
    return (PwSnap){ .position = { round (position.x), round (position.y) } };

  g_autoptr (PwSnapper) snapper = pw_snapper_new (
      pw_canvas_get_diagram (canvas), pw_view_get_area (&canvas->view),
      moving != NULL ? (const PwId *) moving->data : NULL, moving != NULL ? moving->len : 0);
  return pw_snapper_snap (snapper, position, reach);
}

void
pw_drag_add_guides (const PwPen *pen, const PwSnap *snap)
{
  double pixel = 1 / pen->zoom;
  PwPaint solid = { .stroke = pen->theme->tones[PW_TONE_OTHER], .width = pixel }, dashed = solid;

  dashed.stroke = pw_color_fade (solid.stroke, 0.7);
  dashed.dash = dashed.gap = 4 * pixel;
  for (guint i = 0; i < snap->n_guides; i++) {
    PwPoint from = snap->guides[i].from, to = snap->guides[i].to;
    PwPoint along = { from.x < to.x, from.y < to.y }, across = { along.y, along.x };
    PwPoint beyond = pw_point_scale (along, GAP_OFFSET), tick = pw_point_scale (across, 4 * pixel);

    if (!snap->guides[i].is_gap) {
      pw_scene_add_line (pen->scene, pw_point_sub (from, beyond), pw_point_add (to, beyond),
                         &dashed);
      continue;
    }
    from = pw_point_add (from, pw_point_scale (across, GAP_OFFSET));
    to = pw_point_add (to, pw_point_scale (across, GAP_OFFSET));
    pw_scene_add_line (pen->scene, from, to, &solid);
    pw_scene_add_line (pen->scene, pw_point_sub (from, tick), pw_point_add (from, tick), &solid);
    pw_scene_add_line (pen->scene, pw_point_sub (to, tick), pw_point_add (to, tick), &solid);
  }
}

PwState
pw_drag_make_ghost (PwPoint position)
{
  return (PwState){ .name = "", .position = position, .size = pw_measure_state ("") };
}

void
pw_drag_add_ghost (const PwPen *pen, const PwSnap *snap)
{
  PwState ghost = pw_drag_make_ghost (snap->position);
  PwLook look = PW_LOOK_PLAIN;

  look.accent = pen->theme->selection;
  look.lit = 0.6;
  look.dashed = TRUE;
  pw_drag_add_guides (pen, snap);
  pw_figure_add_state (pen, &ghost, &look);
}
