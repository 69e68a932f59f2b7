/* Transition tables as people write them, and as Powerset writes them. */

#include "pw-compile.h"
#include "pw-formats-test.h"
#include "pw-geometry.h"
#include "pw-naive.h"
#include "pw-named-symbols.h"
#include "pw-table-format.h"

#define ENDS_IN_A "state,a,b\n->p,q,p\n*q,q,p\n"
#define DFA ">p (q) p-b->p p-a->q q-b->p q-a->q"
#define NFA ">p q (r) p-0|1->p p-0->q q-1|->r"

static void
assert_read (const char *text, const char *expected)
{
  g_test_message ("%s", text);

  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_AUTOMATON);
  g_autofree char *read = pw_test_describe (loaded->diagram);

  g_assert_cmpint (loaded->format, ==, PW_SOURCE_TABLE);
  g_assert_cmpstr (read, ==, expected);
}

static void
test_ends_in_a (void)
{
  g_autoptr (PwLoaded) loaded = pw_test_load (ENDS_IN_A, PW_LOAD_DEFAULT);
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (loaded->diagram, NULL);
  g_auto (GStrv) words = pw_test_all_words ("ab", 6);

  for (char **word = words; *word != NULL; word++)
    g_assert_cmpint (pw_test_accepts (automaton, *word), ==, g_str_has_suffix (*word, "a"));
  g_assert_cmpuint (loaded->notices->len, ==, 0);
  g_assert_cmpfloat (pw_diagram_state_at (loaded->diagram, 1)->position.x, >,
                     pw_diagram_state_at (loaded->diagram, 0)->position.x + 2 * PW_STATE_RADIUS);
}

static void
test_forms_of_a_dfa (void)
{
  static const char *const forms[] = {
    "state;a;b\r\n→p;q;p\r\n*q;q;p",
    "sep=;\n\"δ\";\"a\";\"b\"\n\"→ p\";\"q\";\"p\"\n\"∗ q\";\"q\";\"p\"\n",
    "\ta\tb\n>p\tq\tp\n*q\tq\tp\n",
    "a\tb\n>p\tq\tp\n*q\tq\tp\n",
    " , a , b \n -> p , q , p \n * q ,\u00A0q\u200B, p \n",
    "Exercise 3, part b, DFA\n\nZ,a,b\n\n->p,q,p\n,,\n*q,q,p\n\n\n* marks accepting states\n",
    "My DFA,,,,\n,,,,\n,state,a,b,\n,->p,q,p,\n,*q,q,p,\n",
    ",state,a,b\n→,p,q,p\n*,q,q,p\n",
    "State,Input,\n,a,b\n->p,q,p\nq*,q,p\n",
    ",Next state,\nPresent state,Input a,x = b\np (start),q,p\nq (final),q,p\n",
    "q,\"δ(q, a)\",\"δ(q, b)\"\n→p,q,p\n←q,q,p\n",
    "State,Start?,a,b,Accepting\np,yes,q,p,FALSE\nq,,q,p,TRUE\n",
    "# Ends in a\n\n| δ | a | b |\n|---|:-:|---|\n| → p | q | p |\n| \\*q | q | p |\n\nSo, it has 2 states.\n",
    "**State** | `a` | `b`\n--- | --- | ---\n$\\to p$ | $q$ | $p$\n***q** | q | p\n",
    "┌────┬───┬───┐\n│    │ a │ b │\n├────┼───┼───┤\n│ →p │ q │ p │\n│ *q │ q │ p │\n└────┴───┴───┘\n",
    "     | a  b\n-----+------\n-> p | q  p\n * q | q  p\n",
    "\\begin{tabular}{c|cc}\n & $a$ & $b$ \\\\ \\hline\n$\\rightarrow p$ & $q$ & $p$ \\\\\n$*q$ & $q$ & $p$\n\\end{tabular}\n",
    "A DFA for the words that end in a\n\n      a   b\n->p   q   p\n *q   q   p\n\nFigure 2: the table\n",
    "Present state   a   b\n→ p             q   p\n* q             q   p\n",
    "```csv\nstate,a,b\n->p,q,p\n*q,q,p\n```\n",
    "start,final,state,a,b\nx,,p,q,p\n,x,q,q,p\n",
    "state,𝑎,ｂ,Meaning\n→p,q,p,\"no a, so far\"\n*q,q,p,\n",
    " & a & b \\\\\n$\\to p$ & q & p \\\\\n${}^*q$ & q & p\n",
    " & a & b \\\\\n$\\to p$ & q & p \\\\\n$q^{\\ast}$ & q & p\n",
    "\ta\tb\np\tq\tp\nq\tq\tp\nStart state: p\nFinal: q\n",
    "Q = {p, q}, q0 = p, F = {q}\n   a  b\np  q  p\nq  q  p\n",
    "state,a,b\np,q,p\nq,q,p\n\"Initial: p\",,\n$F = \\{q\\}$\n",
    "a b\np q p\nq q p\nThe start state is p and the accepting state is q.\n",
    "a b\n→ p q p\n∗q q p\n",
    "state\t\ta\tb\n->p\tq\t\tp\n*q\t\tq\tp\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    assert_read (forms[i], DFA);
}

static void
test_forms_of_an_nfa (void)
{
  static const char *const forms[] = {
    "δ,0,1,ε\n→p,\"{p,q}\",{p},∅\nq,∅,{r},{r}\n*r,∅,∅,∅\n",
    "δ,0,1,λ\n→p,{p, q},{p},{}\nq,{ },{r},{r}\n*r,Ø,ϕ,{∅}\n",
    "δ,0,1,eps\n→p,\"p,q\",p\nq,,r,r\n*r\n",
    "δ;0;1;\\epsilon\n→p;p,q;p;-\nq;—;r;r\n*r;\\emptyset;none;φ\n",
    "δ,0,1,ϵ\n→p,p q,p,–\nq,-,[r],r\n*r,-,-,-\n",
    "| | 0 | 1 | $\\varepsilon$ |\n|-|-|-|-|\n| →p | $\\{p,q\\}$ | p | |\n| q | | r | r |\n| *r | | | |\n",
    "      0        1     ε\n->p   {p, q}   {p}   ∅\n  q   ∅        {r}   {r}\n *r   ∅        ∅     ∅\n",
    "      0       1    ε\n->p   p, q    p\n  q           r    r\n *r\n",
    "      0       1    ε\n->p   p q     p\n  q           r    r\n *r\n",
    "δ,0,1,ε-move\n→p,p q,p\nq,,r,r\n*r\n",
    "δ,0,1,ε (empty)\n→p,p q,p\nq,,r,r\n*r\n",
    "δ,0,1,Lambda transitions\n→p,p q,p\nq,,r,r\n*r\n",
    "δ,0,1,∈\n→p,p q,p\nq,,r,r\n*r\n",
    "0 1 ε\n→ p {p, q} {p} ∅\nq ∅ {r} {r}\n∗r ∅ ∅ ∅\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    assert_read (forms[i], NFA);
}

static void
test_names (void)
{
  static const char *const cases[][2] = {
    { "Parity, of, ones\nstate,0,1\n0,0,1\n->*1,1,0\n", "0 >(1) 0-0->0 0-1->1 1-1->0 1-0->1" },
    { "Parity of ones\n      0  1\n   0  0  1\n*> 1  1  0\n",
      "0 >(1) 0-0->0 0-1->1 1-1->0 1-0->1" },
    { ",a\n→{p,q},{q, p}\n*{r},∅\n∅,∅\n", ">{p,q} ({r}) ∅ {p,q}-a->{p,q} {r}-a->∅ ∅-a->∅" },
    { ",a,b\n→p,r,\n→q,,r\n*r,,\n", ">p >q (r) p-a->r q-b->r" },
    { ",a\np,r\nq,r\nr,\nStart states: p, q\nF = {r}\n", ">p >q (r) p-a->r q-a->r" },
    { ",a\n-1,+1\n+1,-1\n", "-1 +1 -1-a->+1 +1-a->-1" },
    { ",a\n↔a*,a*\n", ">(a*) a*-a->a*" },
    { ",a\n→*p,dead state\ndead state,dead state\n",
      ">(p) dead state p-a->dead state dead state-a->dead state" },
    { "state,\"a, b\",0-9\n→*p,p,p\n", ">(p) p-a|b|[0-9]->p" },
    { "state,a\n→*'p,''p\n", ">('p) 'p-a->'p" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_read (cases[i][0], cases[i][1]);
}

static void
test_named_symbols (void)
{
  static const char text[] = "state,coin,push,refund,ε\n→*L,{U},{L},∅,∅\nU,{U},{L},∅,{L}\n";
  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_AUTOMATON);
  g_autoptr (PwLoaded) digits = pw_test_load ("state,0,1\n→*p,p,p\n", PW_LOAD_NAMES);
  g_autoptr (PwLoaded) other = pw_test_load ("state,a,other\n→*p,p,p\n", PW_LOAD_AUTOMATON);
  g_autoptr (GBytes) written = pw_table_write (loaded->diagram, NULL, FALSE, NULL);

  g_assert_true (pw_diagram_has_named_symbols (loaded->diagram));
  g_assert_true (pw_diagram_has_named_symbols (digits->diagram));
  g_assert_cmpuint (other->automaton->n_symbols, ==, 2);
  g_assert_cmpuint (loaded->automaton->n_states, ==, 2);
  g_assert_cmpuint (loaded->automaton->n_symbols, ==, 3);
  g_assert_cmpmem ((const char *) g_bytes_get_data (written, NULL) + 3,
                   g_bytes_get_size (written) - 3, text, strlen (text));
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "UTF-16BE", "UTF-32", "WINDOWS-1252" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++) {
    gsize size;
    char *text =
        g_convert ("Zustand;ä\r\n>é;Ø\r\n*ö;é\r\n", -1, encodings[i], "UTF-8", NULL, &size, NULL);
    g_autoptr (GBytes) bytes = g_bytes_new_take (text, size);
    g_autoptr (PwLoaded) loaded = pw_test_load_bytes (bytes, PW_LOAD_DEFAULT);
    g_autofree char *read = pw_test_describe (loaded->diagram);

    g_assert_cmpstr (read, ==, ">é (ö) ö-ä->é");
    g_assert_cmpuint (loaded->notices->len, ==, g_str_has_prefix (encodings[i], "WINDOWS"));
  }
}

static void
test_missing_marks (void)
{
  static const char *const cases[][2] = {
    { "state,a\np,p\n", "*no start state and no accepting state*" },
    { "state,a\n*p,p\n", "*no start state. *" },
    { "state,a\n>p,p\n\nCircled states accept\n", "*no accepting state. *" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwLoaded) loaded = pw_test_load (cases[i][0], PW_LOAD_DEFAULT);

    g_assert_cmpuint (loaded->notices->len, ==, 1);
    g_assert_true (
        g_pattern_match_simple (cases[i][1], ((PwNotice *) loaded->notices->pdata[0])->message));
  }
}

static void
test_doubtful_readings (void)
{
  static const char *const cases[][3] = {
    { "δ,0,1,ε,ε-closure\n→p,p q,p,,p\nq,,r,r,q r\n*r,,,,r\n", NFA, "*“ε-closure” is left out*" },
    { "δ,0,1,ε*\n→p,p q,p,p\nq,,r,q r\n*r,,,r\n", NFA, "*“ε*” is read as ε moves." },
    { "δ,a,e\n→*p,,p\n", ">(p) p-e->p", "*“e” is read as a symbol*" },
    { "\ta\tb\n-p\tq\tp\n+q\tq\tp\n", DFA, "The sign − *" },
    { "δ,a\n1±,1\n", ">(1) 1-a->1", "The sign − *" },
    { "δ,a,b\n→p,q,p\n*q,q,p\nF = {x}\n", DFA, "Line 4 names “x”*" },
    { "δ,a\n→*p,q\nq,\nStart: q\n", ">(p) >q p-a->q", "Line 4 *different start states*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (PwLoaded) loaded = pw_test_load (cases[i][0], PW_LOAD_DEFAULT);

    assert_read (cases[i][0], cases[i][1]);
    g_assert_cmpuint (loaded->notices->len, ==, 1);
    g_assert_true (
        g_pattern_match_simple (cases[i][2], ((PwNotice *) loaded->notices->pdata[0])->message));
  }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "state,a,b\n->p,q,p\n\n*q,q,x\n",
      "Line 4, row q, column b: The table has no row for the state “x”." },
    { "state,a,b\nr,x,y\n->p,p,p\n", "Line 2, row r, column a: *“x”." },
    { "δ a b\nr p\n→p p p\n", "Line 2: The row of “r” does not*" },
    { "state,a,b\n->p,x,y\n", "Line 2, row p, column a: *“x”." },
    { "      a  b\n->p   q  p\n *q   q  x\n", "Line 3, row q, column b: *“x”." },
    { "state,a,b\n->p,p,q,p\n*q,q,p\n",
      "Line 2, row p, column 4: This cell has no symbol above it.*" },
    { "state,a,,b\n->p,p,q,p\n*q,q,,p\n",
      "Line 2, row p, column 3: This cell has no symbol above it.*" },
    { "0 1\n→p p,q - r\n→q - r -\n*r - - -\n",
      "Line 2, row p, column 4: This cell has no symbol*" },
    { "0 1\nq - r -\n→p p,q - r\n*r - - -\n", "Line 2, row q, column 4: This cell has no symbol*" },
    { "a b ε\n→p {p,q} {r}\n→q {r}\n*r\n", "Line 2: The row of “p” does not have one entry*" },
    { "a b ε\n→p {p} {r}\n*r\n", "Line 2: The row of “p” does not have one entry*" },
    { "state,a,b\n", "Line 1: The table has headings, but no row*" },
    { "state,a,a\n->p,p,p\n", "Line 1, column a: This symbol already has a column." },
    { "state,z-a\n->p,p\n", "Line 1, column z-a: *backwards." },
    { "state,a\n->p,p\n*q,p\np,q\n", "Line 4: The state “p” already has a row, on line 2." },
    { "state,a\n->p,p\n,p\n*q,p\n", "Line 3: This row does not begin with the name of a state." },
    { "state,a,final\n->p,p,maybe\n", "Line 2, row p, column final: This column takes yes or no." },
    { "δ a b\n→p q p\n*q q\nr p p\n",
      "Line 3: The row of “q” does not have one entry under each*" },
    { "state,a\n?p,q\n*q,q\n", "Line 2: The ? in “?p” stands for a sign that was lost*" },
    { "state,a\n#NAME?,q\n*q,q\n", "Line 2: “#NAME?” is a spreadsheet’s error*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    pw_test_assert_refused (cases[i][0], PW_ERROR_INVALID, cases[i][1]);
}

static void
test_other_text (void)
{
  static const char *const texts[] = {
    "Dear teacher,\nhere is my homework, part 1.\n\n* It has two states\n> and a loop\n",
    "name,mark\nAda,10\nBob,7\n",
    "digraph {\n  p -> q [label=a];\n  q -> q [label=b];\n}\n",
    "{\n  \"states\": [\"p\", \"q\"],\n  \"start\": \"p\",\n  \"final\": [\"q\"]\n}\n",
    "a\nab\nabb\n",
    "",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autoptr (GBytes) bytes = g_bytes_new (texts[i], strlen (texts[i]));
    g_autoptr (GError) error = NULL;

    g_assert_null (pw_table_read (bytes, NULL, &error));
    g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
  }
}

static void
test_limits (void)
{
  g_autoptr (GString) rows = g_string_new ("state,a\n>q,q\n");
  g_autoptr (GString) cells = g_string_new ("state,a\n>q,q\n*r");
  g_autoptr (GString) bytes = g_string_new ("state,a\n>q,q\n");

  for (guint i = 0; i < PW_MAX_DIAGRAM_STATES; i++)
    g_string_append_printf (rows, "%u,q\n", i);
  for (guint i = 0; i < PW_MAX_TABLE_CELLS; i++)
    g_string_append_c (cells, ',');
  while (bytes->len <= PW_MAX_TABLE_BYTES)
    g_string_append (bytes, "\n\n\n\n\n\n\n\n");
  pw_test_assert_refused (rows->str, PW_ERROR_LIMIT, "*100001 states*");
  pw_test_assert_refused (cells->str, PW_ERROR_LIMIT, "The table is too large*");
  pw_test_assert_refused (bytes->str, PW_ERROR_LIMIT, "The table is too large*");
}

static void
assert_written (const PwDiagram *diagram, gboolean for_pasting, const char *expected)
{
  g_autoptr (GBytes) bytes = pw_table_write (diagram, NULL, for_pasting, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_assert_cmpstr (text, ==, expected);
}

static void
test_writing (void)
{
  g_autoptr (PwDiagram) nfa = pw_test_diagram ("p-0->p p-0->q1 q1-ε->p; q1");
  g_autoptr (PwDiagram) risky =
      pw_test_diagram ("s-=->=1+1 =1+1-+->007 007-=->mar1 mar1-=->@x @x-=->12");
  g_autoptr (PwDiagram) word = pw_test_diagram ("p-ab->q; q");

  assert_written (nfa, FALSE, "\uFEFFstate,0,ε\n→p,\"{p, q1}\",∅\n*q1,∅,{p}\n");
  assert_written (
      risky, FALSE,
      "\uFEFFstate,'+,'=\n→s,∅,'=1+1\n'=1+1,'007,∅\n'007,∅,'mar1\n'mar1,∅,'@x\n'@x,∅,12\n12,∅,∅\n");
  assert_written (word, TRUE, "state\ta\tb\n→p\t'p.1\t∅\n*q\t∅\t∅\n'p.1\t∅\tq\n");
}

static char *
make_awkward_name (GRand *rand)
{
  static const char *const pieces[] = { "p",  "q",  "0",  "1",     ",",       ";",      " ",
                                        "\t", "\n", "{",  "}",     "{p}",     "{p, q}", "\"",
                                        "'",  "*",  "→",  "-",     "∅",       "=",      "?",
                                        "|",  "&",  "\\", "state", "(final)", "---",    "F=" };
  GString *name = g_string_new (NULL);

  for (int n = g_rand_int_range (rand, 1, 4); n > 0; n--)
    g_string_append (name, pieces[g_rand_int_range (rand, 0, G_N_ELEMENTS (pieces))]);
  return g_string_free (name, FALSE);
}

static void
assert_round_trip (const PwDiagram *diagram, gboolean for_pasting)
{
  g_autoptr (GBytes) bytes = pw_table_write (diagram, NULL, for_pasting, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (PwLoaded) loaded = pw_load_bytes (bytes, PW_LOAD_AUTOMATON, NULL, &error);
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, NULL);
  g_auto (GStrv) names = pw_diagram_name_states (diagram);

  if (g_test_verbose ())
    g_test_message ("%.*s", (int) g_bytes_get_size (bytes),
                    (const char *) g_bytes_get_data (bytes, NULL));
  g_assert_no_error (error);

  g_auto (GStrv) read_names = pw_diagram_name_states (loaded->diagram);
  g_assert_cmpstrv (read_names, names);
  pw_naive_assert_identical (loaded->automaton, automaton);
}

static void
test_round_trip (void)
{
  static const char *const symbols[] = { "0",  "1",  ",", ";", " ", "\t", "\n", "{",
                                         "}",  "\"", "'", "*", "→", "-",  "=",  "|",
                                         "\\", "ε",  "Λ", "Σ", "δ", "[",  "x" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 3000; i++) {
    g_autoptr (PwAutomaton) automaton = i % 3 == 0   ? pw_test_random_dfa (rand, 4, 2)
                                        : i % 3 == 1 ? pw_test_random_nfa (rand, 4, 2, TRUE)
                                                     : pw_test_random_starts (rand, 4, 1, FALSE);
    g_auto (GStrv) names = g_new0 (char *, automaton->n_states + 1);

    for (guint32 q = 0; q < automaton->n_states; q++)
      names[q] = make_awkward_name (rand);

    g_autoptr (PwDiagram) diagram =
        pw_diagram_from_automaton (automaton, (const char *const *) names, NULL);
    PwId first = pw_diagram_state_at (diagram, 0)->id;

    for (guint k = 0; k < i % 4; k++)
      pw_diagram_add_transition (diagram, first, first,
                                 symbols[g_rand_int_range (rand, 0, G_N_ELEMENTS (symbols))]);
    if (i % 11 == 0) {
      static const char *const words[] = { "start", "final", "eps",   "insert coin",
                                           "x=0",   "007",   "state", "a,b" };

      pw_diagram_set_named_symbols (diagram, TRUE);
      pw_diagram_add_transition (diagram, first, first, words[i % G_N_ELEMENTS (words)]);
    }
    if (i % 7 == 0)
      pw_diagram_set_start (diagram, PW_NO_ID);
    assert_round_trip (diagram, i % 5 == 0);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tables/ends-in-a", test_ends_in_a);
  g_test_add_func ("/tables/forms-of-a-dfa", test_forms_of_a_dfa);
  g_test_add_func ("/tables/forms-of-an-nfa", test_forms_of_an_nfa);
  g_test_add_func ("/tables/names", test_names);
  g_test_add_func ("/tables/named-symbols", test_named_symbols);
  g_test_add_func ("/tables/encodings", test_encodings);
  g_test_add_func ("/tables/missing-marks", test_missing_marks);
  g_test_add_func ("/tables/doubtful-readings", test_doubtful_readings);
  g_test_add_func ("/tables/errors", test_errors);
  g_test_add_func ("/tables/other-text", test_other_text);
  g_test_add_func ("/tables/limits", test_limits);
  g_test_add_func ("/tables/writing", test_writing);
  g_test_add_func ("/tables/round-trip", test_round_trip);
  return g_test_run ();
}
