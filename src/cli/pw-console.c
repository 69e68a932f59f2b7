#include "pw-console.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "pw-command.h"
#include "pw-locale.h"
#include "pw-standard-streams.h"

#define QUIET_TIME (300 * G_TIME_SPAN_MILLISECOND) /* Shorter work shows no progress. */
#define PROGRESS_INTERVAL (100 * G_TIME_SPAN_MILLISECOND)

static gint64 next_progress = G_MAXINT64;
static gboolean progress_shown;
static int write_error; /* The errno of the first write to standard output that failed. */

void
pw_console_erase_progress (void)
{
  if (progress_shown)
    pw_stderr_erase_line ();
  progress_shown = FALSE;
}

static void
print_out (const char *text)
{
  pw_console_erase_progress ();
  if (fputs (text, stdout) == EOF && write_error == 0)
    write_error = errno;
}

static void
print_error (const char *text)
{
  pw_console_erase_progress ();
  fputs (text, stderr);
}

void
pw_console_init (void)
{
  pw_locale_use_utf8 ();
  g_set_print_handler (print_out);
  g_set_printerr_handler (print_error);
  if (pw_stderr_can_erase_line ())
    next_progress = g_get_monotonic_time () + QUIET_TIME;
}

gboolean
pw_console_finish (void)
{
  pw_console_erase_progress ();
  if (fflush (stdout) == EOF && write_error == 0)
    write_error = errno;
  if (write_error == 0 && !ferror (stdout))
    return TRUE;

  /* Translators: %s is the system's reason, such as "No space left on device". */
  pw_console_warn (_ ("Standard output could not be written: %s."),
                   g_strerror (write_error != 0 ? write_error : EIO));
  return FALSE;
}

char *
pw_console_clean (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *clean = g_string_new (NULL);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar character = g_utf8_get_char (p);

    g_string_append_unichar (clean, g_unichar_iscntrl (character) ? 0xFFFD : character);
  }
  return g_string_free (clean, FALSE);
}

void
pw_console_warn (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *clean = pw_console_clean (message);

  g_printerr ("%s: %s\n", PW_PROGRAM_NAME, clean);
}

gboolean
pw_console_show_progress (const char *stage, guint64 done, guint64 total, gpointer data)
{
  gint64 now = g_get_monotonic_time ();

  if (now < next_progress)
    return TRUE;
  next_progress = now + PROGRESS_INTERVAL;
  progress_shown = TRUE;
  pw_stderr_erase_line ();
  if (total > 0)
    fprintf (stderr, "%s… %.0f%%", stage, 100 * (double) done / (double) total);
  else if (done > 0)
    fprintf (stderr, "%s… %" G_GUINT64_FORMAT, stage, done);
  else
    fprintf (stderr, "%s…", stage);
  return TRUE;
}
