#include "pw-names-test.h"

#include "pw-compile.h"
#include "pw-naive.h"
#include "pw-named-symbols.h"
#include "pw-symbol.h"

PwDiagram *
pw_test_named_diagram (const char *text)
{
  PwDiagram *diagram = pw_test_diagram (text);

  pw_diagram_set_named_symbols (diagram, TRUE);
  return diagram;
}

void
pw_test_pick_names (GRand *rand, const char *names[3])
{
  static const char *const pool[] = {
    "(x+y)*", "0",    "5",       "01",          "10",   "<&\"%>", "Coin",   "\\cup", "a",    "a,b",
    "a[0]x",  "coin", "coinage", "insert coin", "push", "x^2",    "öffnen", "εx",    "硬币",
  };
  guint n_picked = 0;

  for (guint i = 0; n_picked < 3; i++)
    if (g_rand_int_range (rand, 0, (gint32) (G_N_ELEMENTS (pool) - i)) < (gint32) (3 - n_picked))
      names[n_picked++] = pool[i];
}

char *
pw_test_rename_word (const char *word, const char *const names[3])
{
  GString *renamed = g_string_new (NULL);

  for (const char *p = word; *p != '\0'; p++)
    g_string_append_unichar (renamed, pw_symbol_from_name (names[*p - 'a']));
  return g_string_free (renamed, FALSE);
}

PwDiagram *
pw_test_rename_diagram (const PwDiagram *diagram, const char *const names[3])
{
  PwDiagram *renamed = pw_diagram_copy (diagram);
  g_autofree char *alphabet = pw_test_rename_word (pw_diagram_get_alphabet (diagram), names);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    PwEdge edge = *pw_diagram_edge_at (diagram, i);
    g_autofree const char **labels = g_new0 (const char *, g_strv_length ((GStrv) edge.labels) + 1);

    for (guint k = 0; edge.labels[k] != NULL; k++)
      labels[k] = *edge.labels[k] != '\0' ? names[*edge.labels[k] - 'a'] : "";
    edge.labels = labels;
    pw_diagram_put_edge (renamed, &edge);
  }
  pw_diagram_set_named_symbols (renamed, TRUE);
  pw_diagram_set_alphabet (renamed, alphabet);
  return renamed;
}

void
pw_test_assert_renamed (const PwDiagram *plain, const PwDiagram *named, const char *const names[3])
{
  g_autoptr (PwAutomaton) expected = pw_diagram_compile (plain, NULL);
  g_autoptr (PwAutomaton) actual = pw_diagram_compile (named, NULL);

  for (guint32 a = 0; a < expected->n_symbols; a++)
    expected->symbols[a] = pw_symbol_from_name (names[expected->symbols[a] - 'a']);
  pw_naive_assert_identical (actual, expected);
  g_assert_true (pw_diagram_has_named_symbols (named) || expected->n_symbols == 0);
  for (guint q = 0; q < pw_diagram_n_states (plain); q++)
    g_assert_cmpstr (pw_diagram_state_at (named, q)->name, ==,
                     pw_diagram_state_at (plain, q)->name);
}
