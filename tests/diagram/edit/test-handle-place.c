/* The editor's handles keep off the labels. */
#include "pw-handle-place.h"
#include "pw-test.h"

static gboolean
is_on_a_label (const PwDiagram *diagram, PwPoint centre, double radius)
{
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    PwRect label = pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, i)).label;

    for (int k = 0; k < 32; k++) {
      PwPoint arm = { cos (k * G_PI / 16), sin (k * G_PI / 16) };

      if (pw_rect_contains (label, pw_point_add (centre, pw_point_scale (arm, radius * 0.99))))
        return TRUE;
    }
  }
  return FALSE;
}

static void
test_moves_aside (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-a->q");
  g_autoptr (PwIndex) index = pw_index_new ();
  PwPoint centre;

  pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, 0)->id, (PwPoint){ 0, 0 });
  pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, 1)->id, (PwPoint){ 200, 0 });
  pw_index_sync (index, diagram, NULL, NULL);

  PwCurve curve = pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, 0)).curve;

  g_assert_true (is_on_a_label (diagram, pw_curve_point (&curve, 0.5), 8));
  g_assert_true (pw_handle_place_on_curve (index, &curve, 0.5, 8, &centre));
  g_assert_false (is_on_a_label (diagram, centre, 8));
  g_assert_cmpfloat_with_epsilon (centre.x, 100, 20);
  g_assert_true (pw_handle_place_on_curve (index, &curve, 1, 8, &centre));
  g_assert_cmpfloat (pw_point_distance (centre, curve.p[3]), <, 1e-9);
}

static void
test_crowded_diagrams (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  guint n_placed = 0, n_tried = 0;

  for (guint round = 0; round < 100; round++) {
    g_autoptr (PwDiagram) diagram =
        pw_test_diagram ("p-a->q q-bb->p q-c->q q-ddd->r r-e->p r-f->s");
    g_autoptr (PwIndex) index = pw_index_new ();
    double radius = g_rand_double_range (rand, 3, 12);
    PwPoint centre;

    for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
      pw_diagram_move_state (
          diagram, pw_diagram_state_at (diagram, i)->id,
          (PwPoint){ g_rand_int_range (rand, 0, 300), g_rand_int_range (rand, 0, 300) });
    pw_index_sync (index, diagram, NULL, NULL);

    for (guint i = 0; i < pw_diagram_n_edges (diagram); i++, n_tried += 2) {
      const PwEdge *edge = pw_diagram_edge_at (diagram, i);
      const PwState *state = pw_diagram_get_state (diagram, edge->from);
      PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, edge);

      if (pw_handle_place_on_curve (index, &shape.curve, (round % 3) / 2.0, radius, &centre)) {
        g_assert_false (is_on_a_label (diagram, centre, radius));
        g_assert_cmpfloat (pw_curve_distance (&shape.curve, centre), <, 1);
        n_placed++;
      }
      if (pw_handle_place_on_rim (index, state, pw_rect_centre (shape.label), 3, radius, &centre)) {
        g_assert_false (is_on_a_label (diagram, centre, radius));
        g_assert_cmpfloat_with_epsilon (pw_state_distance (state, centre), 3, 0.01);
        n_placed++;
      }
    }
  }
  g_assert_cmpuint (n_placed, >, n_tried * 9 / 10);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/handles/moves-aside", test_moves_aside);
  g_test_add_func ("/handles/crowded-diagrams", test_crowded_diagrams);
  return g_test_run ();
}
