#include "pw-test.h"

/* Everything that a user could see of the diagram. */
static char *
dump (const PwDiagram *diagram)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%u [%s]", pw_diagram_get_start (diagram),
                   pw_diagram_get_alphabet (diagram));
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    g_assert_cmpuint (pw_diagram_index_of (diagram, state->id), ==, i);
    g_string_append_printf (text, " %u:%s@%g/%d", state->id, state->name, state->position.x,
                            state->accepting);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    g_autofree char *labels = g_strjoinv (",", (char **) edge->labels);

    g_assert_true (pw_diagram_find_edge (diagram, edge->from, edge->to) == edge);
    g_assert_nonnull (pw_diagram_get_state (diagram, edge->from));
    g_assert_nonnull (pw_diagram_get_state (diagram, edge->to));
    g_string_append_printf (text, " %u:%u-%s->%u", edge->id, edge->from, labels, edge->to);
  }
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    g_string_append_printf (text, " note %u", pw_diagram_note_at (diagram, i)->id);
  return g_string_free (text, FALSE);
}

static PwId
any_state (const PwDiagram *diagram, GRand *rand)
{
  return pw_diagram_state_at (diagram, g_rand_int (rand) % pw_diagram_n_states (diagram))->id;
}

static void
edit_at_random (PwDiagram *diagram, GRand *rand)
{
  static const char *const labels[] = { "", "a", "b", "ab" };
  guint what = pw_diagram_n_states (diagram) < 2 ? 0 : g_rand_int (rand) % 9;

  if (what < 2) {
    g_autofree char *name = pw_diagram_next_state_name (diagram);

    pw_diagram_add_state (diagram, name, (PwPoint){ g_rand_int (rand) % 99, 0 });
    return;
  }

  PwId a = any_state (diagram, rand), b = any_state (diagram, rand);
  if (what < 4)
    pw_diagram_add_transition (diagram, a, b, labels[g_rand_int (rand) % 4]);
  else if (what == 4)
    pw_diagram_remove (diagram, (PwId[]){ a, b + 1, a }, 3);
  else if (what == 5)
    pw_diagram_move_state (diagram, a, (PwPoint){ g_rand_int (rand) % 3, 0 });
  else if (what == 6)
    pw_diagram_set_start (diagram, a);
  else if (what == 7)
    pw_diagram_set_alphabet (diagram, labels[a % 4]);
  else
    pw_diagram_add_note (diagram, "note", (PwPoint){ 0, 0 });
}

/* Some transactions are long enough to take the store's path for many writes. */
static void
edit_several (PwDiagram *diagram, GRand *rand)
{
  g_autoptr (PwDiagram) copy = g_rand_boolean (rand) ? pw_diagram_copy (diagram) : NULL;

  for (guint n = g_rand_int (rand) % 12 == 0 ? 200 : g_rand_int (rand) % 4; n > 0; n--)
    edit_at_random (copy != NULL ? copy : diagram, rand);
  if (copy != NULL) {
    pw_diagram_assign (diagram, copy);

    g_autofree char *wanted = dump (copy), *got = dump (diagram);
    g_assert_cmpstr (got, ==, wanted);
  }
}

static void
test_against_snapshots (void)
{
  for (guint seed = 0; seed < 20; seed++) {
    g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
    g_autoptr (PwDiagram) diagram = pw_diagram_new ();
    g_autoptr (GPtrArray) past = g_ptr_array_new_with_free_func (g_free);
    guint now = 0;

    g_ptr_array_add (past, dump (diagram));
    for (guint step = 0; step < 150; step++) {
      guint what = g_rand_int (rand) % 6;

      g_assert_cmpint (pw_diagram_can_undo (diagram), ==, now > 0);
      g_assert_cmpint (pw_diagram_can_redo (diagram), ==, now + 1 < past->len);
      if (what < 2 && now > 0) {
        pw_diagram_undo (diagram);
        now--;
      } else if (what < 3 && now + 1 < past->len) {
        pw_diagram_redo (diagram);
        now++;
      } else {
        pw_diagram_begin (diagram);
        edit_several (diagram, rand);
        if (what == 3) {
          pw_diagram_rollback (diagram);
        } else if (pw_diagram_commit (diagram)) {
          g_ptr_array_set_size (past, (int) ++now);
          g_ptr_array_add (past, dump (diagram));
          g_assert_cmpstr (past->pdata[now], !=, past->pdata[now - 1]);
        }
      }

      g_autofree char *present = dump (diagram);
      g_assert_cmpstr (present, ==, past->pdata[now]);
    }
  }
}

static guint64
commit_note (PwDiagram *diagram)
{
  pw_diagram_begin (diagram);
  pw_diagram_add_note (diagram, "note", (PwPoint){ 0, 0 });
  pw_diagram_commit (diagram);
  return pw_diagram_get_checkpoint (diagram);
}

static void
test_checkpoints (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  guint64 first = commit_note (diagram), second = commit_note (diagram);

  pw_diagram_undo (diagram);
  g_assert_cmpuint (pw_diagram_get_checkpoint (diagram), ==, first);
  g_assert_cmpuint (commit_note (diagram), !=, second);
}

static void
test_stored_values_can_be_saved (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  PwId id = pw_diagram_add_state (diagram, "a\001b\xff", (PwPoint){ NAN, -INFINITY });
  const PwState *state = pw_diagram_get_state (diagram, id);

  g_assert_cmpstr (state->name, ==, "a�b�");
  g_assert_cmpfloat (state->position.x, ==, 0);
  g_assert_cmpfloat (state->position.y, ==, -PW_MAX_COORDINATE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/history/against-snapshots", test_against_snapshots);
  g_test_add_func ("/history/checkpoints", test_checkpoints);
  g_test_add_func ("/history/stored-values", test_stored_values_can_be_saved);
  return g_test_run ();
}
