#include "pw-language-description.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-eliminate.h"
#include "pw-grammar.h"
#include "pw-label.h"
#include "pw-language.h"

#define N_SHORTEST_WORDS 20

/* Takes `body` and `text`. */
static PwLanguageDescription *
answer_new (const char *heading, char *body, char *text)
{
  PwLanguageDescription *self = g_new (PwLanguageDescription, 1);

  *self = (PwLanguageDescription){ g_strdup (heading), body, text };
  return self;
}

void
pw_language_description_free (PwLanguageDescription *self)
{
  g_free (self->heading);
  g_free (self->body);
  g_free (self->text);
  g_strfreev (self->words);
  g_free (self);
}

static char *
describe_extent (const PwLanguage *language)
{
  g_autofree char *count = g_strdup_printf ("%'" G_GUINT64_FORMAT, language->n_words);

  if (language->extent == PW_EXTENT_EMPTY)
    return g_strdup (_ ("No accepting state can be reached, so no word is accepted."));
  if (language->extent == PW_EXTENT_EVERYTHING)
    return g_strdup (_ ("Every word over its alphabet is accepted. These are the shortest:"));
  if (language->extent == PW_EXTENT_INFINITE)
    return g_strdup (_ ("It has infinitely many words, but not all. These are the shortest:"));
  if (language->n_words <= N_SHORTEST_WORDS)
    return g_strdup_printf (
        ngettext ("It has exactly %s word:", "It has exactly %s words:", language->n_words), count);
  if (language->n_words == G_MAXUINT64)
    return g_strdup (_ ("It has more than 10¹⁹ words. These are the shortest:"));
  return g_strdup_printf (ngettext ("It has %s word. These are the shortest:",
                                    "It has %s words. These are the shortest:", language->n_words),
                          count);
}

PwLanguageDescription *
pw_language_description_new_words (const PwDiagram *diagram, const PwNotation *notation,
                                   const PwBudget *budget, GError **error)
{
  static const char *const headings[] = {
    [PW_EXTENT_EMPTY] = N_ ("The Language Is Empty"),
    [PW_EXTENT_FINITE] = N_ ("The Language Is Finite"),
    [PW_EXTENT_INFINITE] = N_ ("The Language Is Infinite"),
    [PW_EXTENT_EVERYTHING] = N_ ("The Language Is Everything"),
  };
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);
  g_autoptr (PwLanguage) language =
      automaton != NULL ? pw_language_new (automaton, N_SHORTEST_WORDS, budget, error) : NULL;

  if (language == NULL)
    return NULL;

  GString *text = g_string_new (NULL);

  for (char **word = language->shortest; *word != NULL; word++) {
    g_autofree char *shown = pw_word_to_text (*word, notation);

    g_string_append_printf (text, "%s%s", text->len > 0 ? "\n" : "", shown);
  }

  PwLanguageDescription *self = answer_new (
      _ (headings[language->extent]), describe_extent (language), g_string_free (text, FALSE));

  self->words = g_steal_pointer (&language->shortest);
  return self;
}

PwLanguageDescription *
pw_language_description_new_expression (const PwDiagram *diagram, PwPrintFlags flags,
                                        const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);
  g_autoptr (PwRegex) regex =
      automaton != NULL ? pw_automaton_to_regex (automaton, budget, error) : NULL;

  if (regex == NULL)
    return NULL;
  return answer_new (_ ("Regular Expression"),
                     g_strdup (flags & PW_PRINT_POSIX
                                   ? _ ("It matches exactly the accepted words. | means “or”.")
                                   : _ ("It matches exactly the accepted words. + means “or”.")),
                     pw_term_print (pw_regex_get_root (regex), flags));
}

PwLanguageDescription *
pw_language_description_new_grammar (const PwDiagram *diagram, const PwNotation *notation,
                                     GError **error)
{
  char *text = pw_grammar_to_text (diagram, notation, error);

  if (text == NULL)
    return NULL;
  return answer_new (
      _ ("Right-Linear Grammar"),
      g_strdup (_ (
          "Each state is a variable, the start first. Each transition is a production, and an accepting state can end the word.")),
      text);
}
