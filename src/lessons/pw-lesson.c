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

  if (self->lesson_class->build_table != NULL)
    step->table = self->lesson_class->build_table (self, index);
  return step;
}

static guint
get_part (const PwLesson *self, guint index)
{
  return self->lesson_class->get_part != NULL ? self->lesson_class->get_part (self, index) : 0;
}

void
pw_lesson_find_part (const PwLesson *self, guint index, guint *first, guint *last)
{
  guint part = get_part (self, index);

  *first = *last = index;
  while (*first > 0 && get_part (self, *first - 1) == part)
    --*first;
  while (*last + 1 < self->n_steps && get_part (self, *last + 1) == part)
    ++*last;
}

PwLesson *
pw_lesson_with_word (const PwLesson *self, const char *word, guint *index, GError **error)
{
  return self->lesson_class->with_word (self, word, index, error);
}

PwLesson *
pw_lesson_with_pair (const PwLesson *self, PwId first, PwId second)
{
  return self->lesson_class->with_pair (self, first, second);
}

guint
pw_lesson_trace (const PwLesson *self, guint index, PwRef state, GArray *related)
{
  if (self->lesson_class->trace == NULL)
    return G_MAXUINT;
  return self->lesson_class->trace (self, index, state, related);
}
