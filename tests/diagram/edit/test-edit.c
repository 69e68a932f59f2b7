/* Each edit on a small case with a known answer. */

#include "pw-align.h"
#include "pw-bend.h"
#include "pw-copy-paste.h"
#include "pw-edit.h"
#include "pw-geometry.h"
#include "pw-interpolate.h"
#include "pw-navigate.h"
#include "pw-snap.h"
#include "pw-test.h"

#define AT(x, y) ((PwPoint){ x, y })
#define STATE(i) (pw_diagram_state_at (diagram, i))
#define EDGE(i) (pw_diagram_edge_at (diagram, i))

#define assert_point(point, expected_x, expected_y)                                                \
  g_assert_cmpfloat_with_epsilon (pw_point_distance (point, AT (expected_x, expected_y)), 0, 1e-9)

/* With its states 100 apart along the x axis. */
static PwDiagram *
make (const char *text)
{
  PwDiagram *diagram = pw_test_diagram (text);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    pw_diagram_move_state (diagram, STATE (i)->id, AT (100 * i, 0));
  return diagram;
}

static void
assert_names (const PwDiagram *diagram, const char *expected)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    g_string_append_printf (names, "%s%s", i > 0 ? " " : "", STATE (i)->name);
  g_assert_cmpstr (names->str, ==, expected);
}

static void
test_add_state (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  PwId first = pw_edit_add_state (diagram, AT (0, 0), NULL);

  pw_edit_add_state (diagram, pw_edit_find_place (diagram, AT (0, 0)), NULL);
  assert_names (diagram, "q0 q1");
  g_assert_cmpuint (pw_diagram_get_start (diagram), ==, first);
  assert_point (STATE (1)->position, 0, 110);
}

static void
test_limit (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  g_autoptr (PwDiagram) clip = make ("p");
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < PW_MAX_DIAGRAM_STATES; i++)
    pw_diagram_add_state (diagram, "", AT (0, 0));
  g_assert_cmpuint (pw_edit_add_state (diagram, AT (0, 0), NULL), ==, PW_NO_ID);
  g_assert_null (pw_diagram_paste (diagram, clip, AT (0, 0), &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
  g_assert_cmpuint (pw_diagram_n_states (diagram), ==, PW_MAX_DIAGRAM_STATES);
}

static void
test_reattach (void)
{
  g_autoptr (PwDiagram) diagram = make ("p-a->q p-a->r p-b->r");
  PwId p = STATE (0)->id, q = STATE (1)->id, r = STATE (2)->id, first = EDGE (0)->id;
  PwId second = EDGE (1)->id;

  g_assert_cmpuint (pw_edit_reattach (diagram, first, p, q), ==, first);
  g_assert_cmpuint (pw_edit_reattach (diagram, first, q, q), ==, first);
  g_assert_cmpuint (pw_edit_reattach (diagram, first, p, r), ==, second);
  g_assert_cmpuint (pw_diagram_n_edges (diagram), ==, 1);
  g_assert_cmpstrv (EDGE (0)->labels, ((const char *[]){ "a", "b", NULL }));
}

static void
test_opposite_edges (void)
{
  g_autoptr (PwDiagram) diagram = make ("p q");
  const char *labels[] = { "a", NULL };

  pw_edit_connect (diagram, STATE (0)->id, STATE (1)->id, labels);

  PwId back = pw_edit_connect (diagram, STATE (1)->id, STATE (0)->id, labels);
  g_assert_cmpfloat (pw_diagram_resolve_route (diagram, EDGE (0)).bend.y *
                         pw_diagram_resolve_route (diagram, EDGE (1)).bend.y,
                     >, 0);
  pw_edit_delete (diagram, &back, 1);
  g_assert_cmpfloat (pw_diagram_resolve_route (diagram, EDGE (0)).bend.y, ==, 0);
}

static void
test_renumber (void)
{
  g_autoptr (PwDiagram) diagram = make ("s-b->x lost-a->s s-a->y x-a->z y-a->s");

  pw_edit_renumber (diagram);
  assert_names (diagram, "q0 q2 q4 q1 q3");
}

static void
test_extract (void)
{
  g_autoptr (PwDiagram) diagram = make ("p-a->q q-b->p q-c->r r-d->r");
  g_autoptr (PwDiagram) states =
      pw_diagram_extract (diagram, (PwId[]){ STATE (1)->id, STATE (2)->id }, 2);
  g_autoptr (PwDiagram) edge = pw_diagram_extract (diagram, &EDGE (0)->id, 1);

  assert_names (states, "q r");
  g_assert_cmpuint (pw_diagram_n_edges (states), ==, 2);
  g_assert_cmpuint (pw_diagram_get_start (states), ==, PW_NO_ID);
  assert_names (edge, "p q");
  g_assert_cmpuint (pw_diagram_n_edges (edge), ==, 1);
  g_assert_cmpuint (pw_diagram_get_start (edge), ==, STATE (0)->id);
}

static void
test_paste (void)
{
  g_autoptr (PwDiagram) diagram = make ("q0-a->even q1");
  g_autoptr (PwDiagram) clip = make ("q1-b->even q2 odd; even");
  PwPoint offset = pw_diagram_find_room (diagram, clip, AT (10, 0));
  g_autoptr (GArray) ids = pw_diagram_paste (diagram, clip, offset, NULL);

  assert_names (diagram, "q0 even q1 q3 even2 q2 odd");
  g_assert_cmpuint (ids->len, ==, 5);
  g_assert_cmpuint (pw_diagram_get_start (diagram), ==, STATE (0)->id);
  g_assert_nonnull (pw_diagram_find_edge (diagram, STATE (3)->id, STATE (4)->id));
  g_assert_true (STATE (4)->accepting);
  assert_point (STATE (3)->position, 10, 100);
}

static void
test_align (void)
{
  g_autoptr (PwDiagram) diagram = make ("p-a->q r");
  g_autoptr (GArray) all = pw_diagram_list_items (diagram);
  const PwId *ids = (const PwId *) all->data;

  pw_diagram_move_state (diagram, STATE (1)->id, AT (60, 80));
  pw_items_align (diagram, ids, all->len, PW_LINE_UP_ROW);
  assert_point (STATE (0)->position, 0, 40);
  assert_point (STATE (1)->position, 60, 40);
  pw_items_distribute (diagram, ids, all->len, FALSE);
  assert_point (STATE (1)->position, 100, 40);

  /* A row made into a column does not end up on one spot. */
  pw_items_align (diagram, ids, all->len, PW_LINE_UP_RIGHT);
  assert_point (STATE (0)->position, 200, 40);
  assert_point (STATE (2)->position, 200, 180);
}

static void
test_snap (void)
{
  g_autoptr (PwDiagram) diagram = make ("p q r");
  g_autoptr (PwSnapper) snapper =
      pw_snapper_new (diagram, (PwRect){ -500, -500, 1000, 1000 }, &STATE (2)->id, 1);
  PwSnap snap = pw_snapper_snap (snapper, AT (204, -3), 6);

  assert_point (snap.position, 200, 0);
  g_assert_cmpuint (snap.n_guides, ==, 3);
  assert_point (pw_snapper_snap (snapper, AT (47, 2), 6).position, 50, 0);
  assert_point (pw_snapper_snap (snapper, AT (103, 80.4), 6).position, 100, 80);

  snap = pw_snapper_snap (snapper, AT (203, 80), 6);
  assert_point (snap.position, 203, 80);
  g_assert_cmpuint (snap.n_guides, ==, 0);
}

static void
test_bend (void)
{
  g_autoptr (PwDiagram) diagram = make ("p-a->q q-b->q");
  PwRoute route = pw_bend_pull (diagram, EDGE (0), AT (50, 0), AT (0, -30), 5);

  g_assert_cmpint (route.kind, ==, PW_BEND_MANUAL);
  assert_point (route.bend, 0, 0.6);
  assert_point (pw_bend_pull (diagram, EDGE (0), AT (50, 0), AT (30, 3), 5).bend, 0, 0);
  assert_point (pw_bend_nudge (diagram, EDGE (0), AT (0, 10)).bend, 0, -0.2);
  g_assert_true (pw_bend_place_label (diagram, EDGE (0), AT (50, 12)).label_inner);
  g_assert_cmpfloat (pw_bend_place_label (diagram, EDGE (0), AT (70, -12)).label_shift, >, 0.2);

  route = pw_bend_pull (diagram, EDGE (1), AT (100, -50), AT (-52, 48), 5);
  g_assert_cmpfloat_with_epsilon (route.loop_angle, -G_PI_2, 1e-9);
}

static void
test_interpolate (void)
{
  g_autoptr (PwDiagram) diagram = make ("p-a->p");

  pw_diagram_set_route (diagram, EDGE (0)->id, &(PwRoute){ PW_BEND_AUTO, .loop_angle = 3 });

  g_autoptr (PwDiagram) after = pw_diagram_copy (diagram);
  pw_diagram_move_state (after, STATE (0)->id, AT (100, 40));
  pw_diagram_set_route (after, EDGE (0)->id, &(PwRoute){ PW_BEND_AUTO, .loop_angle = -3 });

  /* The loop turns the short way round. */
  g_autoptr (PwDiagram) frame = pw_diagram_interpolate (diagram, after, 0.5);
  assert_point (pw_diagram_state_at (frame, 0)->position, 50, 20);
  g_assert_cmpfloat_with_epsilon (pw_diagram_edge_at (frame, 0)->route.loop_angle, G_PI, 1e-9);
}

static void
test_walk (void)
{
  g_autoptr (PwDiagram) diagram = make ("p-a->q q-b->r q-c->q");
  PwId p = STATE (0)->id, q = STATE (1)->id, r = STATE (2)->id;
  PwId note = pw_diagram_add_note (diagram, "note", AT (0, 100));

  g_assert_cmpuint (pw_navigate_next (diagram, PW_NO_ID, FALSE), ==, p);
  g_assert_cmpuint (pw_navigate_next (diagram, r, FALSE), ==, note);
  g_assert_cmpuint (pw_navigate_next (diagram, note, FALSE), ==, PW_NO_ID);
  g_assert_cmpuint (pw_navigate_next (diagram, note, TRUE), ==, r);
  g_assert_cmpuint (pw_navigate_next (diagram, EDGE (1)->id, TRUE), ==, q);

  g_assert_cmpuint (pw_navigate_toward (diagram, AT (0, 0), AT (1, 0)), ==, q);
  g_assert_cmpuint (pw_navigate_toward (diagram, AT (0, 0), AT (-1, 0)), ==, PW_NO_ID);
  g_assert_cmpuint (pw_navigate_nearest (diagram, AT (170, 50)), ==, r);

  g_assert_cmpuint (pw_navigate_edges (diagram, q, q, FALSE), ==, EDGE (1)->id);
  g_assert_cmpuint (pw_navigate_edges (diagram, q, EDGE (2)->id, FALSE), ==, EDGE (0)->id);
  g_assert_cmpuint (pw_navigate_edges (diagram, q, EDGE (0)->id, FALSE), ==, EDGE (1)->id);
  g_assert_cmpuint (pw_navigate_edges (diagram, q, q, TRUE), ==, EDGE (0)->id);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/add-state", test_add_state);
  g_test_add_func ("/edit/limit", test_limit);
  g_test_add_func ("/edit/reattach", test_reattach);
  g_test_add_func ("/edit/opposite-edges", test_opposite_edges);
  g_test_add_func ("/edit/renumber", test_renumber);
  g_test_add_func ("/edit/extract", test_extract);
  g_test_add_func ("/edit/paste", test_paste);
  g_test_add_func ("/edit/align", test_align);
  g_test_add_func ("/edit/snap", test_snap);
  g_test_add_func ("/edit/bend", test_bend);
  g_test_add_func ("/edit/interpolate", test_interpolate);
  g_test_add_func ("/edit/walk", test_walk);
  return g_test_run ();
}
