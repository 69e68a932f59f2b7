/* from-regex and to-regex. */
#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-alphabet.h"
#include "pw-console.h"
#include "pw-eliminate.h"
#include "pw-input.h"
#include "pw-output.h"
#include "pw-regex-drawing.h"
#include "pw-regex-parse.h"
#include "pw-regex-print.h"
#include "pw-thompson.h"

#define EXCERPT_REACH 30 /* Characters that are shown on each side of an error. */

static char *syntax_name, *typed_alphabet;

/* `--alphabet` is only for reading, so to-regex takes the list from its second entry. */
static const GOptionEntry options[] = {
  { "alphabet", 0, 0, G_OPTION_ARG_FILENAME, &typed_alphabet,
    N_ ("Declare these symbols, such as a,b,0-9, for Σ, . and [^x] to choose from"),
    N_ ("SYMBOLS") },
  { "syntax", 0, 0, G_OPTION_ARG_FILENAME, &syntax_name,
    N_ ("The syntax of the expression: textbook, the default, or posix"), N_ ("SYNTAX") },
  G_OPTION_ENTRY_NULL,
};

/* A PwSyntax, or -1 with an error. */
static int
get_syntax (GError **error)
{
  static const char *const names[] = { "textbook", "posix", NULL };

  return syntax_name != NULL ? pw_parse_choice (syntax_name, names, error) : PW_SYNTAX_TEXTBOOK;
}

/* Prints the error, then the text round its column with a mark under it. */
static void
point_at (const char *text, guint column, const GError *error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  glong at = column - 1, first = MAX (at - EXCERPT_REACH, 0);
  glong last = MIN (at + EXCERPT_REACH, g_utf8_strlen (valid, -1));
  g_autofree char *excerpt = g_utf8_substring (valid, first, last);
  g_autofree char *shown = pw_console_clean (excerpt);
  int width = 0;

  for (const char *p = excerpt; p < g_utf8_offset_to_pointer (excerpt, at - first);
       p = g_utf8_next_char (p))
    width +=
        g_unichar_iswide (g_utf8_get_char (p)) ? 2 : !g_unichar_iszerowidth (g_utf8_get_char (p));
  pw_console_warn ("%s", error->message);
  g_printerr ("  %s\n  %*s^\n", shown, width, "");
}

static gboolean
write_nfa (const PwInvocation *invocation, const PwRegex *regex, GError **error)
{
  if (invocation->output_kind == PW_OUTPUT_ATT) {
    g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (regex, error);

    return nfa != NULL && pw_output_write_automaton (invocation, nfa, NULL, error);
  }

  g_autoptr (PwDiagram) diagram = pw_diagram_from_regex (regex, error);

  return diagram != NULL && pw_output_write_diagram (invocation, diagram, error);
}

static PwExit
run_from_regex (const PwInvocation *invocation, GError **error)
{
  const char *text = invocation->arguments[0];
  const char *typed = typed_alphabet != NULL ? typed_alphabet : "";
  gboolean named = invocation->named_symbols;
  int syntax = get_syntax (error);
  g_autofree char *alphabet = syntax < 0 ? NULL
                              : named    ? pw_alphabet_parse_names (typed, error)
                                         : pw_alphabet_parse (typed, error);

  if (alphabet == NULL)
    return PW_EXIT_ERROR;

  g_autoptr (GError) mistake = NULL;
  guint column;
  g_autoptr (PwRegex) regex = named
                                  ? pw_regex_parse_names (text, syntax, alphabet, &column, &mistake)
                                  : pw_regex_parse (text, syntax, alphabet, &column, &mistake);

  if (regex == NULL) {
    point_at (text, column, mistake);
    if (*alphabet == '\0' && pw_regex_uses_alphabet (text))
      pw_console_warn ("%s", _ ("To give Σ an alphabet, add an option such as --alphabet 0,1."));
    return PW_EXIT_ERROR;
  }

  g_auto (GStrv) notices = named ? pw_regex_find_notices_for_names (text, syntax, alphabet)
                                 : pw_regex_find_notices (text, syntax, alphabet);

  for (guint i = 0; notices[i] != NULL; i++)
    pw_console_warn ("%s", notices[i]);
  return write_nfa (invocation, regex, error) ? PW_EXIT_YES : PW_EXIT_ERROR;
}

const PwCommand pw_from_regex_command = {
  .name = "from-regex",
  .synopsis = N_ ("EXPR -o OUT"),
  .summary = N_ ("Build Thompson’s NFA of a regular expression"),
  .details =
      N_ ("In textbook syntax + | / ∪ are union, ε λ ! the empty word and ∅ the empty set;\n"
          "a^+ and a^3 are powers, Σ is any symbol of the alphabet, and spaces are ignored.\n"
          "In POSIX syntax + and ? are postfix, and there are counts such as {2,5} and\n"
          "classes such as [a-z]. In both, text pasted from a PDF or LaTeX means what it\n"
          "looks like, and a backslash makes a sign a symbol."),
  .min_arguments = 1,
  .max_arguments = 1,
  .shared = PW_TAKES_OUTPUT | PW_TAKES_SYMBOLS,
  .options = options,
  .run = run_from_regex,
};

static PwExit
run_to_regex (const PwInvocation *invocation, GError **error)
{
  int syntax = get_syntax (error);
  g_autoptr (PwLoaded) loaded =
      syntax >= 0 ? pw_input_load_automaton (invocation, invocation->arguments[0], error) : NULL;
  g_autoptr (PwRegex) regex =
      loaded != NULL ? pw_automaton_to_regex (loaded->automaton, &invocation->budget, error) : NULL;

  if (regex == NULL)
    return PW_EXIT_ERROR;

  g_autofree char *text = pw_term_print (pw_regex_get_root (regex),
                                         (syntax == PW_SYNTAX_POSIX ? PW_PRINT_POSIX : 0) |
                                             (invocation->notation.lambda ? PW_PRINT_LAMBDA : 0));

  g_print ("%s\n", text);
  return PW_EXIT_YES;
}

const PwCommand pw_to_regex_command = {
  .name = "to-regex",
  .synopsis = N_ ("FILE"),
  .summary = N_ ("Print a regular expression for an automaton"),
  .details = N_ ("Prints one line that from-regex reads back in the same syntax, with\n"
                 "--symbols names if the symbols are named."),
  .min_arguments = 1,
  .max_arguments = 1,
  .shared = PW_TAKES_LABELS | PW_TAKES_LIMIT | PW_TAKES_LAMBDA,
  .options = options + 1,
  .run = run_to_regex,
};
