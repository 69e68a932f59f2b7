#include <glib/gstdio.h>

#include "pw-app-test.h"
#include "pw-load.h"
#include "pw-player-private.h"
#include "pw-settings.h"
#include "pw-stage-view-private.h"

#define NFA "q1-b->q2 q1-ε->q3 q2-a->q2 q2-a->q3 q2-b->q3 q3-a->q1; q1"
#define DFA "A-a->B A-b->C B-a->B B-b->D C-a->B C-b->C D-a->B D-b->E E-a->B E-b->C; E"

static PwPlayer *
get_player (PwWorkspace *window)
{
  return (PwPlayer *) pw_page_get_cover (pw_workspace_get_page (window));
}

static const char *
get_heading (PwPlayer *player)
{
  return player->step->heading;
}

static gboolean
says (PwPlayer *player, const char *text)
{
  g_autofree char *said = pw_step_to_text (player->step);

  return strstr (said, text) != NULL;
}

/* Starts a lesson with `key`, and stops it at its first step. */
static PwPlayer *
start (PwWorkspace *window, const char *key)
{
  g_autoptr (PwPlayer) old =
      get_player (window) != NULL ? g_object_ref (get_player (window)) : NULL;

  pw_app_test_xdotool ("key %s", key);
  PW_WAIT_FOR (get_player (window) != old);
  pw_app_test_xdotool ("key End Home");
  PW_WAIT_FOR (!get_player (window)->playing && get_player (window)->index == 0);
  return get_player (window);
}

/* Steps forward to the next step with this heading. */
static void
step_to (PwPlayer *player, const char *heading)
{
  while (!g_str_equal (get_heading (player), heading)) {
    guint index = player->index;

    pw_app_test_xdotool ("key Right");
    PW_WAIT_FOR (player->index > index);
  }
}

static void
click_button (const char *text)
{
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_BUTTON, text));
}

static void
point_at_state (PwPlayer *player, guint pane, const char *name)
{
  GtkWidget *view = pw_app_test_expect (PW_TYPE_STAGE_VIEW, NULL);
  const PwDiagram *diagram = player->step->panes[pane].after;
  guint i = 0;

  while (!g_str_equal (pw_diagram_state_at (diagram, i)->name, name))
    i++;

  PwPoint at = pw_rect_centre (pw_stage_view_locate (
      PW_STAGE_VIEW (view), (PwRef){ pane, pw_diagram_state_at (diagram, i)->id }));

  pw_app_test_point (view, at.x, at.y);
}

static void
click_state (PwPlayer *player, guint pane, const char *name)
{
  point_at_state (player, pane, name);
  pw_app_test_xdotool ("click 1");
}

static void
click_cell (guint row, guint column)
{
  GtkWidget *view = pw_app_test_expect (PW_TYPE_STAGE_VIEW, NULL);

  pw_app_test_settle ();

  PwPoint at = pw_rect_centre (
      pw_stage_view_locate_cell (PW_STAGE_VIEW (view), (PwCellPlace){ row, column }));

  pw_app_test_point (view, at.x, at.y);
  pw_app_test_xdotool ("click 1");
}

/* The pixels of the stage, which has to be drawn by now. */
static GBytes *
take_picture (void)
{
  GtkWidget *view = pw_app_test_expect (PW_TYPE_STAGE_VIEW, NULL);
  g_autoptr (GtkSnapshot) snapshot = gtk_snapshot_new ();

  GTK_WIDGET_GET_CLASS (view)->snapshot (view, snapshot);

  g_autoptr (GskRenderNode) node = gtk_snapshot_to_node (snapshot);
  g_autoptr (GdkTexture) texture = gsk_renderer_render_texture (
      gtk_native_get_renderer (gtk_widget_get_native (view)), node, NULL);
  gsize stride = 4 * (gsize) gdk_texture_get_width (texture),
        size = stride * gdk_texture_get_height (texture);
  guchar *pixels = g_malloc (size);

  gdk_texture_download (texture, pixels, stride);
  return g_bytes_new_take (pixels, size);
}

static gboolean
looks_like (GBytes *picture)
{
  g_autoptr (GBytes) now = take_picture ();

  return g_bytes_equal (now, picture);
}

static void
test_keys (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwDocument *original = pw_workspace_get_document (window);
  guint64 revision = pw_diagram_get_revision (pw_document_get_diagram (original));
  PwPlayer *player = start (window, "ctrl+d");

  step_to (player, "From {q1,q3} on b");
  pw_app_test_xdotool ("key Left");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q1,q3} on a"));
  g_assert_cmpfloat (player->t, ==, 1);
  g_assert_true (says (player, "move({q1,q3}, a) = {q1}"));

  guint index = player->index;

  pw_app_test_xdotool ("key plus plus plus space");
  PW_WAIT_FOR (player->index >= index + 2);
  g_assert_cmpfloat (g_settings_get_double (pw_settings_get (), "lesson-speed"), ==, 4);
  pw_app_test_xdotool ("key End Right");
  PW_WAIT_FOR (says (player, "they accept the same language"));
  g_assert_false (player->playing);

  pw_app_test_xdotool ("key Return");
  PW_WAIT_FOR (pw_workspace_get_document (window) != original);
  g_assert_cmpuint (
      pw_diagram_n_states (pw_document_get_diagram (pw_workspace_get_document (window))), ==, 6);
  g_assert_true (
      g_str_has_suffix (pw_document_get_title (pw_workspace_get_document (window)), "(DFA)"));
  g_assert_cmpuint (pw_diagram_get_revision (pw_document_get_diagram (original)), ==, revision);

  player = start (window, "ctrl+m");
  pw_app_test_xdotool ("key End");
  PW_WAIT_FOR (says (player, "6 states are needed"));
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (get_player (window) == NULL);
  pw_app_test_close (window);
}

static void
count_cb (guint *count)
{
  ++*count;
}

static gboolean
stays_quiet (guint *n_frames)
{
  *n_frames = 0;
  for (guint i = 0; i < 5; i++)
    pw_app_test_settle ();
  return *n_frames == 0;
}

/* Repainting only what changed must leave the very pixels that painting all of it gives. */
static void
test_motion (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");
  GtkWidget *slider = pw_app_test_expect (GTK_TYPE_SCALE, NULL);
  guint n_frames = 0;

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  pw_app_test_point (slider,
                     2.5 / pw_lesson_get_n_steps (player->lesson) * gtk_widget_get_width (slider),
                     gtk_widget_get_height (slider) / 2.0);
  pw_app_test_xdotool ("click 1");
  PW_WAIT_FOR (player->index == 2);
  g_assert_true (player->t > 0 && player->t < 1);

  pw_app_test_xdotool ("key plus plus r");
  PW_WAIT_FOR (player->t == 1);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);

  g_autoptr (GBytes) played = take_picture ();

  g_object_notify (G_OBJECT (adw_style_manager_get_default ()), "dark");
  g_assert_true (looks_like (played));
  pw_app_test_xdotool ("key End Home Right Right");
  PW_WAIT_FOR (player->index == 2);
  g_assert_true (looks_like (played));

  /* Once the widgets' own transitions are over, nothing asks for frames. */
  g_signal_connect_swapped (gtk_widget_get_frame_clock (slider), "update", G_CALLBACK (count_cb),
                            &n_frames);
  PW_WAIT_FOR (stays_quiet (&n_frames));
  g_signal_handlers_disconnect_by_data (gtk_widget_get_frame_clock (slider), &n_frames);
  pw_app_test_close (window);
}

static void
test_pointing (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");

  pw_app_test_xdotool ("key End");
  pw_app_test_point (GTK_WIDGET (player->view), 30, 60);

  g_autoptr (GBytes) plain = take_picture ();

  point_at_state (player, 1, "{q2,q3}");
  PW_WAIT_FOR (!looks_like (plain));
  pw_app_test_point (GTK_WIDGET (player->view), 30, 60);
  PW_WAIT_FOR (looks_like (plain));
  pw_app_test_xdotool ("keydown ctrl click 4 keyup ctrl");
  PW_WAIT_FOR (!looks_like (plain));
  pw_app_test_xdotool ("key ctrl+0");
  PW_WAIT_FOR (looks_like (plain));

  click_state (player, 1, "{q2,q3}");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q2} on a"));
  click_cell (1, 2);
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q1,q3} on b"));
  pw_app_test_xdotool ("key Right");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q2} on a"));

  g_settings_set_string (pw_settings_get (), "names", "letters");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From B on a"));
  pw_app_test_close (window);
}

static void
test_witness (void)
{
  PwWorkspace *window = pw_app_test_open (DFA);
  PwPlayer *player = start (window, "ctrl+m");

  step_to (player, "Splitting G1");
  pw_app_test_expect (GTK_TYPE_MENU_BUTTON, "Play a Word");
  pw_app_test_xdotool ("key w");
  PW_WAIT_FOR (g_strcmp0 (player->step->tape, "b") == 0);
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "Splitting G1"));

  gtk_widget_activate_action (GTK_WIDGET (window), "win.minimize-by", "s", "pairs");
  PW_WAIT_FOR (
      g_str_equal (pw_lesson_get_title (get_player (window)->lesson), "Minimization by Pairs"));
  player = start (window, "ctrl+m");
  g_assert_cmpstr (pw_lesson_get_title (pw_player_get_lesson (player)), ==,
                   "Minimization by Pairs");
  pw_app_test_xdotool ("key End Left Left Left");
  click_cell (1, 1);
  PW_WAIT_FOR (says (player, "“bb”"));
  pw_app_test_xdotool ("key w");
  PW_WAIT_FOR (g_strcmp0 (player->step->tape, "bb") == 0);
  click_button ("Back to the Lesson");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "Round 2"));
  pw_app_test_close (window);
}

static void
test_presenting (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");
  double magnification = player->view->frame.magnification;

  pw_app_test_xdotool ("key F11");
  PW_WAIT_FOR (player->view->frame.magnification >= 1.1 * magnification);
  pw_app_test_xdotool ("key Next");
  PW_WAIT_FOR (player->index == 1);
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (!pw_workspace_get_presenting (window));
  g_assert_true (get_player (window) == player);
  pw_app_test_close (window);
}

/* The lesson plays its first step and then waits. */
static void
test_waits (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);

  pw_app_test_xdotool ("key ctrl+d");
  PW_WAIT_FOR (get_player (window) != NULL && get_player (window)->t == 1);
  g_assert_false (get_player (window)->playing);
  g_assert_cmpuint (get_player (window)->timer, ==, 0);
  pw_app_test_close (window);
}

static void
test_prompts (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");

  pw_app_test_xdotool ("key End");
  pw_app_test_click (pw_app_test_expect (GTK_TYPE_ENTRY, NULL));
  pw_app_test_xdotool ("key t Return");
  pw_app_test_expect (GTK_TYPE_LABEL, "Symbol 1 of the word, t, is not in the alphabet.");
  pw_app_test_xdotool ("key BackSpace b b Return");
  PW_WAIT_FOR (g_strcmp0 (player->step->tape, "bb") == 0);
  pw_app_test_xdotool ("key End");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "Both reject"));

  player = start (window, "ctrl+m");
  pw_app_test_xdotool ("key End");
  pw_app_test_expect (GTK_TYPE_LABEL, "Click any two states");
  click_state (player, 0, "{q2}");
  PW_WAIT_FOR (says (player, "compare with {q2}"));
  click_state (player, 0, "{q3}");
  PW_WAIT_FOR (says (player, "“bb” followed by “a” is accepted, but “b” followed by “a” is not."));
  pw_app_test_close (window);
}

/* Tab leads to the table, where a screen reader hears each cell and Enter plays its step. */
static void
test_table_keys (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");

  pw_app_test_xdotool ("key End Tab Down Right");
  PW_WAIT_FOR (player->view->frame.has_cell_cursor && player->view->frame.cell_cursor.column == 1);
  gtk_test_accessible_assert_property (gtk_root_get_focus (GTK_ROOT (window)),
                                       GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       "{q2}, a: {q2,q3}\nmove {q2,q3}");
  pw_app_test_xdotool ("key Return");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q2} on a"));
  pw_app_test_close (window);
}

static void
test_divider (void)
{
  PwWorkspace *window = pw_app_test_open (DFA);
  PwPlayer *player = start (window, "ctrl+m");

  pw_app_test_settle ();

  PwRect pane = pw_stage_locate_pane (pw_stage_view_get_stage (player->view), 0);

  pw_app_test_point (GTK_WIDGET (player->view), 60, pane.height);
  pw_app_test_xdotool (
      "mousedown 1 mousemove_relative -- 0 -30 mousemove_relative -- 0 -70 mouseup 1");
  PW_WAIT_FOR (pw_stage_locate_pane (pw_stage_view_get_stage (player->view), 0).height ==
               pane.height - 100);
  pw_app_test_close (window);
}

static void
test_no_start (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwDocument *document = pw_workspace_get_document (window);

  pw_diagram_set_start (pw_document_begin (document), PW_NO_ID);
  pw_document_commit (document);
  pw_app_test_xdotool ("key ctrl+d");
  pw_app_test_expect (GTK_TYPE_LABEL, "Should that be q1?");
  click_button ("Start There");
  PW_WAIT_FOR (get_player (window) != NULL);
  g_assert_cmpuint (pw_diagram_get_start (pw_document_get_diagram (document)), !=, PW_NO_ID);
  pw_app_test_close (window);
}

/* Asks for the result of an NFA whose DFA has 2 to the n states. */
static PwWorkspace *
ask_for_result (guint n)
{
  g_autoptr (GString) text = g_string_new ("0-a->0 0-b->0 0-a->1");

  for (guint i = 1; i < n; i++)
    g_string_append_printf (text, " %u-a->%u %u-b->%u", i, i + 1, i, i + 1);
  g_string_append_printf (text, "; %u", n);

  PwWorkspace *window = pw_app_test_open (text->str);

  pw_app_test_xdotool ("key ctrl+d");
  pw_app_test_expect (GTK_TYPE_LABEL, "more than 300 states");
  click_button ("Show the Result");
  return window;
}

static void
test_too_long (void)
{
  PwWorkspace *window = ask_for_result (9);

  PW_WAIT_FOR (pw_diagram_n_states (pw_document_get_diagram (pw_workspace_get_document (window))) ==
               512);
  pw_app_test_close (window);
}

static void
test_too_large_to_draw (void)
{
  PwWorkspace *window = ask_for_result (17);
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "large.att", NULL);

  pw_app_test_expect (GTK_TYPE_LABEL, "The DFA has 131072 states");
  click_button ("Save As…");
  pw_app_test_choose_file (path);
  pw_app_test_expect (GTK_TYPE_LABEL, "The DFA is saved");

  g_autoptr (PwLoaded) loaded = pw_load_file (path, PW_LOAD_AUTOMATON, NULL, NULL);

  g_assert_cmpuint (loaded->automaton->n_states, ==, 131072);
  g_remove (path);
  g_rmdir (folder);
  pw_app_test_close (window);
}

int
main (int argc, char **argv)
{
  pw_app_test_init (&argc, &argv);
  g_test_add_func ("/player/keys", test_keys);
  g_test_add_func ("/player/motion", test_motion);
  g_test_add_func ("/player/pointing", test_pointing);
  g_test_add_func ("/player/witness", test_witness);
  g_test_add_func ("/player/presenting", test_presenting);
  g_test_add_func ("/player/waits", test_waits);
  g_test_add_func ("/player/prompts", test_prompts);
  g_test_add_func ("/player/table-keys", test_table_keys);
  g_test_add_func ("/player/divider", test_divider);
  g_test_add_func ("/player/no-start", test_no_start);
  g_test_add_func ("/player/too-long", test_too_long);
  g_test_add_func ("/player/too-large-to-draw", test_too_large_to_draw);
  return g_test_run ();
}
