/* The files in 1/saved were written by release 1. Each must open with nothing lost. */

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gio.h>
#include <gio/gsettingsbackend.h>

#include "pw-draft.h"
#include "pw-file.h"
#include "pw-load.h"
#include "pw-test.h"

static char *
saved_path (const char *name)
{
  g_autofree char *relative = g_build_filename ("tests/released/1/saved", name, NULL);

  return pw_test_source_path (relative);
}

static const PwEdge *
find_edge (const PwDiagram *diagram, guint from, guint to, const char *const *labels)
{
  const PwEdge *edge = pw_diagram_find_edge (diagram, pw_diagram_state_at (diagram, from)->id,
                                             pw_diagram_state_at (diagram, to)->id);

  g_assert_nonnull (edge);
  g_assert_cmpstrv (edge->labels, labels);
  return edge;
}

static void
assert_states_and_note (const PwDiagram *diagram)
{
  static const char *const names[] = { "q0", "", "é<&" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);

    g_assert_cmpstr (state->name, ==, names[i]);
    g_assert_cmpstr (state->caption, ==, i == 0 ? "first\nsecond" : NULL);
    g_assert_cmpfloat (state->position.x, ==, 100 + 200 * i);
    g_assert_cmpfloat (state->position.y, ==, 200);
    g_assert_cmpint (state->accepting, ==, i == 2);
  }
  g_assert_cmpuint (pw_diagram_get_start (diagram), ==, pw_diagram_state_at (diagram, 0)->id);
  g_assert_cmpstr (pw_diagram_get_alphabet (diagram), ==, "abcz");

  g_assert_cmpuint (pw_diagram_n_notes (diagram), ==, 1);
  g_assert_cmpstr (pw_diagram_note_at (diagram, 0)->text, ==, "A note");
  g_assert_cmpfloat (pw_diagram_note_at (diagram, 0)->position.x, ==, 120);
  g_assert_cmpfloat (pw_diagram_note_at (diagram, 0)->position.y, ==, 320);
}

/* The edit in the draft made the editor route anew the two edges that were not bent by hand. */
static void
assert_edges (const PwDiagram *diagram, gboolean is_draft)
{
  const PwRoute *bent = &find_edge (diagram, 0, 1, (const char *[]){ "a", "", NULL })->route;
  const PwRoute *routed = &find_edge (diagram, 1, 2, (const char *[]){ "[a-c]", NULL })->route;
  const PwRoute *loop = &find_edge (diagram, 2, 2, (const char *[]){ "bc", NULL })->route;
  const PwRoute *back = &find_edge (diagram, 1, 0, (const char *[]){ "b", NULL })->route;

  g_assert_cmpuint (pw_diagram_n_edges (diagram), ==, 4);
  g_assert_cmpint (bent->kind, ==, PW_BEND_MANUAL);
  g_assert_cmpfloat (bent->bend.x, ==, 0.1);
  g_assert_cmpfloat (bent->bend.y, ==, 0.3);
  g_assert_cmpfloat (bent->label_shift, ==, 0.2);
  g_assert_true (bent->label_inner);
  g_assert_cmpint (routed->kind, ==, is_draft ? PW_BEND_DEFAULT : PW_BEND_AUTO);
  g_assert_cmpfloat (routed->bend.y, ==, is_draft ? 0 : -0.25);
  g_assert_cmpint (loop->kind, ==, PW_BEND_MANUAL);
  g_assert_cmpfloat (loop->loop_angle, ==, 3);
  g_assert_cmpint (back->kind, ==, PW_BEND_DEFAULT);
  g_assert_cmpfloat (back->label_shift, ==, is_draft ? 0 : -0.1);
}

static void
test_document (gconstpointer name)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *path = saved_path (name);
  g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_DEFAULT, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (pw_diagram_n_states (loaded->diagram), ==, 3);
  assert_states_and_note (loaded->diagram);
  assert_edges (loaded->diagram, FALSE);
}

/* The draft is of document.jff with one state added. */
static void
test_draft (void)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *path = saved_path ("draft");
  g_autoptr (GBytes) bytes = pw_file_read (path, PW_MAX_DRAFT_BYTES, NULL);
  g_autoptr (PwDraft) draft = pw_draft_read (bytes, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (draft->title, ==, "week 1.jff");
  g_assert_cmpstr (draft->file, ==, "file:///tmp/homework/week%201.jff");
  g_assert_true (g_regex_match_simple ("^\\d+ bytes at \\d+\\.\\d{9}$", draft->stamp, 0, 0));
  g_assert_cmpuint (pw_diagram_n_states (draft->diagram), ==, 4);
  g_assert_cmpstr (pw_diagram_state_at (draft->diagram, 3)->name, ==, "q1");
  assert_states_and_note (draft->diagram);
  assert_edges (draft->diagram, TRUE);
}

/* The file changes every key of release 1. GSettings silently gives the default for a stored value
 * that today's schema refuses, so each key is compared with what the file says. */
static void
test_settings (void)
{
  g_autofree char *path = saved_path ("settings");
  g_autofree char *schemas = g_build_filename (g_getenv ("PW_BUILD_DIR"), "data", NULL);
  g_autoptr (GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory (schemas, NULL, TRUE, NULL);
  g_autoptr (GSettingsSchema) schema = g_settings_schema_source_lookup (source, PW_APP_ID, FALSE);
  g_autoptr (GSettingsBackend) backend = g_keyfile_settings_backend_new (path, "/", NULL);
  g_autoptr (GSettings) settings = g_settings_new_full (schema, backend, NULL);
  g_autoptr (GKeyFile) file = g_key_file_new ();

  g_assert_true (g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL));

  g_auto (GStrv) keys = g_key_file_get_keys (file, "org/powerset/Powerset", NULL, NULL);

  g_assert_cmpuint (g_strv_length (keys), ==, 21);
  for (guint i = 0; keys[i] != NULL; i++) {
    g_autofree char *saved = g_key_file_get_value (file, "org/powerset/Powerset", keys[i], NULL);
    g_autoptr (GVariant) value = g_settings_get_value (settings, keys[i]);
    g_autofree char *read = g_variant_print (value, FALSE);

    g_assert_cmpstr (read, ==, saved);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/released/1/jff", "document.jff", test_document);
  g_test_add_data_func ("/released/1/png", "document.png", test_document);
  g_test_add_data_func ("/released/1/svg", "document.svg", test_document);
  g_test_add_func ("/released/1/draft", test_draft);
  g_test_add_func ("/released/1/settings", test_settings);
  return g_test_run ();
}
