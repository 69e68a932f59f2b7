/* CommonMark, with the tables of GitHub's dialect. */

#include "pw-export-format.h"
#include "pw-solution-printer.h"

PwLessonWriter pw_solution_write_markdown;

/* Braces are left alone, so that a set reads {1,2,5} in the source too. */
static void
append_plain (GString *markdown, const char *text)
{
  /* At the start of a list item, these could open a block of their own. */
  const char *opener = text + strspn (text, "0123456789");
  gboolean opens =
      opener > text ? *opener == '.' || *opener == ')' : *opener == '-' || *opener == '+';

  for (const char *p = text; *p != '\0'; p++) {
    if (*p == '<' || *p == '>' || *p == '&') {
      g_string_append (markdown, *p == '<' ? "&lt;" : *p == '>' ? "&gt;" : "&amp;");
      continue;
    }
    if (strchr ("\\`*_[]|$~#", *p) != NULL || (p == opener && opens))
      g_string_append_c (markdown, '\\');
    g_string_append_c (markdown, g_ascii_isspace (*p) ? ' ' : *p);
  }
}

static void
append_between (GString *markdown, const char *before, const char *text, const char *after)
{
  g_string_append (markdown, before);
  append_plain (markdown, text != NULL ? text : "");
  g_string_append (markdown, after);
}

static void
write_step (gpointer markdown, guint number, const char *heading, const char *sentence)
{
  if (heading != NULL)
    append_between (markdown, "\n## ", heading, "\n");
  g_string_append_printf (markdown, "\n%u. ", number);
  append_between (markdown, "", sentence, "\n");
}

static void
write_working (gpointer markdown, const char *line)
{
  append_between (markdown, "\n> ", line, "\n");
}

static void
write_table (gpointer markdown, const PwTable *table)
{
  if (table->title != NULL)
    append_between (markdown, "\n**", table->title, "**\n");
  for (guint row = 0; row < table->n_rows; row++) {
    g_string_append (markdown, "\n|");
    for (guint column = 0; column < table->n_columns; column++)
      append_between (markdown, " ", pw_table_cell (table, row, column)->text, " |");
    for (guint column = 0; row == 0 && column < table->n_columns; column++)
      g_string_append (markdown, column == 0 ? "\n|---|" : "---|");
  }
  g_string_append_c (markdown, '\n');
}

GBytes *
pw_solution_write_markdown (const PwLesson *lesson, const PwBudget *budget, GError **error)
{
  static const PwSolutionPrinter printer = { write_step, write_working, write_table };
  g_autoptr (GString) markdown = g_string_new (NULL);

  append_between (markdown, "# ", pw_lesson_get_title (lesson), "\n");
  if (!pw_solution_print (lesson, &printer, markdown, budget, error))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&markdown));
}
