/* The course of Try It Myself, whatever the lesson. There is one reply at a time, to what the
 * learner did last, so praise for one answer never stays beside the reason for a later mistake. */
#include "pw-practice.h"

#include <glib/gi18n.h>

#include "pw-practice-private.h"
#include "pw-practice-step.h"
#include "pw-state-set.h"

#define FEEDBACK_SECONDS 1.2
#define MISTAKES_BEFORE_HINT 2

struct PwPractice {
  PwPracticeState state;
  PwAttempt attempt;
  const PwExercise *exercise; /* NULL unless it is asking. */
  PwQuestion question;
  PwPracticeRecord *record;
  gboolean has_progress;

  char *reply; /* Or NULL. */
  PwTone tone; /* Of the reply. With PW_TONE_BAD, the attempt holds the wrong answer. */
};

static void
clear_reply (PwReply *reply)
{
  g_free (reply->text);
  g_free (reply->place);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwReply, clear_reply)

static void
clear_option (gpointer data)
{
  g_free (((PwOption *) data)->label);
}

static const PwExercise *
find_exercise (const PwLesson *lesson, guint index)
{
  const PwPracticeClass *practice_class = lesson->lesson_class->practice_class;

  return practice_class != NULL && index < lesson->n_steps
             ? practice_class->find_exercise (lesson, index)
             : NULL;
}

guint
pw_lesson_find_question (const PwLesson *lesson, guint index)
{
  for (; index < lesson->n_steps; index++)
    if (find_exercise (lesson, index) != NULL)
      return index;
  return G_MAXUINT;
}

/* Takes `text`, which may be NULL. */
static void
set_reply (PwPractice *self, PwTone tone, char *text)
{
  g_free (self->reply);
  self->reply = text;
  self->tone = tone;
}

static void
update_question (PwPractice *self)
{
  GArray *options = self->question.options;

  g_array_set_size (options, 0);
  self->question = (PwQuestion){ options };
  if (self->exercise != NULL)
    self->exercise->pose (&self->attempt, &self->question);
  for (guint i = 0; i < options->len; i++) {
    PwOption *option = &g_array_index (options, PwOption, i);

    option->is_picked = (self->question.submit != NULL || option->state != PW_NO_ID) &&
                        pw_state_set_has (self->attempt.picked, option->value);
  }
}

static void
enter (PwPractice *self, PwPracticeState state, guint index)
{
  PwAttempt *attempt = &self->attempt;

  self->state = state;
  self->exercise = state == PW_PRACTICE_ASKING ? find_exercise (attempt->lesson, index) : NULL;
  attempt->index = index;
  attempt->group = attempt->cell = 0;
  pw_attempt_set_phase (attempt, 0);
  g_array_set_size (attempt->filled, 0);
  g_array_set_size (attempt->parts, 0);
  update_question (self);
}

PwPractice *
pw_practice_new (const PwLesson *lesson, guint index)
{
  PwPractice *self = g_rc_box_new0 (PwPractice);

  self->attempt.picked = pw_state_set_new ();
  self->attempt.filled = pw_state_set_new ();
  self->attempt.parts = g_array_new (FALSE, TRUE, sizeof (guint32));
  self->question.options = g_array_new (FALSE, FALSE, sizeof (PwOption));
  g_array_set_clear_func (self->question.options, clear_option);
  self->record = pw_practice_record_new ();
  pw_practice_go_to (self, lesson, index);
  return self;
}

static void
clear_practice (gpointer data)
{
  PwPractice *self = data;

  pw_attempt_set_lesson (&self->attempt, NULL);
  g_array_unref (self->attempt.picked);
  g_array_unref (self->attempt.filled);
  g_array_unref (self->attempt.parts);
  g_array_unref (self->question.options);
  pw_practice_record_free (self->record);
  g_free (self->reply);
}

PwPractice *
pw_practice_ref (PwPractice *self)
{
  return g_rc_box_acquire (self);
}

void
pw_practice_unref (PwPractice *self)
{
  g_rc_box_release_full (self, clear_practice);
}

void
pw_practice_go_to (PwPractice *self, const PwLesson *lesson, guint index)
{
  g_assert (find_exercise (lesson, index) != NULL);

  pw_attempt_set_lesson (&self->attempt, pw_lesson_ref (lesson));
  set_reply (self, PW_TONE_NONE, NULL);
  enter (self, PW_PRACTICE_ASKING, index);
}

PwPracticeState
pw_practice_get_state (const PwPractice *self)
{
  return self->state;
}

guint
pw_practice_get_index (const PwPractice *self)
{
  return self->attempt.index;
}

gboolean
pw_practice_has_progress (const PwPractice *self)
{
  return self->has_progress;
}

const PwLesson *
pw_practice_get_lesson (const PwPractice *self)
{
  return self->attempt.lesson;
}

const PwQuestion *
pw_practice_get_question (const PwPractice *self)
{
  return &self->question;
}

const PwPracticeRecord *
pw_practice_get_record (const PwPractice *self)
{
  return self->record;
}

gboolean
pw_practice_has_hinted (const PwPractice *self)
{
  const PwRecordEntry *entry =
      pw_practice_record_find (self->record, self->question.topic, self->question.number);

  return entry != NULL && entry->is_hinted;
}

static PwStep *
ask (const PwPractice *self)
{
  PwStep *step = pw_step_new ();

  step->duration = FEEDBACK_SECONDS;
  step->is_question = TRUE;
  self->exercise->ask (&self->attempt, step);
  return step;
}

/* All but the text of the reply and of the hint, which `hint` receives. */
static PwStep *
build_without_reply (const PwPractice *self, char **hint)
{
  if (self->state != PW_PRACTICE_ASKING)
    return pw_lesson_build_step (self->attempt.lesson, self->attempt.index);

  PwStep *step = ask (self);
  g_auto (PwReply) help = { step }, rejection = { step };
  PwAttempt wrong = self->attempt;

  pw_step_show_picks (step, &self->question, &self->attempt.lesson->notation);
  if (pw_practice_has_hinted (self))
    self->exercise->hint (&self->attempt, &help);
  if (self->tone == PW_TONE_BAD)
    self->exercise->check (&wrong, &rejection);
  *hint = g_steal_pointer (&help.text);
  pw_step_finish (step);
  return step;
}

PwStep *
pw_practice_build_step (const PwPractice *self)
{
  g_autofree char *hint = NULL;
  PwStep *step = build_without_reply (self, &hint);

  if (self->reply != NULL)
    pw_step_add_reply (step, self->tone, self->reply);
  if (hint != NULL) {
    pw_step_begin_line (step, 0);
    pw_step_write (step, PW_TONE_NONE, "%s", hint);
  }
  if (step->is_question)
    pw_step_complete_key (step);
  return step;
}

char *
pw_practice_describe (const PwPractice *self)
{
  g_autofree char *hint = NULL;
  g_autoptr (PwStep) step = build_without_reply (self, &hint);
  g_autofree char *body = pw_step_to_text (step);
  GString *text = g_string_new (NULL);

  if (self->tone == PW_TONE_BAD)
    /* Translators: %s is a sentence that says why. */
    g_string_printf (text, _ ("Wrong. %s"), self->reply);
  else if (self->reply != NULL)
    g_string_assign (text, self->reply);
  if (hint != NULL)
    g_string_append_printf (text, "%s%s", text->len > 0 ? "\n" : "", hint);
  g_string_append_printf (text, "%s%s. %s", text->len > 0 ? "\n" : "", step->heading, body);
  return g_string_free (text, FALSE);
}

static PwRecordEntry *
open_entry (PwPractice *self)
{
  return pw_practice_record_open (self->record, self->question.topic, self->question.number);
}

static void
note_mistake (PwPractice *self, PwReply *reply)
{
  pw_practice_record_add_mistake (self->record, open_entry (self), reply->mistake,
                                  reply->place != NULL ? reply->place : reply->step->heading,
                                  reply->text);
  open_entry (self)->is_hinted |= open_entry (self)->n_mistakes >= MISTAKES_BEFORE_HINT;
  set_reply (self, PW_TONE_BAD, g_steal_pointer (&reply->text));
}

/* A step that the learner has taken or asked to see is played. They go straight on to the next
 * question only from a step of their own that would show them nothing new. */
static void
note_answer (PwPractice *self, PwCheckResult result, const PwReply *reply, gboolean is_shown)
{
  guint index = self->attempt.index;
  gboolean plays =
      result == PW_CHECK_RIGHT &&
      (is_shown || !reply->skips_step || find_exercise (self->attempt.lesson, index + 1) == NULL);

  open_entry (self)->is_answered = TRUE;
  if (is_shown)
    set_reply (self, PW_TONE_NONE, plays ? NULL : g_strdup (reply->text));
  else if (plays || reply->text == NULL)
    set_reply (self, PW_TONE_GOOD, g_strdup (_ ("Right.")));
  else
    /* Translators: %s is a sentence that repeats the answer. */
    set_reply (self, PW_TONE_GOOD,
               g_strdup_printf (_ ("Your last answer was right. %s"), reply->text));
  if (result == PW_CHECK_RIGHT)
    enter (self, plays ? PW_PRACTICE_PLAYING : PW_PRACTICE_ASKING, plays ? index : index + 1);
}

static PwCheckResult
judge (PwPractice *self, guint choice, gboolean is_shown)
{
  g_autoptr (PwStep) step = ask (self);
  g_auto (PwReply) reply = { step };

  self->has_progress = TRUE;
  self->attempt.choice = choice;

  PwCheckResult result = self->exercise->check (&self->attempt, &reply);

  if (result == PW_CHECK_WRONG)
    note_mistake (self, &reply);
  else if (result == PW_CHECK_NEUTRAL)
    set_reply (self, PW_TONE_NONE, g_steal_pointer (&reply.text));
  else
    note_answer (self, result, &reply, is_shown);
  update_question (self);
  return result;
}

/* The exercise may have changed its question just before. */
static PwCheckResult
pick_value (PwPractice *self, guint value)
{
  update_question (self);
  set_reply (self, PW_TONE_NONE, NULL);
  self->has_progress = TRUE;
  if (value == PW_CHOICE_NONE)
    return PW_CHECK_NEUTRAL;
  if (self->question.submit == NULL)
    return judge (self, value, FALSE);
  pw_state_set_toggle (self->attempt.picked, value);
  update_question (self);
  return PW_CHECK_NEUTRAL;
}

PwCheckResult
pw_practice_pick (PwPractice *self, guint position)
{
  if (position >= self->question.options->len)
    return PW_CHECK_NEUTRAL;
  return pick_value (self, g_array_index (self->question.options, PwOption, position).value);
}

PwCheckResult
pw_practice_pick_state (PwPractice *self, PwRef state)
{
  if (self->exercise == NULL || self->exercise->pick_state == NULL || state.pane != 0)
    return PW_CHECK_NEUTRAL;

  const PwDiagram *diagram = self->exercise->get_diagram (self->attempt.lesson);

  if (pw_diagram_get_state (diagram, state.id) == NULL)
    return PW_CHECK_NEUTRAL;
  return pick_value (
      self, self->exercise->pick_state (&self->attempt, pw_diagram_index_of (diagram, state.id)));
}

PwCheckResult
pw_practice_pick_cell (PwPractice *self, guint row, guint column)
{
  if (self->exercise == NULL || self->exercise->pick_cell == NULL)
    return PW_CHECK_NEUTRAL;
  return pick_value (self, self->exercise->pick_cell (&self->attempt, row, column));
}

void
pw_practice_clear_picks (PwPractice *self)
{
  if (self->attempt.picked->len > 0) {
    g_array_set_size (self->attempt.picked, 0);
    pick_value (self, PW_CHOICE_NONE);
  }
}

PwCheckResult
pw_practice_answer (PwPractice *self, gboolean is_alternative)
{
  if ((is_alternative ? self->question.alternative : self->question.submit) == NULL)
    return PW_CHECK_NEUTRAL;
  return judge (self, is_alternative ? PW_CHOICE_ALTERNATIVE : PW_CHOICE_SUBMIT, FALSE);
}

void
pw_practice_help (PwPractice *self)
{
  if (self->exercise == NULL)
    return;

  self->has_progress = TRUE;
  set_reply (self, PW_TONE_NONE, NULL);
  if (!pw_practice_has_hinted (self)) {
    open_entry (self)->is_hinted = TRUE;
    return;
  }
  open_entry (self)->is_shown = TRUE;
  self->exercise->solve (&self->attempt);
  judge (self, self->attempt.choice, TRUE);
}

void
pw_practice_continue (PwPractice *self)
{
  if (self->state != PW_PRACTICE_PLAYING)
    return;

  guint index = self->attempt.index;
  guint question = pw_lesson_find_question (self->attempt.lesson, index + 1);

  set_reply (self, PW_TONE_NONE, NULL);
  if (question == G_MAXUINT)
    enter (self, PW_PRACTICE_FINISHED, index);
  else
    enter (self, question == index + 1 ? PW_PRACTICE_ASKING : PW_PRACTICE_PLAYING, index + 1);
}
