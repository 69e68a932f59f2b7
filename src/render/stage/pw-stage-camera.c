/* What each pane's camera looks at.
 *
 * A pane shows all of its diagram if it can. If not, the scale stays legible and the camera follows
 * the step: first what it starts from, then what it arrives at. The camera depends on the step
 * alone, but should not move at every step, so its centre is rounded as coarsely as the room
 * allows. */

#include "pw-stage-private.h"

#define FOCUS_MARGIN 36.0 /* In the diagram's units. */
#define GLIDE_SECONDS 0.6

/* Dimmed items, and groups that are there from the start, need not be in view. */
static gboolean
needs_focus (const PwCue *cue)
{
  if (cue->kind == PW_CUE_LIGHT)
    return cue->tone != PW_TONE_NONE;
  if (cue->kind == PW_CUE_GROUP)
    return cue->end > 0;
  return cue->kind != PW_CUE_READ && cue->kind != PW_CUE_DIM;
}

/* Round a state, or an edge's label; empty for what is in neither diagram. */
static PwRect
find_bounds (const PwDiagram *before, const PwDiagram *after, PwId id)
{
  const PwDiagram *diagram = pw_diagram_contains (after, id) ? after : before;
  const PwState *state = pw_diagram_get_state (diagram, id);
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);

  if (state != NULL)
    return pw_rect_grow (pw_state_get_bounds (state), FOCUS_MARGIN);
  return edge != NULL
             ? pw_rect_grow (pw_diagram_get_edge_shape (diagram, edge).label, FOCUS_MARGIN / 2)
             : (PwRect){ 0 };
}

/* As much of what the cues are about as fits `window`: states before edges, from the first cue on
 * or from the last one back. */
static PwRect
find_focus (const PwStep *step, guint pane, const PwDiagram *before, const PwDiagram *after,
            PwPoint window, gboolean is_late)
{
  PwRect focus = { 0 };
  guint n = step->cues->len;

  for (guint i = 0; i < 2 * n; i++) {
    guint k = i < n ? i : i - n;
    const PwCue *cue = &g_array_index (step->cues, PwCue, is_late ? n - 1 - k : k);
    gboolean is_state = pw_diagram_get_state (after, cue->item.id) != NULL ||
                        pw_diagram_get_state (before, cue->item.id) != NULL;

    if (cue->item.pane != pane || !needs_focus (cue) || is_state != (i < n))
      continue;

    PwRect wider = pw_rect_union (focus, find_bounds (before, after, cue->item.id));

    if (pw_rect_is_empty (focus) || (wider.width <= window.x && wider.height <= window.y))
      focus = wider;
  }
  return pw_rect_is_empty (focus) ? find_bounds (before, after, pw_diagram_get_start (after))
                                  : focus;
}

/* The centre of a window of `size` along one axis that holds the focus and stays in the extent. */
static double
place_window (double size, double extent, double extent_size, double focus, double focus_size)
{
  double grid = size / 2;

  if (size >= extent_size)
    return extent + extent_size / 2;
  while (grid > size - focus_size && grid > 1)
    grid /= 2;
  return CLAMP (round ((focus + focus_size / 2) / grid) * grid, extent + size / 2,
                extent + extent_size - size / 2);
}

/* The diagrams are those of the step's pane, fitted. */
static PwCamera
aim (const PwPaneFit *fit, PwRect area, const PwStep *step, guint pane, const PwDiagram *before,
     const PwDiagram *after, gboolean is_late)
{
  PwCamera camera = { area, pw_rect_centre (fit->extent), fit->scale };
  PwRect room = pw_pane_get_room (area), extent = fit->extent;
  PwPoint window = { room.width / fit->scale, room.height / fit->scale };

  /* An edge that the fitted layout lacks may reach past it. */
  if (fit->shows_all) {
    extent = pw_rect_union (extent, pw_diagram_get_bounds (after));
    camera.centre = pw_rect_centre (extent);
    camera.scale = MIN (
        fit->scale, MIN (room.width / MAX (extent.width, 1), room.height / MAX (extent.height, 1)));
    return camera;
  }

  PwRect focus = find_focus (step, pane, before, after, window, is_late);

  if (pw_rect_is_empty (focus))
    return camera;
  camera.centre.x = place_window (window.x, extent.x, extent.width, focus.x, focus.width);
  camera.centre.y = place_window (window.y, extent.y, extent.height, focus.y, focus.height);
  return camera;
}

static PwCamera
aim_at_end (PwComposer *composer, guint index, guint pane)
{
  const PwComposition *composition = pw_composer_compose (composer, index);
  const PwPaneFit *fit = &composition->fits[pane];
  PwRect area = pw_regions_get_pane (&composition->regions, pane, composition->n_panes);

  g_autoptr (PwStep) step = pw_lesson_build_outline (pw_composer_get_lesson (composer), index);
  g_autoptr (PwDiagram) before = pw_pane_fit_apply (fit, step->panes[pane].before);
  g_autoptr (PwDiagram) after = pw_pane_fit_apply (fit, step->panes[pane].after);

  return aim (fit, area, step, pane, before, after, TRUE);
}

static gboolean
moves_a_state (const PwPane *pane)
{
  for (guint i = 0; i < pw_diagram_n_states (pane->after); i++) {
    const PwState *after = pw_diagram_state_at (pane->after, i);
    const PwState *before = pw_diagram_get_state (pane->before, after->id);

    if (before != NULL && pw_point_distance (before->position, after->position) > 0)
      return TRUE;
  }
  return FALSE;
}

static gboolean
has_same_items (const PwDiagram *a, const PwDiagram *b)
{
  for (guint i = 0; i < pw_diagram_n_states (a); i++)
    if (!pw_diagram_contains (b, pw_diagram_state_at (a, i)->id))
      return FALSE;
  return pw_diagram_n_states (a) == pw_diagram_n_states (b) &&
         pw_diagram_n_edges (a) == pw_diagram_n_edges (b);
}

void
pw_stage_init_pane (PwStage *self, PwComposer *composer, guint index, guint pane)
{
  const PwStep *step = self->step;
  const PwComposition *now = pw_composer_compose (composer, index);
  const PwComposition *earlier =
      index > 0 && !step->is_question ? pw_composer_compose (composer, index - 1) : NULL;
  const PwPaneFit *fit = &now->fits[pane];
  PwStagePane *own = &self->panes[pane];
  PwRect area = pw_regions_get_pane (&now->regions, pane, now->n_panes);
  /* When a pane leaves it is the first, and when one joins it is the last. */
  guint old_pane = earlier != NULL && earlier->n_panes > now->n_panes ? pane + 1 : pane;
  gboolean continues = earlier != NULL && old_pane < earlier->n_panes;

  /* A new part fits the diagram anew. Its states glide there, over the whole step if they also
   * change their layout, and else at its start. If states come or go as well, the picture cuts. */
  gboolean is_new_part = continues && earlier != now,
           is_rearranged = is_new_part && moves_a_state (&step->panes[pane]);
  gboolean glides = is_rearranged || (is_new_part && has_same_items (step->panes[pane].before,
                                                                     step->panes[pane].after));
  PwDiagram *before =
      pw_pane_fit_apply (glides ? &earlier->fits[old_pane] : fit, step->panes[pane].before);
  PwDiagram *after = pw_pane_fit_apply (fit, step->panes[pane].after);

  own->glide =
      is_rearranged ? PW_WHOLE_STEP : (PwInterval){ 0, MIN (GLIDE_SECONDS / step->duration, 1) };
  pw_pane_animation_init (&own->animation, step, pane, before, after,
                          glides ? own->glide : PW_WHOLE_STEP);
  own->extent = fit->extent;
  own->shows_all = fit->shows_all;
  own->cameras[1] = aim (fit, area, step, pane, before, after, FALSE);
  own->cameras[2] = aim (fit, area, step, pane, before, after, TRUE);
  own->cameras[0] = continues && (glides || !is_new_part)
                        ? aim_at_end (composer, index - 1, old_pane)
                        : own->cameras[1];
}

static PwCamera
blend (PwCamera from, PwCamera to, double progress)
{
  return (PwCamera){ pw_rect_lerp (from.area, to.area, progress),
                     pw_point_lerp (from.centre, to.centre, progress),
                     1 / (1 / from.scale + (1 / to.scale - 1 / from.scale) * progress) };
}

PwPaneView
pw_stage_get_view (const PwStage *self, guint pane, double t)
{
  const PwStagePane *own = &self->panes[pane];
  double glide = pw_ease (t, own->glide.start, own->glide.end);
  PwCamera camera = blend (
      own->cameras[0], blend (own->cameras[1], own->cameras[2], pw_ease (t, 0.45, 0.75)), glide);

  return (PwPaneView){ camera.area,
                       pw_point_sub (pw_rect_centre (pw_pane_get_room (camera.area)),
                                     pw_point_scale (camera.centre, camera.scale)),
                       camera.scale };
}
