/* Opening, saving, closing and the notices, in the real window. */

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <unistd.h>

#include "pw-files-test.h"
#include "pw-files.h"
#include "pw-notice-bar.h"
#include "pw-save-document.h"
#include "pw-settings.h"

static void
press (PwWorkspace *window, const char *keys)
{
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)));
  pw_app_test_xdotool ("key %s", keys);
}

static void
assert_holds (const char *path, const char *expected)
{
  g_autofree char *contents = NULL;

  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, expected);
}

static void
test_open_and_save (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("plain.jff", ONE_MOVE ("a"));
  g_autofree char *copy = pw_files_test_make ("copy", NULL);
  g_autofree char *suffixed = pw_files_test_make ("copy.jff", NULL);

  press (window, "ctrl+o");
  pw_app_test_choose_file (path);
  pw_app_test_expect (ADW_TYPE_WINDOW_TITLE, "plain.jff");
  g_assert_cmpint (pw_files_test_count_tabs (window), ==, 1);

  /* Twice, since the first save must not look like another program's change. */
  for (int n_states = 3; n_states <= 4; n_states++) {
    pw_files_test_edit (window);
    press (window, "ctrl+s");
    PW_WAIT_FOR (!pw_document_get_modified (pw_workspace_get_document (window)));
    g_assert_cmpint (pw_files_test_count_states (path), ==, n_states);
  }

  pw_files_test_edit (window);
  press (window, "ctrl+shift+s");
  pw_app_test_choose_file (copy);
  pw_app_test_expect (ADW_TYPE_WINDOW_TITLE, "copy.jff");
  g_assert_cmpint (pw_files_test_count_states (suffixed), ==, 5);
  g_assert_cmpint (pw_files_test_count_states (path), ==, 4);
  pw_app_test_close (window);
}

static void
type_name (PwWorkspace *window, const char *name)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "rename", NULL);
  PW_WAIT_FOR (GTK_IS_EDITABLE (gtk_window_get_focus (GTK_WINDOW (window))));
  pw_app_test_type (name);
}

static void
test_save_while_typing (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("typing.jff", ONE_MOVE ("a"));
  PwDocument *document = pw_files_test_open (window, path);
  PwId state = pw_diagram_state_at (pw_document_get_diagram (document), 0)->id;
  g_autofree char *saved = NULL;

  pw_document_select (document, &state, 1);
  type_name (window, "begin");
  g_action_group_activate_action (G_ACTION_GROUP (window), "save", NULL);
  PW_WAIT_FOR (!pw_save_document_is_busy (document));
  g_assert_true (g_file_get_contents (path, &saved, NULL, NULL));
  g_assert_nonnull (strstr (saved, "name=\"begin\""));

  type_name (window, "again");
  gtk_window_close (GTK_WINDOW (window));
  pw_files_test_answer ("Save Changes?", "Cancel");
  pw_app_test_close (window);
}

static void
test_already_open (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("once.jff", ONE_MOVE ("a"));
  g_autofree char *link = pw_files_test_make ("link.jff", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (link);
  PwDocument *document = pw_files_test_open (window, path);

  g_assert_no_errno (symlink (path, link));
  pw_workspace_add_diagram (window, NULL, NULL);
  pw_files_open (window, &file, 1);
  g_assert_true (pw_workspace_get_document (window) == document);
  g_assert_cmpint (pw_files_test_count_tabs (window), ==, 2);
  pw_app_test_close (window);
}

static void
test_recent (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("my_file.jff", ONE_MOVE ("a"));

  pw_files_test_open (window, path);
  for (guint round = 0; round < 2; round++) {
    press (window, "ctrl+w");
    pw_app_test_expect (ADW_TYPE_WINDOW_TITLE, "Untitled");
    pw_app_test_click (pw_app_test_expect (GTK_TYPE_MENU_BUTTON, "Recent Files and Examples"));
    pw_app_test_click (pw_app_test_expect (g_type_from_name ("GtkModelButton"), "my_file.jff"));
    if (round == 0)
      pw_app_test_expect (ADW_TYPE_WINDOW_TITLE, "my_file.jff");
    g_unlink (path);
  }
  pw_files_test_answer ("no such file", "Close");

  g_auto (GStrv) recent = g_settings_get_strv (pw_settings_get (), "recent-files");
  g_assert_null (recent[0]);
  pw_app_test_close (window);
}

static void
test_drop (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *good = pw_files_test_make ("dropped.jff", ONE_MOVE ("a"));
  g_autofree char *bad = pw_files_test_make ("<b>.jff", "<structure><type>pda</type></structure>");
  g_autoptr (GFile) first = g_file_new_for_path (good);
  g_autofree char *second = g_filename_to_uri (bad, NULL, NULL);
  g_autofree char *uris = g_strdup_printf ("file://%s\r\n%s\r\n", good, second);
  g_autoptr (GBytes) list = g_bytes_new (uris, strlen (uris));
  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_for_bytes ("text/uri-list", list);
  GtkDragSource *source = gtk_drag_source_new ();
  GtkWidget *manager = g_object_new (GTK_TYPE_WINDOW, "default-width", 120, "default-height", 120,
                                     "child", gtk_label_new ("Files"), NULL);
  GtkWidget *icon = gtk_window_get_child (GTK_WINDOW (manager));

  gtk_drag_source_set_content (source, content);
  gtk_widget_add_controller (icon, GTK_EVENT_CONTROLLER (source));
  gtk_window_present (GTK_WINDOW (manager));
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (manager)));

  pw_app_test_point (icon, 20, 20);
  pw_app_test_xdotool ("mousedown 1");

  /* GTK ignores motion that comes too soon after the press, so move until the drag starts. */
  for (gint64 began = g_get_monotonic_time (), i = 0; gtk_drag_source_get_drag (source) == NULL;
       i++) {
    pw_app_test_point (icon, 50 + 10 * (i % 2), 50);
    pw_app_test_wait (began, "the start of the drag");
  }
  for (guint i = 0; i < 3; i++)
    pw_app_test_point (GTK_WIDGET (pw_workspace_get_page (window)), 250 + 10 * i, 150);
  pw_app_test_xdotool ("mouseup 1");

  pw_app_test_expect (ADW_TYPE_MESSAGE_DIALOG, "Cannot Open “<b>.jff”");
  pw_app_test_expect (ADW_TYPE_MESSAGE_DIALOG, "This is a pushdown automaton");
  g_assert_true (g_file_equal (pw_document_get_file (pw_workspace_get_document (window)), first));
  gtk_window_destroy (GTK_WINDOW (pw_app_test_find (ADW_TYPE_MESSAGE_DIALOG, NULL)));
  gtk_window_destroy (GTK_WINDOW (manager));
  pw_app_test_close (window);
}

static void
test_other_formats_are_never_overwritten (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *seed = pw_test_source_path ("tests/fuzz/load/seeds/version-8");
  g_autofree char *original = NULL;

  g_assert_true (g_file_get_contents (seed, &original, NULL, NULL));

  g_autofree char *path = pw_files_test_make ("eight.jff", original);
  g_autofree char *picture = pw_files_test_make ("eight.png", NULL);
  g_autofree char *converted = pw_files_test_make ("eight (converted).jff", NULL);
  PwDocument *document = pw_files_test_open (window, path);

  pw_files_test_edit (window);
  press (window, "ctrl+s");
  pw_app_test_expect (GTK_TYPE_FILE_CHOOSER_DIALOG, "eight (converted).jff");
  pw_app_test_choose_file (picture);
  pw_files_test_answer ("ends in .jff", "Save As…");
  pw_app_test_choose_file (converted);
  PW_WAIT_FOR (!pw_document_get_modified (document));

  assert_holds (path, original);
  g_assert_false (g_file_test (picture, G_FILE_TEST_EXISTS));
  g_assert_cmpint (pw_files_test_count_states (converted), ==, 3);
  pw_app_test_close (window);
}

static void
test_changed_on_disk (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("shared.jff", ONE_MOVE ("a"));
  PwDocument *document = pw_files_test_open (window, path);

  pw_files_test_edit (window);
  g_free (pw_files_test_make ("shared.jff", ONE_MOVE ("b")));
  press (window, "ctrl+s");
  pw_files_test_answer ("Changed on Disk", "Cancel");
  assert_holds (path, ONE_MOVE ("b"));
  g_assert_true (pw_document_get_modified (document));

  press (window, "ctrl+s");
  pw_files_test_answer ("Changed on Disk", "Overwrite");
  PW_WAIT_FOR (!pw_document_get_modified (document));
  g_assert_cmpint (pw_files_test_count_states (path), ==, 3);
  pw_app_test_close (window);
}

static void
test_open_again_after_change (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("again.jff", ONE_MOVE ("a"));

  pw_files_test_open (window, path);
  g_free (pw_files_test_make ("again.jff", ONE_MOVE ("a,b")));
  pw_files_test_open (window, path);
  pw_app_test_expect (PW_TYPE_NOTICE_BAR, "“a,b”");
  g_assert_cmpint (pw_files_test_count_tabs (window), ==, 1);
  pw_app_test_close (window);
}

static void
test_failed_save (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make ("full.jff", ONE_MOVE ("a"));
  PwDocument *document = pw_files_test_open (window, path);
  g_autofree char *text = g_strnfill (70000, 'x');
  struct rlimit limit;

  pw_diagram_set_alphabet (pw_document_begin (document), text);
  pw_document_commit (document);

  /* Large enough for the toolkit's own files. */
  getrlimit (RLIMIT_FSIZE, &limit);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 65536, limit.rlim_max });
  press (window, "ctrl+w");
  pw_files_test_answer ("Save Changes?", "Save");
  pw_files_test_answer ("Cannot Save “full.jff”", "Cancel");
  setrlimit (RLIMIT_FSIZE, &limit);

  g_assert_true (pw_workspace_get_document (window) == document);
  g_assert_true (pw_document_get_modified (document));
  assert_holds (path, ONE_MOVE ("a"));
  pw_app_test_close (window);
}

static void
test_close_tab (void)
{
  PwWorkspace *window = pw_app_test_open ("0-a->1; 1");
  g_autofree char *path = pw_files_test_make ("named.jff", NULL);
  PwDocument *document = pw_workspace_get_document (window);

  pw_files_test_edit (window);
  press (window, "ctrl+w");
  pw_files_test_answer ("Save Changes?", "Cancel");
  g_assert_true (pw_workspace_get_document (window) == document);

  press (window, "ctrl+w");
  pw_files_test_answer ("Save Changes?", "Save");
  pw_app_test_choose_file (path);
  PW_WAIT_FOR (pw_diagram_n_states (pw_document_get_diagram (pw_workspace_get_document (window))) ==
               0);
  g_assert_cmpint (pw_files_test_count_states (path), ==, 3);

  /* Closing during a save waits for the save, and asks nothing. */
  pw_files_test_open (window, path);
  pw_files_test_edit (window);
  g_action_group_activate_action (G_ACTION_GROUP (window), "save", NULL);
  g_action_group_activate_action (G_ACTION_GROUP (window), "close-tab", NULL);
  pw_app_test_expect (ADW_TYPE_WINDOW_TITLE, "Untitled");
  g_assert_cmpint (pw_files_test_count_states (path), ==, 4);
  pw_app_test_close (window);
}

static void
test_quit (void)
{
  g_autoptr (PwWorkspace) window = g_object_ref (pw_app_test_open ("0-a->1; 1"));
  g_autofree char *path = pw_files_test_make ("last.jff", ONE_MOVE ("a"));

  pw_files_test_edit (window);
  pw_files_test_open (window, path);
  pw_files_test_edit (window);

  press (window, "ctrl+q");
  pw_files_test_answer ("“Untitled”", "Discard");
  pw_files_test_answer ("“last.jff”", "Cancel");
  g_assert_cmpint (pw_files_test_count_tabs (window), ==, 2);

  press (window, "ctrl+q");
  pw_files_test_answer ("“Untitled”", "Discard");
  pw_files_test_answer ("“last.jff”", "Save");
  PW_WAIT_FOR (!gtk_widget_get_realized (GTK_WIDGET (window)));
  g_assert_cmpint (pw_files_test_count_states (path), ==, 3);
}

static void
test_notices (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autofree char *path = pw_files_test_make (
      "doubts.jff",
      ONE_MOVE ("&lt;b>,c</read></transition><transition><from>1</from><to>1</to><read>λ"));
  PwDocument *document = pw_files_test_open (window, path);
  const PwDiagram *diagram = pw_document_get_diagram (document);
  PwId list = pw_diagram_edge_at (diagram, 0)->id, loop = pw_diagram_edge_at (diagram, 1)->id;

  pw_app_test_expect (PW_TYPE_NOTICE_BAR, "“<b>,c” from q0 to q1");
  g_assert_true (pw_document_is_highlighted (document, list));
  g_assert_false (pw_document_get_modified (document));

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Split at Commas"));
  pw_app_test_expect (PW_TYPE_NOTICE_BAR, "“λ”");
  g_assert_cmpstrv (pw_diagram_get_edge (diagram, list)->labels,
                    ((const char *[]){ "<b>", "c", NULL }));
  g_assert_true (pw_document_is_highlighted (document, loop));

  press (window, "ctrl+z");
  pw_app_test_expect (PW_TYPE_NOTICE_BAR, "1 of 2");
  g_assert_false (pw_document_get_modified (document));

  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Next Notice"));
  pw_app_test_expect (PW_TYPE_NOTICE_BAR, "“λ”");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Keep as It Is"));
  pw_app_test_expect (PW_TYPE_NOTICE_BAR, "“<b>,c”");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Keep as It Is"));
  PW_WAIT_FOR (pw_app_test_find (PW_TYPE_NOTICE_BAR, NULL) == NULL);
  g_assert_cmpuint (pw_document_get_highlight (document)->len, ==, 0);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/files/open-and-save", test_open_and_save);
  g_test_add_func ("/files/save-while-typing", test_save_while_typing);
  g_test_add_func ("/files/already-open", test_already_open);
  g_test_add_func ("/files/open-again-after-change", test_open_again_after_change);
  g_test_add_func ("/files/recent", test_recent);
  g_test_add_func ("/files/drop", test_drop);
  g_test_add_func ("/files/other-formats", test_other_formats_are_never_overwritten);
  g_test_add_func ("/files/changed-on-disk", test_changed_on_disk);
  g_test_add_func ("/files/failed-save", test_failed_save);
  g_test_add_func ("/files/close-tab", test_close_tab);
  g_test_add_func ("/files/quit", test_quit);
  g_test_add_func ("/files/notices", test_notices);
  return g_test_run ();
}
