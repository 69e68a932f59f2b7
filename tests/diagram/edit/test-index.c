/* Hit testing, and random sequences of edits, undos and redos: after each the document must be
 * consistent, be what it was at that point of its history, and be known to an index that follows
 * it. */

#include "pw-align.h"
#include "pw-bend.h"
#include "pw-copy-paste.h"
#include "pw-edit.h"
#include "pw-geometry.h"
#include "pw-hit.h"
#include "pw-jff.h"
#include "pw-test.h"

#define AT(x, y) ((PwPoint){ x, y })
#define N_SEQUENCES 12
#define N_STEPS 100
#define MAX_STATES 12

static void
assert_hit (const PwIndex *index, PwPoint point, double pixel, PwHitPart part, PwId id)
{
  g_assert_cmpint (pw_hit_test (index, point, pixel).part, ==, part);
  g_assert_cmpuint (pw_hit_test (index, point, pixel).id, ==, id);
}

static void
test_hit (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  g_autoptr (PwIndex) index = pw_index_new ();
  PwId p = pw_diagram_add_state (diagram, "p", AT (0, 0));
  PwId q = pw_diagram_add_state (diagram, "q", AT (200, 0));
  PwId edge = pw_diagram_add_transition (diagram, p, q, "a");
  PwId note = pw_diagram_add_note (diagram, "note", AT (0, 100));

  pw_edit_set_caption (diagram, q, "caption");
  pw_index_sync (index, diagram, NULL, NULL);
  assert_hit (index, AT (5, 5), 1, PW_HIT_STATE, p);
  assert_hit (index, AT (0, -24), 1, PW_HIT_RIM, p);
  assert_hit (index, AT (60, 4), 1, PW_HIT_EDGE, edge);
  assert_hit (index, AT (100, -11), 1, PW_HIT_LABEL, edge);
  assert_hit (index, AT (200, 37), 1, PW_HIT_CAPTION, q);
  assert_hit (index, AT (10, 110), 1, PW_HIT_NOTE, note);
  assert_hit (index, AT (60, 15), 1, PW_HIT_NOTHING, PW_NO_ID);

  /* From far away a line is as easy to hit, and a state has no rim. */
  assert_hit (index, AT (60, 15), 4, PW_HIT_EDGE, edge);
  assert_hit (index, AT (0, -24), 4, PW_HIT_STATE, p);

  g_autoptr (GArray) inside = pw_hit_area (index, (PwRect){ -5, -30, 120, 60 });
  g_assert_cmpmem (inside->data, inside->len * sizeof (PwId), ((PwId[]){ p, edge }),
                   2 * sizeof (PwId));
  g_assert_cmpuint (pw_hit_state (index, AT (170, 0), 12), ==, q);
  g_assert_cmpuint (pw_hit_state (index, AT (160, 0), 12), ==, PW_NO_ID);
}

static PwPoint
random_point (GRand *rand)
{
  return AT (g_rand_int_range (rand, -400, 400), g_rand_int_range (rand, -400, 400));
}

static PwId
random_state (GRand *rand, const PwDiagram *diagram)
{
  return pw_diagram_state_at (diagram, g_rand_int_range (rand, 0, pw_diagram_n_states (diagram)))
      ->id;
}

static void
edit_edge (GRand *rand, PwDiagram *diagram, const char *const *labels)
{
  const PwEdge *edge =
      pw_diagram_edge_at (diagram, g_rand_int_range (rand, 0, pw_diagram_n_edges (diagram)));
  PwPoint point = random_point (rand);
  PwRoute pulled = pw_bend_pull (diagram, edge, point, random_point (rand), 5);
  PwRoute relabelled = pw_bend_place_label (diagram, edge, point);
  int choice = g_rand_int_range (rand, 0, 4);

  if (choice == 0)
    pw_edit_reattach (diagram, edge->id, edge->from, random_state (rand, diagram));
  else if (choice == 1)
    pw_edit_set_labels (diagram, edge->id, labels);
  else
    pw_diagram_set_route (diagram, edge->id, choice == 2 ? &pulled : &relabelled);
}

static void
edit_items (GRand *rand, PwDiagram *diagram, const PwId *ids, guint n)
{
  g_autoptr (PwDiagram) clip = pw_diagram_extract (diagram, ids, n);

  switch (g_rand_int_range (rand, 0, 7)) {
  case 0:
    pw_items_translate (diagram, ids, n, random_point (rand));
    pw_edit_reroute (diagram, ids, n);
    break;
  case 1:
    pw_items_align (diagram, ids, n, g_rand_int_range (rand, 0, PW_LINE_UP_BOTTOM + 1));
    break;
  case 2:
    pw_items_distribute (diagram, ids, n, g_rand_boolean (rand));
    break;
  case 3:
    pw_edit_toggle_accepting (diagram, ids, n);
    break;
  case 4:
    pw_edit_unbend (diagram, ids, n);
    break;
  default:
    if (pw_diagram_n_states (diagram) < MAX_STATES && g_rand_boolean (rand))
      g_array_unref (pw_diagram_paste (diagram, clip, random_point (rand), NULL));
    else
      pw_edit_delete (diagram, ids, n);
  }
}

static void
edit_at_random (GRand *rand, PwDiagram *diagram)
{
  static const char *const texts[] = { "", "a", "b", "[0-9]", "a rather long piece of text" };
  const char *labels[] = { texts[g_rand_int_range (rand, 0, G_N_ELEMENTS (texts))], NULL };
  g_autoptr (GArray) ids = pw_diagram_list_items (diagram);
  int choice = pw_diagram_n_states (diagram) > 0 ? g_rand_int_range (rand, 0, 16) : 0;
  PwId state = choice > 0 ? random_state (rand, diagram) : PW_NO_ID;

  for (guint i = ids->len; i-- > 0;)
    if (g_rand_int_range (rand, 0, 4) > 0)
      g_array_remove_index (ids, i);

  if (choice < 2)
    pw_edit_add_state (diagram, random_point (rand), NULL);
  else if (choice < 5)
    pw_edit_connect (diagram, state, random_state (rand, diagram), labels);
  else if (choice == 5)
    pw_edit_set_name (diagram, state, labels[0]);
  else if (choice == 6)
    pw_edit_set_caption (diagram, state, labels[0]);
  else if (choice == 7)
    pw_diagram_add_note (diagram, "note", random_point (rand));
  else if (choice == 8)
    pw_edit_renumber (diagram);
  else if (choice == 9)
    pw_diagram_set_start (diagram, state);
  else if (choice < 13 && pw_diagram_n_edges (diagram) > 0)
    edit_edge (rand, diagram, labels);
  else
    edit_items (rand, diagram, (const PwId *) ids->data, ids->len);
}

static void
assert_found (const PwIndex *index, PwId id, PwPoint point)
{
  g_assert_true (pw_index_touches (index, id, pw_rect_around (point, AT (1, 1))));
}

static void
assert_consistent (const PwDiagram *diagram, const PwIndex *index)
{
  g_autoptr (GArray) ids = pw_diagram_list_items (diagram);
  g_autoptr (GArray) indexed = pw_index_query (index, (PwRect){ -1e6, -1e6, 2e6, 2e6 });
  g_autoptr (PwIndex) fresh = pw_index_new ();
  PwId start = pw_diagram_get_start (diagram);

  g_assert_true (start == PW_NO_ID || pw_diagram_get_state (diagram, start) != NULL);
  g_assert_cmpmem (indexed->data, indexed->len * sizeof (PwId), ids->data,
                   ids->len * sizeof (PwId));
  pw_index_sync (fresh, diagram, NULL, NULL);

  for (guint i = 0; i < ids->len; i++) {
    PwId id = g_array_index (ids, PwId, i);
    const PwEdge *edge = pw_diagram_get_edge (diagram, id);
    PwRect followed = pw_index_get_box (index, id), afresh = pw_index_get_box (fresh, id);
    PwRect box = pw_item_get_bounds (diagram, id);

    g_assert_cmpmem (&followed, sizeof followed, &afresh, sizeof afresh);
    assert_found (index, id, AT (box.x, box.y));
    assert_found (index, id, AT (box.x + box.width, box.y + box.height));
    if (edge == NULL)
      continue;

    g_assert_true (pw_diagram_find_edge (diagram, edge->from, edge->to) == edge);
    g_assert_nonnull (edge->labels[0]);

    PwCurve curve = pw_diagram_get_edge_shape (diagram, edge).curve;
    for (guint k = 0; k <= 4; k++)
      assert_found (index, id, pw_curve_point (&curve, k / 4.0));
  }
}

static void
run_sequence (guint seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  g_autoptr (PwIndex) index = pw_index_new ();
  g_autoptr (GHashTable) history =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_bytes_unref);

  for (guint step = 0; step < N_STEPS; step++) {
    GBytes *saved = pw_jff_write (diagram, NULL);
    gpointer checkpoint = GSIZE_TO_POINTER (pw_diagram_get_checkpoint (diagram));
    int choice = g_rand_int_range (rand, 0, 12);

    if (g_hash_table_contains (history, checkpoint))
      g_assert_true (g_bytes_equal (saved, g_hash_table_lookup (history, checkpoint)));
    g_hash_table_insert (history, checkpoint, saved);

    if (choice < 2 && pw_diagram_can_undo (diagram)) {
      pw_diagram_undo (diagram);
    } else if (choice < 7 && pw_diagram_can_redo (diagram)) {
      pw_diagram_redo (diagram);
    } else {
      /* As a gesture does it: on a draft, which is shown and then kept or dropped. */
      g_autoptr (PwDiagram) draft = pw_diagram_copy (diagram);

      edit_at_random (rand, draft);
      pw_index_sync (index, draft, NULL, NULL);
      pw_diagram_begin (diagram);
      pw_diagram_assign (diagram, draft);
      if (choice == 11)
        pw_diagram_rollback (diagram);
      else
        pw_diagram_commit (diagram);
    }
    pw_index_sync (index, diagram, NULL, NULL);
    assert_consistent (diagram, index);
  }

  while (pw_diagram_can_undo (diagram))
    pw_diagram_undo (diagram);
  g_assert_cmpuint (pw_diagram_n_states (diagram) + pw_diagram_n_notes (diagram), ==, 0);
}

static void
test_sequences (void)
{
  for (guint seed = 0; seed < N_SEQUENCES; seed++)
    run_sequence (seed);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/index/hit", test_hit);
  g_test_add_func ("/index/sequences", test_sequences);
  return g_test_run ();
}
