/* Sharing the frame between the panes, and what each pane's camera looks at.
 *
 * A pane shows all of its extent while that leaves the text readable. Past that it shows the step's
 * focus, as close as reading takes. The camera depends on the step alone, but should not move at
 * every step, so its zoom and its centre are rounded as coarsely as the room round the focus
 * allows. */
#include "pw-stage-private.h"

#define MARGIN 16.0
#define FOCUS_MARGIN 30.0 /* In the diagram's units. */
#define LARGEST_SCALE 1.6
#define READABLE_SCALE 0.8
#define SMALLEST_WHOLE_SCALE 0.5
#define LEAST_SHARE 0.3
#define STACKING_GAIN                                                                              \
  1.25 /* How much larger the diagrams must get for one to go above the other. */
#define CAMERA_SECONDS 0.6

typedef struct {
  PwRect area;
  PwPoint centre; /* What is in the middle of the area's room. */
  double scale;
} Camera;

static PwRect
get_room (PwRect area)
{
  return (PwRect){ area.x + MARGIN, area.y + PW_TITLE_HEIGHT, MAX (area.width - 2 * MARGIN, 1),
                   MAX (area.height - PW_TITLE_HEIGHT - MARGIN, 1) };
}

static double
fit (PwRect content, PwRect area)
{
  PwRect room = get_room (area);

  return MIN (MIN (room.width / MAX (content.width, 1), room.height / MAX (content.height, 1)),
              LARGEST_SCALE);
}

/* Returns the smaller of the two scales at which the extents then fit. */
static double
divide (PwRect whole, const PwRect *extents, gboolean stacked, PwRect *areas)
{
  /* A diagram that will not fit anyway does not get to squeeze the other. */
  double most = MAX (stacked ? whole.height : whole.width, 1);
  double first = CLAMP (stacked ? extents[0].height : extents[0].width, 1, most);
  double second = CLAMP (stacked ? extents[1].height : extents[1].width, 1, most);
  double share = CLAMP (first / (first + second), LEAST_SHARE, 1 - LEAST_SHARE);

  areas[0] = areas[1] = whole;
  if (stacked) {
    areas[0].height = round (whole.height * share);
    areas[1].y += areas[0].height;
    areas[1].height -= areas[0].height;
  } else {
    areas[0].width = round (whole.width * share);
    areas[1].x += areas[0].width;
    areas[1].width -= areas[0].width;
  }
  return MIN (fit (extents[0], areas[0]), fit (extents[1], areas[1]));
}

static void
share_out (PwRect whole, const PwRect *extents, PwRect *areas)
{
  double stacked = divide (whole, extents, TRUE, areas);
  double beside = divide (whole, extents, FALSE, areas);

  if (stacked > STACKING_GAIN * beside &&
      (stacked >= SMALLEST_WHOLE_SCALE || whole.height > whole.width))
    divide (whole, extents, TRUE, areas);
}

/* The centre of a window of `size` along one axis that holds the focus and stays in the extent. */
static double
place_window (double size, double extent, double extent_size, double focus, double focus_size)
{
  double centre = focus + focus_size / 2, grid = size / 2;

  if (size >= extent_size)
    return extent + extent_size / 2;
  while (grid > size - focus_size && grid > 1)
    grid /= 2;
  centre = round (centre / grid) * grid;
  return CLAMP (centre, extent + size / 2, extent + extent_size - size / 2);
}

static Camera
aim (PwRect area, PwRect extent, PwRect focus)
{
  Camera camera = { area, pw_rect_centre (extent), fit (extent, area) };

  if (camera.scale >= SMALLEST_WHOLE_SCALE || pw_rect_is_empty (focus))
    return camera;

  PwRect room = get_room (area);

  focus = pw_rect_grow (focus, FOCUS_MARGIN);

  double halvings = ceil (3 * log2 (READABLE_SCALE / MIN (fit (focus, area), READABLE_SCALE))) / 3;

  camera.scale = MAX (camera.scale, READABLE_SCALE / exp2 (halvings));
  camera.centre.x =
      place_window (room.width / camera.scale, extent.x, extent.width, focus.x, focus.width);
  camera.centre.y =
      place_window (room.height / camera.scale, extent.y, extent.height, focus.y, focus.height);
  return camera;
}

static void
aim_all (const PwStep *step, PwRect whole, gboolean before, Camera *cameras)
{
  PwRect extents[PW_MAX_PANES] = { 0 }, areas[PW_MAX_PANES] = { whole };

  for (guint i = 0; i < step->n_panes; i++)
    extents[i] = before ? step->panes[i].extent_before : step->panes[i].extent;
  if (step->n_panes > 1)
    share_out (whole, extents, areas);
  for (guint i = 0; i < step->n_panes; i++)
    cameras[i] =
        aim (areas[i], extents[i], before ? step->panes[i].focus_before : step->panes[i].focus);
}

static gboolean
is_rearranged (const PwPaneAnimation *animation)
{
  for (guint i = 0; i < animation->states->len; i++) {
    const PwAnimatedItem *animated = animation->states->pdata[i];

    if (animated->state[0] != NULL && animated->state[1] != NULL && !animated->timed &&
        pw_point_distance (animated->state[0]->position, animated->state[1]->position) > 0)
      return TRUE;
  }
  return FALSE;
}

void
pw_stage_find_views (const PwStage *self, double t, PwPoint size, PwPaneView *views)
{
  double top = self->tape != NULL ? PW_TAPE_HEIGHT : 0;
  PwRect whole = { 0, top, size.x, MAX (size.y - top, 1) };
  Camera from[PW_MAX_PANES], to[PW_MAX_PANES];
  double progress = pw_ease (t, 0, MIN (CAMERA_SECONDS / self->step->duration, 1));

  /* When a whole diagram moves to new places, the camera goes with it rather than ahead of it. */
  if (self->step->n_panes == 1 && is_rearranged (&self->animations[0]))
    progress = pw_ease (t, 0.1, 0.9);

  aim_all (self->step, whole, TRUE, from);
  aim_all (self->step, whole, FALSE, to);
  for (guint i = 0; i < self->step->n_panes; i++) {
    PwPaneView *view = &views[i];
    PwPoint centre = pw_point_lerp (from[i].centre, to[i].centre, progress);

    view->area = pw_rect_lerp (from[i].area, to[i].area, progress);
    view->scale = 1 / (1 / from[i].scale + (1 / to[i].scale - 1 / from[i].scale) * progress);
    view->offset =
        pw_point_sub (pw_rect_centre (get_room (view->area)), pw_point_scale (centre, view->scale));
  }
}
