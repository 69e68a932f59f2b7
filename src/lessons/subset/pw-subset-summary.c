/* The step that sums up subset construction: which subsets were reached, and which were not. */
#include "pw-subset-private.h"

#include <glib/gi18n.h>

#include "pw-reach.h"

#define MOST_LISTED 8   /* Subsets that are never reached. */
#define MOST_REMARKED 3 /* Lone states that are never reached, and dead subsets. */
#define MOST_BITS 20    /* A larger number of subsets is written as a power of two. */

static char *
write_power_of_two (guint exponent)
{
  static const char *const raised[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };

  if (exponent <= MOST_BITS)
    return g_strdup_printf ("%u", 1U << exponent);

  g_autofree char *digits = g_strdup_printf ("%u", exponent);
  GString *text = g_string_new ("2");

  for (const char *digit = digits; *digit != '\0'; digit++)
    g_string_append (text, raised[*digit - '0']);
  return g_string_free (text, FALSE);
}

static gboolean
hides_trap (const PwConstruction *construction)
{
  return pw_automaton_get_kind (construction->dfa) == PW_KIND_PARTIAL_DFA;
}

static gboolean
is_reached (const PwConstruction *construction, const GArray *set)
{
  for (guint q = 0; q < construction->subsets->len; q++) {
    const GArray *subset = construction->subsets->pdata[q];

    if (subset->len == set->len &&
        (set->len == 0 || memcmp (subset->data, set->data, set->len * sizeof (guint32)) == 0))
      return TRUE;
  }
  return set->len == 0 && hides_trap (construction);
}

static const char *
join (GPtrArray *texts, PwPhrases *phrases)
{
  return pw_phrases_keep (phrases, g_strjoinv (", ", (char **) texts->pdata));
}

/* Lists them all when they are few, and else the lone states among them when those are. */
static void
say_unreached (const PwConstruction *construction, guint n_reached, PwPhrases *phrases,
               PwStep *step)
{
  guint n = construction->nfa.automaton->n_states;
  gboolean all = n <= MOST_BITS && (1U << n) - n_reached <= MOST_LISTED;
  g_autoptr (GPtrArray) texts = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autoptr (GArray) set = pw_state_set_new ();

  for (guint i = 0; i < (all ? 1U << n : n) && texts->len <= MOST_LISTED; i++) {
    g_array_set_size (set, 0);
    for (guint32 q = 0; q < n; q++)
      if (all ? (i >> q) & 1 : q == i)
        pw_state_set_add (set, q);
    if (!is_reached (construction, set))
      g_ptr_array_add (texts, (char *) pw_phrases_set (phrases, set));
  }
  if (all && texts->len > 0)
    pw_step_say (step,
                 ngettext ("The other one, %s, is never reached.",
                           "The others are never reached: %s.", texts->len),
                 join (texts, phrases));
  else if (texts->len > 0 && texts->len <= MOST_REMARKED)
    /* Translators: %s is one or more sets of states. */
    pw_step_say (step, _ ("No word leads to %s, for example."), join (texts, phrases));
}

static void
say_dead (const PwSubsetLesson *self, PwPhrases *phrases, PwStep *step)
{
  const PwConstruction *construction = self->construction;
  g_autofree guint8 *live = pw_automaton_find_live (construction->dfa);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  for (guint32 q = 0; q < construction->dfa->n_states; q++)
    if (!live[q] && ((const GArray *) construction->subsets->pdata[q])->len > 0)
      g_ptr_array_add (texts, (char *) pw_subset_get_name (self, phrases, q));
  if (!live[construction->dfa->start])
    pw_step_say (step, _ ("No state accepts, so the language is empty."));
  else if (texts->len > 0 && texts->len <= MOST_REMARKED)
    pw_step_say (step,
                 ngettext ("%s is dead: no word leads from it to an accepting state.",
                           "%s are dead: no word leads from them to an accepting state.",
                           texts->len),
                 join (texts, phrases));
}

void
pw_subset_build_summary (const PwSubsetLesson *self, PwStep *step)
{
  const PwConstruction *construction = self->construction;
  g_autoptr (PwPhrases) phrases = pw_phrases_new (construction->nfa.names, &self->lesson.notation);
  g_autofree char *n_subsets = write_power_of_two (construction->nfa.automaton->n_states);
  guint n_reached = construction->dfa->n_states + (hides_trap (construction) ? 1 : 0);

  pw_step_set_heading (step, _ ("The finished DFA"));
  pw_step_say (step, _ ("Every row of the table is filled in, so no new set can appear."));
  /* Translators: %s is the number of all subsets, a power of two. */
  pw_step_say (
      step,
      ngettext ("%u of %s subsets is reachable.", "%u of %s subsets are reachable.", n_reached),
      n_reached, n_subsets);
  if (hides_trap (construction))
    pw_step_say (step, _ ("That counts the trap ∅, which is not drawn."));
  say_unreached (construction, n_reached, phrases, step);
  say_dead (self, phrases, step);
  step->duration = 0.8;
  step->milestone = TRUE;
  step->prompt = PW_PROMPT_WORD;
}
