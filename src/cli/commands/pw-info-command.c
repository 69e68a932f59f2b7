#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-console.h"
#include "pw-input.h"
#include "pw-label.h"
#include "pw-reach.h"

static const char *const kinds[] = {
  [PW_KIND_DFA] = "DFA",
  [PW_KIND_PARTIAL_DFA] = "partial DFA",
  [PW_KIND_NFA] = "NFA",
  [PW_KIND_EPSILON_NFA] = "ε-NFA",
};

static const char *const formats[] = {
  [PW_SOURCE_JFF] = "jff", [PW_SOURCE_JFLAP8] = "jflap8",   [PW_SOURCE_EXPRESSION] = "expression",
  [PW_SOURCE_ATT] = "att", [PW_SOURCE_PICTURE] = "picture", [PW_SOURCE_TABLE] = "table",
};

static void
print_text (const char *key, const char *value)
{
  g_autofree char *clean = pw_console_clean (value);

  g_print ("%s: %s\n", key, clean);
}

static guint32
count_flags (const guint8 *flags, guint32 n)
{
  guint32 count = 0;

  for (guint32 i = 0; i < n; i++)
    count += flags[i];
  return count;
}

static char *
format_alphabet (const PwAutomaton *automaton)
{
  GString *text = g_string_new (NULL);

  for (guint32 a = 0; a < automaton->n_symbols; a++) {
    g_autofree char *symbol = pw_symbol_to_text (automaton->symbols[a]);

    g_string_append_printf (text, a > 0 ? " %s" : "%s", symbol);
  }
  return g_string_free (text, FALSE);
}

/* The name of the start state, or several names with commas between. */
static char *
name_start (const PwLoaded *loaded)
{
  guint32 n_starts;
  const guint32 *starts = pw_automaton_get_starts (loaded->automaton, &n_starts);
  GString *names = g_string_new (n_starts == 0 ? "(none)" : "");

  for (guint32 i = 0; i < n_starts; i++) {
    g_string_append (names, i > 0 ? ", " : "");
    if (loaded->diagram == NULL)
      g_string_append_printf (names, "q%u", starts[i]);
    else
      g_string_append (names, pw_diagram_state_at (loaded->diagram, starts[i])->name);
  }
  return g_string_free (names, FALSE);
}

static PwExit
run (const PwInvocation *invocation, GError **error)
{
  g_autoptr (PwLoaded) loaded =
      pw_input_load (invocation, invocation->arguments[0], PW_LOAD_AUTOMATON, error);

  if (loaded == NULL)
    return PW_EXIT_ERROR;

  /* Count only the drawn states. The extra states that spell out word labels come after them. */
  const PwAutomaton *automaton = loaded->automaton;
  const PwDiagram *diagram = loaded->diagram;
  guint32 n = diagram != NULL ? pw_diagram_n_states (diagram) : automaton->n_states;
  g_autofree guint8 *reachable = pw_automaton_find_reachable (automaton);
  g_autofree guint8 *live = pw_automaton_find_live (automaton);
  g_autofree char *alphabet = format_alphabet (automaton), *start = name_start (loaded);

  print_text ("kind", kinds[pw_automaton_get_kind (automaton)]);
  g_print ("states: %u\n", n);
  g_print ("transitions: %u\n",
           diagram != NULL ? pw_diagram_n_transitions (diagram) : automaton->first_move[n]);
  print_text ("alphabet", alphabet);
  print_text ("start", start);
  g_print ("accepting: %u\n", count_flags (automaton->accepting, n));
  g_print ("unreachable: %u\n", n - count_flags (reachable, n));
  g_print ("dead: %u\n", n - count_flags (live, n));
  print_text ("format", formats[loaded->format]);
  return PW_EXIT_YES;
}

const PwCommand pw_info_command = {
  .name = "info",
  .synopsis = N_ ("FILE"),
  .summary = N_ ("Say what kind of automaton a file holds, and how large it is"),
  /* Translators: Do not translate the keys. */
  .details = N_ ("Prints lines of “key: value” for kind, states, transitions, alphabet, start,\n"
                 "accepting, unreachable, dead and format."),
  .min_arguments = 1,
  .max_arguments = 1,
  .shared = PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .run = run,
};
