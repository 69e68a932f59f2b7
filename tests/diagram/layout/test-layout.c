/* What a layout guarantees, and what it should look like where that is plain. */

#include "pw-audit.h"
#include "pw-corpus.h"
#include "pw-layout.h"
#include "pw-route.h"
#include "pw-test.h"

static PwPoint
position_of (const PwDiagram *diagram, guint index)
{
  return pw_diagram_state_at (diagram, index)->position;
}

static PwDiagram *
lay_out (PwDiagram *diagram, PwLayoutKind kind)
{
  g_assert_true (pw_layout (diagram, kind, NULL, NULL));
  return diagram;
}

static void
assert_well_placed (const PwDiagram *diagram)
{
  const PwState *start = pw_diagram_get_state (diagram, pw_diagram_get_start (diagram));

  for (guint v = 0; v < pw_diagram_n_states (diagram); v++) {
    PwPoint at = position_of (diagram, v);

    g_assert_true (at.x == floor (at.x) && at.y == floor (at.y));
    g_assert_true (at.x > 0 && at.y > 0);
    g_assert_true (start == NULL || start->position.x <= at.x);
  }
}

/* Returns whether the labels are clear too. */
static gboolean
assert_sound (const PwDiagram *diagram)
{
  g_autoptr (PwDiagram) routed = pw_diagram_copy (diagram);
  PwAudit audit = pw_audit (diagram);

  assert_well_placed (diagram);
  g_assert_cmpuint (audit.overlaps, ==, 0);
  g_assert_cmpuint (audit.piercings, ==, 0);
  pw_route_all (routed);
  g_assert_true (pw_audit_is_same (diagram, routed));
  return audit.collisions == 0;
}

/* Takes the sources. Unless the tests are thorough (-m slow), it uses every `stride`th. */
static void
assert_guarantees (GPtrArray *sources, guint stride)
{
  g_autoptr (GPtrArray) chosen = g_ptr_array_new ();
  guint n_clear = 0;

  for (guint i = 0; i < sources->len; i += g_test_slow () ? 1 : stride)
    g_ptr_array_add (chosen, sources->pdata[i]);

  g_autoptr (GPtrArray) samples = pw_corpus_convert (chosen, 16);
  for (guint i = 0; i < samples->len; i++) {
    const PwSample *sample = samples->pdata[i];

    g_test_message ("%s", sample->name);
    n_clear += assert_sound (sample->diagram);
  }
  g_assert_cmpuint (samples->len, >=, 20);
  g_assert_cmpuint (100 * n_clear, >=, 98 * samples->len);
  g_ptr_array_unref (sources);
}

static void
test_examples (void)
{
  g_autofree char *folder = pw_test_source_path ("data/examples");

  assert_guarantees (pw_corpus_read (folder), 1);
}

static void
test_real_files (void)
{
  g_autofree char *folder = pw_test_shared_path ("jflap-files");

  if (folder == NULL)
    g_test_skip ("The real files are not there");
  else
    assert_guarantees (pw_corpus_read (folder), 12);
}

static void
test_random (void)
{
  assert_guarantees (pw_corpus_random (250), 16);
}

static void
test_dense (void)
{
  g_autoptr (PwDiagram) dense = lay_out (pw_corpus_tangle (12, 5, 12), PW_LAYOUT_LAYERED);
  g_autoptr (PwDiagram) complete = lay_out (pw_corpus_tangle (16, 26, 16), PW_LAYOUT_LAYERED);

  assert_sound (dense);
  assert_sound (complete);
}

/* Where the states were and how the edges were bent makes no difference. */
static void
test_deterministic (void)
{
  g_autoptr (PwDiagram) first = lay_out (pw_corpus_nth_last (3), PW_LAYOUT_LAYERED);
  g_autoptr (PwDiagram) second = lay_out (pw_corpus_nth_last (3), PW_LAYOUT_CIRCLE);

  pw_diagram_set_route (second, pw_diagram_edge_at (second, 2)->id,
                        &(PwRoute){ PW_BEND_MANUAL, { 0.1, 0.9 } });
  g_assert_true (pw_audit_is_same (first, lay_out (second, PW_LAYOUT_LAYERED)));
}

static void
test_chain_is_straight_and_even (void)
{
  g_autoptr (PwDiagram) chain =
      lay_out (pw_test_diagram ("0-a->1 1-b->2 2-c->3 3-d->4 2-e->2; 4"), PW_LAYOUT_LAYERED);
  double step = position_of (chain, 1).x - position_of (chain, 0).x;

  for (guint v = 1; v < 5; v++) {
    g_assert_cmpfloat (position_of (chain, v).y, ==, position_of (chain, 0).y);
    g_assert_cmpfloat (position_of (chain, v).x, ==, position_of (chain, 0).x + v * step);
  }
  for (guint i = 0; i < pw_diagram_n_edges (chain); i++)
    g_assert_cmpint (pw_diagram_edge_at (chain, i)->route.kind, ==, PW_BEND_DEFAULT);
}

static void
test_fork_is_symmetric (void)
{
  g_autoptr (PwDiagram) fork = lay_out (
      pw_test_diagram ("0-a->1 0-b->2 1-a->1 1-b->2 2-a->1 2-b->2; 1 2"), PW_LAYOUT_LAYERED);
  PwPoint upper = position_of (fork, 1), lower = position_of (fork, 2);

  g_assert_cmpfloat (upper.x, ==, lower.x);
  g_assert_cmpfloat (upper.y, <, lower.y);
  g_assert_cmpfloat (upper.y + lower.y, ==, 2 * position_of (fork, 0).y);
}

static void
test_shortest_word_is_a_row (void)
{
  g_autoptr (PwDiagram) abb =
      lay_out (pw_test_diagram ("0-b->0 0-a->1 1-a->1 1-b->2 2-a->1 2-b->3 3-a->1 3-b->0; 3"),
               PW_LAYOUT_LAYERED);

  for (guint v = 1; v < 4; v++) {
    g_assert_cmpfloat (position_of (abb, v).y, ==, position_of (abb, 0).y);
    g_assert_cmpfloat (position_of (abb, v).x, >, position_of (abb, v - 1).x);
  }
  g_assert_cmpuint (pw_audit (abb).crossings, ==, 0);
}

static void
test_page_proportions (void)
{
  PwDiagram *diagrams[] = { pw_corpus_tangle (40, 1, 1), pw_corpus_tangle (2000, 1, 1),
                            pw_corpus_nth_last (11) };

  for (guint i = 0; i < G_N_ELEMENTS (diagrams); i++) {
    g_autoptr (PwDiagram) diagram = lay_out (diagrams[i], PW_LAYOUT_LAYERED);
    PwRect bounds = pw_diagram_get_bounds (diagram);

    assert_well_placed (diagram);
    g_assert_cmpfloat (bounds.width, <, 3.5 * bounds.height);
    g_assert_cmpfloat (bounds.height, <, 1.5 * bounds.width);
  }
}

static void
test_large_has_no_overlaps (void)
{
  g_autoptr (PwDiagram) diagram = lay_out (pw_corpus_nth_last (10), PW_LAYOUT_LAYERED);
  g_autoptr (PwDiagram) routed = pw_diagram_copy (diagram);

  for (guint v = 0; v < pw_diagram_n_states (diagram); v++)
    for (guint w = 0; w < v; w++)
      g_assert_false (pw_rect_overlaps (pw_state_get_bounds (pw_diagram_state_at (diagram, v)),
                                        pw_state_get_bounds (pw_diagram_state_at (diagram, w))));
  pw_route_all (routed);
  g_assert_true (pw_audit_is_same (diagram, routed));
}

static void
test_odd_shapes (void)
{
  static const char *const texts[] = {
    "0",
    "0-a->0",
    "0 1 2 3 4",
    "0 1-a->0 2-a->1 3-a->0",
    "0-a->1 2-a->3 3-a->2 4-a->4",
    "0-averyveryverylongword->1 1-anotherquitelongword->0 1-andyetanotherlongone->1",
  };
  g_autoptr (PwDiagram) empty = lay_out (pw_diagram_new (), PW_LAYOUT_LAYERED);

  g_assert_cmpuint (pw_diagram_n_states (empty), ==, 0);
  for (guint i = 0; i < 4 * G_N_ELEMENTS (texts); i++) {
    g_autoptr (PwDiagram) diagram = pw_test_diagram (texts[i / 4]);

    if (i / 2 % 2)
      pw_diagram_set_start (diagram, PW_NO_ID);
    g_assert_true (assert_sound (lay_out (diagram, i % 2 ? PW_LAYOUT_CIRCLE : PW_LAYOUT_LAYERED)));
  }
}

static void
test_room_for_text (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-a->1 0-b->2 1-a->2 2-a->3 3-b->1 1-b->1; 3");
  PwId note = pw_diagram_add_note (diagram, "A note\nthat stays", (PwPoint){ 60, 60 });

  for (guint v = 0; v < 4; v++) {
    PwState state = *pw_diagram_state_at (diagram, v);

    state.name = v % 2 ? "{q0,q1,q2,q3,q4,q5,q6,q7,q8,q9,q10,q11,q12}" : "q";
    state.caption = v < 3 ? "an even number of a\nso far" : NULL;
    pw_diagram_put_state (diagram, &state);
  }
  g_assert_true (assert_sound (lay_out (diagram, PW_LAYOUT_LAYERED)));

  PwRect box = pw_note_get_bounds (pw_diagram_get_note (diagram, note));
  g_assert_cmpfloat (box.y, ==, 60);
  for (guint i = 0; i < 16; i++) {
    PwRect outline = pw_state_get_bounds (pw_diagram_state_at (diagram, i / 4));

    g_assert_false (pw_rect_overlaps (outline, box));
    g_assert_false (i % 4 < 3 &&
                    pw_rect_overlaps (outline, pw_state_get_caption_bounds (
                                                   pw_diagram_state_at (diagram, i % 4))));
  }
}

static void
test_circle (void)
{
  g_autoptr (PwDiagram) diagram = lay_out (pw_corpus_nth_last (3), PW_LAYOUT_CIRCLE);
  PwPoint centre = { 0, 0 };

  g_assert_true (assert_sound (diagram));
  for (guint v = 0; v < 8; v++)
    centre = pw_point_add (centre, pw_point_scale (position_of (diagram, v), 1.0 / 8));
  for (guint v = 1; v < 8; v++)
    g_assert_cmpfloat_with_epsilon (pw_point_distance (position_of (diagram, v), centre),
                                    pw_point_distance (position_of (diagram, 0), centre), 1.5);
}

static gboolean
count_down (const char *stage, guint64 done, guint64 total, gpointer reports_left)
{
  return (*(guint *) reports_left)-- > 0;
}

/* At whichever report it comes. */
static void
test_cancelling_changes_nothing (void)
{
  for (guint n = 2; n <= 10; n += 8) {
    g_autoptr (PwDiagram) diagram = pw_corpus_nth_last (n);
    guint64 revision = pw_diagram_get_revision (diagram);

    for (guint allowed = 0;; allowed = 2 * allowed + 1) {
      g_autoptr (GError) error = NULL;
      guint left = allowed;

      if (pw_layout (diagram, PW_LAYOUT_LAYERED,
                     &(PwBudget){ .progress = count_down, .progress_data = &left }, &error)) {
        g_assert_cmpuint (allowed, >, 3);
        break;
      }
      g_assert_error (error, PW_ERROR, PW_ERROR_CANCELLED);
      g_assert_cmpuint (pw_diagram_get_revision (diagram), ==, revision);
    }
  }
}

static void
test_place (void)
{
  for (guint n_new = 1; n_new <= 25; n_new += 8) {
    g_autoptr (PwDiagram) diagram = lay_out (pw_corpus_nth_last (2), PW_LAYOUT_LAYERED);
    g_autoptr (PwDiagram) before = pw_diagram_copy (diagram);
    PwId added[25], previous = pw_diagram_get_start (diagram);

    for (guint i = 0; i < n_new; i++) {
      added[i] = pw_diagram_add_state (diagram, "a new state", position_of (diagram, 0));
      if (i % 4 < 3)
        pw_diagram_add_transition (diagram, previous, added[i], "c");
      previous = added[i];
    }
    pw_layout_place (diagram, added, n_new);
    g_assert_true (pw_audit_is_same (before, diagram));
    g_assert_cmpuint (pw_audit (diagram).overlaps, ==, 0);
    if (n_new == 1)
      g_assert_cmpfloat (pw_point_distance (position_of (diagram, 0), position_of (diagram, 4)), <,
                         250);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/guarantees/examples", test_examples);
  g_test_add_func ("/layout/guarantees/real-files", test_real_files);
  g_test_add_func ("/layout/guarantees/random", test_random);
  g_test_add_func ("/layout/guarantees/dense", test_dense);
  g_test_add_func ("/layout/deterministic", test_deterministic);
  g_test_add_func ("/layout/chain-is-straight-and-even", test_chain_is_straight_and_even);
  g_test_add_func ("/layout/fork-is-symmetric", test_fork_is_symmetric);
  g_test_add_func ("/layout/shortest-word-is-a-row", test_shortest_word_is_a_row);
  g_test_add_func ("/layout/page-proportions", test_page_proportions);
  g_test_add_func ("/layout/large-has-no-overlaps", test_large_has_no_overlaps);
  g_test_add_func ("/layout/odd-shapes", test_odd_shapes);
  g_test_add_func ("/layout/room-for-text", test_room_for_text);
  g_test_add_func ("/layout/circle", test_circle);
  g_test_add_func ("/layout/cancelling-changes-nothing", test_cancelling_changes_nothing);
  g_test_add_func ("/layout/place", test_place);
  return g_test_run ();
}
