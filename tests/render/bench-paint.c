/* Times whole frames, from diagram to pixels, with our rasterizer and with Cairo alone. */

#include "pw-drawing.h"
#include "pw-paint.h"

#define WIDTH 1280
#define HEIGHT 800
#define N_FRAMES 15

/* A grid of states; each edge goes to a state at most `reach` rows and columns away. */
static PwDiagram *
make_diagram (int n_states, int n_transitions, int reach)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  PwDiagram *diagram = pw_diagram_new ();
  int n_columns = (int) ceil (sqrt (1.6 * n_states));

  for (int i = 0; i < n_states; i++) {
    g_autofree char *name = g_strdup_printf ("q%d", i);
    int row = i / n_columns;

    pw_diagram_add_state (diagram, name, (PwPoint){ 110 * (i % n_columns), 110 * row });
  }
  for (int i = 0; i < n_transitions; i++) {
    int from = i % n_states, rows = g_rand_int_range (rand, -reach, reach + 1);
    int to = from + rows * n_columns + g_rand_int_range (rand, -reach, reach + 1);

    pw_diagram_add_transition (diagram, pw_diagram_state_at (diagram, from)->id,
                               pw_diagram_state_at (diagram, ABS (to) % n_states)->id,
                               (char[]){ (char) ('a' + i % 26), '\0' });
  }
  return diagram;
}

/* In microseconds. Unlike the clock's, this time stands still while other programs run. */
static gint64
get_cpu_time (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}

/* The quickest frame, in milliseconds. The zoom is multiplied by `zooming` at each. */
static double
time_frames (const PwDiagram *diagram, double zoom, double zooming, PwPaintMode mode)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  gint64 best = G_MAXINT64;

  for (guint i = 0; i < N_FRAMES; i++) {
    gint64 began = get_cpu_time ();
    PwPen pen = { pw_scene_new (), pw_theme_get (PW_THEME_LIGHT), NULL, zoom };
    cairo_t *cr = cairo_create (surface);

    pw_drawing_add (&pen, diagram, (PwRect){ 0, 0, WIDTH / zoom, HEIGHT / zoom }, NULL, NULL);
    pw_cairo_set_color (cr, pen.theme->background);
    cairo_paint (cr);
    cairo_scale (cr, zoom, zoom);
    pw_scene_paint (pen.scene, cr, mode);
    cairo_destroy (cr);
    pw_scene_free (pen.scene);

    gint64 took = get_cpu_time () - began;
    best = MIN (best, took);
    zoom *= zooming;
  }
  cairo_surface_destroy (surface);
  return best / 1000.0;
}

static void
report (const PwDiagram *diagram, const char *view, double zoom, double zooming)
{
  double ours = time_frames (diagram, zoom, zooming, PW_PAINT_SCREEN);
  double cairo = time_frames (diagram, zoom, zooming, PW_PAINT_VECTOR);

  g_print ("%6u %11u  %-8s %8.2f %8.2f %6.1f\n", pw_diagram_n_states (diagram),
           pw_diagram_n_transitions (diagram), view, ours, cairo, cairo / ours);
}

int
main (void)
{
  static const int sizes[][3] = { { 10, 20, 1 }, { 135, 343, 3 }, { 4096, 8192, 20 } };

  g_print ("states transitions  view      ours ms cairo ms  ratio\n");
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++) {
    g_autoptr (PwDiagram) diagram = make_diagram (sizes[i][0], sizes[i][1], sizes[i][2]);
    PwRect bounds = pw_diagram_get_bounds (diagram);
    double fit = fmin (WIDTH / bounds.width, HEIGHT / bounds.height);

    report (diagram, "100%", 1, 1);
    report (diagram, "zooming", 1, 1.015);
    report (diagram, "whole", fit, 1);
  }
  return 0;
}
