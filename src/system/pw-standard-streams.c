#include "pw-standard-streams.h"

#include <stdio.h>
#include <unistd.h>

const char *
pw_stdin_get_path (void)
{
  return "/dev/stdin";
}

const char *
pw_stdout_get_path (void)
{
  return "/dev/fd/1";
}

gboolean
pw_stdin_is_terminal (void)
{
  return isatty (STDIN_FILENO);
}

gboolean
pw_stderr_can_erase_line (void)
{
  return isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

void
pw_stderr_erase_line (void)
{
  fputs ("\r\033[K", stderr);
}
