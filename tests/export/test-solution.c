#include "pw-conversion-lessons.h"
#include "pw-load.h"
#include "pw-render-test.h"
#include "pw-step-builder.h"
#include "pw-table-fit.h"

typedef PwLesson *(*NewLesson) (const PwDiagram *, const PwNotation *, const PwBudget *, GError **);

static PwLesson *
example_lesson (NewLesson new_lesson, const char *name)
{
  g_autofree char *relative = g_strconcat ("data/examples/", name, ".jff", NULL);
  g_autofree char *path = pw_test_source_path (relative);
  g_autoptr (PwLoaded) loaded = pw_load_file (path, 0, NULL, NULL);

  return new_lesson (loaded->diagram, NULL, NULL, NULL);
}

/* A chain of states with hostile names, over enough symbols that its tables are wider than a page.
 */
static PwLesson *
hostile_lesson (NewLesson new_lesson)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  PwId previous = PW_NO_ID;

  for (guint i = 0; i < 19; i++) {
    guint row = i / 5;
    PwId id =
        pw_diagram_add_state (diagram, pw_hostile_texts[i], (PwPoint){ i % 5 * 120, row * 120 });

    if (i == 0)
      pw_diagram_set_start (diagram, id);
    else
      pw_diagram_add_transition (diagram, previous, id, (char[]){ "&%_\\|{"[i % 6], '\0' });
    previous = id;
  }
  pw_diagram_set_accepting (diagram, previous, TRUE);
  return new_lesson (diagram, NULL, NULL, NULL);
}

static char *
write_text (const PwLesson *lesson, const char *id)
{
  const PwExportFormat *format = pw_export_format_find (PW_EXPORT_LESSON, id);

  return pw_test_take_text (pw_export_write_lesson (format, lesson, NULL, NULL));
}

static guint
count (const char *text, const char *part)
{
  guint n = 0;

  for (const char *p = strstr (text, part); p != NULL; p = strstr (p + 1, part))
    n++;
  return n;
}

static void
test_markdown (void)
{
  g_autoptr (PwLesson) lesson = example_lesson (pw_subset_lesson_new, "ends-in-abb");
  g_autofree char *markdown = write_text (lesson, "md");

  for (guint i = 0, number = 1; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, i);

    if (step->is_example) {
      g_assert_null (strstr (markdown, step->sentence));
      continue;
    }

    g_autofree char *item = g_strdup_printf ("\n%u. %s\n", number++, step->sentence);

    pw_assert_contains (markdown, item);
  }
  pw_assert_contains (markdown, "\n> move({0,1,2,4,7}, a) = {3,8}\n");
  pw_assert_contains (markdown, "| → 0 | ε → 1; ε → 7 |\n");
  pw_assert_contains (markdown, "| → {0,1,2,4,7} | {1,2,3,4,6,7,8} | {1,2,4,5,6,7} |\n");
  g_assert_cmpuint (count (markdown, "\n|---|"), ==, 2);
}

static void
test_markdown_names_stay_text (void)
{
  g_autoptr (PwLesson) lesson = hostile_lesson (pw_groups_lesson_new);
  g_autofree char *markdown = write_text (lesson, "md");

  pw_assert_contains (markdown, "\\$x\\_1\\$");
  pw_assert_contains (markdown, "&lt;b&gt;");
  pw_assert_contains (markdown, "a\\|b");
  pw_assert_contains (markdown, "\\*a\\*");
  g_assert_null (strchr (markdown, '<'));
}

static void
test_nothing_is_repeated (void)
{
  g_autoptr (PwLesson) lesson = example_lesson (pw_groups_lesson_new, "eight-state-partial-dfa");
  g_autofree char *latex = write_text (lesson, "tex");

  /* The DFA and the minimal DFA. The group table is printed for the first groups and the last. */
  g_assert_cmpuint (count (latex, "\\begin{tikzpicture}"), ==, 2);
  g_assert_cmpuint (count (latex, "{Where the moves lead}"), ==, 2);
}

static double
measure_cell (const char *text, gboolean is_heading)
{
  return 10 + (double) strlen (text);
}

static void
test_nfa_comes_first (void)
{
  g_autoptr (PwLesson) lesson = example_lesson (pw_pairs_lesson_new, "ends-in-abb");
  g_autofree char *latex = write_text (lesson, "tex");
  const char *idea = strstr (latex, "The plan"), *next = strstr (latex, "Round 0");

  g_assert_true (strstr (latex, "\\begin{tikzpicture}") < strstr (latex, "Transition table"));
  g_assert_true (strstr (idea, "\\begin{tikzpicture}") > next);
  g_assert_null (strstr (latex, "To DFA"));
}

static void
test_tables_fit (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint round = 0; round < 200; round++) {
    guint n_columns = g_rand_int_range (rand, 2, 60), next = 1;
    PwTable *table = pw_table_new ("", 3, n_columns, 1);

    for (guint i = 0; i < 3 * n_columns; i++)
      table->cells[i].text = g_strnfill (g_rand_int_range (rand, 0, round + 1), 'x');

    g_autoptr (GArray) parts = pw_table_fit (table, measure_cell, 400);

    for (guint i = 0; i < parts->len; i++) {
      const PwTablePart *part = &g_array_index (parts, PwTablePart, i);
      double width = 0;

      for (guint column = 0; column < part->columns->len; column++) {
        g_assert_cmpuint (g_array_index (part->columns, guint, column), ==, column > 0 ? next : 0);
        next += column > 0;
        width += g_array_index (part->widths, double, column);
      }
      g_assert_cmpfloat (width, <, 400.1);
    }
    g_assert_cmpuint (next, ==, n_columns);
    pw_table_free (table);
  }
}

static void
assert_hostile_pages (const char *folder)
{
  g_autofree char *text = pw_test_run (folder, "pdftotext -raw a.pdf -");

  pw_assert_contains (text, "a&b");
  pw_assert_contains (text, "<b>");
  pw_assert_contains (text, "\\end{x}");
  g_assert_cmpuint (count (text, "\f"), >, 2);
}

static void
test_latex (void)
{
  if (!pw_test_needs ("pdflatex") || !pw_test_needs ("pdftotext"))
    return;

  const NewLesson lessons[] = { pw_subset_lesson_new, pw_groups_lesson_new, pw_pairs_lesson_new };
  const char *folder = pw_test_folder ();

  for (guint i = 0; i < G_N_ELEMENTS (lessons); i++) {
    g_autoptr (PwLesson) lesson = hostile_lesson (lessons[i]);
    g_autoptr (GBytes) latex = pw_export_write_lesson (
        pw_export_format_find (PW_EXPORT_LESSON, "tex"), lesson, NULL, NULL);

    pw_test_put_file (folder, "a.tex", latex);

    g_autofree char *log = pw_test_run (folder, "pdflatex -interaction=nonstopmode a.tex");

    if (strstr (log, "Overfull") != NULL)
      g_error ("Something does not fit:\n%s", log);
    assert_hostile_pages (folder);
  }
}

static void
test_pdf (void)
{
  if (!pw_test_needs ("pdftotext"))
    return;

  g_autoptr (PwLesson) lesson = hostile_lesson (pw_pairs_lesson_new);
  g_autoptr (GBytes) pdf =
      pw_export_write_lesson (pw_export_format_find (PW_EXPORT_LESSON, "pdf"), lesson, NULL, NULL);
  const char *folder = pw_test_folder ();

  pw_test_put_file (folder, "a.pdf", pdf);
  assert_hostile_pages (folder);

  /* Cropping the margins off loses nothing. */
  g_free (pw_test_run (folder, "pdftotext -raw a.pdf whole && "
                               "pdftotext -raw -x 45 -y 50 -W 497 -H 760 a.pdf cropped && "
                               "cmp whole cropped"));
}

static gboolean
stop_at_third (const char *stage, guint64 done, guint64 total, gpointer data)
{
  return done < 3;
}

static void
test_cancel (void)
{
  g_autoptr (PwLesson) lesson = example_lesson (pw_pairs_lesson_new, "six-state-dfa");

  PW_EXPORT_FOREACH_FORMAT (format, PW_EXPORT_LESSON) {
    g_autoptr (GError) error = NULL;

    g_assert_null (
        pw_export_write_lesson (format, lesson, &(PwBudget){ .progress = stop_at_third }, &error));
    g_assert_error (error, PW_ERROR, PW_ERROR_CANCELLED);
  }
}

static void
test_step_pictures (void)
{
  if (!pw_test_needs ("rsvg-convert"))
    return;

  g_autoptr (PwLesson) lesson = example_lesson (pw_subset_lesson_new, "three-state-lambda");
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, 2);
  g_autoptr (GBytes) svg = pw_export_write_step (pw_export_format_find (PW_EXPORT_STEP, "svg"),
                                                 lesson, 2, &(PwExportOptions){ 0 }, NULL, NULL);
  g_autofree char *text = pw_test_take_text (g_bytes_ref (svg));
  const char *folder = pw_test_folder ();

  pw_assert_contains (text, step->heading);
  pw_assert_contains (text, step->table->title);
  pw_assert_contains (text, ">NFA</text>");
  pw_test_put_file (folder, "a.svg", svg);
  g_free (pw_test_run (folder, "rsvg-convert a.svg -o a.png"));
}

static void
test_slides (void)
{
  if (!pw_test_needs ("pdftotext"))
    return;

  g_autoptr (PwLesson) lesson = example_lesson (pw_groups_lesson_new, "six-state-dfa");
  g_autoptr (GBytes) pdf =
      pw_export_write_lesson (pw_export_format_find (PW_EXPORT_SLIDES, "pdf"), lesson, NULL, NULL);
  const char *folder = pw_test_folder ();

  pw_test_put_file (folder, "a.pdf", pdf);

  g_autofree char *text = pw_test_run (folder, "pdftotext -raw a.pdf -");
  g_autofree char *info = pw_test_run (folder, "pdfinfo a.pdf");
  g_auto (GStrv) pages = g_strsplit (text, "\f", -1);

  pw_assert_contains (info, "1024 x 576 pts");
  g_assert_cmpuint (count (text, "\f"), ==, pw_lesson_get_n_steps (lesson));
  for (guint i = 0; i < pw_lesson_get_n_steps (lesson); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, i);

    pw_assert_contains (pages[i], step->heading);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/solution/markdown", test_markdown);
  g_test_add_func ("/solution/markdown-names-stay-text", test_markdown_names_stay_text);
  g_test_add_func ("/solution/nothing-is-repeated", test_nothing_is_repeated);
  g_test_add_func ("/solution/nfa-comes-first", test_nfa_comes_first);
  g_test_add_func ("/solution/tables-fit", test_tables_fit);
  g_test_add_func ("/solution/latex", test_latex);
  g_test_add_func ("/solution/pdf", test_pdf);
  g_test_add_func ("/solution/cancel", test_cancel);
  g_test_add_func ("/solution/step-pictures", test_step_pictures);
  g_test_add_func ("/solution/slides", test_slides);
  return g_test_run ();
}
