#include "pw-stage-private.h"

#define TITLE_FONT_SIZE 13.0
#define CLOSEST_SCALE 3.0
#define PICK_SLACK 5.0 /* In screen pixels. */

PwStage *
pw_stage_new (const PwStep *step, const PwNotation *notation)
{
  PwStage *self = g_new0 (PwStage, 1);

  self->step = step;
  if (notation != NULL)
    self->notation = *notation;
  for (guint i = 0; i < step->n_panes; i++)
    pw_pane_animation_init (&self->animations[i], step, i);
  if (step->tape != NULL)
    self->tape = g_utf8_to_ucs4_fast (step->tape, -1, &self->tape_length);
  return self;
}

void
pw_stage_free (PwStage *self)
{
  if (self == NULL)
    return;
  for (guint i = 0; i < self->step->n_panes; i++)
    pw_pane_animation_clear (&self->animations[i]);
  g_free (self->tape);
  g_free (self);
}

static double
get_magnification (const PwFrame *frame)
{
  return frame->magnification > 0 ? frame->magnification : 1;
}

/* Returns the size that the views share out. */
static PwPoint
find_views (const PwStage *self, const PwFrame *frame, PwPaneView *views)
{
  PwPoint size = pw_point_scale (frame->size, 1 / get_magnification (frame));

  pw_stage_find_views (self, frame->t, size, views);
  for (guint i = 0; i < self->step->n_panes; i++) {
    double zoom = exp2 (frame->zooms[i].doublings);

    views[i].scale *= zoom;
    views[i].offset = pw_point_add (pw_point_scale (views[i].offset, zoom), frame->zooms[i].shift);
  }
  return size;
}

void
pw_stage_zoom_pane (const PwStage *self, PwFrame *frame, PwPoint point, double doublings,
                    PwPoint pan)
{
  PwPaneView views[PW_MAX_PANES];

  find_views (self, frame, views);
  point = pw_point_scale (point, 1 / get_magnification (frame));
  pan = pw_point_scale (pan, 1 / get_magnification (frame));
  for (guint i = 0; i < self->step->n_panes; i++) {
    PwPaneZoom *zoom = &frame->zooms[i];
    PwRect shown = pw_pane_view_map (&views[i], self->step->panes[i].extent);
    PwPoint middle = pw_rect_centre (views[i].area);

    if (!pw_rect_contains (views[i].area, point))
      continue;

    /* It stops when the diagram is small or its states are huge, and before it slides out of sight.
     */
    double out =
        log2 (MAX (shown.width / views[i].area.width, shown.height / views[i].area.height));
    double change =
        CLAMP (doublings, MIN (-1 - out, 0), MAX (log2 (CLOSEST_SCALE / views[i].scale), 0));

    pan.x = CLAMP (pan.x, MIN (middle.x - shown.x - shown.width, 0), MAX (middle.x - shown.x, 0));
    pan.y = CLAMP (pan.y, MIN (middle.y - shown.y - shown.height, 0), MAX (middle.y - shown.y, 0));
    zoom->doublings += change;
    zoom->shift = pw_point_add (pw_point_lerp (point, zoom->shift, exp2 (change)), pan);
  }
}

static void
add_title (const PwPen *pen, const char *title, PwRect area)
{
  PwTextStyle style = { TITLE_FONT_SIZE, pen->theme->muted, PW_ALIGN_LEFT, TRUE,
                        MAX (area.width - 28, 1) };

  if (title == NULL)
    return;

  PwRect backing = { area.x + 7, area.y + 7,
                     MIN (pw_font_measure (title, &style), style.max_width) + 14, 22 };

  pw_scene_add_box (pen->scene, backing, 6, &(PwPaint){ .fill = pen->theme->background });
  pw_scene_add_text (pen->scene, title, (PwPoint){ area.x + 14, area.y + 18 }, &style);
}

static void
add_view (const PwStage *self, guint pane, const PwFrame *frame, const PwPaneView *view, PwPen pen)
{
  PwRect area = view->area;
  PwRect viewport = { (area.x - view->offset.x) / view->scale,
                      (area.y - view->offset.y) / view->scale, area.width / view->scale,
                      area.height / view->scale };

  pen.zoom = view->scale * get_magnification (frame);
  pw_scene_push (pen.scene, &(PwGroup){ view->offset, view->scale, 1, area });
  pw_stage_add_diagram (self, pane, frame, viewport, &pen);
  pw_scene_pop (pen.scene);
  add_title (&pen, self->step->panes[pane].title, area);
  if (pane > 0)
    pw_scene_add_box (pen.scene,
                      area.x > 0 ? (PwRect){ area.x, area.y, 1, area.height }
                                 : (PwRect){ area.x, area.y, area.width, 1 },
                      0, &(PwPaint){ .fill = pen.theme->rule });
}

PwScene *
pw_stage_build_scene (const PwStage *self, const PwFrame *frame)
{
  PwPen pen = { pw_scene_new (), frame->theme, &self->notation };
  PwPaneView views[PW_MAX_PANES];
  PwPoint size = find_views (self, frame, views);

  pw_scene_push (pen.scene, &(PwGroup){ .scale = get_magnification (frame), .opacity = 1 });
  for (guint i = 0; i < self->step->n_panes; i++)
    add_view (self, i, frame, &views[i], pen);
  if (self->tape != NULL)
    pw_stage_add_tape (self, frame->t, size.x, &pen);
  pw_stage_add_overlays (self, views, frame->t, size, &pen);
  pw_scene_pop (pen.scene);
  return pen.scene;
}

void
pw_stage_add_pane (const PwStage *self, guint pane, double t, const PwPen *pen)
{
  pw_stage_add_diagram (self, pane, &(PwFrame){ .t = t }, (PwRect){ 0 }, pen);
}

PwRect
pw_stage_find_item (const PwStage *self, const PwPaneView *views, double t, PwRef item)
{
  const PwAnimatedItem *animated =
      item.pane < self->step->n_panes
          ? pw_pane_animation_find (&self->animations[item.pane], item.id)
          : NULL;

  if (animated == NULL)
    return (PwRect){ 0 };
  if (animated->ends[0] != NULL)
    return pw_pane_view_map (&views[item.pane], pw_animated_item_get_shape (animated, t).label);

  PwState state = pw_animated_item_get_state (animated, t);

  return pw_pane_view_map (&views[item.pane], pw_state_get_bounds (&state));
}

PwRect
pw_stage_locate (const PwStage *self, const PwFrame *frame, PwRef item)
{
  PwPaneView views[PW_MAX_PANES];

  find_views (self, frame, views);
  return pw_pane_view_map (&(PwPaneView){ .scale = get_magnification (frame) },
                           pw_stage_find_item (self, views, frame->t, item));
}

PwRef
pw_stage_pick (const PwStage *self, const PwFrame *frame, PwPoint point)
{
  PwPaneView views[PW_MAX_PANES];
  PwRef nearest = { 0, PW_NO_ID };
  double least = PICK_SLACK;

  find_views (self, frame, views);
  point = pw_point_scale (point, 1 / get_magnification (frame));
  for (guint pane = 0; pane < self->step->n_panes; pane++) {
    const PwPaneView *view = &views[pane];
    const GPtrArray *states = self->animations[pane].states;
    PwPoint inside = pw_point_scale (pw_point_sub (point, view->offset), 1 / view->scale);

    for (guint i = 0; i < states->len && pw_rect_contains (view->area, point); i++) {
      const PwAnimatedItem *animated = states->pdata[i];
      PwState state = pw_animated_item_get_state (animated, frame->t);
      double distance = pw_state_distance (&state, inside) * view->scale;

      if (animated->state[pw_animated_item_get_change (animated, frame->t) > 0.5] != NULL &&
          distance < least) {
        least = distance;
        nearest = (PwRef){ pane, animated->id };
      }
    }
  }
  return nearest;
}
