/* What all commands share: help, options, streams and exit statuses. */
#include "pw-cli-test.h"

#define ABB "examples/ends-in-abb.jff"

static GStrv
list_commands (void)
{
  PwCliResult result =
      pw_cli_shell ("powerset-cli --help | sed -n '/^Commands/,/^$/s/^  \\([a-z-]*\\).*/\\1/p'");

  return g_strsplit (result.out, "\n", -1);
}

static void
test_help (void)
{
  g_auto (GStrv) names = list_commands ();
  PwCliResult result;

  g_assert_true (g_strv_contains ((const char *const *) names, "minimize"));
  for (char **name = names; **name != '\0'; name++) {
    g_autofree char *usage = g_strdup_printf ("Usage:\n  powerset-cli %s [OPTION…] ", *name);

    result = pw_cli_shell ("LC_ALL=C powerset-cli %s --help", *name);
    g_assert_cmpint (result.status, ==, 0);
    g_assert_true (g_str_has_prefix (result.out, usage));
    g_assert_cmpstr (result.err, ==, "");
  }
  g_assert_nonnull (strstr (pw_cli_shell ("powerset-cli help convert").out, "--layout"));
  pw_cli_expect ("--version", 0, "powerset-cli " PW_VERSION "\n");
}

/* What bash offers for the last of these words, a line each and in order. */
static char *
complete (const char *words)
{
  g_autofree char *script = pw_test_source_path ("data/cli/powerset-cli.bash");
  PwCliResult result = pw_cli_shell (
      "bash -c '. \"$0\"; COMP_WORDS=(powerset-cli \"$@\"); COMP_CWORD=$#; _powerset_cli; "
      "printf \"%%s\\n\" \"${COMPREPLY[@]}\"' '%s' %s | sort",
      script, words);

  return g_strdup (result.out);
}

static void
test_completion (void)
{
  static const char *const cases[][2] = {
    { "de", "determinize\n" },
    { "minimize --names s", "sets\nshort\n" },
    { "minimize --names = l", "letters\n" },
    { "explain --partial ''", "groups\npairs\nsubset\n" },
    { "explain pairs ''", "\n" },
    { "run a.jff -- -", "\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *offered = complete (cases[i][0]);

    g_assert_cmpstr (offered, ==, cases[i][1]);
  }
}

/* Completion, the man page and the manual know every command and option that --help does. */
static void
test_documentation (void)
{
  g_auto (GStrv) names = list_commands ();
  g_autofree char *man = pw_test_source_path ("data/cli/powerset-cli.1");
  g_autofree char *manual = pw_test_source_path ("docs/command-line.md");

  for (char **name = names; **name != '\0'; name++) {
    g_autofree char *words = g_strdup_printf ("%s --", *name),
                    *line = g_strconcat (*name, "\n", NULL);
    g_autofree char *options = complete (words), *command = complete (*name);
    PwCliResult result = pw_cli_shell (
        "powerset-cli %s --help | sed -n 's/^  \\(-., \\)*\\(--[a-z-]*\\).*/\\2/p' | sort | tee list",
        *name);

    g_assert_cmpstr (options, ==, result.out);
    g_assert_cmpstr (command, ==, line);
    result = pw_cli_shell (
        "for word in %s $(cat list); do for file in '%s' '%s'; do "
        "tr -d '\\\\' <\"$file\" | grep -q -e $word || echo $word \"$file\"; done; done; rm list",
        *name, man, manual);
    g_assert_cmpstr (result.out, ==, "");
  }
}

static void
test_misuse (void)
{
  static const char *const cases[][2] = {
    { "", "Usage:" },
    { "frobnicate", "“frobnicate” is not a command" },
    { "info", "missing from “info FILE”" },
    { "info a b", "“b” is one argument too many" },
    { "info --names sets " ABB, "--names" },
    { "convert " ABB, "-o OUT" },
    { "convert " ABB " -o", "-o" },
    { "convert " ABB " -o out.gif", "“out.gif” does not say which format" },
    { "convert " ABB " -o out --format gif", "“gif” is not one of" },
    { "convert " ABB " -o out.png --scale 0", "--scale" },
    { "convert " ABB " -o out.png --scale nan", "--scale" },
    { "convert " ABB " -o out.png --scale 1,5", "--scale" },
    { "minimize " ABB " -o out.jff --complete --partial", "together" },
    { "minimize " ABB " -o out.jff --names roman", "sets, short, letters, numbers" },
    { "minimize " ABB " -o out.jff --max-states 0", "--max-states" },
    { "minimize " ABB " -o out.jff --max-states -1", "--max-states" },
    { "minimize " ABB " -o out.jff --max-states 99999999999", "--max-states" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    pw_cli_expect_error (cases[i][0], cases[i][1]);
  g_assert_cmpstr (pw_cli_shell ("ls").out, ==, "examples\n");
}

static void
test_odd_names (void)
{
  pw_cli_write_diagram ("-ñ.jff", "α-é->β; β");

  PwCliResult result = pw_cli_shell (
      "LC_ALL=C powerset-cli convert -o ü.jff -- -ñ.jff && LC_ALL=C powerset-cli info ü.jff");

  g_assert_nonnull (strstr (result.out, "alphabet: é\nstart: α\n"));
  result = pw_cli_shell ("LC_ALL=C powerset-cli info \"$(printf 'ñ\\377\\033')\"");
  g_assert_cmpstr (result.err, ==, "powerset-cli: ñ��: There is no such file or folder.\n");
}

static void
test_lost_output (void)
{
  pw_cli_expect_error ("--help >/dev/full", "Standard output could not be written");
  pw_cli_expect_error ("info " ABB " >/dev/full", "No space left");
  pw_cli_expect_error ("convert " ABB " -o - --format att >/dev/full", "no space left");
}

int
main (int argc, char **argv)
{
  pw_cli_test_init (&argc, &argv);
  g_test_add_func ("/cli/help", test_help);
  g_test_add_func ("/cli/completion", test_completion);
  g_test_add_func ("/cli/documentation", test_documentation);
  g_test_add_func ("/cli/misuse", test_misuse);
  g_test_add_func ("/cli/odd-names", test_odd_names);
  g_test_add_func ("/cli/lost-output", test_lost_output);
  return pw_cli_test_run ();
}
