#include "pw-edit.h"

#include <glib/gi18n.h>

#include "pw-counting-sort.h"
#include "pw-geometry.h"
#include "pw-route.h"

#define MAX_REROUTED 600
#define ROW_SPACING 130.0 /* Between the centres of states that are added in a row. */
#define WIDEST_ROW (4.5 * ROW_SPACING)
#define PLACE_STEP 110.0
#define PLACE_RINGS 6
#define PLACE_CLEARANCE 45.0 /* From a new state's centre to any other's outline. */

void
pw_edit_reroute (PwDiagram *diagram, const PwId *ids, guint n_ids)
{
  if (n_ids > 0 && n_ids <= MAX_REROUTED)
    pw_route_near (diagram, ids, n_ids);
}

PwId
pw_edit_add_state (PwDiagram *diagram, PwPoint position, GError **error)
{
  if (!pw_diagram_check_size (pw_diagram_n_states (diagram) + 1, error))
    return PW_NO_ID;

  g_autofree char *name = pw_diagram_next_state_name (diagram);
  PwId id = pw_diagram_add_state (diagram, name, position);

  if (pw_diagram_n_states (diagram) == 1)
    pw_diagram_set_start (diagram, id);
  pw_edit_reroute (diagram, &id, 1);
  return id;
}

PwPoint
pw_edit_find_place (const PwDiagram *diagram, PwPoint wanted)
{
  g_autoptr (GPtrArray) near = g_ptr_array_new ();
  PwPoint best = wanted;
  double least = INFINITY;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    if (pw_state_distance (pw_diagram_state_at (diagram, i), wanted) < 2 * PLACE_RINGS * PLACE_STEP)
      g_ptr_array_add (near, (gpointer) pw_diagram_state_at (diagram, i));

  for (int x = -PLACE_RINGS; x <= PLACE_RINGS; x++)
    for (int y = -PLACE_RINGS; y <= PLACE_RINGS; y++) {
      PwPoint place = { round (wanted.x + x * PLACE_STEP), round (wanted.y + y * PLACE_STEP) };
      double cost = hypot (x - 0.1, y - 0.2); /* Below comes first, then to the right. */
      guint i = 0;

      while (cost < least && i < near->len &&
             pw_state_distance (near->pdata[i], place) >= PLACE_CLEARANCE)
        i++;
      if (cost < least && i == near->len) {
        least = cost;
        best = place;
      }
    }
  return best;
}

PwPoint
pw_edit_find_next_place (const PwDiagram *diagram)
{
  guint n = pw_diagram_n_states (diagram);

  if (n == 0)
    return (PwPoint){ ROW_SPACING, ROW_SPACING };

  const PwState *newest = pw_diagram_state_at (diagram, n - 1);
  PwPoint wanted = { newest->position.x + newest->size.x / 2 - PW_STATE_RADIUS + ROW_SPACING,
                     newest->position.y };
  PwPoint corner = newest->position; /* The bottom left of the states' centres. */

  for (guint i = 0; i < n; i++) {
    corner.x = MIN (corner.x, pw_diagram_state_at (diagram, i)->position.x);
    corner.y = MAX (corner.y, pw_diagram_state_at (diagram, i)->position.y);
  }
  if (wanted.x - corner.x > WIDEST_ROW)
    wanted = (PwPoint){ corner.x, corner.y + ROW_SPACING };
  return pw_edit_find_place (diagram, wanted);
}

/* The router keeps a route that has no defect, so an existing straight edge would stay straight and
 * only its new opposite would bend. Resetting both makes them curve apart evenly. */
static void
route_new_edge (PwDiagram *diagram, PwId id)
{
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);
  const PwEdge *opposite = pw_diagram_find_edge (diagram, edge->to, edge->from);
  PwId both[] = { id, opposite != NULL ? opposite->id : id };

  pw_edit_unbend (
      diagram, both,
      opposite != NULL && opposite != edge && opposite->route.kind != PW_BEND_MANUAL ? 2 : 1);
}

PwId
pw_edit_connect (PwDiagram *diagram, PwId from, PwId to, const char *const *labels)
{
  gboolean is_new = pw_diagram_find_edge (diagram, from, to) == NULL;
  PwId id = pw_diagram_add_transitions (diagram, from, to, labels);

  if (is_new)
    route_new_edge (diagram, id);
  else
    pw_edit_reroute (diagram, &id, 1);
  return id;
}

PwId
pw_edit_reattach (PwDiagram *diagram, PwId edge, PwId from, PwId to)
{
  PwEdge moved = *pw_diagram_get_edge (diagram, edge);
  const PwEdge *there = pw_diagram_find_edge (diagram, from, to);
  PwId touched[] = { moved.from, moved.to, edge };

  if (there != NULL && there->id == edge)
    return edge;

  if (there != NULL) {
    touched[2] = pw_diagram_add_transitions (diagram, from, to, moved.labels);
    pw_diagram_remove (diagram, &edge, 1);
  } else {
    moved.from = from;
    moved.to = to;
    pw_diagram_put_edge (diagram, &moved);
    route_new_edge (diagram, edge);
  }
  pw_edit_reroute (diagram, touched, G_N_ELEMENTS (touched));
  return touched[2];
}

/* Confirming unchanged text must not move any edge. */
static void
reroute_if_changed (PwDiagram *diagram, PwId id, guint64 revision)
{
  if (pw_diagram_get_revision (diagram) != revision)
    pw_edit_reroute (diagram, &id, 1);
}

void
pw_edit_set_labels (PwDiagram *diagram, PwId edge, const char *const *labels)
{
  PwEdge changed = *pw_diagram_get_edge (diagram, edge);
  guint64 revision = pw_diagram_get_revision (diagram);

  changed.labels = labels;
  pw_diagram_put_edge (diagram, &changed);
  reroute_if_changed (diagram, edge, revision);
}

void
pw_edit_set_name (PwDiagram *diagram, PwId state, const char *name)
{
  PwState changed = *pw_diagram_get_state (diagram, state);
  guint64 revision = pw_diagram_get_revision (diagram);

  changed.name = name;
  pw_diagram_put_state (diagram, &changed);
  reroute_if_changed (diagram, state, revision);
}

char *
pw_diagram_describe_same_name (const PwDiagram *diagram, PwId state, const char *name)
{
  for (guint i = 0; *name != '\0' && i < pw_diagram_n_states (diagram); i++) {
    const PwState *other = pw_diagram_state_at (diagram, i);

    if (other->id != state && g_str_equal (other->name, name))
      return g_strdup_printf (_ ("Another state is also named “%s”."), name);
  }
  return NULL;
}

void
pw_edit_set_caption (PwDiagram *diagram, PwId state, const char *caption)
{
  PwState changed = *pw_diagram_get_state (diagram, state);
  guint64 revision = pw_diagram_get_revision (diagram);

  changed.caption = caption;
  pw_diagram_put_state (diagram, &changed);
  reroute_if_changed (diagram, state, revision);
}

PwDiagram *
pw_diagram_copy_without_captions (const PwDiagram *diagram)
{
  PwDiagram *copy = pw_diagram_copy (diagram);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    PwState state = *pw_diagram_state_at (diagram, i);

    if (state.caption != NULL) {
      state.caption = NULL;
      pw_diagram_put_state (copy, &state);
    }
  }
  return copy;
}

void
pw_edit_set_note (PwDiagram *diagram, PwId note, const char *text)
{
  if (*text == '\0')
    pw_diagram_remove (diagram, &note, 1);
  else
    pw_diagram_put_note (diagram,
                         &(PwNote){ note, text, pw_diagram_get_note (diagram, note)->position });
}

void
pw_edit_toggle_accepting (PwDiagram *diagram, const PwId *ids, guint n_ids)
{
  gboolean all = TRUE;

  for (guint i = 0; i < n_ids; i++) {
    const PwState *state = pw_diagram_get_state (diagram, ids[i]);

    all &= state == NULL || state->accepting;
  }
  for (guint i = 0; i < n_ids; i++)
    if (pw_diagram_get_state (diagram, ids[i]) != NULL)
      pw_diagram_set_accepting (diagram, ids[i], !all);
}

void
pw_edit_unbend (PwDiagram *diagram, const PwId *ids, guint n_ids)
{
  for (guint i = 0; i < n_ids; i++)
    if (pw_diagram_get_edge (diagram, ids[i]) != NULL)
      pw_diagram_set_route (diagram, ids[i], &(PwRoute){ 0 });
  pw_edit_reroute (diagram, ids, n_ids);
}

void
pw_edit_delete (PwDiagram *diagram, const PwId *ids, guint n_ids)
{
  g_autoptr (GArray) opposites = g_array_new (FALSE, FALSE, sizeof (PwId));
  guint n_left = 0;

  /* An edge that curved to pass its opposite can run straight again. */
  for (guint i = 0; i < n_ids; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, ids[i]);

    edge = edge != NULL ? pw_diagram_find_edge (diagram, edge->to, edge->from) : NULL;
    if (edge != NULL && edge->route.kind == PW_BEND_AUTO)
      g_array_append_vals (opposites, &edge->id, 1);
  }
  pw_diagram_remove (diagram, ids, n_ids);

  for (guint i = 0; i < opposites->len; i++)
    if (pw_diagram_contains (diagram, g_array_index (opposites, PwId, i)))
      g_array_index (opposites, PwId, n_left++) = g_array_index (opposites, PwId, i);
  pw_edit_unbend (diagram, (const PwId *) opposites->data, n_left);
}

static int
compare_moves (gconstpointer first, gconstpointer second)
{
  const PwEdge *a = *(const PwEdge *const *) first, *b = *(const PwEdge *const *) second;

  return a->from != b->from ? (a->from > b->from) - (a->from < b->from)
                            : strcmp (a->labels[0], b->labels[0]);
}

void
pw_edit_renumber (PwDiagram *diagram)
{
  guint n = pw_diagram_n_states (diagram), n_met = 0, n_done = 0;
  g_autoptr (GPtrArray) moves = g_ptr_array_new ();
  g_autofree guint *first_move = g_new0 (guint, n + 1);
  g_autofree guint *order = g_new0 (guint, n + 1);
  g_autofree guint8 *met = g_new0 (guint8, n + 1);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    g_ptr_array_add (moves, (gpointer) edge);
    pw_counting_sort_count (first_move, pw_diagram_index_of (diagram, edge->from));
  }
  g_ptr_array_sort (moves, compare_moves);
  pw_counting_sort_sum (first_move, n);

  for (guint i = 0; i < n; i++)
    if (pw_diagram_is_start (diagram, pw_diagram_state_at (diagram, i)->id))
      met[order[n_met++] = i] = TRUE;
  for (; n_done < n_met; n_done++)
    for (guint k = first_move[order[n_done]]; k < first_move[order[n_done] + 1]; k++) {
      guint target = pw_diagram_index_of (diagram, ((const PwEdge *) moves->pdata[k])->to);

      if (!met[target])
        order[n_met++] = target;
      met[target] = TRUE;
    }
  for (guint i = 0; i < n; i++)
    if (!met[i])
      order[n_met++] = i;

  for (guint i = 0; i < n; i++) {
    g_autofree char *name = g_strdup_printf ("q%u", i);
    PwState state = *pw_diagram_state_at (diagram, order[i]);

    state.name = name;
    pw_diagram_put_state (diagram, &state);
  }
}
