/* Routing a drawing that a person made, as it is opened and as it is dragged. */

#include "pw-audit.h"
#include "pw-corpus.h"
#include "pw-jff.h"
#include "pw-layout.h"
#include "pw-load.h"
#include "pw-route.h"
#include "pw-test.h"
#include "pw-text.h"

static PwId
state_id (const PwDiagram *diagram, guint index)
{
  return pw_diagram_state_at (diagram, index)->id;
}

static const PwRoute *
route_of (const PwDiagram *diagram, guint index)
{
  return &pw_diagram_edge_at (diagram, index)->route;
}

static PwCurve
curve_of (const PwDiagram *diagram, guint index)
{
  return pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, index)).curve;
}

static PwDiagram *
draw (const char *text, const PwPoint *positions)
{
  PwDiagram *diagram = pw_test_diagram (text);

  for (guint v = 0; v < pw_diagram_n_states (diagram); v++)
    pw_diagram_move_state (diagram, state_id (diagram, v), positions[v]);
  return diagram;
}

static void
drag (PwDiagram *diagram, guint index, PwPoint to)
{
  PwId id = state_id (diagram, index);

  pw_diagram_move_state (diagram, id, to);
  pw_route_near (diagram, &id, 1);
}

static void
assert_clear (const PwDiagram *diagram)
{
  PwAudit audit = pw_audit (diagram);

  g_assert_cmpuint (audit.piercings, ==, 0);
  g_assert_cmpuint (audit.collisions, ==, 0);
}

static const PwPoint ROW[] = { { 100, 200 }, { 400, 200 }, { 250, 200 } };

static void
test_bends_only_what_needs_it (void)
{
  g_autoptr (PwDiagram) diagram = draw ("0-a->1 0-b->2 2-c->1 2-d->2", ROW);

  g_assert_cmpuint (pw_audit (diagram).piercings, ==, 1);
  pw_route_all (diagram);
  assert_clear (diagram);
  g_assert_cmpuint (pw_audit (diagram).crossings, ==, 0);
  g_assert_cmpint (route_of (diagram, 0)->kind, ==, PW_BEND_AUTO);
  for (guint i = 1; i < 4; i++)
    g_assert_cmpint (route_of (diagram, i)->kind, ==, PW_BEND_DEFAULT);

  PwPoint control = pw_bend_to_control (ROW[0], ROW[1], route_of (diagram, 0)->bend);
  g_assert_cmpfloat_with_epsilon (control.y, round (control.y), 1e-9);
}

static void
test_leaves_a_crossing (void)
{
  g_autoptr (PwDiagram) diagram =
      draw ("0-a->1 2-b->3", (PwPoint[]){ { 100, 100 }, { 400, 300 }, { 100, 300 }, { 400, 100 } });

  pw_route_all (diagram);
  assert_clear (diagram);
  g_assert_cmpint (route_of (diagram, 0)->kind, ==, PW_BEND_DEFAULT);
  g_assert_cmpint (route_of (diagram, 1)->kind, ==, PW_BEND_DEFAULT);
}

static void
test_keeps_manual_routes (void)
{
  g_autoptr (PwDiagram) diagram = draw ("0-a->1 2", ROW);

  pw_diagram_set_route (diagram, pw_diagram_edge_at (diagram, 0)->id,
                        &(PwRoute){ PW_BEND_MANUAL, { 0.1, 0.02 } });
  pw_route_all (diagram);
  drag (diagram, 2, (PwPoint){ 260, 195 });
  drag (diagram, 1, (PwPoint){ 500, 400 });
  g_assert_cmpint (route_of (diagram, 0)->kind, ==, PW_BEND_MANUAL);
  g_assert_true (route_of (diagram, 0)->bend.x == 0.1 && route_of (diagram, 0)->bend.y == 0.02);
}

static void
test_loop_takes_the_free_side (void)
{
  g_autoptr (PwDiagram) diagram = draw ("0-a->1 1-b->1", (PwPoint[]){ { 200, 100 }, { 200, 240 } });

  pw_route_all (diagram);
  assert_clear (diagram);
  g_assert_cmpfloat (pw_curve_bounds ((PwCurve[]){ curve_of (diagram, 1) }).y, >, 240);

  drag (diagram, 0, (PwPoint){ 60, 240 });
  g_assert_cmpint (route_of (diagram, 1)->kind, ==, PW_BEND_DEFAULT);
}

static void
test_avoids_notes_and_captions (void)
{
  g_autoptr (PwDiagram) diagram =
      draw ("0-a->1 2", (PwPoint[]){ { 100, 200 }, { 500, 200 }, { 300, 150 } });
  PwState above = *pw_diagram_state_at (diagram, 2);

  above.caption = "a caption\nof two lines";
  pw_diagram_put_state (diagram, &above);
  PwId note = pw_diagram_add_note (diagram, "note", (PwPoint){ 180, 180 });
  pw_route_all (diagram);
  assert_clear (diagram);

  PwCurve curve = curve_of (diagram, 0);
  for (guint i = 0; i <= 100; i++) {
    PwPoint point = pw_curve_point (&curve, i / 100.0);

    g_assert_false (
        pw_rect_contains (pw_note_get_bounds (pw_diagram_get_note (diagram, note)), point));
    g_assert_false (pw_rect_contains (pw_state_get_caption_bounds (&above), point));
  }
}

static void
test_parts_arrowheads (void)
{
  g_autoptr (PwDiagram) diagram =
      draw ("0-a->1 2-b->1", (PwPoint[]){ { 100, 200 }, { 600, 200 }, { 200, 260 } });

  g_assert_cmpfloat (pw_point_distance (curve_of (diagram, 0).p[3], curve_of (diagram, 1).p[3]), <,
                     4);
  pw_route_all (diagram);
  g_assert_cmpfloat (pw_point_distance (curve_of (diagram, 0).p[3], curve_of (diagram, 1).p[3]), >,
                     7);
}

static void
test_start_arrow_gives_way (void)
{
  g_autoptr (PwDiagram) diagram = draw ("0-a->1", ROW);
  PwCurve arrow = pw_diagram_get_start_arrow (diagram, pw_diagram_get_start (diagram));

  g_assert_cmpfloat_with_epsilon (arrow.p[0].y, 200, 1e-6);
  g_assert_cmpfloat (arrow.p[0].x, <, 80);
  drag (diagram, 1, (PwPoint){ -100, 200 });
  g_assert_cmpfloat (pw_diagram_get_start_arrow (diagram, pw_diagram_get_start (diagram)).p[0].y, <,
                     180);
  assert_clear (diagram);
}

/* A state is carried across an edge, among others that are far away. */
static void
test_drag_is_steady (gconstpointer n_others)
{
  g_autoptr (PwDiagram) diagram = draw ("0-a->1 2", ROW);
  PwId previous = PW_NO_ID;
  guint n_flips = 0;
  double side = 0;

  for (guint i = 0; i < GPOINTER_TO_UINT (n_others); i++) {
    PwId id = pw_diagram_add_state (diagram, "q", (PwPoint){ 100.0 * i, 1000 });

    if (previous != PW_NO_ID)
      pw_diagram_add_transition (diagram, previous, id, "a");
    previous = id;
  }
  for (int y = 100; y <= 330; y += 2) {
    drag (diagram, 2, (PwPoint){ 250, y });

    PwCurve curve = curve_of (diagram, 0);
    guint64 revision = pw_diagram_get_revision (diagram);
    g_assert_cmpfloat (pw_curve_distance (&curve, (PwPoint){ 250, y }), >, PW_STATE_RADIUS);
    n_flips += route_of (diagram, 0)->bend.y * side < 0;
    side = route_of (diagram, 0)->bend.y != 0 ? route_of (diagram, 0)->bend.y : side;

    /* Holding still changes nothing. */
    drag (diagram, 2, (PwPoint){ 250, y });
    g_assert_cmpuint (pw_diagram_get_revision (diagram), ==, revision);
  }
  g_assert_cmpuint (n_flips, <=, 1);
  g_assert_cmpint (route_of (diagram, 0)->kind, ==, PW_BEND_DEFAULT);
}

static void
test_straightens_after_removal (void)
{
  g_autoptr (PwDiagram) diagram = draw ("0-a->1 2", ROW);
  PwId middle = state_id (diagram, 2);

  pw_route_all (diagram);
  g_assert_cmpint (route_of (diagram, 0)->kind, ==, PW_BEND_AUTO);
  pw_diagram_remove (diagram, &middle, 1);
  pw_route_near (diagram, &middle, 1);
  g_assert_cmpint (route_of (diagram, 0)->kind, ==, PW_BEND_DEFAULT);
}

/* Moving one state must not stir the rest of a laid-out diagram. */
static void
test_far_routes_stay (void)
{
  g_autoptr (PwDiagram) diagram = pw_corpus_nth_last (3);

  pw_diagram_add_state (diagram, "apart", (PwPoint){ 0, 0 });
  pw_layout (diagram, PW_LAYOUT_LAYERED, NULL, NULL);
  pw_diagram_move_state (diagram, state_id (diagram, 8), (PwPoint){ 3000, 3000 });

  g_autoptr (PwDiagram) before = pw_diagram_copy (diagram);
  drag (diagram, 8, (PwPoint){ 3000, 3000 });
  g_assert_true (pw_audit_is_same (before, diagram));
}

static void
assert_stable (const PwDiagram *diagram)
{
  g_autoptr (PwDiagram) again = pw_diagram_copy (diagram);
  g_autoptr (GBytes) saved = pw_jff_write (diagram, NULL);
  g_autoptr (PwLoaded) reopened = pw_load_bytes (saved, PW_LOAD_DEFAULT, NULL, NULL);

  pw_route_all (again);
  g_assert_true (pw_audit_is_same (diagram, again));
  pw_route_all (reopened->diagram);
  g_assert_true (pw_audit_is_same (diagram, reopened->diagram));
}

static void
test_stable_when_scattered (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint round = 0; round < (g_test_slow () ? 1000 : 40); round++) {
    guint n = 2 + round % 12;
    g_autoptr (PwDiagram) diagram = pw_corpus_tangle (n, 1 + round % 3, n);

    for (guint v = 0; v < n; v++)
      pw_diagram_move_state (
          diagram, state_id (diagram, v),
          (PwPoint){ g_rand_int_range (rand, 0, 800), g_rand_int_range (rand, 0, 500) });
    pw_route_all (diagram);
    assert_stable (diagram);
  }
}

static void
test_stable_on_real_files (void)
{
  g_autofree char *folder = pw_test_shared_path ("jflap-files");

  if (folder == NULL) {
    g_test_skip ("The real files are not there");
    return;
  }

  g_autoptr (GPtrArray) samples = pw_corpus_read (folder);
  for (guint i = 0; i < samples->len; i++) {
    const PwSample *sample = samples->pdata[i];

    g_test_message ("%s", sample->name);
    pw_route_all (sample->diagram);
    assert_stable (sample->diagram);
  }
}

/* Nothing can be repaired here, and no route may stop being a number. */
static void
test_degenerate_places (void)
{
  for (guint n = 4; n <= 4000; n *= 1000) {
    g_autoptr (PwDiagram) diagram = pw_corpus_tangle (n, 2, n);

    pw_route_all (diagram);
    drag (diagram, 1, (PwPoint){ PW_MAX_COORDINATE, -PW_MAX_COORDINATE });
    drag (diagram, 2, (PwPoint){ 0.001, 0 });
    pw_route_all (diagram);

    PwRect bounds = pw_diagram_get_bounds (diagram);
    g_assert_true (isfinite (bounds.width) && isfinite (bounds.height));
  }
}

static void
test_folding_names (void)
{
  static const char *const cases[][2] = {
    { "", "" },
    { "{q0,q1,q2}", "{q0,q1,q2}" },
    { "{q0,q1,q2,q3}", "{q0,q1,\nq2,q3}" },
    { "{1,2,4,5,6,7,10}", "{1,2,4,5,\n6,7,10}" },
    { "waiting for input", "waiting\nfor input" },
    { "Incomprehensible", "Incomprehensible" },
    { "on_timeout_for_second_press", "on_timeout_for_\nsecond_press" },
    { "two\nlines", "two lines" },
  };
  g_autofree char *endless = g_strnfill (5000, 'x');
  g_autofree char *shortened = pw_text_fold_name (endless);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *folded = pw_text_fold_name (cases[i][0]);

    g_assert_cmpstr (folded, ==, cases[i][1]);
  }
  g_assert_true (g_str_has_suffix (shortened, "x…"));
  g_assert_cmpfloat (pw_measure_state (endless).x, <, 400);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/route/bends-only-what-needs-it", test_bends_only_what_needs_it);
  g_test_add_func ("/route/leaves-a-crossing", test_leaves_a_crossing);
  g_test_add_func ("/route/keeps-manual-routes", test_keeps_manual_routes);
  g_test_add_func ("/route/loop-takes-the-free-side", test_loop_takes_the_free_side);
  g_test_add_func ("/route/avoids-notes-and-captions", test_avoids_notes_and_captions);
  g_test_add_func ("/route/parts-arrowheads", test_parts_arrowheads);
  g_test_add_func ("/route/start-arrow-gives-way", test_start_arrow_gives_way);
  g_test_add_data_func ("/route/drag-is-steady/small", GUINT_TO_POINTER (0), test_drag_is_steady);
  g_test_add_data_func ("/route/drag-is-steady/large", GUINT_TO_POINTER (2000),
                        test_drag_is_steady);
  g_test_add_func ("/route/straightens-after-removal", test_straightens_after_removal);
  g_test_add_func ("/route/far-routes-stay", test_far_routes_stay);
  g_test_add_func ("/route/stable/scattered", test_stable_when_scattered);
  g_test_add_func ("/route/stable/real-files", test_stable_on_real_files);
  g_test_add_func ("/route/degenerate-places", test_degenerate_places);
  g_test_add_func ("/text/folding-names", test_folding_names);
  return g_test_run ();
}
