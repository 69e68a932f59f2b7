#include "pw-test.h"

#include "pw-builder.h"
#include "pw-compile.h"

char *
pw_test_source_path (const char *relative)
{
  const char *root = g_getenv ("PW_SOURCE_DIR");

  return g_build_filename (root != NULL ? root : ".", relative, NULL);
}

char *
pw_test_shared_path (const char *relative)
{
  g_autofree char *shared = pw_test_source_path ("../shared");
  g_autofree char *path = g_build_filename (shared, relative, NULL);

  return g_file_test (path, G_FILE_TEST_EXISTS) ? g_steal_pointer (&path) : NULL;
}

static PwId
ensure_state (PwDiagram *diagram, const char *name)
{
  guint n = pw_diagram_n_states (diagram);

  for (guint i = 0; i < n; i++)
    if (g_str_equal (pw_diagram_state_at (diagram, i)->name, name))
      return pw_diagram_state_at (diagram, i)->id;

  PwId id = pw_diagram_add_state (diagram, name, (PwPoint){ 100 + 120.0 * n, 100 });
  if (n == 0)
    pw_diagram_set_start (diagram, id);
  return id;
}

PwDiagram *
pw_test_diagram (const char *text)
{
  PwDiagram *diagram = pw_diagram_new ();
  g_auto (GStrv) parts = g_strsplit (text, ";", 3);
  g_auto (GStrv) items = g_strsplit (parts[0], " ", -1);
  g_auto (GStrv) finals = g_strsplit (parts[1] != NULL ? parts[1] : "", " ", -1);
  g_auto (GStrv) starts = g_strsplit (g_strv_length (parts) > 2 ? parts[2] : "", " ", -1);

  for (char **item = items; *item != NULL; item++) {
    char *dash = strchr (*item, '-'), *arrow = g_strrstr (*item, "->");

    if (dash != NULL && arrow != NULL) {
      *dash = *arrow = '\0';
      PwId from = ensure_state (diagram, *item);
      PwId to = ensure_state (diagram, arrow + 2);
      pw_diagram_add_transition (diagram, from, to, g_str_equal (dash + 1, "ε") ? "" : dash + 1);
    } else if (**item != '\0') {
      ensure_state (diagram, *item);
    }
  }
  for (char **name = finals; *name != NULL; name++)
    if (**name != '\0')
      pw_diagram_set_accepting (diagram, ensure_state (diagram, *name), TRUE);
  for (char **name = starts; *name != NULL; name++)
    if (**name != '\0')
      pw_diagram_mark_start (diagram, ensure_state (diagram, *name), TRUE);
  return diagram;
}

PwAutomaton *
pw_test_automaton (const char *text)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (text);
  PwAutomaton *automaton = pw_diagram_compile (diagram, NULL);

  g_assert_nonnull (automaton);
  return automaton;
}

static guint
below (GRand *rand, guint bound)
{
  return (guint) g_rand_int_range (rand, 0, (gint32) bound);
}

static PwBuilder *
random_states (GRand *rand, guint n_states, guint n_symbols)
{
  PwBuilder *builder = pw_builder_new ();

  for (guint q = 0; q < n_states; q++)
    pw_builder_add_state (builder, below (rand, 3) == 0);
  for (guint a = 0; a < n_symbols; a++)
    pw_builder_add_symbol (builder, 'a' + a);
  pw_builder_add_start (builder, 0);
  return builder;
}

PwAutomaton *
pw_test_random_nfa (GRand *rand, guint max_states, guint n_symbols, gboolean epsilon)
{
  guint n = 1 + below (rand, max_states);
  g_autoptr (PwBuilder) builder = random_states (rand, n, n_symbols);

  for (guint i = n * n_symbols / 2 + below (rand, n * n_symbols + 2); i > 0; i--) {
    guint from = below (rand, n), to = below (rand, n);
    gunichar symbol = epsilon && below (rand, 5) == 0 ? 0 : 'a' + below (rand, n_symbols);

    pw_builder_add_move (builder, from, symbol, to);
  }
  return pw_builder_finish (builder, NULL);
}

PwAutomaton *
pw_test_random_starts (GRand *rand, guint max_states, guint n_symbols, gboolean epsilon)
{
  PwAutomaton *nfa = pw_test_random_nfa (rand, max_states, n_symbols, epsilon);

  while (nfa->n_states < 2) {
    pw_automaton_free (nfa);
    nfa = pw_test_random_nfa (rand, max_states, n_symbols, epsilon);
  }

  g_autofree guint32 *starts = g_new (guint32, nfa->n_states);
  guint32 n_starts = 0;

  while (n_starts < 2) {
    n_starts = 0;
    for (guint32 q = 0; q < nfa->n_states; q++)
      if (below (rand, MAX (nfa->n_states / 2, 2)) == 0)
        starts[n_starts++] = q;
  }
  pw_automaton_set_starts (nfa, starts, n_starts);
  return nfa;
}

PwAutomaton *
pw_test_random_dfa (GRand *rand, guint max_states, guint n_symbols)
{
  guint n = 1 + below (rand, max_states), percent_missing = 20 * below (rand, 3);
  g_autoptr (PwBuilder) builder = random_states (rand, n, n_symbols);

  for (guint q = 0; q < n; q++)
    for (guint a = 0; a < n_symbols; a++)
      if (below (rand, 100) >= percent_missing)
        pw_builder_add_move (builder, q, 'a' + a, below (rand, n));
  return pw_builder_finish (builder, NULL);
}

/* Marks in `to` what `from` reaches on `character`, 0 being ε. Returns whether that was news. */
static gboolean
spread (const PwAutomaton *automaton, const guint8 *from, gunichar character, guint8 *to)
{
  gboolean grew = FALSE;

  for (guint32 q = 0; q < automaton->n_states; q++)
    for (guint32 m = automaton->first_move[q]; from[q] && m < automaton->first_move[q + 1]; m++) {
      PwMove move = automaton->moves[m];
      gunichar read = move.symbol == PW_EPSILON ? 0 : automaton->symbols[move.symbol];

      if (read == character && !to[move.target])
        to[move.target] = grew = TRUE;
    }
  return grew;
}

gboolean
pw_test_accepts (const PwAutomaton *automaton, const char *word)
{
  g_autofree guint8 *current = g_new0 (guint8, automaton->n_states);

  for (guint32 q = 0; q < automaton->n_states; q++)
    current[q] = pw_automaton_is_start (automaton, q);
  for (const char *p = word;; p = g_utf8_next_char (p)) {
    while (spread (automaton, current, 0, current))
      continue;
    if (*p == '\0')
      break;

    guint8 *next = g_new0 (guint8, automaton->n_states);
    spread (automaton, current, g_utf8_get_char (p), next);
    g_free (current);
    current = next;
  }
  for (guint32 q = 0; q < automaton->n_states; q++)
    if (current[q] && automaton->accepting[q])
      return TRUE;
  return FALSE;
}

GStrv
pw_test_all_words (const char *alphabet, guint max_length)
{
  GPtrArray *words = g_ptr_array_new ();

  g_ptr_array_add (words, g_strdup (""));
  for (guint i = 0; i < words->len && g_utf8_strlen (words->pdata[i], -1) < max_length; i++)
    for (const char *p = alphabet; *p != '\0'; p = g_utf8_next_char (p))
      g_ptr_array_add (words, g_strdup_printf ("%s%.*s", (char *) words->pdata[i],
                                               (int) (g_utf8_next_char (p) - p), p));
  g_ptr_array_add (words, NULL);
  return (GStrv) g_ptr_array_free (words, FALSE);
}

void
pw_test_assert_same_words (const PwAutomaton *a, const PwAutomaton *b, const char *alphabet,
                           guint max_length)
{
  g_auto (GStrv) words = pw_test_all_words (alphabet, max_length);

  for (char **word = words; *word != NULL; word++)
    if (pw_test_accepts (a, *word) != pw_test_accepts (b, *word))
      g_error ("The automata disagree on \"%s\"", *word);
}
