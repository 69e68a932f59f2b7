#include "pw-cli-test.h"

#include <glib/gstdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "pw-file.h"
#include "pw-jff.h"

static char *scratch, *last_out, *last_err;

void
pw_cli_test_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);

  const char *build = g_getenv ("PW_BUILD_DIR");
  g_autofree char *programs = g_canonicalize_filename ("src/cli", build);
  g_autofree char *path = g_strconcat (programs, ":", g_getenv ("PATH"), NULL);
  g_autofree char *relative = pw_test_source_path ("data/examples");
  g_autofree char *examples = g_canonicalize_filename (relative, NULL);

  g_setenv ("PATH", path, TRUE);
  scratch = g_dir_make_tmp ("powerset-cli-XXXXXX", NULL);
  g_assert_no_errno (g_chdir (scratch));
  g_assert_no_errno (symlink (examples, "examples"));
}

int
pw_cli_test_run (void)
{
  int status = g_test_run ();
  g_autofree char *quoted = g_shell_quote (scratch);

  pw_cli_shell ("rm -rf %s", quoted);
  g_clear_pointer (&scratch, g_free);
  g_clear_pointer (&last_out, g_free);
  g_clear_pointer (&last_err, g_free);
  return status;
}

PwCliResult
pw_cli_shell (const char *format, ...)
{
  g_autoptr (GError) error = NULL;
  va_list arguments;
  int status = 0;

  va_start (arguments, format);
  g_autofree char *line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  const char *argv[] = { "/bin/sh", "-c", line, NULL };

  g_clear_pointer (&last_out, g_free);
  g_clear_pointer (&last_err, g_free);
  g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &last_out, &last_err,
                &status, &error);
  g_assert_no_error (error);
  if (!WIFEXITED (status))
    g_error ("%s was killed: %s", line, last_err);
  return (PwCliResult){ WEXITSTATUS (status), last_out, last_err };
}

PwCliResult
pw_cli_expect (const char *arguments, int status, const char *out)
{
  PwCliResult result = pw_cli_shell ("powerset-cli %s", arguments);

  if (result.status != status)
    g_error ("%s exited with %d, not %d: %s", arguments, result.status, status, result.err);
  g_assert_cmpstr (result.out, ==, out);
  return result;
}

void
pw_cli_expect_error (const char *arguments, const char *message_part)
{
  PwCliResult result = pw_cli_expect (arguments, 2, "");

  if (strstr (result.err, message_part) == NULL)
    g_error ("%s did not say \"%s\" but: %s", arguments, message_part, result.err);
}

void
pw_cli_write (const char *name, const char *contents)
{
  g_assert_true (g_file_set_contents (name, contents, -1, NULL));
}

char *
pw_cli_read (const char *name)
{
  char *contents = NULL;

  g_assert_true (g_file_get_contents (name, &contents, NULL, NULL));
  return contents;
}

void
pw_cli_write_diagram (const char *name, const char *text)
{
  g_autoptr (PwDiagram) diagram = pw_test_diagram (text);
  g_autoptr (GBytes) jff = pw_jff_write (diagram, NULL);

  g_assert_true (pw_file_write (name, jff, NULL));
}
