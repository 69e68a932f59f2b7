/* What exercises use to pose their questions and to reply. */
#include "pw-practice-private.h"

#include <glib/gi18n.h>

#define REMARK_TIME 0.25

void
pw_attempt_set_lesson (PwAttempt *self, PwLesson *lesson)
{
  pw_lesson_free ((PwLesson *) self->lesson);
  self->lesson = lesson;
}

void
pw_attempt_set_phase (PwAttempt *self, guint phase)
{
  self->phase = phase;
  g_array_set_size (self->picked, 0);
}

void
pw_question_add_option (PwQuestion *self, const char *label, guint value)
{
  PwOption option = { g_strdup (label), PW_NO_ID, value };

  g_array_append_val (self->options, option);
}

void
pw_question_add_state (PwQuestion *self, const PwDiagram *diagram, guint32 state)
{
  const PwState *drawn = pw_diagram_state_at (diagram, state);
  PwOption option = { g_strdup (drawn->name), drawn->id, state };

  g_array_append_val (self->options, option);
}

void
pw_question_add_yes_or_no (PwQuestion *self)
{
  self->has_words = TRUE;
  pw_question_add_option (self, _ ("Yes"), TRUE);
  pw_question_add_option (self, _ ("No"), FALSE);
}

void
pw_reply_say (PwReply *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_free (self->text);
  self->text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
}

PwCheckResult
pw_reply_reject (PwReply *self, const char *mistake, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_free (self->text);
  self->text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  self->mistake = mistake;
  return PW_CHECK_WRONG;
}

void
pw_reply_point (PwReply *self, PwRef state, const char *remark)
{
  PwCue *cue = pw_step_add_cue (self->step, PW_CUE_REMARK, state, 0, REMARK_TIME);

  cue->tone = PW_TONE_BAD;
  cue->text = g_strdup (remark);
  pw_step_light (self->step, state, PW_TONE_BAD, 0, REMARK_TIME);
}
