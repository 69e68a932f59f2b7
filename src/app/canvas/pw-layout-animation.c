/* The document takes the new layout at once, and the animation only shows previews. So saving, undo
 * or a click in the middle of it need no special handling. */

#include "pw-layout-animation.h"

#include "pw-canvas-private.h"
#include "pw-interpolate.h"

#define DURATION_MS 550

struct PwLayoutAnimation {
  PwCanvas *canvas;
  AdwAnimation *animation; /* NULL unless it is playing. */
};

/* Owned by the AdwAnimation. */
typedef struct {
  PwCanvas *canvas;
  PwDiagram *before;
  PwViewTransform from, to;
} Endpoints;

PwLayoutAnimation *
pw_layout_animation_new (PwCanvas *canvas)
{
  PwLayoutAnimation *self = g_new0 (PwLayoutAnimation, 1);

  self->canvas = canvas;
  return self;
}

void
pw_layout_animation_free (PwLayoutAnimation *self)
{
  g_free (self);
}

gboolean
pw_layout_animation_is_playing (const PwLayoutAnimation *self)
{
  return self->animation != NULL;
}

static void
endpoints_free (gpointer ends)
{
  pw_diagram_free (((Endpoints *) ends)->before);
  g_free (ends);
}

static void
step_cb (double t, gpointer data)
{
  Endpoints *ends = data;
  PwCanvas *canvas = ends->canvas;

  pw_canvas_set_preview (
      canvas, pw_diagram_interpolate (
                  ends->before, pw_document_get_diagram (pw_canvas_get_document (canvas)), t));
  pw_viewport_set (pw_canvas_get_viewport (canvas),
                   ends->from.zoom + t * (ends->to.zoom - ends->from.zoom),
                   pw_point_lerp (ends->from.offset, ends->to.offset, t));
}

void
pw_layout_animation_skip (PwLayoutAnimation *self)
{
  g_autoptr (AdwAnimation) animation = g_steal_pointer (&self->animation);

  if (animation == NULL)
    return;
  g_signal_handlers_disconnect_by_data (animation, self);
  if (adw_animation_get_state (animation) == ADW_ANIMATION_PLAYING)
    adw_animation_skip (animation);
  pw_canvas_set_preview (self->canvas, NULL);
  pw_canvas_fit (self->canvas);
}

void
pw_layout_animation_play (PwLayoutAnimation *self, PwDiagram *before)
{
  PwCanvas *canvas = self->canvas;
  Endpoints *ends = g_new (Endpoints, 1);

  *ends = (Endpoints){ canvas, before, *pw_canvas_get_transform (canvas),
                       pw_viewport_compute_fit (pw_canvas_get_viewport (canvas),
                                                pw_canvas_get_diagram (canvas)) };

  g_autoptr (AdwAnimation) animation =
      adw_timed_animation_new (GTK_WIDGET (canvas), 0, 1, DURATION_MS,
                               adw_callback_animation_target_new (step_cb, ends, endpoints_free));

  self->animation = g_object_ref (animation);
  adw_timed_animation_set_easing (ADW_TIMED_ANIMATION (animation), ADW_EASE_IN_OUT_CUBIC);
  g_signal_connect_swapped (animation, "done", G_CALLBACK (pw_layout_animation_skip), self);
  step_cb (0, ends);
  adw_animation_play (animation);
}
