/* What the word lesson's steps and its sentences share. */
#pragma once

#include "pw-lesson-private.h"
#include "pw-run.h"

/* The word on one automaton, from one state. */
typedef struct {
  char *title; /* The automaton's, or the state's name. */
  guint pane;
  PwTone tone;
  PwDiagram *diagram; /* With its labels split, so that its state i is the automaton's. */
  PwAutomaton *automaton;
  GStrv names;
  PwTrace *trace;
} PwWordRun;

/* Step 0 starts, step i reads symbol i, and the last gives the verdict. */
typedef struct {
  PwLesson parent;
  char *word;
  guint n_runs, n_panes;
  PwWordRun runs[2];
} PwWordLesson;

/* The states that hold tokens after `n_read` symbols, as text; ∅ once the run has died. Free it
 * with g_free (). */
char *pw_word_run_format (const PwWordRun *run, guint n_read);

void pw_word_lesson_narrate (const PwWordLesson *self, guint index, PwStep *step);

static inline gunichar
pw_word_lesson_symbol (const PwWordLesson *self, guint index)
{
  return g_utf8_get_char (g_utf8_offset_to_pointer (self->word, index - 1));
}

static inline gboolean
pw_word_run_accepts (const PwWordRun *run)
{
  return run->trace->verdict.outcome == PW_OUTCOME_ACCEPTED;
}
