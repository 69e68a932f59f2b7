#include "pw-output.h"

#include <glib/gi18n.h>

#include "pw-att.h"
#include "pw-compile.h"
#include "pw-console.h"
#include "pw-convert.h"
#include "pw-file.h"
#include "pw-jff.h"
#include "pw-standard-streams.h"
#include "pw-symbol.h"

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

/* Joins the words as in "a, b or c". There must be at least two. */
static char *
join_alternatives (char **words)
{
  GString *list = g_string_new (words[0]);
  guint last = g_strv_length (words) - 1;

  for (guint i = 1; i < last; i++)
    g_string_append_printf (list, ", %s", words[i]);

  g_autofree char *others = g_string_free (list, FALSE);

  /* Translators: This ends a list of suffixes, as in ".md, .tex or .pdf". */
  return g_strdup_printf (_ ("%s or %s"), others, words[last]);
}

char *
pw_output_list_automaton_suffixes (void)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) exported = pw_export_format_list_suffixes (PW_EXPORT_DIAGRAM);

  g_strv_builder_add (builder, ".jff");
  g_strv_builder_addv (builder, (const char **) exported);
  g_strv_builder_add (builder, ".att");

  g_auto (GStrv) suffixes = g_strv_builder_end (builder);

  return join_alternatives (suffixes);
}

/* The table's order is reversed, to start with plain text, which is the default here. */
char *
pw_output_list_lesson_suffixes (PwExportContent content)
{
  g_auto (GStrv) suffixes = pw_export_format_list_suffixes (content);
  guint n = g_strv_length (suffixes);
  g_autofree char **reversed = g_new0 (char *, n + 1);

  for (guint i = 0; i < n; i++)
    reversed[i] = suffixes[n - 1 - i];
  return join_alternatives (reversed);
}

static gboolean
check_format_id (const char *id, GError **error)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  g_ptr_array_add (ids, (gpointer) "jff");
  PW_EXPORT_FOREACH_FORMAT (format, PW_EXPORT_DIAGRAM)
    g_ptr_array_add (ids, (gpointer) format->id);
  g_ptr_array_add (ids, (gpointer) "att");
  return pw_parse_choice (id, (const char *const *) ids->pdata, error) >= 0;
}

gboolean
pw_output_choose_format (PwInvocation *invocation, const char *id, GError **error)
{
  const char *path = invocation->output;

  if (id != NULL && !check_format_id (id, error))
    return FALSE;

  invocation->export_format = id != NULL
                                  ? pw_export_format_find (PW_EXPORT_DIAGRAM, id)
                                  : pw_export_format_from_path (PW_EXPORT_DIAGRAM, path, NULL);
  if (invocation->export_format != NULL) {
    invocation->output_kind = PW_OUTPUT_EXPORT;
  } else if (id != NULL ? g_str_equal (id, "jff") : has_suffix (path, "jff")) {
    invocation->output_kind = PW_OUTPUT_JFF;
  } else if (id != NULL ? g_str_equal (id, "att") : has_suffix (path, "att")) {
    invocation->output_kind = PW_OUTPUT_ATT;
  } else {
    g_autofree char *suffixes = pw_output_list_automaton_suffixes ();

    g_set_error (
        error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
        /* Translators: The second %s is a list such as ".jff, .png or .att". */
        _ ("The name “%s” does not say which format to write. End it in %s, or use --format."),
        path, suffixes);
    return FALSE;
  }
  return TRUE;
}

const PwExportFormat *
pw_output_choose_lesson_format (PwExportContent content, const char *path, GError **error)
{
  const PwExportFormat *format =
      g_str_equal (path, "-")
          ? pw_export_format_find (content, content == PW_EXPORT_SLIDES ? "pdf" : "md")
          : pw_export_format_from_path (content, path, NULL);

  if (format != NULL)
    return format;

  g_autofree char *suffixes = pw_output_list_lesson_suffixes (content);

  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
               /* Translators: The second %s is a list such as ".md, .tex or .pdf". */
               _ ("The name “%s” does not say which format to write. End it in %s."), path,
               suffixes);
  return NULL;
}

/* Returns the path to write. Erases the progress line first, because the output may go to the same
 * terminal. */
static const char *
prepare_output (const char *path)
{
  pw_console_erase_progress ();
  return g_str_equal (path, "-") ? pw_stdout_get_path () : path;
}

static gboolean
prefix_error (const char *path, GError **error)
{
  g_prefix_error (error, "%s: ", path);
  return FALSE;
}

gboolean
pw_output_write_bytes (const char *path, GBytes *contents, GError **error)
{
  return pw_file_write (prepare_output (path), contents, error) || prefix_error (path, error);
}

static gboolean
stream_att (FILE *stream, gpointer data, GError **error)
{
  const AttJob *job = data;

  return pw_att_write (job->automaton, stream, job->budget, error);
}

/* Whether every label of the .att file would be a name made of digits. */
static gboolean
has_only_numeric_names (const PwAutomaton *automaton)
{
  char buffer[PW_SPELLING_SIZE];

  for (guint32 a = 0; a < automaton->n_symbols; a++) {
    const char *name = pw_symbol_spell (automaton->symbols[a], buffer);

    if (!pw_symbol_is_name (automaton->symbols[a]) || name[strspn (name, "0123456789")] != '\0')
      return FALSE;
  }
  return automaton->n_symbols > 0 && pw_automaton_get_kind (automaton) != PW_KIND_EPSILON_NFA;
}

static gboolean
write_att (const PwInvocation *invocation, const PwAutomaton *automaton, GError **error)
{
  AttJob job = { automaton, &invocation->budget };

  if (!invocation->named_symbols && has_only_numeric_names (automaton))
    pw_console_warn (_ ("%s: Every name is a number, so read this file with --symbols names."),
                     invocation->output);
  return pw_file_write_stream (prepare_output (invocation->output), stream_att, &job, error) ||
         prefix_error (invocation->output, error);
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
          : pw_export_write_diagram (invocation->export_format, diagram, &invocation->export,
                                     &invocation->budget, error);

  if (contents == NULL)
    return prefix_error (invocation->output, error);
  return pw_output_write_bytes (invocation->output, contents, error);
}

gboolean
pw_output_write_automaton (const PwInvocation *invocation, const PwAutomaton *automaton,
                           const PwStateNames *names, GError **error)
{
  if (invocation->output_kind == PW_OUTPUT_ATT)
    return write_att (invocation, automaton, error);

  g_autoptr (PwDiagram) diagram = pw_diagram_draw_named (
      automaton, names != NULL ? names : &(PwStateNames){ 0 }, &invocation->budget, error);

  if (diagram == NULL)
    return prefix_error (invocation->output, error);
  return pw_output_write_diagram (invocation, diagram, error);
}
