#include <sys/resource.h>

#include "pw-app-test.h"
#include "pw-conversion-lessons.h"
#include "pw-edit.h"
#include "pw-export-dialog.h"
#include "pw-export-lesson.h"
#include "pw-export-task.h"
#include "pw-geometry.h"
#include "pw-load.h"
#include "pw-print.h"
#include "pw-render-test.h"
#include "pw-settings.h"

#define SAMPLE "q0-a->q1 q1-b->q2; q2"

static void
click (GType type, const char *text)
{
  pw_app_test_click (pw_app_test_expect (type, text));
}

static void
open_dialog (void)
{
  pw_app_test_xdotool ("key ctrl+e");
  pw_app_test_expect (PW_TYPE_EXPORT_DIALOG, NULL);
}

/* Chooses the file, waits for the toast, and returns the file's contents. */
static GBytes *
save_as (const char *name)
{
  g_autofree char *path = g_build_filename (pw_test_folder (), name, NULL);
  g_autofree char *toast = g_strdup_printf ("Exported “%s”", name);
  char *contents;
  gsize size;

  pw_app_test_choose_file (path);
  pw_app_test_expect (GTK_TYPE_LABEL, toast);
  g_assert_true (g_file_get_contents (path, &contents, &size, NULL));
  return g_bytes_new_take (contents, size);
}

static void
test_needs_something_to_export (void)
{
  PwWorkspace *window = pw_app_test_open (NULL);
  PwDocument *document = pw_workspace_get_document (window);

  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "export"));
  pw_diagram_add_state (pw_document_begin (document), "q0", (PwPoint){ 0, 0 });
  pw_document_commit (document);
  PW_WAIT_FOR (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "export"));
  open_dialog ();
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (pw_app_test_find (PW_TYPE_EXPORT_DIALOG, NULL) == NULL);
  pw_app_test_close (window);
}

static void
test_hidden_captions (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);
  PwDocument *document = pw_workspace_get_document (window);
  PwDiagram *diagram = pw_document_begin (document);

  pw_edit_set_caption (diagram, pw_diagram_state_at (diagram, 0)->id, "remark");
  pw_document_commit (document);

  for (gboolean shown = FALSE; shown <= TRUE; shown++) {
    g_settings_set_boolean (pw_settings_get (), "show-captions", shown);

    PwExportTask *task = pw_export_task_new_diagram (document, FALSE);
    g_autoptr (PwScene) scene = pw_export_build_scene (task->diagram, &task->options);
    g_autoptr (GBytes) dot =
        pw_export_write_diagram (pw_export_format_find (PW_EXPORT_DIAGRAM, "dot"), task->diagram,
                                 &task->options, NULL, NULL);
    PwRect drawn = pw_scene_get_bounds (scene);
    PwPoint caption =
        pw_rect_centre (pw_state_get_caption_bounds (pw_diagram_state_at (diagram, 0)));

    g_assert_cmpint (pw_rect_contains (drawn, caption), ==, shown);
    g_assert_cmpint (g_strstr_len (g_bytes_get_data (dot, NULL), (gssize) g_bytes_get_size (dot),
                                   "remark") != NULL,
                     ==, shown);

    task->options.embed = TRUE;

    g_autoptr (GBytes) svg =
        pw_export_write_diagram (pw_export_format_find (PW_EXPORT_DIAGRAM, "svg"), task->diagram,
                                 &task->options, NULL, NULL);
    g_autoptr (PwLoaded) reopened = pw_load_bytes (svg, PW_LOAD_DEFAULT, NULL, NULL);

    g_assert_cmpstr (pw_diagram_state_at (reopened->diagram, 0)->caption, ==, "remark");
    pw_export_task_free (task);
  }
  pw_app_test_close (window);
}

static GtkSpinner *
find_spinner (GtkWidget *widget)
{
  GtkSpinner *found = GTK_IS_SPINNER (widget) ? GTK_SPINNER (widget) : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_spinner (child);
  return found;
}

/* A spinner that goes on behind the preview would keep the program busy. */
static void
test_spinner_stops (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);

  open_dialog ();
  pw_app_test_expect (GTK_TYPE_PICTURE, NULL);
  g_assert_false (
      gtk_spinner_get_spinning (find_spinner (pw_app_test_expect (PW_TYPE_EXPORT_DIALOG, NULL))));
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (pw_app_test_find (PW_TYPE_EXPORT_DIALOG, NULL) == NULL);
  pw_app_test_close (window);
}

static void
test_png_reopens (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);

  open_dialog ();
  pw_app_test_expect (GTK_TYPE_PICTURE, NULL);
  pw_app_test_xdotool ("key Return");

  g_autoptr (GBytes) png = save_as ("a.png");
  g_autoptr (PwLoaded) loaded = pw_load_bytes (png, 0, NULL, NULL);

  g_assert_cmpuint (pw_diagram_n_states (loaded->diagram), ==, 3);
  g_assert_null (pw_app_test_find (PW_TYPE_EXPORT_DIALOG, NULL));

  /* The window has the keyboard again, and a typed suffix overrules the format. */
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (window)));
  open_dialog ();
  pw_app_test_xdotool ("key Return");

  g_autofree char *dot = pw_test_take_text (save_as ("b.dot"));

  pw_assert_contains (dot, "digraph");
  pw_app_test_close (window);
}

static gboolean
code_has (const char *part)
{
  GtkWidget *view = pw_app_test_expect (GTK_TYPE_TEXT_VIEW, NULL);
  g_autofree char *code = NULL;

  g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (view)), "text", &code, NULL);
  return strstr (code, part) != NULL;
}

static void
select_state (PwWorkspace *window, guint index)
{
  PwDocument *document = pw_workspace_get_document (window);

  pw_document_select (document,
                      &pw_diagram_state_at (pw_document_get_diagram (document), index)->id, 1);
}

static void
test_preview_follows_options (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);

  select_state (window, 1);
  open_dialog ();
  click (GTK_TYPE_TOGGLE_BUTTON, "TikZ");
  PW_WAIT_FOR (code_has ("(q0)") && code_has ("fill=blue"));
  pw_app_test_xdotool ("key alt+s");
  PW_WAIT_FOR (!code_has ("(q0)"));
  pw_app_test_xdotool ("key alt+b");
  PW_WAIT_FOR (!code_has ("fill=blue"));
  pw_app_test_xdotool ("key alt+e");

  g_autofree char *tikz = pw_test_take_text (save_as ("a.tex"));

  pw_assert_contains (tikz, "(q1)");
  pw_assert_contains (tikz, "fill=white");
  g_assert_null (strstr (tikz, "(q0)"));
  pw_app_test_close (window);
}

static void
test_too_many_pixels (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);
  PwDocument *document = pw_workspace_get_document (window);

  pw_diagram_add_state (pw_document_begin (document), "far", (PwPoint){ 20000, 0 });
  pw_document_commit (document);
  open_dialog ();

  GtkWidget *button =
      gtk_window_get_default_widget (GTK_WINDOW (pw_app_test_expect (PW_TYPE_EXPORT_DIALOG, NULL)));

  PW_WAIT_FOR (!gtk_widget_is_sensitive (button));
  click (GTK_TYPE_TOGGLE_BUTTON, "SVG");
  PW_WAIT_FOR (gtk_widget_is_sensitive (button));
  pw_app_test_close (window);
}

static void
test_never_writes_a_document (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);
  const char *folder = pw_test_folder ();
  g_autofree char *document = g_build_filename (folder, "a.jff", NULL);

  open_dialog ();
  pw_app_test_xdotool ("key Return");
  pw_app_test_choose_file (document);
  pw_app_test_expect (GTK_TYPE_LABEL, "Could Not Export “a.jff”");
  g_assert_false (g_file_test (document, G_FILE_TEST_EXISTS));
  pw_app_test_close (window);
}

/* A limit on the size of files stands in for a full disk. */
static void
test_full_disk (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);
  const char *folder = pw_test_folder ();
  g_autofree char *path = g_build_filename (folder, "a.png", NULL);
  struct rlimit usual;

  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &usual));
  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  g_settings_set_double (pw_settings_get (), "export-scale", 16);
  open_dialog ();
  pw_app_test_xdotool ("key Return");
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 20000, usual.rlim_max }));
  pw_app_test_choose_file (path);
  pw_app_test_expect (GTK_TYPE_LABEL, "Could Not Export “a.png”");
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &usual));

  g_autofree char *left = pw_test_run (folder, "ls -A");

  g_assert_cmpstr (left, ==, "");
  pw_app_test_close (window);
}

static void
store_result_cb (GObject *source, GAsyncResult *result, gpointer stored)
{
  *(GAsyncResult **) stored = g_object_ref (result);
}

static void
test_copy (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  g_autoptr (GAsyncResult) image_read = NULL;
  g_autoptr (GAsyncResult) text_read = NULL;

  pw_app_test_xdotool ("key ctrl+shift+c");
  pw_app_test_expect (GTK_TYPE_LABEL, "Diagram copied as an image");
  gdk_clipboard_read_texture_async (clipboard, NULL, store_result_cb, &image_read);
  PW_WAIT_FOR (G_IS_ASYNC_RESULT (image_read));

  g_autoptr (GdkTexture) image = gdk_clipboard_read_texture_finish (clipboard, image_read, NULL);

  g_assert_cmpint (gdk_texture_get_width (image), >, 3 * gdk_texture_get_height (image));

  select_state (window, 2);
  g_action_group_activate_action (G_ACTION_GROUP (window), "copy-tikz", NULL);
  PW_WAIT_FOR (
      gdk_content_formats_contain_gtype (gdk_clipboard_get_formats (clipboard), G_TYPE_STRING));
  gdk_clipboard_read_text_async (clipboard, NULL, store_result_cb, &text_read);
  PW_WAIT_FOR (G_IS_ASYNC_RESULT (text_read));

  g_autofree char *tikz = gdk_clipboard_read_text_finish (clipboard, text_read, NULL);

  pw_assert_contains (tikz, "\\node[state, accepting] (q2) at (0,0) {q2};\n\\end{tikzpicture}\n");
  pw_app_test_close (window);
}

static void
test_print (void)
{
  if (!pw_test_needs ("pdftotext"))
    return;

  PwWorkspace *window = pw_app_test_open (SAMPLE);
  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  g_autoptr (GtkPrintOperation) operation =
      pw_print_operation_new (pw_export_build_scene (diagram, &(PwExportOptions){ 0 }), "Title");
  const char *folder = pw_test_folder ();
  g_autofree char *path = g_build_filename (folder, "a.pdf", NULL);

  gtk_print_operation_set_export_filename (operation, path);
  g_assert_cmpint (
      gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
      GTK_PRINT_OPERATION_RESULT_APPLY);

  g_autofree char *text = pw_test_run (folder, "pdftotext -raw a.pdf -");

  pw_assert_contains (text, "a&b");
  pw_assert_contains (text, "\\par");

  /* With this backend alone, the dialog looks for no printers. */
  g_object_set (gtk_settings_get_default (), "gtk-print-backends", "file", NULL);
  pw_app_test_xdotool ("key ctrl+p");
  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_DIALOG, NULL) != NULL);
  gtk_dialog_response (GTK_DIALOG (pw_app_test_find (GTK_TYPE_DIALOG, NULL)), GTK_RESPONSE_CANCEL);
  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_DIALOG, NULL) == NULL);
  pw_app_test_close (window);
}

static void
test_lesson (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);

  pw_app_test_xdotool ("key ctrl+d");
  PW_WAIT_FOR (pw_page_get_cover (pw_workspace_get_page (window)) != NULL);
  pw_app_test_xdotool ("key ctrl+e");
  pw_app_test_expect (ADW_TYPE_MESSAGE_DIALOG, NULL);
  pw_app_test_xdotool ("key alt+m");

  g_autofree char *markdown = pw_test_take_text (save_as ("a.md"));

  pw_assert_contains (markdown, "| → {q0} | {q1} | ∅ |");
  pw_app_test_close (window);
}

static void
test_step (void)
{
  PwWorkspace *window = pw_app_test_open (SAMPLE);
  g_autoptr (PwLesson) lesson = pw_subset_lesson_new (
      pw_document_get_diagram (pw_workspace_get_document (window)), NULL, NULL, NULL);
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, 2);

  pw_export_step (window, lesson, 2);
  pw_app_test_expect (ADW_TYPE_MESSAGE_DIALOG, NULL);
  pw_app_test_xdotool ("key alt+s");

  g_autofree char *svg = pw_test_take_text (save_as ("a.svg"));

  pw_assert_contains (svg, step->heading);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/export/hidden-captions", test_hidden_captions);
  g_test_add_func ("/export/spinner-stops", test_spinner_stops);
  g_test_add_func ("/export/needs-something-to-export", test_needs_something_to_export);
  g_test_add_func ("/export/png-reopens", test_png_reopens);
  g_test_add_func ("/export/preview-follows-options", test_preview_follows_options);
  g_test_add_func ("/export/too-many-pixels", test_too_many_pixels);
  g_test_add_func ("/export/never-writes-a-document", test_never_writes_a_document);
  g_test_add_func ("/export/full-disk", test_full_disk);
  g_test_add_func ("/export/copy", test_copy);
  g_test_add_func ("/export/print", test_print);
  g_test_add_func ("/export/lesson", test_lesson);
  g_test_add_func ("/export/step", test_step);
  return g_test_run ();
}
