#include "pw-practice-step.h"

#include <glib/gi18n.h>

#include "pw-phrases.h"
#include "pw-state-set.h"
#include "pw-step-builder.h"

void
pw_step_show_picks (PwStep *step, const PwQuestion *question, const PwNotation *notation)
{
  const GArray *options = question->options;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (options->len + 1, NULL, TRUE);
  g_autoptr (GArray) picked = pw_state_set_new ();

  for (guint32 i = 0; i < options->len; i++) {
    const PwOption *option = &g_array_index (options, PwOption, i);

    g_ptr_array_add (labels, option->label);
    if (option->is_picked)
      g_array_append_val (picked, i);
    if (option->is_picked && option->state != PW_NO_ID)
      pw_step_light (step, (PwRef){ 0, option->state }, PW_TONE_MOVE, 0, 0);
  }
  if (picked->len == 0)
    return;

  g_autoptr (PwPhrases) phrases = pw_phrases_new ((GStrv) labels->pdata, notation);

  pw_step_begin_line (step, 0);
  /* Translators: %s is a list of states. */
  pw_step_write (step, PW_TONE_MOVE, _ ("Picked: %s"), pw_phrases_list (phrases, picked));
}

static gboolean
has_tone (const GArray *spans, PwTone tone)
{
  for (guint i = 0; i < spans->len; i++)
    if (g_array_index (spans, PwSpan, i).tone == tone)
      return TRUE;
  return FALSE;
}

static gboolean
uses_tone (const PwStep *step, PwTone tone)
{
  const PwTable *table = step->table;

  for (guint i = 0; i < step->cues->len; i++)
    if (g_array_index (step->cues, PwCue, i).tone == tone)
      return TRUE;
  for (guint i = 0; i < step->working->len; i++)
    if (has_tone (g_array_index (step->working, PwWorkingLine, i).spans, tone))
      return TRUE;
  for (gsize i = 0; table != NULL && i < (gsize) table->n_rows * table->n_columns; i++)
    if (table->cells[i].tone == tone)
      return TRUE;
  return FALSE;
}

void
pw_step_complete_key (PwStep *step)
{
  static const struct {
    PwTone tone;
    const char *meaning;
  } entries[] = {
    /* Translators: this and the next four are in the key to the colours of a question. */
    { PW_TONE_FOCUS, NC_ ("key", "asked about") }, { PW_TONE_MOVE, NC_ ("key", "picked") },
    { PW_TONE_OTHER, NC_ ("key", "hint") },        { PW_TONE_GOOD, NC_ ("key", "right") },
    { PW_TONE_BAD, NC_ ("key", "wrong") },
  };

  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    if (uses_tone (step, entries[i].tone) && !has_tone (step->key, entries[i].tone))
      pw_step_add_key (step, entries[i].tone, 0, g_dpgettext2 (NULL, "key", entries[i].meaning));
}

void
pw_step_add_reply (PwStep *step, PwTone tone, const char *text)
{
  pw_step_begin_line (step, 0);
  pw_step_write (step, tone, "%s%s",
                 tone == PW_TONE_GOOD  ? "✓ "
                 : tone == PW_TONE_BAD ? "✕ "
                                       : "",
                 text);

  PwWorkingLine *lines = (PwWorkingLine *) step->working->data;
  PwWorkingLine reply = lines[step->working->len - 1];

  memmove (lines + 1, lines, (step->working->len - 1) * sizeof *lines);
  lines[0] = reply;
}
