#include "pw-command-list.h"

#include <glib/gi18n.h>

#include "pw-input.h"
#include "pw-layout.h"
#include "pw-output.h"

static gboolean arrange;

static const GOptionEntry options[] = {
  { "layout", 0, 0, G_OPTION_ARG_NONE, &arrange, N_ ("Arrange the states and edges anew") },
  G_OPTION_ENTRY_NULL,
};

static gboolean
convert_automaton (const PwInvocation *invocation, const char *path, GError **error)
{
  g_autoptr (PwLoaded) loaded = pw_input_load_automaton (invocation, path, error);

  return loaded != NULL && pw_output_write_automaton (invocation, loaded->automaton, NULL, error);
}

static gboolean
convert_diagram (const PwInvocation *invocation, const char *path, GError **error)
{
  g_autoptr (PwLoaded) loaded = pw_input_load (invocation, path, PW_LOAD_DEFAULT, error);

  if (loaded == NULL)
    return FALSE;
  /* An .att file or a table has no drawing, and so was laid out as it was read. */
  if (arrange && loaded->format != PW_SOURCE_ATT && loaded->format != PW_SOURCE_TABLE &&
      !pw_layout (loaded->diagram, PW_LAYOUT_LAYERED, &invocation->budget, error))
    return FALSE;
  return pw_output_write_diagram (invocation, loaded->diagram, error);
}

static PwExit
run (const PwInvocation *invocation, GError **error)
{
  const char *path = invocation->arguments[0];
  gboolean done = invocation->output_kind == PW_OUTPUT_ATT
                      ? convert_automaton (invocation, path, error)
                      : convert_diagram (invocation, path, error);

  return done ? PW_EXIT_YES : PW_EXIT_ERROR;
}

const PwCommand pw_convert_command = {
  .name = "convert",
  .synopsis = N_ ("IN -o OUT"),
  .summary = N_ ("Write an automaton in another format, or as a picture"),
  .min_arguments = 1,
  .max_arguments = 1,
  .shared = PW_TAKES_OUTPUT | PW_TAKES_LABELS | PW_TAKES_LIMIT,
  .options = options,
  .run = run,
};
