#include "pw-output.h"

#include <glib/gi18n.h>

#include "pw-att.h"
#include "pw-compile.h"
#include "pw-console.h"
#include "pw-convert.h"
#include "pw-file.h"
#include "pw-jff.h"
#include "pw-standard-streams.h"

typedef struct {
  const PwAutomaton *automaton;
  const PwBudget *budget;
} AttJob;

static gboolean
has_suffix (const char *path, const char *suffix)
{
  const char *dot = strrchr (path, '.');

  return dot != NULL && g_ascii_strcasecmp (dot + 1, suffix) == 0;
}

gboolean
pw_output_choose_format (PwInvocation *invocation, const char *suffix, GError **error)
{
  static const char *const suffixes[] = { "jff", "png", "svg", "pdf", "tex", "dot", "att", NULL };

  if (suffix != NULL && pw_parse_choice (suffix, suffixes, error) < 0)
    return FALSE;

  g_autofree char *name =
      suffix != NULL ? g_strconcat ("out.", suffix, NULL) : g_strdup (invocation->output);

  if (has_suffix (name, "jff")) {
    invocation->output_kind = PW_OUTPUT_JFF;
  } else if (has_suffix (name, "att")) {
    invocation->output_kind = PW_OUTPUT_ATT;
  } else if (pw_export_format_from_path (name, &invocation->export.format)) {
    invocation->output_kind = PW_OUTPUT_EXPORT;
  } else {
    g_set_error (
        error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
        _ ("The name “%s” does not say which format to write. End it in .jff, .png, .svg, .pdf, .tex, .dot or .att, or use --format."),
        name);
    return FALSE;
  }
  return TRUE;
}

/* The result may go to the terminal that shows the progress. */
static const char *
resolve (const char *path)
{
  pw_console_erase_progress ();
  return g_str_equal (path, "-") ? pw_stdout_get_path () : path;
}

static gboolean
blame (const char *path, GError **error)
{
  g_prefix_error (error, "%s: ", path);
  return FALSE;
}

gboolean
pw_output_write_bytes (const char *path, GBytes *contents, GError **error)
{
  return pw_file_write (resolve (path), contents, error) || blame (path, error);
}

static gboolean
stream_att (FILE *stream, gpointer data, GError **error)
{
  const AttJob *job = data;

  return pw_att_write (job->automaton, stream, job->budget, error);
}

static gboolean
write_att (const PwInvocation *invocation, const PwAutomaton *automaton, GError **error)
{
  AttJob job = { automaton, &invocation->budget };

  return pw_file_write_stream (resolve (invocation->output), stream_att, &job, error) ||
         blame (invocation->output, error);
}

gboolean
pw_output_write_diagram (const PwInvocation *invocation, const PwDiagram *diagram, GError **error)
{
  if (invocation->output_kind == PW_OUTPUT_ATT) {
    g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);

    return automaton != NULL && write_att (invocation, automaton, error);
  }

  g_autoptr (GBytes) contents =
      invocation->output_kind == PW_OUTPUT_JFF
          ? pw_jff_write (diagram, error)
          : pw_export_diagram (diagram, &invocation->export, &invocation->budget, error);

  if (contents == NULL)
    return blame (invocation->output, error);
  return pw_output_write_bytes (invocation->output, contents, error);
}

gboolean
pw_output_write_automaton (const PwInvocation *invocation, const PwAutomaton *automaton,
                           const char *const *names, GError **error)
{
  if (invocation->output_kind == PW_OUTPUT_ATT)
    return write_att (invocation, automaton, error);

  g_autoptr (PwDiagram) diagram =
      pw_diagram_draw_automaton (automaton, names, &invocation->budget, error);

  if (diagram == NULL)
    return blame (invocation->output, error);
  return pw_output_write_diagram (invocation, diagram, error);
}
