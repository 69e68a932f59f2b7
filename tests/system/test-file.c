/* Tests of files and locks. However a write fails, the old file must stay intact and no temporary
 * file may remain. */

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utime.h>

#include "pw-error.h"
#include "pw-file-lock.h"
#include "pw-file.h"
#include "pw-test-folder.h"

#define NOBODY 65534

typedef struct {
  char *folder, *path;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer data)
{
  fixture->folder = pw_test_make_folder ();
  fixture->path = g_build_filename (fixture->folder, "a.jff", NULL);
  g_assert_true (g_file_set_contents (fixture->path, "old", -1, NULL));
}

static void
tear_down (Fixture *fixture, gconstpointer data)
{
  pw_test_remove_folder (fixture->folder);
  g_free (fixture->folder);
  g_free (fixture->path);
}

static gboolean
write_text (const char *path, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return pw_file_write (path, bytes, error);
}

static void
assert_holds (const char *path, const char *expected)
{
  g_autoptr (GBytes) bytes = pw_file_read (path, 100, NULL);

  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), expected,
                   strlen (expected));
}

static void
assert_untouched (const Fixture *fixture)
{
  g_autoptr (GDir) folder = g_dir_open (fixture->folder, 0, NULL);

  assert_holds (fixture->path, "old");
  g_assert_cmpstr (g_dir_read_name (folder), ==, "a.jff");
  g_assert_null (g_dir_read_name (folder));
}

static guint
get_mode (const char *path)
{
  GStatBuf status;

  g_assert_no_errno (g_stat (path, &status));
  return status.st_mode & 0777;
}

static void
test_permissions (Fixture *fixture, gconstpointer data)
{
  g_autofree char *fresh = g_build_filename (fixture->folder, "new.jff", NULL);
  g_autofree char *before = pw_file_get_stamp (fixture->path);
  mode_t mask = umask (027);

  g_chmod (fixture->path, 0664);
  g_assert_true (write_text (fixture->path, "newer", NULL));
  g_assert_true (write_text (fresh, "", NULL));
  umask (mask);

  g_autofree char *after = pw_file_get_stamp (fixture->path);
  assert_holds (fixture->path, "newer");
  g_assert_cmpuint (get_mode (fixture->path), ==, 0664);
  g_assert_cmpuint (get_mode (fresh), ==, 0640);
  g_assert_cmpstr (before, !=, after);
}

static void
test_links (Fixture *fixture, gconstpointer data)
{
  g_autofree char *link = g_build_filename (fixture->folder, "link", NULL);
  g_autofree char *loop = g_build_filename (fixture->folder, "loop", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (symlink ("a.jff", link));
  g_assert_true (write_text (link, "new", NULL));
  assert_holds (fixture->path, "new");

  g_unlink (fixture->path);
  g_assert_true (write_text (link, "anew", NULL));
  assert_holds (fixture->path, "anew");
  g_assert_true (g_file_test (link, G_FILE_TEST_IS_SYMLINK));

  g_assert_no_errno (symlink ("loop", loop));
  g_assert_false (write_text (loop, "", &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_LOOP);
}

static void
test_descriptor (Fixture *fixture, gconstpointer data)
{
  int appending = open (fixture->path, O_WRONLY | O_APPEND);
  g_autofree char *name = g_strdup_printf ("/dev/fd/%d", appending);

  g_assert_true (write_text (name, " and new", NULL));
  assert_holds (fixture->path, "old and new");
  g_assert_no_errno (close (appending));
}

static void
test_pipe (Fixture *fixture, gconstpointer data)
{
  g_autofree char *path = g_build_filename (fixture->folder, "pipe", NULL);
  char received[8] = { 0 };

  g_assert_no_errno (mkfifo (path, 0600));

  int reading = open (path, O_RDONLY | O_NONBLOCK);
  g_assert_true (write_text (path, "new", NULL));
  g_assert_no_errno (read (reading, received, sizeof received - 1));
  g_assert_cmpstr (received, ==, "new");
  g_assert_null (pw_file_get_stamp (path));
  close (reading);
}

static void
test_wrong_paths (Fixture *fixture, gconstpointer data)
{
  g_autofree char *nowhere = g_build_filename (fixture->folder, "none", "a.jff", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_false (write_text (nowhere, "new", &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT);
  g_clear_error (&error);
  g_assert_false (write_text (fixture->folder, "new", &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_ISDIR);
  g_clear_error (&error);
  g_assert_null (pw_file_read (fixture->folder, 100, &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_ISDIR);
  g_clear_error (&error);
  g_assert_null (pw_file_read (fixture->path, 2, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
  assert_untouched (fixture);
}

static gboolean
give_up (FILE *stream, gpointer data, GError **error)
{
  fputs ("half", stream);
  g_set_error_literal (error, PW_ERROR, PW_ERROR_CANCELLED, "Cancelled");
  return FALSE;
}

static void
test_given_up (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (pw_file_write_stream (fixture->path, give_up, NULL, &error));
  g_assert_error (error, PW_ERROR, PW_ERROR_CANCELLED);
  assert_untouched (fixture);
}

/* Returns the wait status of a process that runs `child` and exits with what it returns. */
static int
run_child (int (*child) (const char *path), const char *path)
{
  pid_t pid = fork ();
  int status;

  if (pid == 0)
    _exit (child (path));
  g_assert_no_errno (waitpid (pid, &status, 0));
  return status;
}

static int
write_for_error_code (const char *path)
{
  g_autofree char *text = g_strnfill (100000, 'x');
  g_autoptr (GError) error = NULL;

  return write_text (path, text, &error) ? 255 : error->code;
}

/* A limit on the size of files fails a write part of the way through, as a full disk does. */
static int
write_past_limit (const char *path)
{
  signal (SIGXFSZ, SIG_IGN);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 5000, 5000 });
  return write_for_error_code (path);
}

static void
test_no_room (Fixture *fixture, gconstpointer data)
{
  g_assert_cmpint (run_child (write_past_limit, fixture->path), ==,
                   W_EXITCODE (G_FILE_ERROR_FAILED, 0));
  assert_untouched (fixture);
}

/* Root may write anywhere, so a test that runs as root gives that up first. */
static int
write_as_user (const char *path)
{
  return getuid () == 0 && setuid (NOBODY) != 0 ? 254 : write_for_error_code (path);
}

static void
test_read_only (Fixture *fixture, gconstpointer data)
{
  static const int modes[][2] = { { 0555, 0666 }, { 0777, 0444 } };

  for (guint i = 0; i < G_N_ELEMENTS (modes); i++) {
    g_chmod (fixture->folder, modes[i][0]);
    g_chmod (fixture->path, modes[i][1]);
    g_assert_cmpint (run_child (write_as_user, fixture->path), ==,
                     W_EXITCODE (G_FILE_ERROR_ACCES, 0));
    assert_untouched (fixture);
  }
}

static gboolean
die (FILE *stream, gpointer data, GError **error)
{
  fputs ("half", stream);
  fflush (stream);
  return raise (SIGKILL);
}

static int
write_and_die (const char *path)
{
  return pw_file_write_stream (path, die, NULL, NULL);
}

static void
test_killed (Fixture *fixture, gconstpointer data)
{
  g_assert_cmpint (run_child (write_and_die, fixture->path), ==, W_EXITCODE (0, SIGKILL));
  assert_holds (fixture->path, "old");
}

static void
test_lock (Fixture *fixture, gconstpointer data)
{
  gboolean busy = TRUE;
  g_autoptr (PwFileLock) lock = pw_file_lock_try (fixture->path, &busy);

  g_assert_nonnull (lock);
  g_assert_false (busy);
  g_assert_null (pw_file_lock_try (fixture->path, &busy));
  g_assert_true (busy);

  g_clear_pointer (&lock, pw_file_lock_free);
  lock = pw_file_lock_try (fixture->path, NULL);
  g_assert_nonnull (lock);

  g_assert_null (pw_file_lock_try (fixture->folder, &busy));
  g_assert_false (busy);
  assert_untouched (fixture);
}

static void
test_properties (Fixture *fixture, gconstpointer data)
{
  g_autofree char *link = g_build_filename (fixture->folder, "link", NULL);

  g_assert_null (pw_file_get_real_path (link));
  g_assert_null (pw_file_get_modification_time (link));
  g_assert_cmpint (symlink ("a.jff", link), ==, 0);
  g_assert_cmpint (g_utime (link, &(struct utimbuf){ 0, 1000000000 }), ==, 0);

  g_autofree char *through_link = pw_file_get_real_path (link);
  g_autofree char *direct = pw_file_get_real_path (fixture->path);
  g_autoptr (GDateTime) modified = pw_file_get_modification_time (fixture->path);
  g_autoptr (PwStream) stream = pw_file_open (link, NULL);

  g_assert_true (g_str_has_suffix (direct, "/a.jff"));
  g_assert_cmpstr (through_link, ==, direct);
  g_assert_cmpint (g_date_time_to_unix (modified), ==, 1000000000);
  g_assert_cmpuint (pw_file_get_stream_size (stream), ==, strlen ("old"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/file/permissions", Fixture, NULL, set_up, test_permissions, tear_down);
  g_test_add ("/file/links", Fixture, NULL, set_up, test_links, tear_down);
  g_test_add ("/file/descriptor", Fixture, NULL, set_up, test_descriptor, tear_down);
  g_test_add ("/file/pipe", Fixture, NULL, set_up, test_pipe, tear_down);
  g_test_add ("/file/wrong-paths", Fixture, NULL, set_up, test_wrong_paths, tear_down);
  g_test_add ("/file/given-up", Fixture, NULL, set_up, test_given_up, tear_down);
  g_test_add ("/file/no-room", Fixture, NULL, set_up, test_no_room, tear_down);
  g_test_add ("/file/read-only", Fixture, NULL, set_up, test_read_only, tear_down);
  g_test_add ("/file/killed", Fixture, NULL, set_up, test_killed, tear_down);
  g_test_add ("/file/lock", Fixture, NULL, set_up, test_lock, tear_down);
  g_test_add ("/file/properties", Fixture, NULL, set_up, test_properties, tear_down);
  return g_test_run ();
}
