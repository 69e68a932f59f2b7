/* What a frame costs in the real window, and how long a launch takes. See ./benchmark.
 *
 * Each gesture is stepped once a frame. A frame's cost is the processor time of the main thread
 * from before that step until the frame is painted. Usage: canvas-frames [STATES...] */

#include <sys/resource.h>
#include <time.h>

#include "pw-app-test.h"
#include "pw-drag.h"
#include "pw-editor.h"
#include "pw-layout.h"
#include "pw-navigate.h"

#define N_FRAMES 120
#define FRAMES_PER_STEP 100
#define N_LAUNCHES 15
#define LARGEST_REAL_STATES 135
#define LARGEST_REAL_TRANSITIONS 343

typedef enum {
  DRAG,
  PAN,
  ZOOM,
  LESSON,
  N_GESTURES,
} Gesture;

typedef struct {
  PwCanvas *canvas;
  Gesture gesture;
  PwPoint grip;
  double zoom, began;
  GArray *costs;
} Run;

static double
cpu_ms (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static double
wall_ms (void)
{
  return g_get_monotonic_time () / 1e3;
}

static int
compare_doubles (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
quantile (GArray *values, double share)
{
  g_array_sort (values, compare_doubles);
  return g_array_index (values, double, (guint) (share * (values->len - 1)));
}

/* Small ones are partial DFAs whose moves go to states nearby, as in a drawing made by hand. The
 * others remember the last symbols read: with 4,096 states, the DFA of nth-last-12. */
static PwDiagram *
make_diagram (guint n)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (n);
  PwDiagram *diagram = pw_diagram_new ();
  gboolean by_hand = n <= LARGEST_REAL_STATES;
  guint n_transitions = by_hand ? n * LARGEST_REAL_TRANSITIONS / LARGEST_REAL_STATES : 2 * n;

  for (guint i = 0; i < n; i++) {
    g_autofree char *name = g_strdup_printf ("q%u", i);

    pw_diagram_set_accepting (diagram, pw_diagram_add_state (diagram, name, (PwPoint){ 0 }),
                              i >= n / 2);
  }
  for (guint i = 0; i < n_transitions; i++) {
    guint from = i % n, symbol = i / n;
    int near = (int) from + (symbol == 0 ? 1 : g_rand_int_range (rand, -12, 13));
    guint to = by_hand ? (guint) CLAMP (near, 0, (int) n - 1) : (2 * from + symbol) % n;

    pw_diagram_add_transition (diagram, pw_diagram_state_at (diagram, from)->id,
                               pw_diagram_state_at (diagram, to)->id,
                               (char[]){ 'a' + symbol, '\0' });
  }
  pw_diagram_set_start (diagram, pw_diagram_state_at (diagram, 0)->id);
  pw_layout (diagram, PW_LAYOUT_LAYERED, NULL, NULL);
  return diagram;
}

static gboolean
step_cb (GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
  Run *run = data;
  double turn = 2 * G_PI * (run->costs->len + 1) / N_FRAMES;

  run->began = cpu_ms ();
  if (run->gesture == DRAG)
    pw_gesture_follow (
        pw_canvas_get_gesture (run->canvas),
        pw_point_add (run->grip, (PwPoint){ 150 * sin (turn), 100 * sin (2 * turn) }), 0);
  else if (run->gesture == PAN)
    pw_viewport_pan (pw_canvas_get_viewport (run->canvas),
                     (PwPoint){ 12 * cos (turn), 8 * cos (2 * turn) });
  else if (run->gesture == ZOOM)
    pw_viewport_zoom_at (pw_canvas_get_viewport (run->canvas), run->zoom * exp2 (sin (turn)),
                         run->grip);
  return G_SOURCE_CONTINUE;
}

static void
painted_cb (Run *run)
{
  double cost = cpu_ms () - run->began;

  if (run->began > 0)
    g_array_append_val (run->costs, cost);
  run->began = 0;
}

/* Returns the processor time that it took. */
static double
wait_until_painted (PwCanvas *canvas)
{
  double began = cpu_ms ();

  pw_app_test_settle ();
  while (!pw_diagram_renderer_is_up_to_date (pw_canvas_get_renderer (canvas)))
    g_main_context_iteration (NULL, TRUE);
  pw_app_test_settle ();
  return cpu_ms () - began;
}

static void
prepare (Run *run, gboolean whole)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (run->canvas);
  const PwViewTransform *view = pw_canvas_get_transform (run->canvas);

  pw_canvas_fit (run->canvas);
  run->grip = pw_point_scale (view->size, 0.5);

  PwId held = pw_navigate_nearest (diagram, pw_view_transform_to_diagram (view, run->grip));
  PwPoint place = pw_diagram_get_state (diagram, held)->position;

  if (!whole)
    pw_viewport_set (pw_canvas_get_viewport (run->canvas), 1, pw_point_sub (run->grip, place));
  run->zoom = view->zoom;
  pw_selection_set (pw_canvas_get_selection (run->canvas), run->gesture == DRAG ? held : PW_NO_ID);
  wait_until_painted (run->canvas);

  if (run->gesture == DRAG) {
    run->grip = pw_view_transform_to_screen (view, place);
    pw_gesture_begin (pw_canvas_get_gesture (run->canvas),
                      pw_drag_move_new (run->canvas, place, held));
  }
}

/* Prints a row, and returns the median cost. `base` is that of the smallest diagram, or 0. */
static double
measure (PwWorkspace *window, Gesture gesture, gboolean whole, double base)
{
  static const char *const names[] = { "drag", "pan", "zoom", "lesson" };
  g_autoptr (GArray) costs = g_array_new (FALSE, FALSE, sizeof (double));
  PwPage *page = pw_workspace_get_page (window);
  Run run = { pw_editor_get_canvas (pw_page_get_editor (page)), gesture, .costs = costs };
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  guint n_frames = gesture == LESSON ? 15 * N_FRAMES : N_FRAMES;

  prepare (&run, whole);
  if (gesture == LESSON) {
    gtk_widget_activate_action (GTK_WIDGET (window), "win.to-dfa", NULL);
    PW_WAIT_FOR (pw_page_get_cover (page) != NULL);
    pw_app_test_settle ();
  }

  guint tick = gtk_widget_add_tick_callback (GTK_WIDGET (window), step_cb, &run, NULL);
  gulong handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (painted_cb), &run);
  double began = wall_ms ();

  /* A lesson that is left alone waits to be read, so it is stepped on. */
  for (guint next_step = 0; costs->len < n_frames; g_main_context_iteration (NULL, TRUE))
    if (gesture == LESSON && costs->len >= next_step) {
      gtk_widget_activate_action (GTK_WIDGET (pw_page_get_cover (page)), "lesson.next", NULL);
      next_step += FRAMES_PER_STEP;
    }

  double rate = 1e3 * n_frames / (wall_ms () - began), median = quantile (costs, 0.5);

  g_signal_handler_disconnect (clock, handler);
  gtk_widget_remove_tick_callback (GTK_WIDGET (window), tick);
  pw_page_set_cover (page, NULL);
  g_print ("| %u | %s | %s | %.1f | %.1f | %.2f | %.0f | %.0f |\n",
           pw_diagram_n_states (pw_canvas_get_diagram (run.canvas)), names[gesture],
           whole ? "whole" : "100%", median, quantile (costs, 0.95), base > 0 ? median / base : 1,
           rate, gesture == LESSON ? 0 : wait_until_painted (run.canvas));
  pw_canvas_end_interaction (run.canvas);
  return median;
}

static void
count_cb (guint *count)
{
  ++*count;
}

static guint
count_idle_frames (PwWorkspace *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  guint count = 0;

  wait_until_painted (pw_editor_get_canvas (pw_page_get_editor (pw_workspace_get_page (window))));
  for (guint second = 0; second < 4; second++) {
    /* Time is the condition: this shows that nothing is drawn. The first two seconds let scroll
     * bars and the like fade. */
    if (second == 2)
      g_signal_connect_swapped (clock, "paint", G_CALLBACK (count_cb), &count);
    for (double end = wall_ms () + 1e3; wall_ms () < end;)
      pw_app_test_settle ();
  }
  g_signal_handlers_disconnect_by_data (clock, &count);
  return count;
}

static void
measure_frames (char **sizes)
{
  double base[N_GESTURES][2] = { 0 };
  guint n_idle = 0;

  g_print ("| States | Gesture | View | Median frame, ms | 95th percentile, ms | Against %s states "
           "| Frames a second | Then sharp in, ms |\n|--:|---|---|--:|--:|--:|--:|--:|\n",
           sizes[0]);
  for (char **size = sizes; *size != NULL; size++) {
    guint n = g_ascii_strtoull (*size, NULL, 10);
    PwWorkspace *window = pw_app_test_open (NULL);

    pw_workspace_add_diagram (window, make_diagram (n), "Benchmark");
    pw_app_test_settle ();
    for (Gesture gesture = DRAG; gesture < (n <= LARGEST_REAL_STATES ? N_GESTURES : LESSON);
         gesture++)
      for (int whole = gesture == LESSON; whole < 2; whole++) {
        double median = measure (window, gesture, whole, base[gesture][whole]);

        if (size == sizes)
          base[gesture][whole] = median;
      }
    n_idle += count_idle_frames (window);
    pw_app_test_close (window);
  }
  g_print ("\nFrames drawn while idle, in two seconds at each size: %u.\n", n_idle);
}

static double
children_cpu_ms (void)
{
  struct rusage usage;

  getrusage (RUSAGE_CHILDREN, &usage);
  return (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
         (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
}

static void
time_launch (const char *name, const char *file, char **environment, GArray *walls, GArray *cpus)
{
  g_autofree char *program = g_test_build_filename (G_TEST_BUILT, name, NULL);
  double wall = wall_ms (), cpu = children_cpu_ms ();
  int status = 1;

  g_spawn_sync (NULL, (char *[]){ program, (char *) file, NULL }, environment, G_SPAWN_DEFAULT,
                NULL, NULL, NULL, NULL, &status, NULL);
  g_assert_cmpint (status, ==, 0);
  wall = wall_ms () - wall;
  cpu = children_cpu_ms () - cpu;
  g_array_append_val (walls, wall);
  g_array_append_val (cpus, cpu);
}

static void
measure_launch (void)
{
  static const char *const rows[] = { "ends-in-abb.jff in Powerset", "An empty libadwaita window",
                                      "The same, given Powerset's choice of renderer" };
  g_autofree char *file = pw_test_source_path ("data/examples/ends-in-abb.jff");
  g_auto (GStrv) untouched =
      g_environ_unsetenv (g_environ_unsetenv (g_get_environ (), "GSK_RENDERER"), "GDK_DEBUG");
  GArray *walls[G_N_ELEMENTS (rows)], *cpus[G_N_ELEMENTS (rows)];

  for (guint row = 0; row < G_N_ELEMENTS (rows); row++) {
    walls[row] = g_array_new (FALSE, FALSE, sizeof (double));
    cpus[row] = g_array_new (FALSE, FALSE, sizeof (double));
  }
  for (guint i = 0; i < N_LAUNCHES; i++) {
    time_launch ("canvas-launch", file, untouched, walls[0], cpus[0]);
    time_launch ("canvas-launch-empty", NULL, untouched, walls[1], cpus[1]);
    time_launch ("canvas-launch-empty", NULL, NULL, walls[2], cpus[2]);
  }

  double ours = quantile (walls[0], 0.5);
  g_print (
      "| Launch to first frame, median of %u | Elapsed, ms | Processor, ms | Powerset takes |\n|---|--:|--:|--:|\n",
      N_LAUNCHES);
  for (guint row = 0; row < G_N_ELEMENTS (rows); row++) {
    g_print ("| %s | %.0f | %.0f | %.2f× |\n", rows[row], quantile (walls[row], 0.5),
             quantile (cpus[row], 0.5), ours / quantile (walls[row], 0.5));
    g_array_unref (walls[row]);
    g_array_unref (cpus[row]);
  }
  g_print ("\n");
}

typedef struct {
  double last, longest;
} Stall;

static gboolean
note_stall_cb (gpointer data)
{
  Stall *stall = data;

  stall->longest = MAX (stall->longest, cpu_ms () - stall->last);
  stall->last = cpu_ms ();
  return G_SOURCE_CONTINUE;
}

/* The most processor time that the main thread spends without a turn of its loop, from a command
 * until the other threads have gone quiet. NULL stands for opening the diagram. */
static double
time_command (PwWorkspace *window, const char *action, PwDiagram *diagram)
{
  Stall stall = { cpu_ms () };
  guint timer = g_timeout_add_full (G_PRIORITY_HIGH, 1, note_stall_cb, &stall, NULL);
  clock_t before;

  if (action == NULL)
    pw_workspace_add_diagram (window, diagram, NULL);
  else
    g_action_group_activate_action (G_ACTION_GROUP (window), action, NULL);
  do {
    before = clock ();
    for (guint i = 0; i < 10; i++)
      pw_app_test_settle ();
  } while (clock () - before > CLOCKS_PER_SEC / 15);
  g_source_remove (timer);
  return stall.longest;
}

static void
measure_commands (char **sizes)
{
  static const char *const actions[] = { NULL,   "select-all",     "copy",   "delete",
                                         "undo", "arrange-circle", "export", "to-dfa" };

  g_print ("\n| States |");
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    g_print (" %s |", actions[i] != NULL ? actions[i] : "open");
  g_print ("\n|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");

  for (char **size = sizes; *size != NULL; size++) {
    PwWorkspace *window = pw_app_test_open (NULL);
    PwDiagram *diagram = make_diagram ((guint) g_ascii_strtoull (*size, NULL, 10));

    g_print ("| %s |", *size);
    for (guint i = 0; i < G_N_ELEMENTS (actions); i++) {
      if (g_strcmp0 (actions[i], "to-dfa") == 0)
        gtk_window_destroy (GTK_WINDOW (pw_app_test_expect (ADW_TYPE_WINDOW, NULL)));
      g_print (" %.0f |", time_command (window, actions[i], diagram));
    }
    g_print ("\n");
    pw_app_test_close (window);
  }
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) sizes = g_strsplit ("10 135 4096 100000", " ", -1);

  pw_app_test_init (&argc, &argv);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  if (argc == 1)
    measure_launch ();
  measure_frames (argc > 1 ? argv + 1 : sizes);
  measure_commands (argc > 1 ? argv + 1 : sizes);
  return 0;
}
