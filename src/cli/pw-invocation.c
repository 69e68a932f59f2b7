/* Parses the words after a command's name into a PwInvocation. */
#include "pw-command.h"

#include <glib/gi18n.h>

#include "pw-console.h"
#include "pw-output.h"

#define LOWEST_SCALE 0.01
#define HIGHEST_SCALE 100.0

/* Options as they were typed, before they are checked. */
typedef struct {
  gboolean help, complete, partial, no_document;
  char *max_states, *names, *scale, *format, *symbols;
} RawOptions;

typedef struct {
  PwSharedOptions sets; /* A command has the option if it has any of these flags. */
  GOptionEntry entry;
} SharedOption;

static void
raw_options_clear (RawOptions *self)
{
  g_free (self->max_states);
  g_free (self->names);
  g_free (self->scale);
  g_free (self->format);
  g_free (self->symbols);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (RawOptions, raw_options_clear)

static void
add_option (GOptionContext *context, const GOptionEntry *entry)
{
  const GOptionEntry entries[] = { *entry, G_OPTION_ENTRY_NULL };

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
}

static char *
describe_output_option (PwSharedOptions sets)
{
  g_autofree char *suffixes = sets & PW_TAKES_LESSON_OUTPUT
                                  ? pw_output_list_lesson_suffixes (PW_EXPORT_LESSON)
                                  : pw_output_list_automaton_suffixes ();

  /* Translators: %s is a list such as ".md, .tex or .pdf". */
  return g_strdup_printf (_ ("Write to OUT, a %s file"), suffixes);
}

/* `output_help` must outlive `context`. */
static void
add_shared_options (GOptionContext *context, PwSharedOptions sets, const char *output_help,
                    PwInvocation *self, RawOptions *raw)
{
  const GOptionArg text = G_OPTION_ARG_FILENAME, flag = G_OPTION_ARG_NONE;
  const SharedOption options[] = {
    { PW_TAKES_OUTPUT | PW_TAKES_LESSON_OUTPUT,
      { "output", 'o', 0, text, &self->output, output_help, N_ ("OUT") } },
    { PW_TAKES_OUTPUT,
      { "format", 0, 0, text, &raw->format,
        N_ ("Write this format, such as att, whatever the name of OUT"), N_ ("SUFFIX") } },
    { PW_TAKES_NOTATION,
      { "complete", 0, 0, flag, &raw->complete, N_ ("Send every missing move to the trap ∅") } },
    { PW_TAKES_NOTATION, { "partial", 0, 0, flag, &raw->partial, N_ ("Leave the trap out") } },
    { PW_TAKES_NOTATION,
      { "names", 0, 0, text, &raw->names,
        N_ ("Name new states: auto, sets {q1,q3}, short q13, letters or numbers"), N_ ("STYLE") } },
    { PW_TAKES_MERGING,
      { "representatives", 0, 0, flag, &self->notation.representatives,
        N_ ("Name merged states after their first member") } },
    { PW_TAKES_OUTPUT | PW_TAKES_LAMBDA,
      { "lambda", 0, 0, flag, &self->notation.lambda, N_ ("Show the empty word as λ, not ε") } },
    { PW_TAKES_OUTPUT,
      { "subscripts", 0, 0, flag, &self->notation.subscripts, N_ ("Draw q0 as q₀") } },
    { PW_TAKES_OUTPUT,
      { "scale", 0, 0, text, &raw->scale, N_ ("Draw a picture N times as large"), N_ ("N") } },
    { PW_TAKES_OUTPUT,
      { "transparent", 0, 0, flag, &self->export.transparent,
        N_ ("Leave a picture’s background out") } },
    { PW_TAKES_OUTPUT,
      { "monochrome", 0, 0, flag, &self->export.monochrome,
        N_ ("Draw in black and white, for print") } },
    { PW_TAKES_OUTPUT,
      { "no-document", 0, 0, flag, &raw->no_document,
        N_ ("Leave the editable document out of a PNG or SVG") } },
    { PW_TAKES_LABELS,
      { "fix-labels", 0, 0, flag, &self->fix_labels,
        N_ ("Read labels such as a,b and λ as they were probably meant") } },
    { PW_TAKES_LABELS | PW_TAKES_SYMBOLS,
      { "symbols", 0, 0, text, &raw->symbols,
        /* Translators: Do not translate “names”, which is what must be typed. */
        N_ ("With “names”, read a label such as coin as one symbol"), "names" } },
    { PW_TAKES_LIMIT,
      { "max-states", 0, 0, text, &raw->max_states,
        N_ ("Give up past N states, in place of 4000000"), N_ ("N") } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    if (options[i].sets & sets)
      add_option (context, &options[i].entry);
  add_option (context, &(GOptionEntry){ "help", 'h', 0, flag, &raw->help, N_ ("Show this help") });
}

int
pw_parse_choice (const char *word, const char *const *choices, GError **error)
{
  for (int i = 0; choices[i] != NULL; i++)
    if (g_str_equal (word, choices[i]))
      return i;

  g_autofree char *list = g_strjoinv (", ", (char **) choices);

  /* Translators: The second %s is a list such as "subset, groups, pairs". */
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _ ("“%s” is not one of these: %s."),
               word, list);
  return -1;
}

/* Above the default, the limit on memory grows in step with that on states. */
static gboolean
read_limit (PwBudget *budget, const char *typed, GError **error)
{
  guint64 number = 0;

  if (typed == NULL)
    return TRUE;
  if (!g_ascii_string_to_unsigned (typed, 10, 1, PW_HIGHEST_MAX_STATES, &number, NULL)) {
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                 _ ("--max-states takes a whole number from 1 to %u, not “%s”."),
                 PW_HIGHEST_MAX_STATES, typed);
    return FALSE;
  }
  budget->max_states = (guint32) number;
  if (number > PW_DEFAULT_MAX_STATES)
    budget->max_bytes =
        (gsize) MIN (PW_DEFAULT_MAX_BYTES * number / PW_DEFAULT_MAX_STATES, G_MAXSIZE);
  return TRUE;
}

static gboolean
read_symbols (PwInvocation *self, const char *typed, GError **error)
{
  self->named_symbols = typed != NULL;
  return typed == NULL || pw_parse_choice (typed, (const char *[]){ "names", NULL }, error) >= 0;
}

static gboolean
read_notation (PwNotation *notation, const RawOptions *raw, GError **error)
{
  static const char *const styles[] = {
    [PW_NAMES_SETS] = "sets",       [PW_NAMES_SHORT] = "short", [PW_NAMES_LETTERS] = "letters",
    [PW_NAMES_NUMBERS] = "numbers", [PW_NAMES_AUTO] = "auto",   NULL,
  };
  int style =
      raw->names != NULL ? pw_parse_choice (raw->names, styles, error) : (int) notation->names;

  if (style < 0)
    return FALSE;
  if (raw->complete && raw->partial) {
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                         _ ("--complete and --partial cannot be given together."));
    return FALSE;
  }
  notation->names = (PwNameStyle) style;
  if (raw->complete || raw->partial)
    notation->trap = raw->complete ? PW_TRAP_COMPLETE : PW_TRAP_PARTIAL;
  return TRUE;
}

static gboolean
read_output (PwInvocation *self, const RawOptions *raw, GError **error)
{
  char *end = NULL;
  double scale = raw->scale != NULL ? g_ascii_strtod (raw->scale, &end) : 1;

  if (self->output == NULL) {
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                         _ ("Say where to write the result, with -o OUT."));
    return FALSE;
  }
  if ((end != NULL && *end != '\0') || !(scale >= LOWEST_SCALE && scale <= HIGHEST_SCALE)) {
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                 /* Translators: Keep the decimal point, which is what must be typed. */
                 _ ("--scale takes a number from 0.01 to 100, not “%s”."), raw->scale);
    return FALSE;
  }
  self->export.scale = scale;
  self->export.embed = !raw->no_document;
  self->export.notation = self->notation;
  return pw_output_choose_format (self, raw->format, error);
}

/* Whatever follows "--" is an argument. GOption would sometimes leave the "--" itself among them.
 */
static gboolean
take_arguments (PwInvocation *self, GOptionContext *context, char **words, GError **error)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  g_strv_builder_add (builder, PW_PROGRAM_NAME);
  for (; *words != NULL && !g_str_equal (*words, "--"); words++)
    g_strv_builder_add (builder, *words);

  g_auto (GStrv) before = g_strv_builder_end (builder);

  if (!g_option_context_parse_strv (context, &before, error))
    return FALSE;
  g_strv_builder_addv (builder, (const char **) before + 1);
  if (*words != NULL)
    g_strv_builder_addv (builder, (const char **) words + 1);
  self->arguments = g_strv_builder_end (builder);
  self->n_arguments = g_strv_length (self->arguments);
  return TRUE;
}

static gboolean
check_count (const PwInvocation *self, const PwCommand *command, GError **error)
{
  if (self->n_arguments < command->min_arguments)
    /* Translators: The two %s give a command and what follows it: "convert IN -o OUT". */
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                 _ ("An argument is missing from “%s %s”."), command->name, _ (command->synopsis));
  else if (self->n_arguments > command->max_arguments)
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, _ ("“%s” is one argument too many."),
                 self->arguments[command->max_arguments]);
  else
    return TRUE;
  return FALSE;
}

static void
print_help (GOptionContext *context, const PwCommand *command)
{
  g_autofree char *summary = g_strconcat (_ (command->summary), ".", NULL);
  g_autofree char *program = g_strdup_printf ("%s %s", PW_PROGRAM_NAME, command->name);

  g_set_prgname (program);
  g_option_context_set_summary (context, summary);
  g_option_context_set_description (context,
                                    command->details != NULL ? _ (command->details) : NULL);

  g_autofree char *help = g_option_context_get_help (context, TRUE, NULL);

  g_print ("%s\n", g_strchomp (help));
}

gboolean
pw_invocation_parse (PwInvocation *self, const PwCommand *command, char **arguments, GError **error)
{
  g_autofree char *output_help = describe_output_option (command->shared);
  g_autoptr (GOptionContext) context = g_option_context_new (_ (command->synopsis));
  g_auto (RawOptions) raw = { 0 };

  *self = (PwInvocation){ .budget.progress = pw_console_show_progress };
  g_option_context_set_help_enabled (context, FALSE);
  if (command->options != NULL)
    g_option_context_add_main_entries (context, command->options, GETTEXT_PACKAGE);
  add_shared_options (context, command->shared, output_help, self, &raw);
  if (!take_arguments (self, context, arguments, error))
    return FALSE;
  if (raw.help) {
    print_help (context, command);
    return FALSE;
  }
  /* The names in a lesson are for people, and those in an automaton may be read by scripts. */
  self->notation.names = command->shared & PW_TAKES_LESSON_OUTPUT ? PW_NAMES_AUTO : PW_NAMES_SETS;
  return check_count (self, command, error) && read_limit (&self->budget, raw.max_states, error) &&
         read_symbols (self, raw.symbols, error) && read_notation (&self->notation, &raw, error) &&
         (!(command->shared & PW_TAKES_OUTPUT) || read_output (self, &raw, error));
}

void
pw_invocation_clear (PwInvocation *self)
{
  g_clear_pointer (&self->arguments, g_strfreev);
  g_clear_pointer (&self->output, g_free);
}
