#include <locale.h>

#include "pw-draft.h"
#include "pw-formats-test.h"
#include "pw-geometry.h"
#include "pw-jff.h"
#include "pw-picture-embed.h"
#include "pw-test-folder.h"

/* A released file: every later version must read it as this one does. */
static const char version_1[] =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
    "<!--Created with Powerset.-->\n"
    "<structure xmlns:pw=\"urn:powerset:jff\" pw:version=\"1\">\n"
    "\t<type>fa</type>\n"
    "\t<automaton pw:alphabet=\"z\">\n"
    "\t\t<state id=\"0\" name=\"&lt;p&gt;\">\n"
    "\t\t\t<x>100.0</x>\n"
    "\t\t\t<y>-50.0</y>\n"
    "\t\t\t<initial/>\n"
    "\t\t</state>\n"
    "\t\t<state id=\"1\" name=\"q\">\n"
    "\t\t\t<x>300.0</x>\n"
    "\t\t\t<y>-50.0</y>\n"
    "\t\t\t<final/>\n"
    "\t\t</state>\n"
    "\t\t<transition pw:route=\"auto\" pw:across=\"-0.25\" pw:label-shift=\"0.1\" pw:label-side=\"inner\">\n"
    "\t\t\t<from>0</from>\n"
    "\t\t\t<to>1</to>\n"
    "\t\t\t<controlx>200</controlx>\n"
    "\t\t\t<controly>0</controly>\n"
    "\t\t\t<read>a</read>\n"
    "\t\t</transition>\n"
    "\t\t<transition>\n"
    "\t\t\t<from>0</from>\n"
    "\t\t\t<to>1</to>\n"
    "\t\t\t<controlx>200</controlx>\n"
    "\t\t\t<controly>30</controly>\n"
    "\t\t\t<read/>\n"
    "\t\t</transition>\n"
    "\t\t<transition pw:route=\"manual\" pw:angle=\"3.125\">\n"
    "\t\t\t<from>1</from>\n"
    "\t\t\t<to>1</to>\n"
    "\t\t\t<read>[0-9]</read>\n"
    "\t\t</transition>\n"
    "\t</automaton>\n"
    "</structure>\n";

static PwDiagram *
make_sample (void)
{
  PwDiagram *diagram = pw_diagram_new ();
  PwId p = pw_diagram_add_state (diagram, "<p>", (PwPoint){ 100, -50 });
  PwId q = pw_diagram_add_state (diagram, "q", (PwPoint){ 300, -50 });

  pw_diagram_set_start (diagram, p);
  pw_diagram_set_accepting (diagram, q, TRUE);
  pw_diagram_set_alphabet (diagram, "z");
  pw_diagram_set_route (
      diagram, pw_diagram_add_transitions (diagram, p, q, (const char *[]){ "a", "", NULL }),
      &(PwRoute){ PW_BEND_AUTO, { 0, -0.25 }, 0, 0.1, TRUE });
  pw_diagram_set_route (diagram, pw_diagram_add_transition (diagram, q, q, "[0-9]"),
                        &(PwRoute){ PW_BEND_MANUAL, .loop_angle = 3.125 });
  return diagram;
}

static void
test_version_1 (void)
{
  g_autoptr (PwDiagram) sample = make_sample ();
  g_autofree char *written = pw_test_write (sample);
  g_autoptr (PwLoaded) loaded = pw_test_load (version_1, PW_LOAD_DEFAULT);

  g_assert_cmpstr (written, ==, version_1);
  pw_test_assert_same_document (loaded->diagram, sample);
}

static void
test_control_moved_elsewhere (void)
{
  g_autoptr (GString) text = g_string_new (version_1);

  g_string_replace (text, "<controly>0<", "<controly>-150<", 1);

  g_autoptr (PwLoaded) loaded = pw_test_load (text->str, PW_LOAD_DEFAULT);
  g_assert_cmpint (pw_diagram_edge_at (loaded->diagram, 0)->route.kind, ==, PW_BEND_MANUAL);
  g_assert_cmpfloat (pw_diagram_edge_at (loaded->diagram, 0)->route.bend.y, ==, 0.5);
}

static void
test_jflap_controls_survive (void)
{
  static const char *const controls[] = {
    "<controlx>-33</controlx>\n\t\t\t<controly>417</controly>",
    "<controlx>21</controlx>\n\t\t\t<controly>-131</controly>"
  };
  g_autofree char *text =
      g_strdup_printf (JFF (STATE ("0", "7", "3", "") STATE ("1", "150", "99", "")
                                MOVE ("0", "1", "%s") MOVE ("0", "0", "%s")),
                       controls[0], controls[1]);
  g_autoptr (PwLoaded) loaded = pw_test_load (text, PW_LOAD_DEFAULT);
  g_autofree char *written = pw_test_write (loaded->diagram);

  g_assert_nonnull (strstr (written, controls[0]));
  g_assert_nonnull (strstr (written, controls[1]));
}

static char *
random_text (GRand *rand, guint min_length)
{
  static const char *const pieces[] = {
    "a",    " ",        "\t",           "\n",   "\r",           "&", "&#38;", "<", "]]>",
    "\"",   "'",        "\x01",         "\xFF", "\xEF\xBF\xBE", "😀", "λ",     ",", "[",
    "<!--", "\xC2\x85", "\xEF\xBB\xBF", "<svg"
  };
  GString *text = g_string_new (NULL);

  for (int n = g_rand_int_range (rand, (int) min_length, 5); n > 0; n--)
    g_string_append (text, pieces[g_rand_int_range (rand, 0, G_N_ELEMENTS (pieces))]);
  return g_string_free (text, FALSE);
}

static PwId
random_state (GRand *rand, const PwDiagram *diagram)
{
  return pw_diagram_state_at (diagram,
                              g_rand_int_range (rand, 0, (int) pw_diagram_n_states (diagram)))
      ->id;
}

static void
edit_at_random (GRand *rand, PwDiagram *diagram, guint step)
{
  g_autofree char *text = random_text (rand, 0);
  g_autofree char *other = random_text (rand, 1);
  PwPoint free_spot = { 50.0 * step - 300, g_rand_int_range (rand, -500, 500) };
  PwRoute route = { g_rand_int_range (rand, 0, 3),
                    { g_rand_double_range (rand, -2, 2), g_rand_double_range (rand, -2, 2) },
                    g_rand_double_range (rand, -4, 4),
                    g_rand_double_range (rand, -0.5, 0.5),
                    g_rand_boolean (rand) };
  int choice = pw_diagram_n_states (diagram) > 0 ? g_rand_int_range (rand, 0, 10) : 0;
  PwId id = choice > 1 ? random_state (rand, diagram) : PW_NO_ID;

  if (choice < 2) {
    pw_diagram_add_state (diagram, text, free_spot);
  } else if (choice == 2) {
    pw_diagram_put_state (diagram, &(PwState){ id, other, text, free_spot, g_rand_boolean (rand) });
  } else if (choice == 3) {
    pw_diagram_add_note (diagram, other, free_spot);
  } else if (choice == 4) {
    pw_diagram_set_start (diagram, id);
    pw_diagram_set_alphabet (diagram, text);
  } else if (choice == 5) {
    pw_diagram_remove (diagram, &id, 1);
  } else {
    id = pw_diagram_add_transition (diagram, id, random_state (rand, diagram), text);
    pw_diagram_set_route (diagram, id, &route);
  }
}

static void
test_random_documents (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint round = 0; round < 40; round++) {
    g_autoptr (PwDiagram) diagram = pw_diagram_new ();

    for (guint step = 0; step < 50; step++) {
      int choice = g_rand_int_range (rand, 0, 8);

      if (choice < 2 && pw_diagram_can_undo (diagram)) {
        pw_diagram_undo (diagram);
      } else if (choice < 4 && pw_diagram_can_redo (diagram)) {
        pw_diagram_redo (diagram);
      } else {
        pw_diagram_begin (diagram);
        edit_at_random (rand, diagram, step);
        pw_diagram_commit (diagram);
      }
      pw_test_assert_round_trip (diagram);
    }
  }
}

static void
test_huge_text (void)
{
  g_autofree char *text = g_strnfill (10500000, 'x');
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  g_autoptr (GError) error = NULL;

  pw_diagram_add_state (diagram, text, (PwPoint){ 1e300, NAN });
  pw_test_assert_round_trip (diagram);

  /* Each of these takes five bytes in the file. */
  memset (text, '&', strlen (text));
  pw_diagram_add_note (diagram, text, (PwPoint){ 0, 0 });
  pw_diagram_add_note (diagram, text, (PwPoint){ 0, 0 });
  g_assert_null (pw_jff_write (diagram, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
}

static void
test_decimal_comma_locale (void)
{
  g_autofree char *folder = pw_test_make_folder ();
  g_autofree char *target = g_build_filename (folder, "de_DE.ISO-8859-1", NULL);
  const char *argv[] = { "localedef", "-i", "de_DE", "-f", "ISO-8859-1", target, NULL };

  g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL,
                NULL, NULL, NULL, NULL, NULL);
  g_setenv ("LOCPATH", folder, TRUE);
  if (setlocale (LC_NUMERIC, "de_DE.ISO-8859-1") == NULL) {
    g_test_skip ("localedef cannot build de_DE; it needs the package locales");
  } else {
    g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
    test_version_1 ();

    g_autoptr (PwLoaded) loaded =
        pw_test_load (JFF (STATE ("0", "1.75e2", "2,5", "")), PW_LOAD_DEFAULT);
    g_assert_cmpfloat (pw_diagram_state_at (loaded->diagram, 0)->position.x, ==, 175);
    g_assert_cmpfloat (pw_diagram_state_at (loaded->diagram, 0)->position.y, ==, 3);
    setlocale (LC_NUMERIC, "C");
  }
  g_unsetenv ("LOCPATH");
  pw_test_remove_folder (folder);
}

static void
check_picture (const char *data, gsize size)
{
  g_autoptr (PwDiagram) sample = make_sample ();
  g_autoptr (GBytes) plain = g_bytes_new_static (data, size);
  g_autoptr (GBytes) carrying = pw_picture_embed (plain, sample, NULL);
  g_autoptr (PwLoaded) loaded = pw_test_load_bytes (carrying, PW_LOAD_DEFAULT);
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (loaded->format, ==, PW_SOURCE_PICTURE);
  pw_test_assert_same_document (loaded->diagram, sample);

  g_assert_null (pw_load_bytes (plain, PW_LOAD_DEFAULT, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
  g_clear_error (&error);

  char *bytes = g_bytes_unref_to_data (g_steal_pointer (&carrying), &size);
  bytes[size - 100] = bytes[size - 100] == 'A' ? 'B' : 'A';
  g_autoptr (GBytes) damaged = g_bytes_new_take (bytes, size);
  g_assert_null (pw_load_bytes (damaged, PW_LOAD_DEFAULT, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_INVALID);
}

static void
test_pictures (void)
{
  static const char png[] = "\x89PNG\r\n\x1A\n\0\0\0\0IEND\xAE\x42\x60\x82";
  static const char svg[] = "<?xml version='1.0'?>\n<!DOCTYPE svg>\n<svg><text>q0</text></svg>\n";

  check_picture (png, sizeof png - 1);
  check_picture (svg, sizeof svg - 1);
}

static PwDraft *
read_draft (const char *header, GError **error)
{
  char *text = g_strconcat (header, "\n", version_1, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));

  return pw_draft_read (bytes, error);
}

static void
test_drafts (void)
{
  static const char header[] = "powerset-draft 1\ntitle a%0A%0Ab é\nfile file:///a%2520b.jff\n";
  g_autoptr (PwDiagram) sample = make_sample ();
  g_autoptr (PwDraft) draft = read_draft (header, NULL);
  g_autoptr (GBytes) written = pw_draft_write (draft, NULL);
  g_autofree char *expected = g_strconcat (header, "\n", version_1, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (draft->title, ==, "a\n\nb é");
  g_assert_cmpstr (draft->file, ==, "file:///a%20b.jff");
  g_assert_null (draft->source);
  pw_test_assert_same_document (draft->diagram, sample);
  g_assert_cmpmem (g_bytes_get_data (written, NULL), g_bytes_get_size (written), expected,
                   strlen (expected));

  g_assert_null (read_draft ("powerset-draft 2\n", &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/writing/version-1", test_version_1);
  g_test_add_func ("/writing/control-moved-elsewhere", test_control_moved_elsewhere);
  g_test_add_func ("/writing/jflap-controls-survive", test_jflap_controls_survive);
  g_test_add_func ("/writing/random-documents", test_random_documents);
  g_test_add_func ("/writing/huge-text", test_huge_text);
  g_test_add_func ("/writing/decimal-comma-locale", test_decimal_comma_locale);
  g_test_add_func ("/writing/pictures", test_pictures);
  g_test_add_func ("/writing/drafts", test_drafts);
  return g_test_run ();
}
