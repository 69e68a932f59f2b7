/* The commands of the menus, and the picture. */

#include "pw-canvas-private.h"
#include "pw-canvas-test.h"
#include "pw-settings.h"

#define THREE "p-a->q q-b->r; r"
#define JFLAP "application/x-jflap"

static void
activate (Editor *e, const char *action, const char *target)
{
  g_assert_true (
      gtk_widget_activate_action (GTK_WIDGET (e->window), action, target ? "s" : NULL, target));
}

static void
test_clipboard (Editor *e)
{
  editor_keys ("Tab ctrl+shift+Right ctrl+x");
  editor_expect (e, "r* |");
  editor_undo_all (e, 1);

  editor_keys ("ctrl+n");
  PW_WAIT_FOR (pw_workspace_get_document (e->window) != e->document);
  editor_follow_tab (e);
  editor_point (e, AT (400, 150));
  editor_keys ("ctrl+v");
  editor_expect (e, "→p q | p-a->q");
  editor_expect_selection (e, "p q p->q");
  editor_expect_position (e, "p", 300, 150);

  editor_keys ("ctrl+shift+d");
  editor_expect (e, "→p q p2 q2 | p-a->q p2-a->q2");
  editor_expect_position (e, "p2", 300, 250);
  editor_undo_all (e, 2);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (e->window)), "prose");
  editor_keys ("ctrl+v");
  pw_app_test_expect (GTK_TYPE_LABEL, "holds no states");
}

static void
serialized_cb (GObject *source, GAsyncResult *result, gpointer done)
{
  *(gboolean *) done = gdk_content_serialize_finish (result, NULL);
}

/* What another process would be sent, offered back as it would offer it. */
static void
test_clipboard_as_file (Editor *e)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (e->window));
  g_autoptr (GOutputStream) stream = g_memory_output_stream_new_resizable ();
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean done = FALSE;

  editor_keys ("ctrl+a ctrl+x");
  editor_expect (e, "|");
  g_assert_true (
      gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), JFLAP));
  g_value_init (&value, g_type_from_name ("PwClip"));
  g_assert_true (
      gdk_content_provider_get_value (gdk_clipboard_get_content (clipboard), &value, NULL));
  gdk_content_serialize_async (stream, JFLAP, &value, G_PRIORITY_DEFAULT, NULL, serialized_cb,
                               &done);
  PW_WAIT_FOR (done);
  g_output_stream_close (stream, NULL, NULL);

  g_autoptr (GBytes) bytes =
      g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (stream));
  g_autoptr (GdkContentProvider) file = gdk_content_provider_new_for_bytes (JFLAP, bytes);
  gdk_clipboard_set_content (clipboard, file);
  editor_keys ("ctrl+v");
  editor_expect (e, "→p q r* | p-a->q q-b->r");
  gdk_clipboard_set_content (clipboard, NULL);
}

static void
test_align (Editor *e)
{
  editor_keys ("Tab Tab Down Down Right ctrl+a");
  editor_expect_position (e, "q", 360, 270);
  pw_app_test_expect (GTK_TYPE_MENU_BUTTON, "Align");
  activate (e, "win.align", "top");
  activate (e, "win.distribute", "across");
  editor_expect_position (e, "q", 350, 250);
  editor_undo_all (e, 5);
}

static void
test_arrange (Editor *e)
{
  PwId r = editor_state (e, "r")->id;

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  activate (e, "win.arrange-circle", NULL);
  while (!pw_diagram_can_undo (e->diagram))
    g_main_context_iteration (NULL, TRUE);

  /* The document has the result while the picture is still on its way. */
  g_assert_cmpfloat (editor_state (e, "r")->position.x, !=, 550);
  g_assert_cmpfloat (pw_diagram_get_state (pw_canvas_get_diagram (e->canvas), r)->position.x, ==,
                     550);
  PW_WAIT_FOR (pw_canvas_get_diagram (e->canvas) == e->diagram);

  editor_keys ("ctrl+l");
  PW_WAIT_FOR (editor_state (e, "p")->position.y == editor_state (e, "r")->position.y &&
               editor_state (e, "p")->position.y == editor_state (e, "q")->position.y);
  editor_undo_all (e, 2);
  g_assert_true (pw_canvas_get_diagram (e->canvas) == e->diagram);
  editor_expect_position (e, "r", 550, 250);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
}

static void
test_renumber (Editor *e)
{
  activate (e, "win.renumber", NULL);
  editor_expect (e, "→q0 q1 q2* | q0-a->q1 q1-b->q2");
  editor_undo_all (e, 1);
}

static void
open_alphabet (Editor *e)
{
  activate (e, "win.alphabet", NULL);

  GtkWidget *dialog = pw_app_test_expect (ADW_TYPE_MESSAGE_DIALOG, "Alphabet");
  PW_WAIT_FOR (gtk_window_is_active (GTK_WINDOW (dialog)));
}

static void
test_alphabet (Editor *e)
{
  open_alphabet (e);
  pw_app_test_type ("cd");
  pw_app_test_expect (GTK_TYPE_LABEL, "is a word");
  editor_keys ("BackSpace");
  pw_app_test_type (",0-4\n");
  PW_WAIT_FOR (g_str_equal (pw_diagram_get_alphabet (e->diagram), "01234c"));

  open_alphabet (e);
  pw_app_test_expect (GTK_TYPE_ENTRY, "[0-4], c");
  editor_keys ("x Escape");
  PW_WAIT_FOR (pw_app_test_find (ADW_TYPE_MESSAGE_DIALOG, NULL) == NULL);
  editor_undo_all (e, 1);
}

static void
test_covered (Editor *e)
{
  editor_keys ("ctrl+a");
  pw_page_set_cover (pw_workspace_get_page (e->window), gtk_button_new ());
  editor_keys ("Delete ctrl+v");
  pw_page_set_cover (pw_workspace_get_page (e->window), NULL);
  editor_undo_all (e, 0);
}

/* The canvas's pixels, once its picture is complete. */
static GBytes *
take_picture (Editor *e)
{
  GtkWidget *widget = GTK_WIDGET (e->canvas);
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  gsize size = (gsize) width * height * 4;
  guint8 *pixels = g_malloc0 (size);
  cairo_surface_t *surface =
      cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32, width, height, 4 * width);
  cairo_t *cr = cairo_create (surface);
  GtkSnapshot *snapshot = gtk_snapshot_new ();

  pw_app_test_settle ();
  PW_WAIT_FOR (pw_diagram_renderer_is_up_to_date (pw_canvas_get_renderer (e->canvas)));
  GTK_WIDGET_GET_CLASS (widget)->snapshot (widget, snapshot);

  g_autoptr (GskRenderNode) node = gtk_snapshot_free_to_node (snapshot);
  gsk_render_node_draw (node, cr);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return g_bytes_new_take (pixels, size);
}

/* Asserts that the picture has changed since `last`, and is what painting it afresh would give. */
static void
assert_repainted (Editor *e, GBytes **last)
{
  g_autoptr (GBytes) cached = take_picture (e);

  g_assert_false (g_bytes_equal (cached, *last));
  g_bytes_unref (*last);
  pw_diagram_renderer_clear_cache (pw_canvas_get_renderer (e->canvas));
  gtk_widget_queue_draw (GTK_WIDGET (e->canvas));
  *last = take_picture (e);
  g_assert_true (g_bytes_equal (cached, *last));
}

static void
test_picture (Editor *e)
{
  g_autoptr (GBytes) last = take_picture (e);

  editor_drag (e, AT (350, 250), AT (500, 520));
  editor_expect_position (e, "q1", 500, 520);
  assert_repainted (e, &last);
  editor_keys ("c Left Return b Return");
  editor_expect (e, "→q0 q1 | q0-ε->q1 q1-b->q0");
  assert_repainted (e, &last);
  editor_keys ("s");
  assert_repainted (e, &last);
  pw_document_highlight (e->document, &editor_edge (e, "q0", "q1")->id, 1);
  assert_repainted (e, &last);
  g_settings_set_string (pw_settings_get (), "empty-word", "lambda");
  assert_repainted (e, &last);
  g_settings_set_boolean (pw_settings_get (), "subscripts", TRUE);
  assert_repainted (e, &last);
  g_settings_set_string (pw_settings_get (), "color-scheme", "dark");
  assert_repainted (e, &last);
  pw_viewport_zoom_at (pw_canvas_get_viewport (e->canvas), 0.7, AT (100, 100));
  assert_repainted (e, &last);
  editor_undo_all (e, 3);
  assert_repainted (e, &last);
}

static void
count_cb (guint *count)
{
  ++*count;
}

static void
test_controls_follow_properties (Editor *e)
{
  PwViewport *viewport = pw_canvas_get_viewport (e->canvas);
  guint n_zooms = 0;

  g_signal_connect_swapped (e->canvas, "notify::zoom", G_CALLBACK (count_cb), &n_zooms);
  pw_app_test_expect (GTK_TYPE_LABEL, "100%");
  pw_viewport_zoom_at (viewport, 2, AT (150, 250));
  pw_app_test_expect (GTK_TYPE_LABEL, "200%");
  g_assert_null (pw_app_test_find (GTK_TYPE_BUTTON, "Show the Diagram"));
  pw_viewport_pan (viewport, AT (5000, 0));
  pw_app_test_expect (GTK_TYPE_BUTTON, "Show the Diagram");
  g_assert_cmpuint (n_zooms, ==, 1);
  g_signal_handlers_disconnect_by_data (e->canvas, &n_zooms);

  GtkWidget *status = pw_app_test_expect (GTK_TYPE_LABEL, "Double-click a state to make it");

  pw_diagram_set_accepting (pw_canvas_begin_edit (e->canvas), pw_diagram_get_start (e->diagram),
                            TRUE);
  pw_document_commit (e->document);
  g_assert_false (gtk_widget_get_visible (status));
}

static void
test_fit_on_opening (Editor *e)
{
  PwDiagram *diagram = pw_test_diagram (THREE);

  pw_diagram_move_state (diagram, pw_diagram_get_start (diagram), AT (-3000, -900));

  PwRect bounds = pw_diagram_get_bounds (diagram);
  PwPage *page = pw_workspace_add_diagram (e->window, diagram, NULL);
  const PwViewTransform *view =
      pw_canvas_get_transform (pw_editor_get_canvas (pw_page_get_editor (page)));

  PW_WAIT_FOR (view->size.x > 0);
  g_assert_true (pw_rect_contains (pw_view_transform_get_area (view), AT (bounds.x, bounds.y)));
  g_assert_true (pw_rect_contains (pw_view_transform_get_area (view),
                                   AT (bounds.x + bounds.width, bounds.y + bounds.height)));
  g_assert_cmpfloat (bounds.width * view->zoom, >, 0.8 * view->size.x);
}

static void
test_close_in_a_gesture (Editor *e)
{
  editor_keys ("Tab c n x");
  PW_WAIT_FOR (pw_app_test_find (GTK_TYPE_ENTRY, "x") != NULL);
  g_object_add_weak_pointer (G_OBJECT (e->canvas), (gpointer *) &e->canvas);
  activate (e, "win.close-tab", NULL);

  /* What was being typed counts as unsaved work. */
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, "Discard"));
  PW_WAIT_FOR (e->canvas == NULL);
}

static void
test_presentation_mode (Editor *e)
{
  const PwViewTransform *view = pw_canvas_get_transform (e->canvas);
  PwViewTransform before = *view;
  PwRect bounds = pw_diagram_get_bounds (e->diagram);

  editor_keys ("F11");
  PW_WAIT_FOR (view->size.x > before.size.x && bounds.width * view->zoom > 0.9 * view->size.x);
  g_assert_cmpfloat (bounds.width * view->zoom, <, view->size.x);
  editor_keys ("F11");
  PW_WAIT_FOR (view->size.x == before.size.x);
  g_assert_cmpfloat (view->zoom, ==, before.zoom);
  g_assert_cmpfloat (pw_point_distance (view->offset, before.offset), ==, 0);
}

static void
test_hidden_captions (Editor *e)
{
  PwState state = *editor_state (e, "p");

  state.caption = "a caption that is wide";
  pw_diagram_put_state (pw_document_begin (e->document), &state);
  pw_document_commit (e->document);

  PwPoint on_caption = pw_point_add (
      pw_rect_centre (pw_state_get_caption_bounds (editor_state (e, "p"))), AT (45, 0));

  editor_click (e, on_caption);
  editor_expect_selection (e, "p");
  g_action_group_activate_action (G_ACTION_GROUP (g_application_get_default ()), "show-captions",
                                  NULL);
  editor_click (e, pw_point_add (on_caption, AT (-90, 0)));
  editor_expect_selection (e, "");
  g_assert_cmpstr (editor_state (e, "p")->caption, ==, state.caption);
  g_action_group_activate_action (G_ACTION_GROUP (g_application_get_default ()), "show-captions",
                                  NULL);
  editor_undo_all (e, 1);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  editor_add_test ("/commands/clipboard", THREE, test_clipboard);
  editor_add_test ("/commands/clipboard-as-file", THREE, test_clipboard_as_file);
  editor_add_test ("/commands/align", THREE, test_align);
  editor_add_test ("/commands/arrange", THREE, test_arrange);
  editor_add_test ("/commands/renumber", THREE, test_renumber);
  editor_add_test ("/commands/alphabet", THREE, test_alphabet);
  editor_add_test ("/commands/covered", THREE, test_covered);
  editor_add_test ("/commands/picture", "q0-ε->q1", test_picture);
  editor_add_test ("/commands/presentation-mode", THREE, test_presentation_mode);
  editor_add_test ("/commands/hidden-captions", THREE, test_hidden_captions);
  editor_add_test ("/commands/fit-on-opening", NULL, test_fit_on_opening);
  editor_add_test ("/commands/close-in-a-gesture", THREE, test_close_in_a_gesture);
  editor_add_test ("/commands/controls-follow-properties", "p-a->q",
                   test_controls_follow_properties);
  return g_test_run ();
}
