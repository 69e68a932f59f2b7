#include "pw-export-lesson.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-export-task.h"

typedef struct {
  PwExportTask *task;
  PwWorkspace *window; /* Outlives the question, which it answers by closing. */
} Question;

/* The ids of the choices are suffixes. */
static void
answered_cb (const char *id, gpointer data)
{
  g_autofree Question *question = data;
  PwExportTask *task = question->task;

  if (task->kind == PW_TASK_SOLUTION ? pw_solution_format_from_path (id, &task->solution_format)
                                     : pw_export_format_from_path (id, &task->options.format))
    pw_export_task_save (task, question->window, NULL);
  else
    pw_export_task_free (task);
}

/* `detail` ends the proposed name. */
static Question *
question_new (PwWorkspace *window, PwTaskKind kind, const PwLesson *lesson, const char *detail)
{
  Question question = { pw_export_task_new (kind, pw_workspace_get_document (window)), window };
  g_autofree char *stem = question.task->stem;

  question.task->stem =
      g_strdelimit (g_strdup_printf ("%s - %s", stem, detail), G_DIR_SEPARATOR_S, '-');
  question.task->lesson = pw_lesson_ref (lesson);
  return g_memdup2 (&question, sizeof question);
}

void
pw_export_lesson (PwWorkspace *window, const PwLesson *lesson)
{
  const PwChoice choices[] = {
    { "cancel", _ ("_Cancel") },
    { ".md", _ ("_Markdown") },
    { ".tex", _ ("_LaTeX") },
    { ".pdf", _ ("_PDF"), ADW_RESPONSE_SUGGESTED },
  };

  pw_dialog_ask (
      GTK_WINDOW (window), _ ("Export the Worked Solution"),
      _ ("Every step is written out, with the tables. PDF and LaTeX have the diagrams too."), NULL,
      choices, G_N_ELEMENTS (choices), answered_cb,
      /* Translators: This ends the proposed name of a file. */
      question_new (window, PW_TASK_SOLUTION, lesson, _ ("solution")));
}

void
pw_export_step (PwWorkspace *window, const PwLesson *lesson, guint index)
{
  const PwChoice choices[] = {
    { "cancel", _ ("_Cancel") },
    { ".pdf", _ ("P_DF") },
    { ".svg", _ ("_SVG") },
    { ".png", _ ("_PNG"), ADW_RESPONSE_SUGGESTED },
  };
  /* Translators: This ends the proposed name of a file. */
  g_autofree char *detail = g_strdup_printf (_ ("step %u"), index + 1);
  Question *question = question_new (window, PW_TASK_STEP, lesson, detail);

  question->task->step = index;
  pw_dialog_ask (GTK_WINDOW (window), _ ("Export This Step"),
                 _ ("The picture shows the diagrams, the table and the explanation."), NULL,
                 choices, G_N_ELEMENTS (choices), answered_cb, question);
}
