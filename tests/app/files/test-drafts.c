/* Drafts, and their recovery after the real program has been killed. */

#include "pw-draft-slot.h"
#include "pw-file.h"
#include "pw-files-test.h"
#include "pw-files.h"

/* How many drafts there are, of any owner, whose documents have `n_states`; or in all, for -1. */
static guint
count_drafts (int n_states)
{
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "powerset", "drafts", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  guint count = 0;

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;) {
    g_autofree char *file = g_build_filename (path, name, NULL);
    g_autoptr (GBytes) bytes = pw_file_read (file, PW_MAX_DRAFT_BYTES, NULL);
    g_autoptr (PwDraft) draft =
        bytes != NULL && g_str_has_suffix (name, ".draft") ? pw_draft_read (bytes, NULL) : NULL;

    count +=
        n_states < 0 || (draft != NULL && pw_diagram_n_states (draft->diagram) == (guint) n_states);
  }
  return count;
}

static guint
count_orphans (void)
{
  g_autoptr (GPtrArray) orphans = pw_draft_slot_claim_orphans ();

  return orphans->len;
}

static void
test_follows_the_document (void)
{
  PwWorkspace *window = pw_app_test_open ("0-a->1; 1");

  pw_files_test_edit (window);
  PW_WAIT_FOR (count_drafts (3) == 1);
  pw_files_test_edit (window);
  PW_WAIT_FOR (count_drafts (4) == 1);
  g_assert_cmpuint (count_drafts (3), ==, 0);

  pw_app_test_xdotool ("key ctrl+z ctrl+z");
  PW_WAIT_FOR (count_drafts (-1) == 0);

  pw_files_test_edit (window);
  PW_WAIT_FOR (count_drafts (3) == 1);
  pw_app_test_xdotool ("key ctrl+w");
  pw_files_test_answer ("Save Changes?", "Discard");
  PW_WAIT_FOR (count_drafts (-1) == 0);
  pw_app_test_close (window);
}

static void
test_steady_editing_is_drafted (void)
{
  PwWorkspace *window = pw_app_test_open ("0-a->1; 1");
  PwDocument *document = pw_workspace_get_document (window);
  gint64 began = g_get_monotonic_time ();

  for (guint i = 0; count_drafts (2) == 0; i++) {
    pw_diagram_move_state (pw_document_begin (document), 1, (PwPoint){ i, -100 });
    pw_document_commit (document);
    pw_app_test_wait (began, "a draft between edits");
  }
  pw_app_test_close (window);
  PW_WAIT_FOR (count_drafts (-1) == 0);
}

/* Double-clicks an empty part of the canvas in the window of that title, until there is a draft
 * with `n_states`. The other process misses clicks that come before it has laid out the tab. Once
 * the state is there, further double clicks only toggle whether it accepts. */
static void
draw_state_in (const char *title, int n_states)
{
  pw_app_test_xdotool ("search --sync --onlyvisible --name %s windowactivate --sync "
                       "mousemove --window %%1 600 600",
                       title);
  for (gint64 began = g_get_monotonic_time (); count_drafts (n_states) != 1;) {
    pw_app_test_xdotool ("mousedown 1 mouseup 1 mousedown 1 mouseup 1");
    pw_app_test_wait (began, "a draft with the new state");
  }
}

/* Leaves the drafts of an edited file, with 3 states, and of an untitled tab, with 1. */
static void
crash_while_editing (const char *path)
{
  g_autoptr (GSubprocess) program =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, g_getenv ("PW_PROGRAM"), path, NULL);

  draw_state_in ("crash.jff", 3);
  pw_app_test_xdotool ("key ctrl+n");
  draw_state_in ("Untitled", 1);

  /* The drafts of a running program are not offered for recovery. */
  g_assert_cmpuint (count_orphans (), ==, 0);
  g_subprocess_force_exit (program);
  g_subprocess_wait (program, NULL, NULL);
  g_assert_cmpint (g_subprocess_get_term_sig (program), ==, SIGKILL);
}

static void
select_tab (PwWorkspace *window, const char *title)
{
  AdwTabView *tabs = pw_workspace_get_tabs (window);

  if (!g_str_equal (pw_document_get_title (pw_workspace_get_document (window)), title))
    adw_tab_view_set_selected_page (tabs, adw_tab_view_get_nth_page (tabs, 0));
  g_assert_cmpstr (pw_document_get_title (pw_workspace_get_document (window)), ==, title);
}

static void
test_kill_and_recover (void)
{
  g_autofree char *path = pw_files_test_make ("crash.jff", ONE_MOVE ("a"));

  crash_while_editing (path);

  PwWorkspace *window = pw_app_test_open (NULL);
  pw_files_test_open (window, path);
  pw_files_offer_recovery (window);
  pw_files_test_answer ("2 documents", "Not Now");
  g_assert_cmpuint (count_orphans (), ==, 2);

  pw_files_offer_recovery (window);
  pw_files_test_answer ("crash.jff", "Recover");
  g_assert_cmpint (pw_files_test_count_tabs (window), ==, 2);
  g_assert_cmpuint (count_drafts (3) + count_drafts (1), ==, 2);
  g_assert_cmpuint (count_orphans (), ==, 0);

  select_tab (window, "crash.jff");
  g_assert_true (pw_document_get_modified (pw_workspace_get_document (window)));
  g_assert_cmpint (pw_files_test_count_states (path), ==, 2);
  g_action_group_activate_action (G_ACTION_GROUP (window), "save", NULL);
  PW_WAIT_FOR (count_drafts (3) == 0);
  g_assert_cmpint (pw_files_test_count_states (path), ==, 3);
  g_assert_cmpuint (count_drafts (1), ==, 1);
  pw_app_test_close (window);
  PW_WAIT_FOR (count_drafts (-1) == 0);
}

static void
test_discard_spares_what_it_cannot_read (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("0-a->1; 1");
  PwDraftSlot *slot = pw_draft_slot_new ();

  g_assert_true (
      pw_draft_slot_write (slot, &(PwDraft){ (char *) "<b>&", .diagram = diagram }, NULL));
  pw_draft_slot_free (slot);

  g_autofree char *later =
      pw_files_test_make (".local/state/powerset/drafts/later.draft", "powerset-draft 2\n\n");
  pw_files_offer_recovery (window);
  pw_files_test_answer ("<b>&", "Discard");
  g_assert_cmpuint (count_drafts (2), ==, 0);
  g_assert_true (g_file_test (later, G_FILE_TEST_EXISTS));
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/drafts/follows-the-document", test_follows_the_document);
  g_test_add_func ("/drafts/steady-editing-is-drafted", test_steady_editing_is_drafted);
  g_test_add_func ("/drafts/kill-and-recover", test_kill_and_recover);
  g_test_add_func ("/drafts/discard", test_discard_spares_what_it_cannot_read);
  return g_test_run ();
}
