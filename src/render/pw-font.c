/* A line is shaped once, unhinted, at one large size, and scaled when it is drawn. So a diagram has
 * the same proportions at every zoom and in every format, and zooming shapes nothing anew. */

#include "pw-font.h"

#include <pango/pangocairo.h>

#include "pw-text.h"

#define SHAPING_SIZE 64.0
#define MOST_CACHED 8192 /* Lines of one weight; a full cache is emptied. */

#define LONGEST_LINE 8000 /* In bytes. The rest is cut, or Pango's width would overflow. */
#define MOST_MASK_BYTES (16 << 20)
#define MASK_OVERHEAD 700 /* The bytes of a surface, besides its pixels. */
#define LARGEST_MASK 96.0 /* A font size, in pixels. */
#define WIDEST_MASK 4096.0
#define MASK_STEPS 8 /* Masks are made for font sizes in steps of 1/8 pixel. */

/* Turn off ligatures, which would draw -> as an arrow, and choose shapes of l and I that differ
 * from 1. */
#define FEATURES "calt=0,liga=0,cv05=1,cv08=1"

typedef struct {
  PangoLayout *layout;
  double width;      /* In font sizes. */
  gboolean coloured; /* It has emoji, which have no outlines. */
  GHashTable *masks; /* From a size in MASK_STEPS to a cairo_surface_t. */
} Line;

typedef struct {
  PangoContext *context;
  GHashTable *lines[2]; /* Regular and bold: from text to Line. */
  gsize mask_bytes;
} Cache;

static void
line_free (gpointer data)
{
  Line *line = data;

  g_object_unref (line->layout);
  g_hash_table_unref (line->masks);
  g_free (line);
}

static void
cache_free (gpointer data)
{
  Cache *cache = data;

  for (guint i = 0; i < G_N_ELEMENTS (cache->lines); i++)
    g_hash_table_unref (cache->lines[i]);
  g_object_unref (cache->context);
  g_free (cache);
}

static Cache *
get_cache (void)
{
  static GPrivate key = G_PRIVATE_INIT (cache_free);
  Cache *cache = g_private_get (&key);

  if (cache != NULL)
    return cache;

  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cache = g_new0 (Cache, 1);
  cache->context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  pango_cairo_context_set_font_options (cache->context, options);
  pango_context_set_round_glyph_positions (cache->context, FALSE);
  cairo_font_options_destroy (options);
  for (guint i = 0; i < G_N_ELEMENTS (cache->lines); i++)
    cache->lines[i] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, line_free);
  g_private_set (&key, cache);
  return cache;
}

static PangoLayout *
create_layout (const char *text, gboolean bold)
{
  PangoLayout *layout = pango_layout_new (get_cache ()->context);
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  g_autofree char *shown = g_utf8_make_valid (text, (gssize) strnlen (text, LONGEST_LINE));

  pango_font_description_set_family_static (font, PW_FONT_FAMILY ",DejaVu Sans,sans-serif");
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_SEMIBOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, SHAPING_SIZE * PANGO_SCALE);
  pango_attr_list_insert (attributes, pango_attr_font_features_new (FEATURES));
  pango_layout_set_font_description (layout, font);
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_text (layout, shown, -1);
  return layout;
}

static gboolean
has_colour (PangoLayout *layout)
{
  for (const GSList *l = pango_layout_get_line_readonly (layout, 0)->runs; l != NULL; l = l->next) {
    const PangoGlyphString *glyphs = ((const PangoGlyphItem *) l->data)->glyphs;

    for (int i = 0; i < glyphs->num_glyphs; i++)
      if (glyphs->glyphs[i].attr.is_color)
        return TRUE;
  }
  return FALSE;
}

/* Valid until the next call. */
static const Line *
get_line (const char *text, gboolean bold)
{
  Cache *cache = get_cache ();
  GHashTable *lines = cache->lines[bold != FALSE];

  if (g_hash_table_size (lines) > MOST_CACHED || cache->mask_bytes > MOST_MASK_BYTES) {
    for (guint i = 0; i < G_N_ELEMENTS (cache->lines); i++)
      g_hash_table_remove_all (cache->lines[i]);
    cache->mask_bytes = 0;
  }

  Line *line = g_hash_table_lookup (lines, text);
  int width;

  if (line != NULL)
    return line;

  line = g_new (Line, 1);
  line->layout = create_layout (text, bold);
  pango_layout_set_single_paragraph_mode (line->layout, TRUE);
  pango_layout_get_size (line->layout, &width, NULL);
  line->width = width / (SHAPING_SIZE * PANGO_SCALE);
  line->coloured = has_colour (line->layout);
  line->masks = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) cairo_surface_destroy);
  g_hash_table_insert (lines, g_strdup (text), line);
  return line;
}

double
pw_font_measure (const char *text, const PwTextStyle *style)
{
  if (strchr (text, '\n') == NULL)
    return get_line (text, style->bold)->width * style->size;

  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  double widest = 0;

  for (char **line = lines; *line != NULL; line++)
    widest = fmax (widest, get_line (*line, style->bold)->width);
  return widest * style->size;
}

static double
fit (const Line *line, const PwTextStyle *style)
{
  gboolean too_wide = style->max_width > 0 && line->width * style->size > style->max_width;

  return too_wide ? style->max_width / line->width : style->size;
}

double
pw_font_fit (const char *line, const PwTextStyle *style)
{
  return fit (get_line (line, style->bold), style);
}

/* Wraps one paragraph and appends its lines to `lines`. Modifies `text`. */
static void
wrap_paragraph (GStrvBuilder *lines, char *text, const PwTextStyle *style, double width)
{
  char *start = text, *last_break = NULL;
  double used = 0, used_at_break = 0;

  for (char *p = text; *p != '\0'; p = g_utf8_next_char (p)) {
    char character[8] = { 0 };

    memcpy (character, p, g_utf8_next_char (p) - p);
    double advance = pw_font_measure (character, style);

    if (used + advance > width && p > start && *p != ' ') {
      char *end = last_break != NULL ? last_break : p;
      g_autofree char *line = g_strndup (start, end - start);

      g_strv_builder_add (lines, g_strchomp (line));
      used = last_break != NULL ? used - used_at_break : 0;
      start = end;
      last_break = NULL;
    }
    used += advance;
    /* A comma inside a set is a place to break only when the line is nearly full anyway. */
    if (*p == ' ' || (*p == ',' && (last_break == NULL || used - used_at_break > width / 4))) {
      last_break = p + 1;
      used_at_break = used;
    }
  }
  g_strv_builder_add (lines, start);
}

GStrv
pw_font_wrap (const char *text, const PwTextStyle *style, double width)
{
  g_autoptr (GStrvBuilder) lines = g_strv_builder_new ();
  g_auto (GStrv) paragraphs = g_strsplit (text, "\n", -1);

  for (char **paragraph = paragraphs; *paragraph != NULL; paragraph++)
    wrap_paragraph (lines, *paragraph, style, width);
  return g_strv_builder_end (lines);
}

char *
pw_font_shorten (const char *line, const PwTextStyle *style, double width)
{
  g_autofree char *flat = g_strdelimit (g_strdup (line), "\n", ' ');
  const char *end = flat;

  if (pw_font_measure (flat, style) <= width)
    return g_steal_pointer (&flat);
  for (double used = pw_font_measure ("…", style); *end != '\0'; end = g_utf8_next_char (end)) {
    char character[8] = { 0 };

    memcpy (character, end, g_utf8_next_char (end) - end);
    used += pw_font_measure (character, style);
    if (used > width)
      break;
  }
  return g_strdup_printf ("%.*s…", (int) (end - flat), flat);
}

/* The offset from a line's anchor point to the start of its baseline. */
static PwPoint
to_baseline (const Line *line, PwAlign align, double size)
{
  static const double lead[] = { [PW_ALIGN_CENTRE] = 0.5, [PW_ALIGN_RIGHT] = 1 };

  return (PwPoint){ -lead[align] * line->width * size, PW_BASELINE_DROP * size };
}

static void
show_line (cairo_t *cr, const Line *line, PwPoint start, double size, gboolean as_outlines)
{
  PangoLayoutLine *glyphs = pango_layout_get_line_readonly (line->layout, 0);
  cairo_matrix_t matrix;

  cairo_get_matrix (cr, &matrix);
  cairo_translate (cr, start.x, start.y);
  cairo_scale (cr, size / SHAPING_SIZE, size / SHAPING_SIZE);
  cairo_move_to (cr, 0, 0);
  if (as_outlines && !line->coloured) {
    pango_cairo_layout_line_path (cr, glyphs);
    cairo_fill (cr);
  } else {
    pango_cairo_show_layout_line (cr, glyphs);
    cairo_new_path (cr);
  }
  cairo_set_matrix (cr, &matrix);
}

void
pw_font_show (cairo_t *cr, const char *line, double x, double y, const PwTextStyle *style,
              gboolean as_outlines)
{
  const Line *shaped = get_line (line, style->bold);
  double size = fit (shaped, style);

  show_line (cr, shaped, pw_point_add ((PwPoint){ x, y }, to_baseline (shaped, style->align, size)),
             size, as_outlines);
}

cairo_surface_t *
pw_font_get_mask (const char *line, const PwTextStyle *style, double *x, double *y)
{
  const Line *shaped = get_line (line, style->bold);
  double steps = ceil (fit (shaped, style) * MASK_STEPS), size = steps / MASK_STEPS;

  if (shaped->coloured || size > LARGEST_MASK || shaped->width * size > WIDEST_MASK)
    return NULL;

  PwPoint start = { ceil (0.15 * size), ceil (1.05 * size) };
  PwPoint baseline = to_baseline (shaped, style->align, size);
  cairo_surface_t *mask = g_hash_table_lookup (shaped->masks, GUINT_TO_POINTER ((guint) steps));

  *x = round (*x + baseline.x) - start.x;
  *y = round (*y + baseline.y) - start.y;
  if (mask != NULL)
    return mask;

  int width = (int) ceil (2 * start.x + shaped->width * size);
  int height = (int) ceil (start.y + 0.35 * size);

  mask = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  cairo_t *cr = cairo_create (mask);

  show_line (cr, shaped, start, size, TRUE);
  cairo_destroy (cr);
  cairo_surface_flush (mask);
  g_hash_table_insert (shaped->masks, GUINT_TO_POINTER ((guint) steps), mask);
  get_cache ()->mask_bytes += (gsize) width * height + MASK_OVERHEAD;
  return mask;
}
