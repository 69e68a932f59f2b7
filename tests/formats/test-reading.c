#include "pw-formats-test.h"
#include "pw-geometry.h"
#include "pw-jff.h"
#include "pw-word-list.h"

static const char clean[] = JFF (
    "<state id=\"0\" name=\"café €\"><x>60.0</x><y>80.0</y><initial/></state>\n"
    "<state id=\"1\" name=\"q1\"><x>261.0</x><y>-40.0</y><label>two\nlines</label><final/></state>\n" MOVE (
        "0", "1", "<controlx>150</controlx><controly>-30</controly><read>é</read>")
        MOVE ("1", "1", "<read/>") "<note><text>a &amp; b</text><x>5.0</x><y>200.0</y></note>\n");

static char *
replace (const char *text, const char *old, const char *new)
{
  GString *changed = g_string_new (text);

  g_assert_cmpuint (g_string_replace (changed, old, new, 0), >, 0);
  return g_string_free (changed, FALSE);
}

static GBytes *
encode (const char *text, const char *encoding)
{
  gsize size;
  char *data = g_convert (text, -1, encoding, "UTF-8", NULL, &size, NULL);

  g_assert_nonnull (data);
  return g_bytes_new_take (data, size);
}

static void
assert_like_clean (const char *text, const char *encoding)
{
  g_autoptr (GBytes) bytes = encode (text, encoding);
  g_autoptr (PwLoaded) expected = pw_test_load (clean, PW_LOAD_DEFAULT);
  g_autoptr (PwLoaded) loaded = pw_test_load_bytes (bytes, PW_LOAD_DEFAULT);

  pw_test_assert_same_document (loaded->diagram, expected->diagram);
  g_assert_cmpuint (loaded->notices->len, ==, 0);
}

static void
assert_means (const char *text, const char *expected)
{
  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_DEFAULT);
  g_autofree char *meaning = pw_test_describe (loaded->diagram);

  g_assert_cmpstr (meaning, ==, expected);
  pw_test_assert_round_trip (loaded->diagram);
}

static void
test_clean (void)
{
  g_autoptr (PwLoaded) loaded = pw_test_load (clean, PW_LOAD_DEFAULT);
  const PwState *from = pw_diagram_state_at (loaded->diagram, 0);
  const PwState *to = pw_diagram_state_at (loaded->diagram, 1);
  const PwRoute *route = &pw_diagram_edge_at (loaded->diagram, 0)->route;
  PwPoint control = pw_bend_to_control (from->position, to->position, route->bend);

  assert_means (clean, ">café € (q1) café €-é->q1 q1-->q1");
  g_assert_cmpint (loaded->format, ==, PW_SOURCE_JFF);
  g_assert_cmpfloat (pw_point_distance (to->position, (PwPoint){ 261, -40 }), ==, 0);
  g_assert_cmpstr (to->caption, ==, "two\nlines");
  g_assert_cmpint (route->kind, ==, PW_BEND_MANUAL);
  g_assert_cmpfloat (pw_point_distance (control, (PwPoint){ 150, -30 }), <, 1e-9);
  g_assert_cmpstr (pw_diagram_note_at (loaded->diagram, 0)->text, ==, "a & b");
}

static void
test_encodings (void)
{
  static const char *const wide[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
  g_autofree char *marked = g_strconcat ("\xEF\xBB\xBF", clean, NULL);
  g_autofree char *latin = replace (clean, "UTF-8", "ISO-8859-15");
  g_autofree char *misdeclared = replace (clean, "UTF-8", "UTF-16");

  for (guint i = 0; i < G_N_ELEMENTS (wide); i++) {
    assert_like_clean (clean, wide[i]);
    assert_like_clean (marked, wide[i]);
  }
  assert_like_clean (clean, "WINDOWS-1252");
  assert_like_clean (latin, "ISO-8859-15");
  assert_like_clean (misdeclared, "UTF-8");
  assert_means (
      JFF ("<!-- caf\xE9 -->" STATE ("0", "0", "0", "") MOVE ("0", "0", "<read>αβ</read>")),
      "q0 q0-αβ->q0");
}

static void
test_spellings (void)
{
  static const char *const changes[][2] = {
    { "<?xml", "\n \r\n<?xml" },
    { "<?xml version=\"1.0\" encoding=\"UTF-8\"?>", "" },
    { "\"1.0\"", "'1.1'" },
    { "</state>\n", "</state>&#13;\r\n" },
    { "\n", "\r" },
    { "</structure>\n", "</structure>\x1A" },
    { ">fa<", "> FA\n<" },
    { "<automaton>", "<unknown a='1'/><automaton xmlns='urn:other' colour='red'>" },
    { "id=\"1\"", "id=\" +01 \"" },
    { "<from>0<", "<from>\n  0.0 <" },
    { "<x>60.0<", "<x>\xC2\xA0 6e1 <" },
    { "261.0", "260,5" },
    { "-40.0", "−40,5" },
    { "<controlx>150<", "<controlx> 150.0<" },
    { "<controly>-30<", "<controly>-30,25<" },
    { "<read/>", "" },
    { "<read>é", "<read>x</read><read>&#xE9;" },
    { "name=\"q1\"", "" },
    { "name=\"q1\">", "name=\"other\"><name>q1</name>" },
    { "<note>", MOVE ("1", "1", "<read></read>") "<note><text/></note><note>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (changes); i++) {
    g_autofree char *text = replace (clean, changes[i][0], changes[i][1]);

    g_test_message ("Change %u", i);
    assert_like_clean (text, "UTF-8");
  }
}

static void
test_ids (void)
{
  assert_means (JFF (MOVE ("40", "-3", "<read>a</read>") STATE ("40", "0", "0", "<initial/>")
                         STATE ("-3", "90", "0", "")),
                ">q40 q-3 q40-a->q-3");
  assert_means ("<structure><type>fa</type>" STATE ("A", "0", "0", "") STATE ("B", "90", "0", "")
                    MOVE ("B", " A", "<read>a</read>") "</structure>",
                "qA qB qB-a->qA");
  assert_means (JFF ("<block id='0' name='s'/><state id='1' name='s'/>" MOVE ("1", "0", "")),
                "s s s-->s");
}

static void
test_unfinished (void)
{
  assert_means (JFF (""), "");
  assert_means ("<structure><type>fa</type></structure>", "");
  assert_means (JFF (STATE ("0", "0", "0", "") MOVE ("0", "0", "<read>coin is put in</read>")),
                "q0 q0-coin is put in->q0");
}

/* Returns the file's diagram, having checked that no two of its states overlap. */
static PwDiagram *
load_spread (const char *text)
{
  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_DEFAULT);

  for (guint i = 0; i < pw_diagram_n_states (loaded->diagram); i++)
    for (guint j = 0; j < i; j++)
      g_assert_false (
          pw_rect_overlaps (pw_state_get_bounds (pw_diagram_state_at (loaded->diagram, i)),
                            pw_state_get_bounds (pw_diagram_state_at (loaded->diagram, j))));
  pw_test_assert_round_trip (loaded->diagram);
  return g_steal_pointer (&loaded->diagram);
}

static void
test_placing (void)
{
  pw_diagram_free (
      load_spread (JFF ("<state id='0'/><state id='1'/><state id='2'><x/><y/></state>")));
  pw_diagram_free (load_spread (JFF (STATE ("0", "9", "9", "") STATE ("1", "9", "9", ""))));
  pw_diagram_free (load_spread (JFF (STATE ("0", "-1", "-1", "") STATE ("1", "1", "1", ""))));

  g_autoptr (PwDiagram) some =
      load_spread (JFF (STATE ("0", "-50", "9", "") STATE ("1", "300", "9", "")
                            STATE ("2", "300.2", "9", "") "<state id='3'/>" MOVE (
                                "0", "3", "<controlx>9000</controlx><controly>0</controly>")));
  g_assert_cmpfloat (pw_diagram_state_at (some, 0)->position.x, ==, -50);
  g_assert_cmpfloat (pw_diagram_state_at (some, 1)->position.x, ==, 300);
  g_assert_cmpint (pw_diagram_edge_at (some, 0)->route.kind, !=, PW_BEND_MANUAL);
}

static void
test_routing (void)
{
  g_autoptr (PwDiagram) diagram = load_spread (JFF (STATE ("0", "0", "0", "") STATE (
      "1", "100", "0", "") STATE ("2", "200", "0", "") MOVE ("0", "2", "")));
  PwCurve curve = pw_diagram_get_edge_shape (diagram, pw_diagram_edge_at (diagram, 0)).curve;

  g_assert_cmpfloat (pw_curve_distance (&curve, (PwPoint){ 100, 0 }), >, PW_STATE_RADIUS);
}

static char *
read_seed (const char *name)
{
  g_autofree char *relative = g_build_filename ("tests/fuzz/load/seeds", name, NULL);
  g_autofree char *path = pw_test_source_path (relative);
  g_autoptr (GMappedFile) file = g_mapped_file_new (path, FALSE, NULL);

  g_assert_nonnull (file);
  return g_strndup (g_mapped_file_get_contents (file), g_mapped_file_get_length (file));
}

static void
test_version_8 (void)
{
  g_autofree char *text = read_seed ("version-8");
  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_DEFAULT);
  const PwState *start = pw_diagram_state_at (loaded->diagram, 0);

  assert_means (text, ">q0 (q1) q0-a->q1");
  g_assert_cmpint (loaded->format, ==, PW_SOURCE_JFLAP8);
  g_assert_cmpfloat (start->position.x, ==, 50);
  g_assert_cmpstr (start->caption, ==, "caption");
  g_assert_cmpuint (pw_diagram_n_notes (loaded->diagram), ==, 1);
  g_assert_cmpstr (pw_diagram_get_alphabet (loaded->diagram), ==, "b");
  g_assert_cmpfloat (pw_diagram_edge_at (loaded->diagram, 0)->route.bend.y, ==, 0.25);

  const char *inner = strstr (text, "<structure type=\"fsa\"");
  g_autofree char *bare = g_strndup (inner, strstr (text, "<state_point_map>") - inner);
  g_autofree char *spaced = replace (bare, "<input>a", "<input>a b");
  assert_means (spaced, ">q0 (q1) q0-ab->q1");

  g_autofree char *lost = replace (text, "<to><name>q1</name><id>1", "<to><id>5");
  g_autofree char *pda = replace (text, "\"fsa\"", "\"pda\"");
  pw_test_assert_refused (lost, PW_ERROR_INVALID, "Line 6: *state 5*");
  pw_test_assert_refused (pda, PW_ERROR_UNSUPPORTED, "*pushdown*");
}

static void
test_expressions (void)
{
  static const char *const files[] = {
    "<structure><type>re</type><expression>(a+!)*|</expression></structure>",
    "<structure type='regex'><structure type='input_alph'><symbol>a</symbol></structure>"
    "<structure type='exp'><exp>( a + λ ) * |</exp></structure></structure>",
  };
  g_autoptr (PwAutomaton) expected = pw_test_automaton ("0-a->0 0-|->1; 1");

  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autoptr (PwLoaded) loaded = pw_test_load (files[i], PW_LOAD_AUTOMATON);

    g_assert_cmpint (loaded->format, ==, PW_SOURCE_EXPRESSION);
    g_assert_cmpstr (loaded->expression, ==, i == 0 ? "(a+!)*|" : "(a+λ)*|");
    g_assert_cmpint (((PwNotice *) loaded->notices->pdata[0])->kind, ==, PW_NOTICE_EXPRESSION);
    pw_test_assert_same_words (loaded->automaton, expected, "a|!", 4);
  }
  pw_test_assert_refused ("<structure><type>re</type>\n<expression>a+</expression></structure>",
                          PW_ERROR_INVALID, "*line 2*Column 2*");
  pw_test_assert_refused ("<structure><type>re</type><expression/></structure>", PW_ERROR_INVALID,
                          "*expression is empty.");
}

static void
test_att (void)
{
  g_autoptr (PwLoaded) bare = pw_test_load ("0 1 97 97\n1\n", PW_LOAD_AUTOMATON);

  g_assert_cmpint (bare->format, ==, PW_SOURCE_ATT);
  g_assert_null (bare->diagram);
  g_assert_true (pw_test_accepts (bare->automaton, "a"));
  assert_means ("0 1 97 97\n1\n", ">q0 (q1) q0-a->q1");
}

static void
test_refusals (void)
{
  static const char *const invalid[][2] = {
    { "", "The file is empty." },
    { "\xEF\xBB\xBF \n", "The file is empty." },
    { "Dear professor,", "This is not a JFLAP file." },
    { "<html><body/></html>", "This is not a JFLAP file." },
    { "<structure><automaton/></structure>", "Line 1: *<type>fa</type>*" },
    { JFF (STATE ("1", "0", "0", "") STATE ("01", "9", "9", "")),
      "Line 4: *“1” is repeated*line 3*" },
    { JFF ("<state/>\n<state/>"), "Line 4: This state has no id." },
    { JFF (STATE ("0", "0", "0", "") MOVE ("0", "3", "")), "Line 4: *leads to state 3,*" },
    { "\n\n" JFF (STATE ("0", "0", "0", "") MOVE ("7", "0", "")), "Line 6: *leaves state 7,*" },
    { JFF (STATE ("0", "0", "0", "") MOVE ("0", "", "")), "Line 4: *which state it leads to." },
    { JFF (STATE ("0", "left", "0", "")), "Line 3: *“left” is not a number." },
    { JFF ("<state id='0'>\n"), "Line 4: *</automaton> does not match the <state> of line 3." },
    { JFF ("<note><text>a&b</text></note>"), "Line 3: *&amp;*" },
    { JFF ("<note><text>\x01</text></note>"), "Line 3: *control character*" },
    { JFF ("") "<structure/>", "Line 4: *goes on after*" },
    { "<!DOCTYPE a [<!ENTITY b 'c'>]>\n<a>&b;</a>", "Line 1: *DOCTYPE*" },
    { "<?xml version='1.0'?>\n<!DOCTYPE structure SYSTEM 'x.dtd'><structure/>",
      "Line 2: *DOCTYPE*" },
  };
  static const char *const types[][2] = {
    { "pda", "This is a pushdown automaton; Powerset opens finite automata." },
    { "turingbb", "*Turing*" },
    { "moore", "*Moore*" },
    { "grammar", "*grammar*" },
    { "regular pumping lemma", "*pumping*" },
    { "petri", "*“petri”*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (invalid); i++)
    pw_test_assert_refused (invalid[i][0], PW_ERROR_INVALID, invalid[i][1]);
  for (guint i = 0; i < G_N_ELEMENTS (types); i++) {
    g_autofree char *text = g_strdup_printf ("<structure><type>%s</type></structure>", types[i][0]);

    pw_test_assert_refused (text, PW_ERROR_UNSUPPORTED, types[i][1]);
  }
}

static void
test_cut_off_anywhere (void)
{
  for (gsize length = 1; length < strlen (clean) - 1; length++) {
    g_autofree char *text = g_strndup (clean, length);

    pw_test_assert_refused (text, PW_ERROR_INVALID, "Line *: The file is cut off*");
  }
}

/* `count` times the piece, with its # replaced by a number. */
static char *
repeat (const char *before, const char *piece, guint count, const char *after)
{
  GString *text = g_string_new (before);
  g_auto (GStrv) halves = g_strsplit (piece, "#", 2);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "%s%u%s", halves[0], i, halves[1]);
  return g_string_free (g_string_append (text, after), FALSE);
}

static void
test_limits (void)
{
  g_autofree char *states =
      repeat ("<a><type>fa</type>", "<state id='#'/>", PW_MAX_DIAGRAM_STATES + 1, "</a>");
  g_autofree char *nested = repeat ("", "<a#>", 100000, "");
  g_autofree char *attributes = repeat ("<a", " a#=''", 100000, "/>");
  g_autofree char *names = repeat ("<a>", "<name#/>", 200000, "</a>");
  g_autofree char *large = g_strnfill (PW_MAX_JFF_BYTES + 1, '<');

  pw_test_assert_refused (states, PW_ERROR_LIMIT, "*100001 states*");
  pw_test_assert_refused (nested, PW_ERROR_INVALID, "*nested too deeply*");
  pw_test_assert_refused (attributes, PW_ERROR_INVALID, "*too many attributes*");
  pw_test_assert_refused (names, PW_ERROR_INVALID, "*too many different tags*");
  pw_test_assert_refused (large, PW_ERROR_LIMIT, "*64 MiB*");
}

static void
test_word_lists (void)
{
  static const char *const encodings[] = { "UTF-8",    "UTF-16", "UTF-16LE",
                                           "UTF-16BE", "UTF-32", "WINDOWS-1252" };
  static const char *const texts[] = { "ab\n\n é€\n0\n", "ab\r\n\r\n é€\r\n0", "ab\r\r é€\r0\r" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    for (guint j = 0; j < G_N_ELEMENTS (texts); j++) {
      g_autoptr (GBytes) bytes = encode (texts[j], encodings[i]);
      g_auto (GStrv) words = pw_word_list_parse (bytes, NULL);

      g_assert_cmpstrv (words, ((const char *[]){ "ab", "", " é€", "0", NULL }));
    }

  g_autoptr (GBytes) empty = g_bytes_new (NULL, 0);
  g_autoptr (GBytes) binary = g_bytes_new_static ("PK\3\4\0\0\0\0abc", 11);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) none = pw_word_list_parse (empty, NULL);
  g_assert_null (none[0]);
  g_assert_null (pw_word_list_parse (binary, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_INVALID);
}

static void
test_folder_is_refused (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (pw_load_file (".", PW_LOAD_DEFAULT, NULL, &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_ISDIR);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reading/clean", test_clean);
  g_test_add_func ("/reading/encodings", test_encodings);
  g_test_add_func ("/reading/spellings", test_spellings);
  g_test_add_func ("/reading/ids", test_ids);
  g_test_add_func ("/reading/unfinished", test_unfinished);
  g_test_add_func ("/reading/version-8", test_version_8);
  g_test_add_func ("/reading/expressions", test_expressions);
  g_test_add_func ("/reading/att", test_att);
  g_test_add_func ("/reading/refusals", test_refusals);
  g_test_add_func ("/reading/cut-off-anywhere", test_cut_off_anywhere);
  g_test_add_func ("/reading/limits", test_limits);
  g_test_add_func ("/reading/word-lists", test_word_lists);
  g_test_add_func ("/reading/placing", test_placing);
  g_test_add_func ("/reading/routing", test_routing);
  g_test_add_func ("/reading/folder-is-refused", test_folder_is_refused);
  return g_test_run ();
}
