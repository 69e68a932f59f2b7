/* A document that needs only what the smallest TeX installations have, and TikZ. */

#include "pw-geometry.h"
#include "pw-solution-printer.h"
#include "pw-table-fit.h"
#include "pw-tex-escape.h"
#include "pw-text.h"
#include "pw-tikz.h"

#define TEXT_WIDTH 455.0 /* In points, as the preamble sets it. */
#define CELL_PADDING 11.0
#define TABLE_FONT_SIZE 10.0
#define LONGEST_UNBROKEN 16   /* Characters; a longer run with no space may be broken. */
#define LARGEST_FIGURE 2000.0 /* In pixels a side; a larger diagram is illegible on a page. */
#define MOST_ROWS_UNBROKEN 18
#define MOST_EDGES_DRAWN 400

PwLessonWriter pw_solution_write_latex;

static const char preamble[] =
    "\\documentclass[11pt]{article}\n"
    "\\usepackage[a4paper, hmargin=25mm, vmargin=25mm]{geometry}\n"
    "\\usepackage{array,longtable,tikz}\n" PW_TIKZ_LIBRARIES "\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{4pt plus 1pt}\n"
    "\\setlength{\\tabcolsep}{5pt}\n"
    "\\setlength{\\extrarowheight}{2.5pt}\n"
    "\\setlength{\\LTpre}{6pt}\n"
    "\\setlength{\\LTpost}{6pt}\n"
    "\\frenchspacing\n"
    "\\raggedright\n"
    "\\raggedbottom\n"
    "\\newcolumntype{L}[1]{>{\\raggedright\\arraybackslash}p{#1}}\n"
    "\\newcolumntype{C}[1]{>{\\centering\\arraybackslash}p{#1}}\n"
    "\\newcommand{\\heading}[1]{\\par\\addpenalty{-200}\\medskip\n"
    "  {\\leftskip=2.4em\\relax\\bfseries #1\\par}\\nopagebreak\\vspace{-\\parskip}}\n"
    "\\newcommand{\\step}[2]{\\par{\\leftskip=2.4em\\noindent\\llap{#1\\enspace}#2\\par}}\n"
    "% A titled diagram or table, made smaller if it is too wide or too tall.\n"
    "\\newsavebox{\\exhibitbox}\n"
    "\\newenvironment{exhibit}[1]{\\par\\medskip\\begin{minipage}{\\linewidth}\\centering\n"
    "  {\\small\\itshape #1\\par}\\medskip\\begin{lrbox}{\\exhibitbox}\\small}{\\end{lrbox}%\n"
    "  \\ifdim\\wd\\exhibitbox>\\linewidth\n"
    "    \\sbox{\\exhibitbox}{\\resizebox{\\linewidth}{!}{\\usebox{\\exhibitbox}}}\\fi\n"
    "  \\ifdim\\ht\\exhibitbox>.8\\textheight\n"
    "    \\sbox{\\exhibitbox}{\\resizebox{!}{.8\\textheight}{\\usebox{\\exhibitbox}}}\\fi\n"
    "  \\usebox{\\exhibitbox}\\end{minipage}\\par\\medskip}\n"
    "\n\\begin{document}\n";

typedef struct {
  GString *tex;
  PwExportOptions tikz_options;
} Writer;

/* Appends text with no spaces. If it is long, allows a line break after each comma and every few
 * characters. */
static void
append_run (GString *tex, const char *run)
{
  if (g_utf8_strlen (run, -1) <= LONGEST_UNBROKEN) {
    pw_tex_append (tex, run);
    return;
  }
  for (const char *start = run, *p = run; *p != '\0'; start = p) {
    for (guint n = 0; *p != '\0' && n < LONGEST_UNBROKEN / 2 && (n == 0 || p[-1] != ','); n++)
      p = g_utf8_next_char (p);

    g_autofree char *piece = g_strndup (start, p - start);

    pw_tex_append (tex, piece);
    g_string_append (tex, *p != '\0' ? "\\allowbreak{}" : "");
  }
}

static void
append_between (GString *tex, const char *before, const char *text, const char *after)
{
  g_auto (GStrv) runs = g_strsplit (text != NULL ? text : "", " ", -1);

  g_string_append (tex, before);
  for (guint i = 0; runs[i] != NULL; i++) {
    g_string_append (tex, i > 0 ? " " : "");
    append_run (tex, runs[i]);
  }
  g_string_append (tex, after);
}

static void
write_step (gpointer data, guint number, const char *heading, const char *sentence)
{
  GString *tex = ((Writer *) data)->tex;

  if (heading != NULL)
    append_between (tex, "\n\\heading{", heading, "}\n");
  g_string_append_printf (tex, "\\step{%u.}", number);
  append_between (tex, "{", sentence, "}\n");
}

static void
write_working (gpointer data, const char *line)
{
  append_between (((Writer *) data)->tex, "\\step{}{", line, "}\n");
}

/* Computer Modern's capitals and punctuation are wider than the estimate. */
static double
measure_cell (const char *text, gboolean is_heading)
{
  double ems = pw_text_measure (text, 1).x;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    ems += g_ascii_isupper (*p)                ? 0.14
           : g_ascii_isalnum (*p) || *p == ',' ? 0
           : (guchar) *p < 0x80                ? 0.2
                                               : 0.35;
  return CELL_PADDING + ceil (TABLE_FONT_SIZE * MAX (ems, 1));
}

/* The number of cells in a row, not counting holes at its end. */
static guint
count_cells (const PwTablePart *part, guint row)
{
  guint n = row < part->rows->len ? part->columns->len : 0;

  while (n > 1 && pw_table_part_cell (part, row, n - 1)->hole)
    n--;
  return n;
}

static void
append_row (GString *tex, const PwTablePart *part, guint row)
{
  guint n = count_cells (part, row), ruled = MAX (n, count_cells (part, row + 1));

  for (guint column = 0; column < n; column++)
    append_between (tex, column > 0 ? " & " : "  ", pw_table_part_cell (part, row, column)->text,
                    "");
  /* A longtable may break the page inside an \hline, so the last rule is a \cline, which stays with
   * its row. */
  if (row + 1 == part->rows->len)
    g_string_append_printf (tex, " \\\\* \\cline{1-%u}\n", ruled);
  else if (ruled == part->columns->len)
    g_string_append (tex, " \\\\ \\hline\n");
  else
    g_string_append_printf (tex, " \\\\ \\cline{1-%u}\n", ruled);
}

/* A short table stays on one page. A long one has columns of set widths, since otherwise they
 * would line up only when LaTeX is run a second time. */
static void
append_part (GString *tex, const PwTablePart *part)
{
  gboolean is_long = part->wraps || part->rows->len > MOST_ROWS_UNBROKEN;

  if (is_long)
    g_string_append (tex, "{\\small\\begin{longtable}{|");
  else
    append_between (tex, "\\begin{exhibit}{", part->table->title, "}\n\\begin{tabular}[b]{|");
  for (guint column = 0; column < part->columns->len; column++) {
    double width = g_array_index (part->widths, double, column) - CELL_PADDING;
    gboolean flush = pw_table_part_is_flush (part, column);

    if (is_long)
      g_string_append_printf (tex, "%c{%dpt}|", flush ? 'L' : 'C', (int) width);
    else
      g_string_append (tex, flush ? "l|" : "c|");
  }
  g_string_append (tex, "}\n");
  if (is_long) {
    g_string_append_printf (tex, "  \\multicolumn{%u}{c}", part->columns->len);
    append_between (tex, "{\\makebox[0pt]{\\itshape ", part->table->title, "}} \\\\[2pt]\n");
  }
  g_string_append (tex, "  \\hline\n");
  for (guint row = 0; row < part->rows->len; row++) {
    append_row (tex, part, row);
    g_string_append (tex, row == 0 && is_long ? "  \\endhead\n" : "");
  }
  g_string_append (tex, is_long ? "\\end{longtable}}\n" : "\\end{tabular}\n\\end{exhibit}\n");
}

static void
write_table (gpointer data, const PwTable *table)
{
  g_autoptr (GArray) parts = pw_table_fit (table, measure_cell, TEXT_WIDTH);

  for (guint i = 0; i < parts->len; i++)
    append_part (((Writer *) data)->tex, &g_array_index (parts, PwTablePart, i));
}

static gboolean
write_figure (gpointer data, const PwStep *step, guint pane)
{
  const Writer *self = data;
  const PwDiagram *diagram = step->panes[pane].after;
  PwRect bounds = pw_diagram_get_bounds (diagram);

  if (MAX (bounds.width, bounds.height) > LARGEST_FIGURE ||
      pw_diagram_n_edges (diagram) > MOST_EDGES_DRAWN)
    return FALSE;

  g_autofree char *picture = pw_tikz_from_diagram (diagram, &self->tikz_options);

  append_between (self->tex, "\\begin{exhibit}{", step->panes[pane].title, "}\n");
  g_string_append_printf (self->tex, "%s\\end{exhibit}\n", picture);
  return TRUE;
}

GBytes *
pw_solution_write_latex (const PwLesson *lesson, const PwBudget *budget, GError **error)
{
  static const PwSolutionPrinter printer = { write_step, write_working, write_table, write_figure };
  g_autoptr (GString) tex = g_string_new (preamble);
  Writer self = { tex, { .fragment = TRUE, .notation = *pw_lesson_get_notation (lesson) } };

  append_between (tex, "{\\LARGE\\bfseries ", pw_lesson_get_title (lesson), "\\par}\n");
  if (!pw_solution_print (lesson, &printer, &self, budget, error))
    return NULL;
  g_string_append (tex, "\n\\end{document}\n");
  return g_string_free_to_bytes (g_steal_pointer (&tex));
}
