#include "pw-export-lesson.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-export-task.h"

typedef struct {
  PwExportTask *task;
  PwWorkspace *window; /* Closing it cancels the question, so it is still alive. */
} Question;

static void
answered_cb (const char *id, gpointer data)
{
  g_autofree Question *question = data;
  PwExportTask *task = question->task;

  if (g_strcmp0 (id, "slides") == 0)
    pw_export_slides (question->window, task->lesson);
  task->format = pw_export_format_find (task->content, id);
  if (task->format != NULL)
    pw_export_task_save (task, question->window, NULL);
  else
    pw_export_task_free (task);
}

/* Asks for the format, and then saves. Takes `task`. */
static void
ask_format (PwWorkspace *window, PwExportTask *task, const char *heading, const char *body)
{
  g_autoptr (GArray) choices = g_array_new (FALSE, FALSE, sizeof (PwChoice));
  PwChoice cancel = { "cancel", _ ("_Cancel") }, slides = { "slides", _ ("_Slides") };
  Question question = { task, window };

  /* The first format is the default, and a dialog's default button comes last. */
  PW_EXPORT_FOREACH_FORMAT (format, task->content) {
    PwChoice choice = { format->id, _ (format->label),
                        choices->len == 0 ? ADW_RESPONSE_SUGGESTED : ADW_RESPONSE_DEFAULT };

    g_array_prepend_val (choices, choice);
  }
  if (task->content == PW_EXPORT_LESSON)
    g_array_prepend_val (choices, slides);
  g_array_prepend_val (choices, cancel);
  pw_dialog_ask (GTK_WINDOW (window), heading, body, NULL, (const PwChoice *) choices->data,
                 choices->len, answered_cb, g_memdup2 (&question, sizeof question));
}

/* `detail` ends the proposed name. */
static PwExportTask *
create_task (PwWorkspace *window, PwExportContent content, const PwLesson *lesson,
             const char *detail)
{
  PwExportTask *task = pw_export_task_new (content, pw_workspace_get_document (window));
  g_autofree char *stem = task->stem;

  task->stem = g_strdelimit (g_strdup_printf ("%s - %s", stem, detail), G_DIR_SEPARATOR_S, '-');
  task->lesson = pw_lesson_ref (lesson);
  return task;
}

void
pw_export_lesson (PwWorkspace *window, const PwLesson *lesson)
{
  /* Translators: This ends the proposed name of a file. */
  PwExportTask *task = create_task (window, PW_EXPORT_LESSON, lesson, _ ("solution"));

  ask_format (
      window, task, _ ("Export the Worked Solution"),
      _ ("Every step is written out, with the tables. PDF and LaTeX have the diagrams too. Slides show a step a page."));
}

void
pw_export_slides (PwWorkspace *window, const PwLesson *lesson)
{
  /* Translators: This ends the proposed name of a file. */
  PwExportTask *task = create_task (window, PW_EXPORT_SLIDES, lesson, _ ("slides"));

  task->format = pw_export_format_next (PW_EXPORT_SLIDES, NULL);
  pw_export_task_save (task, window, NULL);
}

void
pw_export_step (PwWorkspace *window, const PwLesson *lesson, guint index)
{
  /* Translators: This ends the proposed name of a file. */
  g_autofree char *detail = g_strdup_printf (_ ("step %u"), index + 1);
  PwExportTask *task = create_task (window, PW_EXPORT_STEP, lesson, detail);

  task->step = index;
  ask_format (window, task, _ ("Export This Step"),
              _ ("The picture shows the diagrams, the table and the explanation."));
}
