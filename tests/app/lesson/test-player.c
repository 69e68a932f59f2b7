#include <glib/gstdio.h>

#include "pw-app-test.h"
#include "pw-cell-grid.h"
#include "pw-load.h"
#include "pw-player-private.h"
#include "pw-settings.h"
#include "pw-stage-view.h"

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
  return strstr (player->step->sentence, text) != NULL;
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
  GtkWidget *grid = pw_app_test_expect (PW_TYPE_CELL_GRID, NULL);
  PwGridPosition place;

  pw_app_test_settle ();
  for (int y = 4; y < gtk_widget_get_height (grid); y += 8)
    for (int x = 4; x < gtk_widget_get_width (grid); x += 8)
      if (pw_cell_grid_pick (PW_CELL_GRID (grid), x, y, &place) && place.row == row &&
          place.column == column) {
        pw_app_test_point (grid, x + 6, y + 6);
        pw_app_test_xdotool ("click 1");
        return;
      }
  g_assert_not_reached ();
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

  pw_app_test_xdotool ("key Left Right Right Right Left");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q1,q3} on a"));
  g_assert_cmpfloat (player->t, ==, 1);
  pw_app_test_expect (GTK_TYPE_LABEL, "Reading a takes the states in {q1,q3} to {q1}.");
  pw_app_test_expect (GTK_TYPE_LIST_VIEW, "{q1,q3}");

  pw_app_test_xdotool ("key plus plus plus space");
  PW_WAIT_FOR (player->index >= 4);
  g_assert_cmpfloat (g_settings_get_double (pw_settings_get (), "lesson-speed"), ==, 4);
  pw_app_test_xdotool ("key End Right");
  PW_WAIT_FOR (says (player, "6 of 8 subsets are reachable"));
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
  PW_WAIT_FOR (says (player, "already minimal"));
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
  pw_app_test_point (slider, 0.19 * gtk_widget_get_width (slider),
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
  point_at_state (player, 0, "q1");

  g_autoptr (GBytes) plain = take_picture ();

  point_at_state (player, 1, "{q2,q3}");
  PW_WAIT_FOR (!looks_like (plain));
  point_at_state (player, 0, "q1");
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

  pw_app_test_xdotool ("key Right Right Right");
  click_button ("Play “b” from A and D");
  PW_WAIT_FOR (g_strcmp0 (player->step->tape, "b") == 0);
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "Splitting G1"));

  gtk_widget_activate_action (GTK_WIDGET (window), "win.minimize-by", "s", "pairs");
  pw_app_test_expect (GTK_TYPE_LABEL, "table of all pairs");
  player = start (window, "ctrl+m");
  g_assert_cmpstr (pw_lesson_get_title (pw_player_get_lesson (player)), ==,
                   "Minimization by Pairs");
  pw_app_test_xdotool ("key End Left");
  click_cell (1, 1);
  PW_WAIT_FOR (says (player, "“bb”"));
  pw_app_test_xdotool ("key w");
  PW_WAIT_FOR (g_strcmp0 (player->step->tape, "bb") == 0);
  click_button ("Back to the Lesson");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "Round 2"));
  pw_app_test_close (window);
}

static void
test_practice_by_pointer (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");

  click_button ("Try It Myself");
  click_state (player, 0, "q1");
  click_button ("Check");
  pw_app_test_expect (GTK_TYPE_LABEL, "q3 is missing: q1 reaches it by ε.");
  click_button ("q3");
  click_button ("Check");
  click_button ("It Accepts");
  pw_app_test_expect (GTK_TYPE_LABEL, "Right!");
  click_button ("Continue");

  /* The move on b is taken before that on a, and the lesson goes on from there. */
  click_cell (1, 2);
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q1,q3} on b"));
  click_button ("Hint");
  click_button ("Show Me");
  PW_WAIT_FOR (says (player, "to {q2}."));
  g_assert_cmpuint (player->index, ==, 2);
  click_button ("Back to Watching");
  PW_WAIT_FOR (player->playing);
  pw_app_test_xdotool ("key Home Right Right Right");
  PW_WAIT_FOR (g_str_equal (get_heading (player), "From {q1,q3} on a"));
  g_assert_cmpuint (player->index, ==, 3);
  pw_app_test_close (window);
}

static void
test_practice_by_keys (void)
{
  PwWorkspace *window = pw_app_test_open (DFA);
  PwPlayer *player = start (window, "ctrl+m");

  pw_app_test_xdotool ("key t Left space Return");
  PW_WAIT_FOR (says (player, "So start with two groups"));
  pw_app_test_xdotool ("key Return Right Right space Return");
  PW_WAIT_FOR (says (player, "A has to stay with B"));
  pw_app_test_xdotool ("key space Right Right space Return");
  PW_WAIT_FOR (says (player, "G3 = {D}"));
  pw_app_test_xdotool ("key Return h h");
  PW_WAIT_FOR (says (player, "G4 = {B}"));
  pw_app_test_xdotool ("key Escape End");
  PW_WAIT_FOR (says (player, "4 states instead of 5"));
  pw_app_test_close (window);
}

static void
test_presenting (void)
{
  PwWorkspace *window = pw_app_test_open (NFA);
  PwPlayer *player = start (window, "ctrl+d");
  PangoContext *text =
      gtk_widget_get_pango_context (pw_app_test_expect (GTK_TYPE_LABEL, "An NFA can be"));
  int size = pango_font_description_get_size (pango_context_get_font_description (text));

  pw_app_test_xdotool ("key F11");
  PW_WAIT_FOR (pango_font_description_get_size (pango_context_get_font_description (text)) >
               1.3 * size);
  pw_app_test_xdotool ("key Next");
  PW_WAIT_FOR (player->index == 1);
  pw_app_test_xdotool ("key Escape");
  PW_WAIT_FOR (!pw_workspace_get_presenting (window));
  g_assert_true (get_player (window) == player);
  pw_app_test_close (window);
}

/* At the smallest size nothing of a small lesson scrolls, and the method leaves the stage still. */
static void
test_everything_fits (void)
{
  PwWorkspace *window =
      pw_app_test_open ("0-a->1 0-b->2 1-a->3 1-b->4 2-a->4 2-b->0 3-a->3 4-b->1; 3 4");
  PwPlayer *player = start (window, "ctrl+m");
  GtkWidget *view = pw_app_test_expect (PW_TYPE_STAGE_VIEW, NULL);
  GtkScrollable *grid = GTK_SCROLLABLE (pw_app_test_expect (PW_TYPE_CELL_GRID, NULL));
  GtkWidget *text =
      gtk_widget_get_parent (pw_app_test_expect (GTK_TYPE_LABEL, "Two states are equivalent"));
  GtkAdjustment *adjustments[] = { gtk_scrollable_get_hadjustment (grid),
                                   gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (text)) };
  int height = 0;

  gtk_window_set_default_size (GTK_WINDOW (window), 1024, 640);
  PW_WAIT_FOR (gtk_widget_get_width (GTK_WIDGET (window)) <= 1024);
  for (guint i = 1; i + 1 < pw_lesson_get_n_steps (pw_player_get_lesson (player)); i++) {
    pw_app_test_xdotool ("key Right");
    PW_WAIT_FOR (player->index >= i);
    pw_app_test_settle ();
    for (guint k = 0; k < G_N_ELEMENTS (adjustments); k++)
      g_assert_cmpfloat (gtk_adjustment_get_upper (adjustments[k]), <=,
                         gtk_adjustment_get_page_size (adjustments[k]));
    if (i == 1)
      height = gtk_widget_get_height (view);
    g_assert_cmpint (gtk_widget_get_height (view), ==, height);
  }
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
  g_test_add_func ("/player/practice-by-pointer", test_practice_by_pointer);
  g_test_add_func ("/player/practice-by-keys", test_practice_by_keys);
  g_test_add_func ("/player/presenting", test_presenting);
  g_test_add_func ("/player/everything-fits", test_everything_fits);
  g_test_add_func ("/player/no-start", test_no_start);
  g_test_add_func ("/player/too-long", test_too_long);
  g_test_add_func ("/player/too-large-to-draw", test_too_large_to_draw);
  return g_test_run ();
}
