#include "pw-drawing.h"
#include "pw-paint.h"
#include "pw-render-test.h"

static const PwPaint red = { .fill = PW_RGB (0xff0000) };

static PwScene *
draw (const PwDiagram *diagram, PwRect viewport, double zoom, PwLookFunc look_func)
{
  PwPen pen = { pw_scene_new (), pw_theme_get (PW_THEME_LIGHT), NULL, zoom };

  pw_drawing_add (&pen, diagram, viewport, look_func, (gpointer) pen.theme);
  return pen.scene;
}

static guint
count_shapes (const PwScene *scene, PwShapeKind kind)
{
  guint n = 0;

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++)
    n += pw_scene_shape_at (scene, i)->kind == kind;
  return n;
}

static void
test_groups (void)
{
  g_autoptr (PwScene) scene = pw_scene_new ();
  g_autoptr (PwScene) copy = pw_scene_new ();

  g_assert_true (pw_rect_is_empty (pw_scene_get_bounds (scene)));
  pw_scene_push (scene, &(PwGroup){ { 100, 0 }, 2, 1, { 0, 0, 115, 500 } });
  pw_scene_add_circle (scene, (PwPoint){ 5, 5 }, 5, &red);
  pw_scene_add_circle (scene, (PwPoint){ 5, 500 }, 5, &(PwPaint){ 0 });
  pw_scene_pop (scene);
  pw_scene_append (copy, scene);

  PwRect bounds = pw_scene_get_bounds (copy), expected = { 100, 0, 15, 20 };
  g_autofree char *text = pw_scene_to_string (copy);

  g_assert_cmpmem (&bounds, sizeof bounds, &expected, sizeof expected);
  g_assert_cmpstr (text, ==,
                   "push 100,0 scale=200% opacity=1 clip 0,0 115x500\n"
                   "box 0,0 10x10 radius=5 fill=#ff0000/1\n"
                   "pop\n");
}

static void
test_names (void)
{
  static const char *const cases[][2] = {
    { "q0", "q₀" }, { "q12", "q₁₂" },     { "{q1,q3}", "{q₁,q₃}" },
    { "12", "12" }, { "{1,2}", "{1,2}" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *plain = pw_figure_get_name (cases[i][0], NULL);
    g_autofree char *lowered =
        pw_figure_get_name (cases[i][0], &(PwNotation){ .subscripts = TRUE });

    g_assert_cmpstr (plain, ==, cases[i][0]);
    g_assert_cmpstr (lowered, ==, cases[i][1]);
  }
}

static void
test_wide_name_is_fitted (void)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  PwId id = pw_diagram_add_state (diagram, "ŒŒŒŒŒŒŒŒ", (PwPoint){ 0, 0 });
  g_autoptr (PwScene) scene = draw (diagram, (PwRect){ 0 }, 0, NULL);

  g_assert_cmpfloat (pw_scene_get_bounds (scene).width, <,
                     pw_diagram_get_state (diagram, id)->size.x + 2);
}

static void
test_endless_line (void)
{
  g_autofree char *text = g_strnfill (60000, 'W');

  g_assert_cmpfloat (pw_font_measure (text, &(PwTextStyle){ 10 }), >, 50000);
  g_assert_cmpfloat (pw_font_measure (text + 20000, &(PwTextStyle){ 10 }), >, 50000);
}

static void
test_word_differs_from_list (void)
{
  g_autoptr (PwDiagram) list = pw_test_diagram ("0-a->1 0-b->1");
  g_autoptr (PwDiagram) word = pw_test_diagram ("0-a,b->1");
  g_autoptr (PwScene) of_list = draw (list, (PwRect){ 0 }, 0, NULL);
  g_autoptr (PwScene) of_word = draw (word, (PwRect){ 0 }, 0, NULL);

  g_assert_cmpuint (count_shapes (of_word, PW_SHAPE_BOX), ==,
                    count_shapes (of_list, PW_SHAPE_BOX) + 1);
}

static void
test_edge_drawn_in_part (void)
{
  PwCurve line = { { { 0, 0 }, { 100, 0 }, { 200, 0 }, { 300, 0 } } };

  for (guint tenths = 0; tenths <= 10; tenths++) {
    g_autoptr (PwScene) scene = pw_scene_new ();
    PwLook look = PW_LOOK_PLAIN;

    look.drawn = tenths / 10.0;
    pw_figure_add_edge (&(PwPen){ scene, pw_theme_get (PW_THEME_DARK) }, &line, &look);

    PwRect bounds = pw_scene_get_bounds (scene);
    g_assert_cmpfloat_with_epsilon (bounds.x + bounds.width, 30.0 * tenths, 0.01);
  }
}

static void
test_detail (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_sample_diagram ();
  g_autoptr (PwScene) near = draw (diagram, (PwRect){ 0 }, 1, NULL);
  g_autoptr (PwScene) far = draw (diagram, (PwRect){ 0 }, 0.05, NULL);
  g_autoptr (PwScene) away = draw (diagram, (PwRect){ 2000, 0, 500, 500 }, 1, NULL);

  g_assert_cmpuint (count_shapes (near, PW_SHAPE_TEXT), ==, 3 + 4 + 2);
  g_assert_cmpuint (count_shapes (near, PW_SHAPE_POLYGON), ==, 4 + 1);
  g_assert_cmpuint (count_shapes (far, PW_SHAPE_TEXT) + count_shapes (far, PW_SHAPE_POLYGON), ==,
                    0);
  g_assert_cmpuint (count_shapes (far, PW_SHAPE_CURVE), ==, 4 + 1);
  g_assert_cmpuint (pw_scene_n_shapes (away), ==, 0);
}

static void
light_some (PwId id, PwLook *look, gpointer theme)
{
  if (id % 3 == 0)
    pw_look_light (look, ((const PwTheme *) theme)->tones[PW_TONE_MOVE], 1);
  look->dashed = id % 7 == 0;
}

/* The pixels of `view`, on white, within a border of 4 that is clipped off. */
static GBytes *
paint (const PwScene *scene, PwRect view, double zoom, PwPaintMode mode)
{
  int width = (int) (view.width * zoom) + 8, height = (int) (view.height * zoom) + 8;
  gsize size = (gsize) 4 * width * height;
  guint8 *pixels = memset (g_malloc (size), 0xFF, size);
  cairo_surface_t *surface =
      cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32, width, height, 4 * width);

  cairo_surface_set_device_scale (surface, 2, 2);
  cairo_t *cr = cairo_create (surface);

  cairo_scale (cr, 0.5, 0.5);
  cairo_rectangle (cr, 4, 4, width - 8, height - 8);
  cairo_clip (cr);
  cairo_translate (cr, 4, 4);
  cairo_scale (cr, zoom, zoom);
  cairo_translate (cr, -view.x, -view.y);
  pw_scene_paint (scene, cr, mode);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return g_bytes_new_take (pixels, size);
}

static void
test_culling_hides_nothing (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    pw_diagram_set_route (diagram, pw_diagram_edge_at (diagram, i)->id,
                          &(PwRoute){ PW_BEND_MANUAL, { 0.2, g_rand_double_range (rand, -2, 2) } });

  g_autoptr (PwScene) whole = draw (diagram, (PwRect){ 0 }, 1, light_some);

  for (guint i = 0; i < 200; i++) {
    PwRect view = { g_rand_int_range (rand, -200, 900), g_rand_int_range (rand, -200, 800), 90,
                    70 };
    g_autoptr (PwScene) part = draw (diagram, view, 1, light_some);
    g_autoptr (GBytes) expected = paint (whole, view, 1, PW_PAINT_SCREEN);
    g_autoptr (GBytes) culled = paint (part, view, 1, PW_PAINT_SCREEN);

    g_assert_cmpuint (pw_scene_n_shapes (part), <, pw_scene_n_shapes (whole));
    g_assert_true (g_bytes_equal (culled, expected));
  }
}

static PwPoint
random_point (GRand *rand, double size)
{
  return (PwPoint){ g_rand_double_range (rand, 0, size), g_rand_double_range (rand, 0, size) };
}

typedef enum {
  BOX,
  DASHED_BOX,
  POLYGON,
  CURVE,
  HAIRLINE,
  N_SHAPE_KINDS
} ShapeKind;

static void
add_random_shape (PwScene *scene, GRand *rand, ShapeKind kind, double scale)
{
  /* A curve up to one pixel wide is a hairline, which is painted by another method. */
  double pixels = kind == HAIRLINE ? g_rand_double_range (rand, 0.3, 1)
                                   : g_rand_double_range (rand, kind == CURVE ? 1.01 : 0.3, 12);
  PwPaint paint = { { 1, 0.5F, 0, 0.7F }, { 0, 0, 0.5F, 0.8F }, MIN (pixels / scale, 6) };
  PwPoint a = pw_point_add (random_point (rand, 50), (PwPoint){ 10, 10 });
  PwPoint b = pw_point_add (pw_point_add (a, random_point (rand, 40)), (PwPoint){ 25, 25 });

  paint.dash = kind == DASHED_BOX ? 5 : 0;
  paint.gap = kind == DASHED_BOX ? 9 : 0;
  if (kind == BOX || kind == DASHED_BOX) {
    pw_scene_add_box (scene, (PwRect){ a.x, a.y, b.x - a.x, b.y - a.y },
                      g_rand_double_range (rand, 4, 30), &paint);
  } else if (kind == POLYGON) {
    PwPoint points[] = { a, { a.x + 14, a.y + 3 }, { a.x + 9, a.y + 7 }, { a.x + 8, a.y + 15 } };

    pw_scene_add_polygon (scene, points, 4, &(PwPaint){ .fill = paint.stroke });
  } else {
    pw_scene_add_curve (scene, &(PwCurve){ { a, { b.x, a.y }, { b.x + 20, a.y }, b } }, &paint);
  }
}

/* The difference between two images, in levels of a channel, of which there are 255. */
typedef struct {
  int worst;   /* In any one channel. */
  double mean; /* Over the channels that differ from white in either image. */
} Difference;

/* Paints a random shape with the rasterizer, moved by `shift` pixels, and with Cairo. */
static Difference
compare_with_cairo (ShapeKind kind, guint seed, double shift)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (PwScene) scene = pw_scene_new ();
  double zoom = g_rand_double_range (rand, 0.5, 3);
  PwRect view = { 20, 20, 80, 80 }, moved = { 20 + shift / zoom, 20 + shift / zoom, 80, 80 };

  pw_scene_push (scene, &(PwGroup){ { 3, 2 }, 1.1, seed % 5 == 0 ? 0.5 : 1 });
  add_random_shape (scene, rand, kind, 1.1 * zoom);
  pw_scene_pop (scene);

  g_autoptr (GBytes) ours = paint (scene, moved, zoom, PW_PAINT_SCREEN);
  g_autoptr (GBytes) reference = paint (scene, view, zoom, PW_PAINT_IMAGE);
  gsize size, n_painted = 0, total = 0;
  const guint8 *a = g_bytes_get_data (ours, &size), *b = g_bytes_get_data (reference, NULL);
  int worst = 0;

  for (gsize k = 0; k < size; k++) {
    worst = MAX (worst, ABS (a[k] - b[k]));
    total += ABS (a[k] - b[k]);
    n_painted += a[k] != 255 || b[k] != 255;
  }
  return (Difference){ worst, (double) total / (double) MAX (n_painted, 1) };
}

/* The largest difference in 80 random shapes of one kind. */
static Difference
find_largest_difference (ShapeKind kind, double shift)
{
  Difference largest = { 0 };

  for (guint seed = 0; seed < 80; seed++) {
    Difference difference = compare_with_cairo (kind, seed, shift);

    largest.worst = MAX (largest.worst, difference.worst);
    largest.mean = MAX (largest.mean, difference.mean);
  }
  g_test_message ("kind %u, shift %.2f: worst %d, mean %.2f", kind, shift, largest.worst,
                  largest.mean);
  return largest;
}

/* Cairo is the reference for the rasterizer. Each bound is a little above the difference measured
 * with Cairo 1.16, and a shift of a quarter of a pixel must exceed it. */
static void
test_rasterizer (void)
{
  static const Difference bounds[N_SHAPE_KINDS] = {
    [BOX] = { 22, 1.6 },   [DASHED_BOX] = { 92, 3.1 }, [POLYGON] = { 19, 2.0 },
    [CURVE] = { 34, 3.8 }, [HAIRLINE] = { 116, 15.5 }, /* A hairline ends on a whole pixel and has
                                                          no round caps. */
  };

  for (ShapeKind kind = 0; kind < N_SHAPE_KINDS; kind++) {
    Difference exact = find_largest_difference (kind, 0);
    Difference shifted = find_largest_difference (kind, 0.25);

    g_assert_cmpint (exact.worst, <=, bounds[kind].worst);
    g_assert_cmpfloat (exact.mean, <=, bounds[kind].mean);
    g_assert_cmpfloat (shifted.mean, >, bounds[kind].mean);
  }
}

static gpointer
paint_sample (gpointer data)
{
  g_autoptr (PwScene) scene = draw (data, (PwRect){ 0 }, 1, NULL);

  return paint (scene, pw_scene_get_bounds (scene), 1, PW_PAINT_SCREEN);
}

static void
test_threads (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_sample_diagram ();
  g_autoptr (GBytes) expected = paint_sample (diagram);
  GThread *threads[4];

  for (guint i = 0; i < G_N_ELEMENTS (threads); i++)
    threads[i] = g_thread_new (NULL, paint_sample, diagram);
  for (guint i = 0; i < G_N_ELEMENTS (threads); i++) {
    g_autoptr (GBytes) pixels = g_thread_join (threads[i]);

    g_assert_true (g_bytes_equal (pixels, expected));
  }
}

static void
test_wrap (void)
{
  const char *text = "A set {q0,q1,q2,q3,q4,q5,q6,q7,q8} and aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa word";
  PwTextStyle style = { 14 };
  g_auto (GStrv) lines = pw_font_wrap (text, &style, 90);
  g_autofree char *joined = g_strjoinv ("", lines);
  g_autoptr (GString) kept = g_string_new (joined);
  g_autoptr (GString) given = g_string_new (text);

  for (char **line = lines; *line != NULL; line++)
    g_assert_cmpfloat (pw_font_measure (*line, &style), <=, 92);
  g_string_replace (kept, " ", "", 0);
  g_string_replace (given, " ", "", 0);
  g_assert_cmpstr (kept->str, ==, given->str);
}

static double
linear (double channel)
{
  return channel <= 0.04045 ? channel / 12.92 : pow ((channel + 0.055) / 1.055, 2.4);
}

/* As the Web Content Accessibility Guidelines define it. */
static double
contrast (PwColor a, PwColor b)
{
  double x = 0.2126 * linear (a.red) + 0.7152 * linear (a.green) + 0.0722 * linear (a.blue) + 0.05;
  double y = 0.2126 * linear (b.red) + 0.7152 * linear (b.green) + 0.0722 * linear (b.blue) + 0.05;

  return MAX (x / y, y / x);
}

static void
test_themes_are_legible (void)
{
  for (guint kind = 0; kind < PW_N_THEMES; kind++) {
    const PwTheme *theme = pw_theme_get (kind);

    g_assert_cmpfloat (contrast (theme->ink, theme->state_fill), >=, 7);
    g_assert_cmpfloat (contrast (theme->muted, theme->background), >=, 4.5);
    for (guint i = 0; i < PW_N_TONES; i++) {
      g_assert_cmpfloat (contrast (theme->tones[i], theme->background), >=, 4.5);
      g_assert_cmpfloat (contrast (theme->ink, pw_theme_tint (theme, theme->tones[i])), >=, 7);
    }
    /* A group's colour is never that of text: it tints the region that the text lies on. */
    for (guint color = 1; color <= PW_GROUP_GREY; color++)
      g_assert_cmpfloat (contrast (theme->ink, pw_theme_region (theme, color)), >=, 7);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/groups", test_groups);
  g_test_add_func ("/scene/names", test_names);
  g_test_add_func ("/scene/wide-name-is-fitted", test_wide_name_is_fitted);
  g_test_add_func ("/scene/endless-line", test_endless_line);
  g_test_add_func ("/scene/word-differs-from-list", test_word_differs_from_list);
  g_test_add_func ("/scene/edge-drawn-in-part", test_edge_drawn_in_part);
  g_test_add_func ("/scene/detail", test_detail);
  g_test_add_func ("/scene/culling-hides-nothing", test_culling_hides_nothing);
  g_test_add_func ("/scene/rasterizer", test_rasterizer);
  g_test_add_func ("/scene/threads", test_threads);
  g_test_add_func ("/scene/wrap", test_wrap);
  g_test_add_func ("/scene/themes-are-legible", test_themes_are_legible);
  return g_test_run ();
}
