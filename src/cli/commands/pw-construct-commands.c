/* determinize and minimize, which differ only in the construction. */
#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-console.h"
#include "pw-convert.h"
#include "pw-input.h"
#include "pw-output.h"

static void
explain_limit (const PwInvocation *invocation, const char *path, GError **error)
{
  if (!g_error_matches (*error, PW_ERROR, PW_ERROR_LIMIT))
    return;

  g_autoptr (GError) cause = g_steal_pointer (error);

  if (invocation->output_kind == PW_OUTPUT_ATT)
    /* Translators: A file's name, then a sentence on a limit that was passed. */
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT, _ ("%s: %s --max-states changes the limit."),
                 path, cause->message);
  else
    g_set_error (
        error, PW_ERROR, PW_ERROR_LIMIT,
        /* Translators: A file's name, then a sentence on a limit that was passed. */
        _ ("%s: %s An .att file holds more than a diagram, but no format gets past the limits that --max-states sets."),
        path, cause->message);
}

static PwExit
construct (const PwInvocation *invocation, PwConversion convert, GError **error)
{
  const char *path = invocation->arguments[0];
  g_autoptr (PwLoaded) loaded = pw_input_load_automaton (invocation, path, error);

  if (loaded == NULL)
    return PW_EXIT_ERROR;
  pw_input_suggest_names (loaded, path);

  g_auto (PwStateNames) names = invocation->output_kind != PW_OUTPUT_ATT
                                    ? pw_input_name_states (loaded)
                                    : (PwStateNames){ 0 };
  g_auto (PwStateNames) result_names = { 0 };
  g_autoptr (PwAutomaton) result =
      convert (loaded->automaton, names.names != NULL ? &names : NULL, &invocation->notation,
               &result_names, &invocation->budget, error);

  if (result == NULL) {
    explain_limit (invocation, path, error);
    return PW_EXIT_ERROR;
  }
  g_clear_pointer (&loaded, pw_loaded_free);
  if (memchr (result->accepting, TRUE, result->n_states) == NULL)
    pw_console_warn (_ ("%s: The language is empty: no accepting state can be reached."), path);
  return pw_output_write_automaton (invocation, result, &result_names, error) ? PW_EXIT_YES
                                                                              : PW_EXIT_ERROR;
}

static PwExit
run_determinize (const PwInvocation *invocation, GError **error)
{
  return construct (invocation, pw_convert_to_dfa, error);
}

static PwExit
run_minimize (const PwInvocation *invocation, GError **error)
{
  return construct (invocation, pw_convert_to_minimal, error);
}

const PwCommand pw_determinize_command = {
  .name = "determinize",
  .synopsis = N_ ("IN -o OUT"),
  .summary = N_ ("Make a DFA by subset construction"),
  .details = N_ ("The trap ∅ is shown if it is reached, unless --partial is given."),
  .min_arguments = 1,
  .max_arguments = 1,
  .shared = PW_TAKES_OUTPUT | PW_TAKES_NOTATION | PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .run = run_determinize,
};

const PwCommand pw_minimize_command = {
  .name = "minimize",
  .synopsis = N_ ("IN -o OUT"),
  .summary = N_ ("Make the minimal DFA"),
  .details = N_ ("An NFA is determinized first. A partial DFA stays partial and any other result\n"
                 "is complete, unless --complete or --partial is given."),
  .min_arguments = 1,
  .max_arguments = 1,
  .shared =
      PW_TAKES_OUTPUT | PW_TAKES_NOTATION | PW_TAKES_MERGING | PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .run = run_minimize,
};
