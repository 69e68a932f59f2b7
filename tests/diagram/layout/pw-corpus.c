#include "pw-corpus.h"

#include "pw-builder.h"
#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-load.h"

static void
sample_free (gpointer data)
{
  PwSample *sample = data;

  g_free (sample->name);
  pw_diagram_free (sample->diagram);
  g_free (sample);
}

/* Takes both. */
static void
add_sample (GPtrArray *samples, char *name, PwDiagram *diagram)
{
  g_ptr_array_add (samples, g_memdup2 (&(PwSample){ name, diagram }, sizeof (PwSample)));
}

static int
compare_paths (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

GPtrArray *
pw_corpus_read (const char *folder)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  GPtrArray *samples = g_ptr_array_new_with_free_func (sample_free);

  g_ptr_array_add (paths, g_strdup (folder));
  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (GDir) dir = g_dir_open (paths->pdata[i], 0, NULL);

    for (const char *name; dir != NULL && (name = g_dir_read_name (dir)) != NULL;)
      g_ptr_array_add (paths, g_build_filename (paths->pdata[i], name, NULL));
  }
  g_ptr_array_sort (paths, compare_paths);
  for (guint i = 0; i < paths->len; i++) {
    g_autoptr (PwLoaded) loaded = pw_load_file (paths->pdata[i], PW_LOAD_DEFAULT, NULL, NULL);

    if (loaded != NULL)
      add_sample (samples, g_path_get_basename (paths->pdata[i]),
                  g_steal_pointer (&loaded->diagram));
  }
  return samples;
}

/* Every state can be reached, so that few of the DFAs are trivial. */
static PwAutomaton *
random_nfa (GRand *rand)
{
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  int n = g_rand_int_range (rand, 2, 8), n_symbols = g_rand_int_range (rand, 0, 4) > 0 ? 2 : 3;

  for (int v = 0; v < n; v++)
    pw_builder_add_state (builder, v == n - 1 || g_rand_int_range (rand, 0, 5) == 0);
  pw_builder_add_start (builder, 0);
  for (int i = 1, n_moves = n + g_rand_int_range (rand, n / 2, 2 * n); i < n_moves; i++) {
    int from = g_rand_int_range (rand, 0, MIN (i, n));
    int to = i < n ? i : g_rand_int_range (rand, 0, n);
    int symbol =
        g_rand_int_range (rand, 0, 10) == 0 ? 0 : 'a' + g_rand_int_range (rand, 0, n_symbols);

    pw_builder_add_move (builder, from, symbol, to);
  }
  return pw_builder_finish (builder, NULL);
}

GPtrArray *
pw_corpus_random (guint n)
{
  GPtrArray *samples = g_ptr_array_new_with_free_func (sample_free);
  g_autoptr (GRand) rand = g_rand_new_with_seed (2024);

  for (guint i = 0; i < n; i++) {
    g_autoptr (PwAutomaton) nfa = random_nfa (rand);

    add_sample (samples, g_strdup_printf ("random-%u", i),
                pw_diagram_from_automaton (nfa, NULL, NULL));
  }
  return samples;
}

GPtrArray *
pw_corpus_convert (const GPtrArray *sources, guint most_states)
{
  GPtrArray *samples = g_ptr_array_new_with_free_func (sample_free);
  PwBudget budget = { .max_states = 4 * most_states };

  for (guint i = 0; i < 4 * sources->len; i++) {
    const PwSample *source = sources->pdata[i / 4];
    gboolean minimal = i % 2, letters = i / 2 % 2;
    PwNotation notation = { .names = letters ? PW_NAMES_LETTERS : PW_NAMES_SETS,
                            .representatives = letters };
    g_autoptr (PwDiagram) dfa = (minimal ? pw_diagram_minimize : pw_diagram_determinize) (
        source->diagram, &notation, &budget, NULL);

    if (dfa != NULL && pw_diagram_n_states (dfa) <= most_states)
      add_sample (samples,
                  g_strdup_printf ("%s-%s-%s", source->name, minimal ? "minimal" : "subset",
                                   letters ? "letters" : "sets"),
                  g_steal_pointer (&dfa));
  }
  return samples;
}

PwDiagram *
pw_corpus_nth_last (guint n)
{
  PwDiagram *diagram = pw_diagram_new ();
  guint size = 1U << n;
  g_autofree PwId *ids = g_new0 (PwId, size);

  for (guint set = 0; set < size; set++) {
    g_autoptr (GString) name = g_string_new ("{q0");

    for (guint bit = 0; bit < n; bit++)
      if (set >> bit & 1)
        g_string_append_printf (name, ",q%u", bit + 1);
    ids[set] = pw_diagram_add_state (diagram, g_string_append_c (name, '}')->str, (PwPoint){ 0 });
    pw_diagram_set_accepting (diagram, ids[set], set >= size / 2);
  }
  pw_diagram_set_start (diagram, ids[0]);
  for (guint set = 0; set < size; set++) {
    pw_diagram_add_transition (diagram, ids[set], ids[(2 * set + 1) % size], "a");
    pw_diagram_add_transition (diagram, ids[set], ids[2 * set % size], "b");
  }
  return diagram;
}

PwDiagram *
pw_corpus_tangle (guint n, guint degree, guint window)
{
  PwDiagram *diagram = pw_diagram_new ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (n);

  for (guint v = 0; v < n; v++) {
    g_autofree char *name = g_strdup_printf ("q%u", v);

    pw_diagram_add_state (diagram, name, (PwPoint){ 0 });
  }
  pw_diagram_set_start (diagram, pw_diagram_state_at (diagram, 0)->id);
  for (guint i = 0; i < n * degree; i++) {
    guint from = i / degree, to = (from + 1 + g_rand_int_range (rand, 0, (int) window)) % n;

    pw_diagram_add_transition (diagram, pw_diagram_state_at (diagram, from)->id,
                               pw_diagram_state_at (diagram, to)->id,
                               (char[]){ (char) ('a' + i % degree), '\0' });
  }
  return diagram;
}
