/* run and equiv: the commands whose answers are words. */
#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-compare.h"
#include "pw-console.h"
#include "pw-decode.h"
#include "pw-file.h"
#include "pw-input.h"
#include "pw-run.h"
#include "pw-standard-streams.h"
#include "pw-symbol.h"
#include "pw-word-list.h"
#include "pw-word-notice.h"
#include "pw-word.h"

#define MOST_NOTICES 10 /* For one list of words; the rest are only counted. */

/* A field of a line, in which a tab or a line break is written as in an expression: \u{A}. */
static char *
escape_field (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *field = g_string_new (NULL);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_iscntrl (g_utf8_get_char (p)))
      g_string_append_printf (field, "\\u{%X}", g_utf8_get_char (p));
    else
      g_string_append_unichar (field, g_utf8_get_char (p));
  return g_string_free (field, FALSE);
}

static void
print_notice (const char *field, const PwVerdict *verdict)
{
  g_autofree char *word = pw_decode_excerpt (field);
  g_autofree char *reason = pw_verdict_describe_foreign_symbol (verdict);

  /* Translators: a word, then a phrase such as “c is not in the alphabet”. */
  pw_console_warn (_ ("“%s”: %s."), word, reason);
}

static PwExit
print_verdicts (const PwAutomaton *automaton, char **words, const PwBudget *budget, GError **error)
{
  g_autoptr (PwRunner) runner = pw_runner_new (automaton);
  PwExit status = PW_EXIT_YES;
  guint n_notices = 0;

  for (guint i = 0; words[i] != NULL; i++)
    if (!g_utf8_validate (words[i], -1, NULL)) {
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("Word %u is not valid UTF-8."), i + 1);
      return PW_EXIT_ERROR;
    }

  for (char **word = words; *word != NULL; word++) {
    g_autofree char *field = escape_field (*word);
    g_autofree char *symbols = pw_word_parse (automaton, *word);
    PwVerdict verdict;

    if (!pw_runner_run (runner, symbols, &verdict, budget, error))
      return PW_EXIT_ERROR;
    g_print ("%s\t%s\n", verdict.outcome == PW_OUTCOME_ACCEPTED ? "accept" : "reject", field);
    if (verdict.outcome != PW_OUTCOME_ACCEPTED)
      status = PW_EXIT_NO;
    pw_verdict_check_symbols (&verdict, automaton, symbols);
    if (verdict.outcome == PW_OUTCOME_NOT_A_SYMBOL && ++n_notices <= MOST_NOTICES)
      print_notice (field, &verdict);
  }
  if (n_notices > MOST_NOTICES)
    pw_console_warn (ngettext ("%u more word has a symbol that is not in the alphabet.",
                               "%u more words have a symbol that is not in the alphabet.",
                               n_notices - MOST_NOTICES),
                     n_notices - MOST_NOTICES);
  return status;
}

/* From a terminal, reads one line, so that each word is answered at once. Any other input is read
 * to its end, because its encoding can be detected only from the whole. */
static GStrv
read_words (GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();

  if (pw_stdin_is_terminal ()) {
    for (int byte = 0; byte != '\n' && (byte = getchar ()) != EOF;)
      g_byte_array_append (contents, &(guint8){ byte }, 1);
  } else if (!pw_file_read_more (stdin, contents, PW_MAX_WORD_LIST_BYTES + 1, error) ||
             !pw_file_check_size (contents->len, PW_MAX_WORD_LIST_BYTES, error)) {
    return NULL;
  }

  g_autoptr (GBytes) bytes = g_byte_array_free_to_bytes (g_steal_pointer (&contents));

  return pw_word_list_parse (bytes, error);
}

static PwExit
run_words (const PwInvocation *invocation, GError **error)
{
  if (invocation->n_arguments == 1 && g_str_equal (invocation->arguments[0], "-")) {
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                         _ ("The automaton and the words cannot both come from standard input."));
    return PW_EXIT_ERROR;
  }

  g_autoptr (PwLoaded) loaded =
      pw_input_load_automaton (invocation, invocation->arguments[0], error);
  PwExit status = PW_EXIT_YES;

  if (loaded == NULL)
    return PW_EXIT_ERROR;
  if (invocation->n_arguments > 1)
    return print_verdicts (loaded->automaton, invocation->arguments + 1, &invocation->budget,
                           error);

  do {
    g_auto (GStrv) words = read_words (error);
    PwExit latest = words != NULL
                        ? print_verdicts (loaded->automaton, words, &invocation->budget, error)
                        : PW_EXIT_ERROR;

    status = MAX (status, latest);
  } while (status != PW_EXIT_ERROR && !feof (stdin) && !ferror (stdin));
  return status;
}

const PwCommand pw_run_command = {
  .name = "run",
  .synopsis = N_ ("FILE [WORD…]"),
  .summary = N_ ("Say whether each word is accepted"),
  .details = N_ ("Prints “accept” or “reject”, a tab and the word. With no WORD, reads one a line\n"
                 "from standard input. The empty word is \"\", an empty line, ε or λ.\n"
                 "Named symbols have spaces between them: \"coin push\".\n"
                 "A stray space or a symbol outside the alphabet gets a notice on standard error.\n"
                 "The exit status is 1 if any word is rejected."),
  .min_arguments = 1,
  .max_arguments = G_MAXUINT,
  .shared = PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .run = run_words,
};

static PwExit
run_equiv (const PwInvocation *invocation, GError **error)
{
  char **paths = invocation->arguments;
  g_autoptr (PwLoaded) a = pw_input_load_automaton (invocation, paths[0], error);
  g_autoptr (PwLoaded) b = a != NULL ? pw_input_load_automaton (invocation, paths[1], error) : NULL;
  PwDifference difference;

  if (b == NULL || !pw_input_match_symbols (a, paths[0], b, error) ||
      !pw_input_match_symbols (b, paths[1], a, error) ||
      !pw_compare (a->automaton, b->automaton, &difference, &invocation->budget, error))
    return PW_EXIT_ERROR;
  if (difference.word == NULL) {
    g_print ("equivalent\n");
    return PW_EXIT_YES;
  }

  g_autofree char *spelled = pw_word_spell (difference.word);
  g_autofree char *word = escape_field (spelled);
  g_autofree char *path = escape_field (paths[difference.side]);

  g_free (difference.word);
  g_print ("different\t%s\t%s\n",
           *word != '\0' ? word : pw_notation_empty_word (&invocation->notation), path);
  return PW_EXIT_NO;
}

const PwCommand pw_equiv_command = {
  .name = "equiv",
  .synopsis = N_ ("A B"),
  .summary = N_ ("Say whether two automata accept the same words"),
  .details = N_ ("Prints “equivalent”, or else “different”, a shortest word that only one accepts\n"
                 "and that one’s file, with tabs between them. The exit status is then 1."),
  .min_arguments = 2,
  .max_arguments = 2,
  .shared = PW_TAKES_LABELS | PW_TAKES_LIMIT | PW_TAKES_LAMBDA,
  .run = run_equiv,
};
