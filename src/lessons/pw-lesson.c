#include "pw-lesson-private.h"

gpointer
pw_lesson_alloc (gsize size, const PwLessonClass *lesson_class, const char *title,
                 const PwNotation *notation)
{
  PwLesson *self = g_atomic_rc_box_alloc0 (size);

  self->lesson_class = lesson_class;
  self->title = g_strdup (title);
  if (notation != NULL)
    self->notation = *notation;
  return self;
}

static void
finalize (gpointer data)
{
  PwLesson *self = data;

  if (self->lesson_class->finalize != NULL)
    self->lesson_class->finalize (self);
  g_free (self->title);
  g_clear_pointer (&self->result, pw_diagram_free);
}

PwLesson *
pw_lesson_ref (const PwLesson *self)
{
  return g_atomic_rc_box_acquire ((PwLesson *) self);
}

void
pw_lesson_free (PwLesson *self)
{
  if (self != NULL)
    g_atomic_rc_box_release_full (self, finalize);
}

const char *
pw_lesson_get_title (const PwLesson *self)
{
  return self->title;
}

guint
pw_lesson_get_n_steps (const PwLesson *self)
{
  return self->n_steps;
}

const PwNotation *
pw_lesson_get_notation (const PwLesson *self)
{
  return &self->notation;
}

const PwDiagram *
pw_lesson_get_result (const PwLesson *self)
{
  return self->result;
}

PwStep *
pw_lesson_build_outline (const PwLesson *self, guint index)
{
  g_assert (index < self->n_steps);

  PwStep *step = pw_step_new ();

  self->lesson_class->build_step (self, index, step);
  pw_step_finish (step);
  return step;
}

PwStep *
pw_lesson_build_step (const PwLesson *self, guint index)
{
  PwStep *step = pw_lesson_build_outline (self, index);
  g_autoptr (PwStep) previous = index > 0 ? pw_lesson_build_outline (self, index - 1) : NULL;

  if (previous != NULL && previous->n_panes == step->n_panes)
    for (guint i = 0; i < step->n_panes; i++) {
      step->panes[i].extent_before = previous->panes[i].extent;
      step->panes[i].focus_before = previous->panes[i].focus;
    }
  if (self->lesson_class->build_table != NULL)
    step->table = self->lesson_class->build_table (self, index);
  return step;
}

guint
pw_lesson_trace (const PwLesson *self, guint index, PwRef state, GArray *related)
{
  if (self->lesson_class->trace == NULL)
    return G_MAXUINT;
  return self->lesson_class->trace (self, index, state, related);
}
