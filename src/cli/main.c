/* powerset-cli: finds the command and runs it. */
#include <glib/gi18n.h>

#include "pw-command-list.h"
#include "pw-console.h"
#include "pw-installation.h"
#include "pw-signals.h"

/* In the order of the help, and ending with NULL. */
static const PwCommand *const commands[] = {
  &pw_info_command,
  &pw_convert_command,
  &pw_determinize_command,
  &pw_minimize_command,
  &pw_explain_command,
  &pw_run_command,
  &pw_equiv_command,
  &pw_from_regex_command,
  &pw_to_regex_command,
  &pw_grade_command,
  NULL,
};

static const PwCommand *
find_command (const char *name)
{
  guint i = 0;

  while (commands[i] != NULL && !g_str_equal (commands[i]->name, name))
    i++;
  return commands[i];
}

static char *
describe_program (void)
{
  GString *text = g_string_new (_ ("Usage:\n"
                                   "  powerset-cli COMMAND [OPTION…] ARGUMENT…\n"
                                   "\n"
                                   "Convert, draw, explain and check finite automata.\n"
                                   "\n"
                                   "Commands:\n"));

  for (guint i = 0; commands[i] != NULL; i++)
    g_string_append_printf (text, "  %-13s%s\n", commands[i]->name, _ (commands[i]->summary));
  g_string_append_c (text, '\n');
  g_string_append (text,
                   _ ("Options:\n"
                      "  -h, --help   Show this help, or after a command that command’s\n"
                      "  --version    Show the version\n"
                      "\n"
                      "An input’s format goes by its content, and an output’s by its suffix.\n"
                      "The exit status is 0 for done or yes, 1 for no and 2 for an error.\n"));
  return g_string_free (text, FALSE);
}

static PwExit
run_command (const PwCommand *command, char **arguments)
{
  g_auto (PwInvocation) invocation = { 0 };
  g_autoptr (GError) error = NULL;
  PwExit status = PW_EXIT_YES;

  if (pw_invocation_parse (&invocation, command, arguments, &error))
    status = command->run (&invocation, &error);
  if (error == NULL)
    return status;

  pw_console_warn ("%s", error->message);
  if (error->domain == G_OPTION_ERROR)
    g_printerr (_ ("See “powerset-cli %s --help”.\n"), command->name);
  return PW_EXIT_ERROR;
}

static PwExit
run (char **words)
{
  static const char *const help_words[] = { "--help", "-h", "help", NULL };
  const PwCommand *command = words[0] != NULL ? find_command (words[0]) : NULL;

  if (command != NULL)
    return run_command (command, words + 1);

  g_autofree char *description = describe_program ();

  if (words[0] == NULL) {
    g_printerr ("%s", description);
    return PW_EXIT_ERROR;
  }
  if (g_str_equal (words[0], "--version")) {
    g_print ("%s %s\n", PW_PROGRAM_NAME, PW_VERSION);
    return PW_EXIT_YES;
  }
  if (!g_strv_contains (help_words, words[0])) {
    pw_console_warn (_ ("“%s” is not a command. See “powerset-cli --help”."), words[0]);
    return PW_EXIT_ERROR;
  }
  if (words[1] != NULL && (command = find_command (words[1])) != NULL)
    return run_command (command, (char *[]){ (char *) help_words[0], NULL });
  g_print ("%s", description);
  return PW_EXIT_YES;
}

int
main (int argc, char **argv)
{
  pw_installation_init_locale ();
  pw_console_init ();
  pw_signals_ignore_file_size_limit ();

  PwExit status = run (argv + MIN (argc, 1));

  return pw_console_finish () ? (int) status : PW_EXIT_ERROR;
}
