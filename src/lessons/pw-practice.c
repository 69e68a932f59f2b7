#include "pw-practice.h"

#include "pw-practice-private.h"
#include "pw-state-set.h"

#define FEEDBACK_SECONDS 1.2

struct PwPractice {
  const PwPracticeClass *practice_class;
  PwAttempt attempt; /* Holds a reference to its lesson. */
  gboolean rejected; /* The attempt is the wrong answer that was last given. */
  guint n_rejections;
  gboolean hinted;
};

guint
pw_lesson_find_question (const PwLesson *lesson, guint index)
{
  const PwPracticeClass *practice_class = lesson->lesson_class->practice_class;

  for (; practice_class != NULL && index < lesson->n_steps; index++)
    if (practice_class->is_question (lesson, index))
      return index;
  return G_MAXUINT;
}

PwPractice *
pw_practice_new (const PwLesson *lesson, guint index)
{
  g_assert (pw_lesson_find_question (lesson, index) == index);

  PwPractice *self = g_new0 (PwPractice, 1);

  self->practice_class = lesson->lesson_class->practice_class;
  self->attempt = (PwAttempt){ pw_lesson_ref (lesson), index, .picked = pw_state_set_new () };
  return self;
}

void
pw_practice_free (PwPractice *self)
{
  pw_lesson_free ((PwLesson *) self->attempt.lesson);
  g_array_unref (self->attempt.picked);
  g_free (self);
}

const PwLesson *
pw_practice_get_lesson (const PwPractice *self)
{
  return self->attempt.lesson;
}

PwQuestion
pw_practice_get_question (const PwPractice *self)
{
  return self->practice_class->get_question (&self->attempt);
}

PwCheckResult
pw_practice_reject (PwStep *step, PwRef item, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  char *reason = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  PwCue *remark = pw_step_add_cue (step, PW_CUE_REMARK, item, 0, 0.25);

  remark->tone = PW_TONE_BAD;
  remark->text = reason;
  pw_step_light (step, item, PW_TONE_BAD, 0, 0.25);
  pw_step_say (step, "%s", reason);
  return PW_CHECK_WRONG;
}

static PwStep *
ask (const PwPractice *self)
{
  const PwAttempt *attempt = &self->attempt;
  const PwDiagram *diagram = self->practice_class->get_diagram (attempt->lesson);
  guint pane = pw_practice_get_question (self).pane;
  PwStep *step = pw_step_new ();

  step->duration = FEEDBACK_SECONDS;
  step->is_question = TRUE;
  self->practice_class->ask (attempt, step);
  if (pane == G_MAXUINT)
    return step;

  for (guint i = 0; i < attempt->picked->len; i++) {
    PwRef state = pw_ref_state (pane, diagram, pw_state_set_at (attempt->picked, i));

    pw_step_light (step, state, PW_TONE_MOVE, 0, 0);
  }
  return step;
}

PwStep *
pw_practice_build_step (const PwPractice *self)
{
  PwStep *step = ask (self);

  /* The question stays on a line of its own. */
  g_autofree char *question = g_steal_pointer (&step->sentence);

  step->sentence = g_strdup ("");
  if (self->rejected)
    self->practice_class->check (&self->attempt, step);
  if (self->hinted)
    self->practice_class->hint (&self->attempt, step);

  g_autofree char *reply = step->sentence;

  step->sentence = g_strconcat (question, *reply != '\0' ? "\n" : "", reply, NULL);
  pw_step_finish (step);
  return step;
}

static guint
find_state (const PwPractice *self, PwRef state)
{
  const PwDiagram *diagram = self->practice_class->get_diagram (self->attempt.lesson);

  if (state.pane != pw_practice_get_question (self).pane ||
      pw_diagram_get_state (diagram, state.id) == NULL)
    return G_MAXUINT;
  return pw_diagram_index_of (diagram, state.id);
}

void
pw_practice_toggle (PwPractice *self, PwRef state)
{
  guint index = find_state (self, state);

  if (index != G_MAXUINT) {
    pw_state_set_toggle (self->attempt.picked, index);
    self->rejected = FALSE;
  }
}

gboolean
pw_practice_is_picked (const PwPractice *self, PwRef state)
{
  return pw_state_set_has (self->attempt.picked, find_state (self, state));
}

static void
begin_question (PwPractice *self, guint phase)
{
  self->attempt.phase = phase;
  self->n_rejections = 0;
  self->hinted = FALSE;
  g_array_set_size (self->attempt.picked, 0);
}

/* Takes `lesson`, which may be NULL. */
static void
change_lesson (PwPractice *self, PwLesson *lesson)
{
  if (lesson != NULL) {
    pw_lesson_free ((PwLesson *) self->attempt.lesson);
    self->attempt.lesson = lesson;
    begin_question (self, 0);
  }
}

void
pw_practice_choose_cell (PwPractice *self, guint row, guint column)
{
  self->rejected = FALSE;
  change_lesson (self, self->practice_class->choose_cell (&self->attempt, row, column));
}

PwCheckResult
pw_practice_answer (PwPractice *self, guint choice)
{
  g_autoptr (PwStep) scratch = ask (self);

  self->attempt.choice = choice;

  PwCheckResult verdict = self->practice_class->check (&self->attempt, scratch);

  self->rejected = verdict == PW_CHECK_WRONG;
  if (verdict == PW_CHECK_WRONG)
    self->hinted |= ++self->n_rejections > 1;
  else if (verdict == PW_CHECK_PARTLY)
    begin_question (self, self->attempt.phase + 1);
  else if (self->practice_class->follow != NULL)
    change_lesson (self, self->practice_class->follow (&self->attempt));
  return verdict;
}

guint
pw_practice_find_answer (const PwPractice *self)
{
  guint index = self->attempt.index;

  while (self->practice_class->is_answer != NULL &&
         !self->practice_class->is_answer (self->attempt.lesson, index))
    index++;
  return index;
}

void
pw_practice_hint (PwPractice *self)
{
  self->hinted = TRUE;
  self->rejected = FALSE;
}

gboolean
pw_practice_has_hinted (const PwPractice *self)
{
  return self->hinted;
}
