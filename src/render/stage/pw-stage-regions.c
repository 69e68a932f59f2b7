/* The tinted region of a group: a disc behind each of its states, and a band between neighbours
 * where that touches no other state and no other band. So a group that lies together is one shape.
 */

#include "pw-stage-private.h"

#define REACH 9.0 /* Of a disc, beyond its state's outline. */
#define LONGEST_LINK 260.0
#define MOST_LINKED_STATES 64

PwGroupChange
pw_animated_item_get_group (const PwAnimatedItem *self, double t)
{
  PwGroupChange change = { 0 };

  for (guint i = 0; self->cues != NULL && i < self->cues->len; i++) {
    const PwCue *cue = self->cues->pdata[i];
    double progress = pw_ease (t, cue->start, cue->end);

    if (cue->kind == PW_CUE_GROUP && progress > 0)
      change = (PwGroupChange){ change.to, cue->number != 0 ? cue : NULL, progress };
  }
  return change;
}

static PwPoint
get_position (const PwAnimatedItem *state, guint side)
{
  return pw_animated_item_get_state (state, side).position;
}

static double
get_distance_to_segment (PwPoint point, PwPoint a, PwPoint b)
{
  PwPoint along = pw_point_sub (b, a);
  double t =
      pw_point_dot (pw_point_sub (point, a), along) / MAX (pw_point_dot (along, along), 1e-9);

  return pw_point_distance (point, pw_point_lerp (a, b, CLAMP (t, 0, 1)));
}

static gboolean
are_on_both_sides (PwPoint a, PwPoint b, PwPoint p, PwPoint q)
{
  return pw_point_cross (pw_point_sub (b, a), pw_point_sub (p, a)) *
             pw_point_cross (pw_point_sub (b, a), pw_point_sub (q, a)) <
         0;
}

static guint
get_group (const PwAnimatedItem *state, guint side)
{
  const PwCue *cue =
      state->state[side] != NULL ? pw_animated_item_get_group (state, side).to : NULL;

  return cue != NULL ? cue->number : 0;
}

static gboolean
is_clear (const PwPaneAnimation *self, const PwRegionLink *link)
{
  guint side = link->side, group = get_group (link->states[0], side);
  PwPoint a = get_position (link->states[0], side), b = get_position (link->states[1], side);

  for (guint i = 0; i < self->states->len; i++) {
    const PwAnimatedItem *other = self->states->pdata[i];

    if (other->state[side] != NULL && get_group (other, side) != group &&
        get_distance_to_segment (get_position (other, side), a, b) < 2 * (PW_STATE_RADIUS + REACH))
      return FALSE;
  }
  for (guint i = 0; i < self->links->len; i++) {
    const PwRegionLink *other = &g_array_index (self->links, PwRegionLink, i);
    PwPoint p = get_position (other->states[0], side), q = get_position (other->states[1], side);

    if (other->side == side && are_on_both_sides (a, b, p, q) && are_on_both_sides (p, q, a, b))
      return FALSE;
  }
  return TRUE;
}

typedef struct {
  guint first, second;
  double length;
} Candidate;

static int
compare_lengths (gconstpointer a, gconstpointer b)
{
  double first = ((const Candidate *) a)->length, second = ((const Candidate *) b)->length;

  return (first > second) - (first < second);
}

/* A minimum spanning forest of each group, by Kruskal's method, of the links that are clear. */
static void
link_side (PwPaneAnimation *self, guint side)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  PwAnimatedItem **states = (PwAnimatedItem **) self->states->pdata;
  guint n = self->states->len, trees[MOST_LINKED_STATES] = { 0 };

  for (guint i = 0; i < n; i++) {
    trees[i] = i;
    for (guint k = 0; k < i && get_group (states[i], side) != 0; k++) {
      Candidate candidate = {
        k, i, pw_point_distance (get_position (states[i], side), get_position (states[k], side))
      };

      if (get_group (states[k], side) == get_group (states[i], side) &&
          candidate.length <= LONGEST_LINK)
        g_array_append_val (candidates, candidate);
    }
  }
  g_array_sort (candidates, compare_lengths);

  for (guint i = 0; i < candidates->len; i++) {
    Candidate candidate = g_array_index (candidates, Candidate, i);
    PwRegionLink link = { { states[candidate.first], states[candidate.second] }, side };
    guint kept = trees[candidate.first], joined = trees[candidate.second];

    if (kept == joined || !is_clear (self, &link))
      continue;
    g_array_append_val (self->links, link);
    for (guint k = 0; k < n; k++)
      trees[k] = trees[k] == joined ? kept : trees[k];
  }
}

void
pw_pane_animation_link_regions (PwPaneAnimation *self)
{
  self->links = g_array_new (FALSE, FALSE, sizeof (PwRegionLink));
  for (guint side = 0; side < 2 && self->states->len <= MOST_LINKED_STATES; side++)
    link_side (self, side);
}

static PwColor
get_tint (const PwTheme *theme, const PwCue *cue)
{
  return cue != NULL ? pw_theme_region (theme, cue->color) : theme->background;
}

/* A band has the colour of its states. It narrows to nothing as they part, and widens as they join.
 */
static void
add_link (const PwPanePainter *self, const PwRegionLink *link)
{
  double t = self->frame->t;
  PwGroupChange change = pw_animated_item_get_group (link->states[0], t);
  const PwCue *own = pw_animated_item_get_group (link->states[0], link->side).to;
  gboolean is_same = own == change.to && (link->side == 0 || change.progress >= 1);
  gboolean stays =
      get_group (link->states[0], !link->side) != 0 &&
      get_group (link->states[0], !link->side) == get_group (link->states[1], !link->side);
  double width = is_same            ? 1
                 : link->side == 0  ? 1 - change.progress
                 : own == change.to ? change.progress
                                    : 0;

  if (stays && width > 0)
    width = 1;
  if (change.to == NULL && change.from == NULL)
    return;
  pw_scene_add_line (
      self->pen->scene, pw_animated_item_get_state (link->states[0], t).position,
      pw_animated_item_get_state (link->states[1], t).position,
      &(PwPaint){ .stroke = pw_color_mix (get_tint (self->pen->theme, change.from),
                                          get_tint (self->pen->theme, change.to), change.progress),
                  .width = width * 2 * (PW_STATE_RADIUS + REACH) });
}

void
pw_stage_add_regions (const PwPanePainter *self)
{
  const PwTheme *theme = self->pen->theme;

  for (guint i = 0; i < self->animation->links->len; i++)
    add_link (self, &g_array_index (self->animation->links, PwRegionLink, i));
  for (guint i = 0; i < self->animation->states->len; i++) {
    const PwAnimatedItem *item = self->animation->states->pdata[i];
    PwGroupChange change = pw_animated_item_get_group (item, self->frame->t);

    if (change.from == NULL && change.to == NULL)
      continue;

    PwState state = pw_animated_item_get_state (item, self->frame->t);
    PwColor tint =
        pw_color_mix (get_tint (theme, change.from), get_tint (theme, change.to), change.progress);

    if (pw_pane_painter_sees (self, pw_state_get_bounds (&state)))
      pw_scene_add_box (self->pen->scene, pw_rect_grow (pw_state_get_bounds (&state), REACH),
                        PW_STATE_RADIUS + REACH,
                        &(PwPaint){ .fill = pw_color_fade (tint, pw_animated_item_get_presence (
                                                                     item, self->frame->t)) });
  }
}
