#include <locale.h>

#include "pw-jff.h"
#include "pw-load.h"
#include "pw-render-test.h"
#include "pw-tex-escape.h"
#include "pw-tikz.h"

#define PDFLATEX "pdflatex -interaction=nonstopmode -halt-on-error "

static const PwExportFormat *
find_format (const char *id)
{
  return pw_export_format_find (PW_EXPORT_DIAGRAM, id);
}

static char *
export_text (const PwDiagram *diagram, const char *id, PwExportOptions options)
{
  return pw_test_take_text (
      pw_export_write_diagram (find_format (id), diagram, &options, NULL, NULL));
}

static void
export_file (const PwDiagram *diagram, const char *folder, const char *name,
             PwExportOptions options)
{
  const PwExportFormat *format = pw_export_format_from_path (PW_EXPORT_DIAGRAM, name, NULL);
  g_autoptr (GBytes) bytes = pw_export_write_diagram (format, diagram, &options, NULL, NULL);

  pw_test_put_file (folder, name, bytes);
}

typedef struct {
  int width, height;
  guint32 corner;
  guint n_inked, n_coloured, n_on_border;
} Picture;

static Picture
survey_png (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  cairo_surface_t *image = cairo_image_surface_create_from_png (path);

  g_assert_cmpint (cairo_surface_status (image), ==, CAIRO_STATUS_SUCCESS);

  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (image);
  Picture picture = { cairo_image_surface_get_width (image), cairo_image_surface_get_height (image),
                      pixels[0] };

  for (int y = 0; y < picture.height; y++) {
    for (int x = 0; x < picture.width; x++) {
      guint32 pixel = pixels[y * picture.width + x];
      gboolean on_border =
          MIN (x, picture.width - 1 - x) < 8 || MIN (y, picture.height - 1 - y) < 8;

      picture.n_inked += pixel != picture.corner;
      picture.n_on_border += pixel != picture.corner && on_border;
      picture.n_coloured += (pixel & 0xFFFF) != (pixel >> 8 & 0xFFFF);
    }
  }
  cairo_surface_destroy (image);
  return picture;
}

static void
test_suffixes (void)
{
  const PwExportFormat *tikz = find_format ("tex");
  const PwExportFormat *latex = pw_export_format_find (PW_EXPORT_LESSON, "tex");

  g_assert_cmpstr (tikz->label, ==, "TikZ");
  g_assert_cmpstr (latex->label, ==, "_LaTeX");
  g_assert_true (pw_export_format_from_path (PW_EXPORT_DIAGRAM, "a.b/c.TeX", NULL) == tikz);
  g_assert_true (pw_export_format_from_path (PW_EXPORT_DIAGRAM, "c.tex", find_format ("png")) ==
                 tikz);
  g_assert_true (pw_export_format_from_path (PW_EXPORT_LESSON, "c.tex", NULL) == latex);
  g_assert_true (
      pw_export_format_from_path (PW_EXPORT_DIAGRAM | PW_EXPORT_LESSON, "c.tex", latex) == latex);
  g_assert_null (pw_export_format_from_path (PW_EXPORT_STEP, "c.tex", NULL));
  g_assert_null (pw_export_format_from_path (PW_EXPORT_DIAGRAM, "a.png/c", NULL));
  g_assert_null (pw_export_format_from_path (PW_EXPORT_DIAGRAM, "png", NULL));
}

/* Catches a row that lacks something the window or the command line needs. */
static void
test_format_table (void)
{
  for (PwExportContent content = PW_EXPORT_DIAGRAM; content <= PW_EXPORT_GRAMMAR; content <<= 1)
    PW_EXPORT_FOREACH_FORMAT (format, content) {
      PwExportContent writable =
          (format->write_picture != NULL ? PW_EXPORT_DIAGRAM | PW_EXPORT_STEP : 0) |
          (format->write_diagram != NULL ? PW_EXPORT_DIAGRAM | PW_EXPORT_GRAMMAR : 0) |
          (format->write_lesson != NULL ? PW_EXPORT_LESSON : 0);

      g_assert_true (pw_export_format_find (content, format->id) == format);
      g_assert_true (writable & content);
      g_assert_nonnull (format->suffix);
      g_assert_nonnull (format->label);
      g_assert_true (content != PW_EXPORT_DIAGRAM || format->purpose != NULL);
    }
}

static void
test_png (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_sample_diagram ();
  const char *folder = pw_test_folder ();

  export_file (diagram, folder, "plain.png", (PwExportOptions){ 0 });
  export_file (diagram, folder, "large.png", (PwExportOptions){ .scale = 3, .transparent = TRUE });
  export_file (diagram, folder, "print.png", (PwExportOptions){ .monochrome = TRUE });

  Picture plain = survey_png (folder, "plain.png"), large = survey_png (folder, "large.png");

  g_assert_cmphex (plain.corner, ==, 0xFFFFFFFF);
  g_assert_cmphex (large.corner, ==, 0);
  g_assert_cmpint (large.width, ==, 3 * plain.width);
  g_assert_cmpint (large.height, ==, 3 * plain.height);
  g_assert_cmpuint (plain.n_coloured, >, 1000);
  g_assert_cmpuint (plain.n_on_border, ==, 0);
  g_assert_cmpuint (survey_png (folder, "print.png").n_coloured, ==, 0);
  g_assert_cmpuint (survey_png (folder, "print.png").n_inked, >, 1000);
}

static gboolean
cancel_cb (const char *stage, guint64 done, guint64 total, gpointer data)
{
  return FALSE;
}

static void
test_png_limits (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_sample_diagram ();
  g_autoptr (GError) error = NULL;
  int width, height;

  g_assert_true (pw_export_measure_png ((PwRect){ 0, 0, 16000, 16000 }, 1, &width, &height, NULL));
  g_assert_false (pw_export_measure_png ((PwRect){ 0, 0, 16001, 16000 }, 1, &width, &height, NULL));
  g_assert_true (pw_export_measure_png ((PwRect){ 0, 0, 32767, 10 }, 1, &width, &height, NULL));
  g_assert_false (pw_export_measure_png ((PwRect){ 0, 0, 10, 16384 }, 2, &width, &height, NULL));

  g_assert_null (pw_export_write_diagram (find_format ("png"), diagram,
                                          &(PwExportOptions){ .scale = 1e30 }, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
  g_clear_error (&error);
  g_assert_null (pw_export_write_diagram (find_format ("png"), diagram, &(PwExportOptions){ 0 },
                                          &(PwBudget){ .progress = cancel_cb }, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_CANCELLED);
}

static void
test_carried_document (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  g_autoptr (GBytes) expected = pw_jff_write (diagram, NULL);

  for (guint i = 0; i < 4; i++) {
    const PwExportFormat *format = find_format (i < 2 ? "png" : "svg");
    PwExportOptions options = { .scale = 0.3, .embed = i % 2 == 1 };
    g_autoptr (GBytes) picture = pw_export_write_diagram (format, diagram, &options, NULL, NULL);
    g_autoptr (PwLoaded) loaded = pw_load_bytes (picture, 0, NULL, NULL);
    g_autoptr (GBytes) reopened = loaded != NULL ? pw_jff_write (loaded->diagram, NULL) : NULL;

    g_assert_true (options.embed ? g_bytes_equal (reopened, expected) : loaded == NULL);
  }
}

static void
collect_text (GMarkupParseContext *context, const char *text, gsize length, gpointer texts,
              GError **error)
{
  if (g_str_equal (g_markup_parse_context_get_element (context), "text"))
    g_hash_table_add (texts, g_strndup (text, length));
}

static void
assert_hostile_text_elements (const char *svg)
{
  g_autoptr (GHashTable) texts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GMarkupParseContext) parser =
      g_markup_parse_context_new (&(GMarkupParser){ .text = collect_text }, 0, texts, NULL);

  g_assert_true (g_markup_parse_context_parse (parser, svg, -1, NULL));
  for (const char *const *text = pw_hostile_texts; *text != NULL; text++)
    if (**text != '\0' && strchr (*text, '\n') == NULL && !g_hash_table_contains (texts, *text))
      g_error ("No text element holds %s", *text);
}

static void
test_svg_text (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  g_autofree char *svg = export_text (diagram, "svg", (PwExportOptions){ 0 });
  g_autofree char *again = export_text (diagram, "svg", (PwExportOptions){ 0 });

  assert_hostile_text_elements (svg);
  g_assert_cmpstr (svg, ==, again);
}

static void
test_svg_looks_like_png (void)
{
  if (!pw_test_needs ("rsvg-convert"))
    return;

  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  const char *folder = pw_test_folder ();

  export_file (diagram, folder, "a.svg", (PwExportOptions){ .embed = TRUE });
  export_file (diagram, folder, "a.png", (PwExportOptions){ 0 });
  g_free (pw_test_run (folder, "rsvg-convert a.svg -o b.png"));

  Picture ours = survey_png (folder, "a.png"), theirs = survey_png (folder, "b.png");

  g_assert_cmpint (theirs.width, ==, ours.width);
  g_assert_cmpint (theirs.height, ==, ours.height);
  g_assert_cmpuint (theirs.n_on_border, ==, 0);
  g_assert_cmpfloat_with_epsilon (theirs.n_inked, ours.n_inked, 0.05 * ours.n_inked);
}

static void
test_pdf_text (void)
{
  if (!pw_test_needs ("pdftotext"))
    return;

  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  const char *folder = pw_test_folder ();

  export_file (diagram, folder, "a.pdf", (PwExportOptions){ 0 });

  g_autofree char *text = pw_test_run (folder, "pdftotext -raw a.pdf -");

  pw_assert_contains (text, "$x_1$");
  pw_assert_contains (text, "<b>");
  pw_assert_contains (text, "\\N\\l");
}

static void
test_several_starts (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram ("p-a->r q-b->r; r; q");
  g_autofree char *dot = pw_test_take_text (
      pw_export_write_diagram (find_format ("dot"), diagram, &(PwExportOptions){ 0 }, NULL, NULL));
  g_autofree char *tikz = pw_test_take_text (
      pw_export_write_diagram (find_format ("tex"), diagram, &(PwExportOptions){ 0 }, NULL, NULL));
  g_auto (GStrv) around_marks = g_strsplit (tikz, "[state, initial", -1);

  pw_assert_contains (dot, "_start -> \"p\"");
  pw_assert_contains (dot, "_start2 -> \"q\"");
  g_assert_cmpuint (g_strv_length (around_marks), ==, 3);
}

static void
test_dot (void)
{
  if (!pw_test_needs ("dot"))
    return;

  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  const char *folder = pw_test_folder ();

  export_file (diagram, folder, "a.dot", (PwExportOptions){ 0 });

  g_autofree char *nodes = pw_test_run (folder, "dot -Tplain a.dot 2> warnings | grep -c '^node '");
  g_autofree char *drawn = pw_test_run (folder, "dot -Tsvg a.dot 2> warnings");

  /* A state and a note for each text, and the tail of the start arrow. */
  g_assert_cmpuint (g_ascii_strtoull (nodes, NULL, 10), ==, 2 * pw_diagram_n_states (diagram) + 1);
  pw_assert_contains (drawn, ">a&amp;b</text>");
  pw_assert_contains (drawn, ">&amp;amp;</text>");
  pw_assert_contains (drawn, ">&lt;b&gt;</text>");
  pw_assert_contains (drawn, ">&quot;</text>");
  pw_assert_contains (drawn, ">\\N\\l</text>");
}

static void
test_tikz_is_editable (void)
{
  g_autoptr (PwDiagram) diagram = pw_test_sample_diagram ();
  PwExportOptions options = { .fragment = TRUE, .notation.subscripts = TRUE };
  g_autofree char *tikz = export_text (diagram, "tex", options);

  pw_assert_contains (tikz, "\\node[state, initial] (q0) at (0,0) {q\\textsubscript{0}};");
  pw_assert_contains (tikz, "\\node[state, accepting] (q2) at (6,-2) ");
  pw_assert_contains (tikz, "(q0) edge[bend left=21] node {a, b} (q1);");
  pw_assert_contains (tikz, "(q1) edge[loop above] node {0\\textendash{}9} (q1);");
  g_assert_null (strstr (tikz, "documentclass"));
}

/* Every character from U+00A0 to U+2800, but for a run of scripts that LaTeX has none of. */
static char *
spell_all_characters (void)
{
  GString *tex = g_string_new (NULL);

  for (gunichar c = 0xA0; c < 0x2800; c = c == 0x400 ? 0x1E00 : c + 1) {
    char character[8] = { 0 };

    g_unichar_to_utf8 (c, character);
    pw_tex_append (tex, character);
    g_string_append (tex, c % 8 == 0 ? "\\par\n" : " ");
  }
  return g_string_free (tex, FALSE);
}

static void
test_tikz_compiles (void)
{
  if (!pw_test_needs ("pdflatex") || !pw_test_needs ("pdftotext"))
    return;

  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  const char *folder = pw_test_folder ();

  export_file (diagram, folder, "a.tex", (PwExportOptions){ 0 });

  g_autofree char *text = pw_test_run (folder, PDFLATEX "a.tex && pdftotext -raw a.pdf -");

  pw_assert_contains (text, "a&b");
  pw_assert_contains (text, "$x");
  pw_assert_contains (text, "<b>");
  pw_assert_contains (text, "\\end{x}");
  pw_assert_contains (text, "[U+4E2D]");
}

/* Also at the extremes: nothing at all, and states as far apart as can be. */
static void
test_tikz_can_be_input (void)
{
  if (!pw_test_needs ("pdflatex"))
    return;

  g_autoptr (PwDiagram) diagram = pw_test_sample_diagram ();
  g_autoptr (PwDiagram) empty = pw_diagram_new ();
  g_autofree char *characters = spell_all_characters ();
  char *paper = g_strconcat ("\\documentclass{article}\\usepackage{tikz}" PW_TIKZ_LIBRARIES
                             "\\begin{document}\\input{a}\\input{b}\\input{c}\\input{d}\\par ",
                             characters, "\\typeout{Still here}\\end{document}", NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (paper, strlen (paper));
  const char *folder = pw_test_folder ();

  export_file (diagram, folder, "a.tex", (PwExportOptions){ .monochrome = TRUE });
  export_file (empty, folder, "b.tex", (PwExportOptions){ 0 });
  pw_diagram_set_route (diagram, pw_diagram_edge_at (diagram, 0)->id,
                        &(PwRoute){ PW_BEND_MANUAL, { 3, 40 } });
  pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, 2)->id, (PwPoint){ 135, 0 });
  export_file (diagram, folder, "c.tex", (PwExportOptions){ 0 });
  pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, 2)->id, (PwPoint){ 1e8, -1e8 });
  export_file (diagram, folder, "d.tex", (PwExportOptions){ 0 });
  pw_test_put_file (folder, "paper.tex", bytes);

  g_autofree char *log = pw_test_run (folder, PDFLATEX "-draftmode paper.tex");

  pw_assert_contains (log, "Still here");
}

static void
test_extremes (void)
{
  g_autoptr (PwDiagram) empty = pw_diagram_new ();
  g_autoptr (PwDiagram) vast = pw_test_sample_diagram ();

  pw_diagram_move_state (vast, pw_diagram_state_at (vast, 0)->id, (PwPoint){ -1e8, 1e8 });
  PW_EXPORT_FOREACH_FORMAT (format, PW_EXPORT_DIAGRAM) {
    g_autoptr (GBytes) small =
        pw_export_write_diagram (format, empty, &(PwExportOptions){ 0 }, NULL, NULL);
    g_autoptr (GBytes) large =
        pw_export_write_diagram (format, vast, &(PwExportOptions){ 0 }, NULL, NULL);

    g_assert_nonnull (small);
    g_assert_true ((large == NULL) == (format == find_format ("png")));
  }
}

static void
test_decimal_comma (void)
{
  static const char *const formats[] = { "svg", "tex", "dot" };
  g_autoptr (PwDiagram) diagram = pw_test_hostile_diagram ();
  const char *folder = pw_test_folder ();

  g_free (pw_test_run (folder, "localedef -i de_DE -f ISO-8859-1 ./comma || true"));
  g_setenv ("LOCPATH", folder, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++) {
    g_autofree char *expected = export_text (diagram, formats[i], (PwExportOptions){ 0 });

    if (setlocale (LC_NUMERIC, "comma") == NULL) {
      g_test_skip ("localedef cannot build de_DE; it needs the package locales");
      break;
    }

    g_autofree char *text = export_text (diagram, formats[i], (PwExportOptions){ 0 });

    g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
    g_assert_nonnull (setlocale (LC_NUMERIC, "C"));
    g_assert_cmpstr (text, ==, expected);
  }
  g_unsetenv ("LOCPATH");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/suffixes", test_suffixes);
  g_test_add_func ("/export/png", test_png);
  g_test_add_func ("/export/png-limits", test_png_limits);
  g_test_add_func ("/export/carried-document", test_carried_document);
  g_test_add_func ("/export/svg-text", test_svg_text);
  g_test_add_func ("/export/svg-looks-like-png", test_svg_looks_like_png);
  g_test_add_func ("/export/pdf-text", test_pdf_text);
  g_test_add_func ("/export/several-starts", test_several_starts);
  g_test_add_func ("/export/dot", test_dot);
  g_test_add_func ("/export/tikz-is-editable", test_tikz_is_editable);
  g_test_add_func ("/export/tikz-compiles", test_tikz_compiles);
  g_test_add_func ("/export/tikz-can-be-input", test_tikz_can_be_input);
  g_test_add_func ("/export/extremes", test_extremes);
  g_test_add_func ("/export/decimal-comma", test_decimal_comma);
  g_test_add_func ("/export/format-table", test_format_table);
  return g_test_run ();
}
