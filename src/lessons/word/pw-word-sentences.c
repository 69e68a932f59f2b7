/* What the word lesson says. */
#include <glib/gi18n.h>

#include "pw-label.h"
#include "pw-naming.h"
#include "pw-phrases.h"
#include "pw-word-lesson-private.h"

/* A lone state goes by its name, as it would in a DFA. */
static char *
format_set (const PwWordRun *run, const GArray *set)
{
  g_autoptr (PwPhrases) phrases = pw_phrases_new (run->names, &(PwNotation){ 0 });

  return g_strdup (set->len == 1 ? pw_phrases_list (phrases, set) : pw_phrases_set (phrases, set));
}

char *
pw_word_run_format (const PwWordRun *run, guint n_read)
{
  if (n_read > run->trace->verdict.n_read)
    return g_strdup (PW_TRAP_NAME);
  return format_set (run, run->trace->closed->pdata[n_read]);
}

/* With two runs, each one's sentences follow its name. */
static void
introduce (const PwWordLesson *self, const PwWordRun *run, PwStep *step)
{
  if (self->n_panes > 1)
    /* Translators: the name of an automaton, before sentences about it. */
    pw_step_say (step, _ ("In “%s”:"), run->title);
}

static void
say_closure (const PwWordLesson *self, const PwWordRun *run, guint n_read, PwStep *step)
{
  const GArray *moved = run->trace->moved->pdata[n_read];
  const GArray *closed = run->trace->closed->pdata[n_read];
  g_autofree char *all = format_set (run, closed);

  if (closed->len > moved->len)
    /* Translators: ε or λ, then a set of states. */
    pw_step_say (step, _ ("Following %s edges, which read nothing, gives %s."),
                 pw_notation_empty_word (&self->parent.notation), all);
}

static void
say_start (const PwWordLesson *self, PwStep *step)
{
  g_autofree char *word = pw_word_to_text (self->word, &self->parent.notation);
  const PwWordRun *a = &self->runs[0], *b = &self->runs[1];

  if (self->n_runs > self->n_panes) {
    pw_step_say (step, _ ("One token starts in %s and another in %s. Both will read %s."), a->title,
                 b->title, word);
    return;
  }
  if (self->n_runs > 1 && pw_word_run_accepts (a) != pw_word_run_accepts (b))
    pw_step_say (step, _ ("“%s” accepts %s, and “%s” does not."),
                 (pw_word_run_accepts (a) ? a : b)->title, word,
                 (pw_word_run_accepts (a) ? b : a)->title);
  if (self->n_runs > 1) {
    pw_step_say (step, _ ("Both will now read it from their start states."));
    return;
  }

  const GArray *starts = a->trace->moved->pdata[0];
  g_autofree char *start = format_set (a, starts);

  pw_step_say (step,
               ngettext ("A token begins in the start state, %s.",
                         "A token begins in each of the start states, %s.", starts->len),
               start);
  say_closure (self, a, 0, step);
}

static void
say_death (const PwWordRun *run, PwStep *step)
{
  const PwVerdict *verdict = &run->trace->verdict;
  const GArray *last = run->trace->closed->pdata[verdict->n_read];
  g_autofree char *where = format_set (run, last), *symbol = pw_symbol_to_text (verdict->next);

  if (verdict->outcome == PW_OUTCOME_NOT_A_SYMBOL)
    pw_step_say (step, _ ("%s is not in the alphabet, so no edge can read it."), symbol);
  else if (last->len == 1)
    pw_step_say (step, _ ("%s has no move on %s, so the token dies there."), where, symbol);
  else
    pw_step_say (step, _ ("No state of %s has a move on %s, so every token dies."), where, symbol);
}

static void
say_symbol (const PwWordLesson *self, const PwWordRun *run, guint index, PwStep *step)
{
  if (index > run->trace->verdict.n_read + 1)
    return;
  introduce (self, run, step);
  if (index > run->trace->verdict.n_read) {
    say_death (run, step);
    return;
  }

  g_autofree char *symbol = pw_symbol_to_text (pw_word_lesson_symbol (self, index));
  g_autofree char *from = pw_word_run_format (run, index - 1);
  g_autofree char *to = format_set (run, run->trace->moved->pdata[index]);

  /* Translators: a symbol, then two states or sets of states. */
  pw_step_say (step, _ ("On %s, %s moves to %s."), symbol, from, to);
  say_closure (self, run, index, step);
}

static void
say_reason (const PwWordRun *run, PwStep *step)
{
  const PwVerdict *verdict = &run->trace->verdict;
  const GArray *path = run->trace->path, *last = run->trace->closed->pdata[verdict->n_read];
  g_autofree char *where = format_set (run, last), *symbol = NULL;

  switch (verdict->outcome) {
  case PW_OUTCOME_ACCEPTED:
    pw_step_say (
        step, _ ("The lit path reads the whole word and ends in %s, which accepts."),
        path->len > 0
            ? run->names[g_array_index (path, PwHop, path->len - 1).to]
            : run->names[g_array_index ((GArray *) run->trace->moved->pdata[0], guint32, 0)]);
    break;
  case PW_OUTCOME_NOT_ACCEPTING:
    pw_step_say (step,
                 last->len == 1 ? _ ("The word ends in %s, which does not accept.")
                                : _ ("The word ends in %s, and none of those states accepts."),
                 where);
    break;
  case PW_OUTCOME_NO_MOVE:
    symbol = pw_symbol_to_text (verdict->next);
    pw_step_say (step, _ ("The run died in %s at symbol %u: there is no move on %s."), where,
                 (guint) verdict->n_read + 1, symbol);
    break;
  case PW_OUTCOME_NOT_A_SYMBOL:
    symbol = pw_symbol_to_text (verdict->next);
    pw_step_say (step, _ ("Symbol %u of the word, %s, is not in the alphabet."),
                 (guint) verdict->n_read + 1, symbol);
    break;
  }
}

static void
say_verdict (const PwWordLesson *self, PwStep *step)
{
  g_autofree char *word = pw_word_to_text (self->word, &self->parent.notation);
  const PwWordRun *a = &self->runs[0], *b = &self->runs[self->n_runs - 1];
  const PwWordRun *yes = pw_word_run_accepts (a) ? a : b, *no = yes == a ? b : a;

  if (self->n_runs == 1)
    pw_step_say (step, pw_word_run_accepts (a) ? _ ("%s is accepted.") : _ ("%s is rejected."),
                 word);
  else if (pw_word_run_accepts (a) == pw_word_run_accepts (b))
    pw_step_say (step, pw_word_run_accepts (a) ? _ ("Both accept %s.") : _ ("Both reject %s."),
                 word);
  else if (self->n_panes == 1)
    pw_step_say (
        step,
        _ ("%s is accepted from %s and rejected from %s, so the two states are not equivalent."),
        word, yes->title, no->title);
  else
    pw_step_say (step, _ ("“%s” accepts %s and “%s” rejects it, so their languages differ."),
                 yes->title, word, no->title);

  for (const PwWordRun *run = a; run <= b; run++) {
    introduce (self, run, step);
    say_reason (run, step);
  }
}

void
pw_word_lesson_narrate (const PwWordLesson *self, guint index, PwStep *step)
{
  gboolean differ =
      pw_word_run_accepts (&self->runs[0]) != pw_word_run_accepts (&self->runs[self->n_runs - 1]);

  if (index == 0) {
    pw_step_set_heading (step, "%s", differ ? _ ("Not equivalent") : _ ("Start"));
    say_start (self, step);
  } else if (index + 1 == self->parent.n_steps) {
    pw_step_set_heading (step, "%s", differ ? _ ("Not equivalent") : _ ("Verdict"));
    say_verdict (self, step);
  } else {
    pw_step_set_heading (step, _ ("Symbol %u of %u"), index,
                         (guint) g_utf8_strlen (self->word, -1));
    for (guint r = 0; r < self->n_runs; r++)
      say_symbol (self, &self->runs[r], index, step);
  }
}
