#include "pw-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "pw-error.h"

#define MOST_LINKS 40 /* As many as Linux follows. */
#define BLOCK ((gsize) 64 << 10)

static gboolean
fail (int code, GError **error)
{
  const char *cause;

  switch (code) {
  case ENOENT:
  case ENOTDIR:
    cause = _ ("There is no such file or folder.");
    break;
  case EISDIR:
    cause = _ ("This is a folder, not a file.");
    break;
  case EACCES:
  case EPERM:
    cause = _ ("You do not have permission for this file or its folder.");
    break;
  case EROFS:
    cause = _ ("The disk is read-only.");
    break;
  case ENOSPC:
  case EDQUOT:
    cause = _ ("There is no space left on the disk.");
    break;
  default:
    g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (code), "%s.", g_strerror (code));
    return FALSE;
  }
  g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (code), cause);
  return FALSE;
}

gboolean
pw_file_check_size (guint64 size, gsize max_bytes, GError **error)
{
  if (size <= max_bytes)
    return TRUE;
  g_set_error (error, PW_ERROR, PW_ERROR_LIMIT, _ ("The file is larger than the limit of %u MiB."),
               (guint) (max_bytes >> 20));
  return FALSE;
}

FILE *
pw_file_open (const char *path, GError **error)
{
  FILE *stream = g_fopen (path, "rbe");

  if (stream == NULL)
    fail (errno, error);
  return stream;
}

gboolean
pw_file_read_more (FILE *stream, GByteArray *contents, gsize length, GError **error)
{
  while (contents->len < length && !feof (stream)) {
    guint before = contents->len;
    gsize wanted = MIN (length - before, MAX (BLOCK, before));

    g_byte_array_set_size (contents, before + wanted);
    g_byte_array_set_size (contents, before + fread (contents->data + before, 1, wanted, stream));
    if (ferror (stream))
      return fail (errno, error);
  }
  return TRUE;
}

GBytes *
pw_file_read (const char *path, gsize max_bytes, GError **error)
{
  g_autoptr (PwStream) stream = pw_file_open (path, error);
  g_autoptr (GByteArray) contents = g_byte_array_new ();

  if (stream == NULL || !pw_file_read_more (stream, contents, max_bytes + 1, error) ||
      !pw_file_check_size (contents->len, max_bytes, error))
    return NULL;
  return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

char *
pw_file_get_stamp (const char *path)
{
  struct stat status;

  if (stat (path, &status) != 0 || !S_ISREG (status.st_mode))
    return NULL;
  return g_strdup_printf ("%" G_GINT64_FORMAT " bytes at %" G_GINT64_FORMAT ".%09ld",
                          (gint64) status.st_size, (gint64) status.st_mtim.tv_sec,
                          status.st_mtim.tv_nsec);
}

guint64
pw_file_get_stream_size (FILE *stream)
{
  struct stat status;

  if (fstat (fileno (stream), &status) != 0 || !S_ISREG (status.st_mode))
    return 0;
  return (guint64) status.st_size;
}

GDateTime *
pw_file_get_modification_time (const char *path)
{
  struct stat status;

  return stat (path, &status) == 0 ? g_date_time_new_from_unix_local (status.st_mtime) : NULL;
}

char *
pw_file_get_real_path (const char *path)
{
  return realpath (path, NULL);
}

/* The descriptor that a path such as /dev/fd/1 stands for, or -1. */
static int
named_descriptor (const char *path)
{
  static const char *const folders[] = { "/dev/fd/", "/proc/self/fd/" };
  guint64 number;

  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    if (g_str_has_prefix (path, folders[i]) &&
        g_ascii_string_to_unsigned (path + strlen (folders[i]), 10, 0, G_MAXINT, &number, NULL))
      return (int) number;
  return -1;
}

/* Unlike realpath (), this follows a link to a file that does not exist yet. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);

  for (guint i = 0; i < MOST_LINKS && named_descriptor (target) < 0; i++) {
    g_autofree char *link = g_file_read_link (target, NULL);

    if (link == NULL)
      break;

    g_autofree char *folder = g_path_get_dirname (target);
    g_free (target);
    target = g_path_is_absolute (link) ? g_strdup (link) : g_build_filename (folder, link, NULL);
  }
  return target;
}

typedef struct {
  PwFileWriteFunc write;
  gpointer data;
  gboolean durable; /* Wait until the disk has it, so that a power cut cannot lose both files. */
} Contents;

/* Closes `fd`. If it is -1, reports the errno of the call that failed to open it. */
static gboolean
write_and_close (int fd, const Contents *contents, GError **error)
{
  FILE *stream = fd >= 0 ? fdopen (fd, "wb") : NULL;
  int code = errno;

  if (stream == NULL) {
    if (fd >= 0)
      close (fd);
    return fail (code, error);
  }

  errno = 0;
  gboolean produced = contents->write (stream, contents->data, error);
  gboolean written = fflush (stream) == 0 && !ferror (stream);

  /* Pipes, terminals and some network disks have nothing to synchronize. */
  if (produced && written && contents->durable)
    written = fsync (fd) == 0 || errno == EINVAL || errno == ENOTSUP;
  code = errno;
  if (fclose (stream) != 0 && written) {
    written = FALSE;
    code = errno;
  }
  return produced && (written || fail (code != 0 ? code : EIO, error));
}

/* Opens a temporary file with no name, which leaves nothing behind if the program is killed.
 * Returns -1 if the file system has no such files, or if /proc, which give_name () needs, is
 * missing. */
static int
open_unnamed (const char *folder, mode_t mode)
{
#ifdef O_TMPFILE
  if (g_file_test ("/proc/self/fd", G_FILE_TEST_IS_DIR))
    return open (folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
#endif
  return -1;
}

static gboolean
give_name (int fd, const char *path, GError **error)
{
  g_autofree char *source = g_strdup_printf ("/proc/self/fd/%d", fd);

  return linkat (AT_FDCWD, source, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0 || fail (errno, error);
}

/* Failures are ignored: only root may change the owner of a file, and some disks have no
 * permissions. If the group cannot be kept, the group permissions are dropped. */
static void
copy_permissions (int fd, const struct stat *old)
{
  gboolean same_group =
      fchown (fd, old->st_uid, old->st_gid) == 0 || fchown (fd, (uid_t) -1, old->st_gid) == 0;

  fchmod (fd, old->st_mode & (same_group ? 0777 : 0707));
}

/* `old` is NULL when there is no file yet. */
static gboolean
replace (const char *path, const struct stat *old, const Contents *contents, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *unique = g_uuid_string_random ();
  g_autofree char *temporary = g_strdup_printf ("%s/.powerset-%s", folder, unique);
  mode_t mode = old != NULL ? 0600 : 0666;
  int fd = open_unnamed (folder, mode);
  gboolean unnamed = fd >= 0;

  if (!unnamed)
    fd = open (temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
  if (fd < 0)
    return fail (errno, error);
  if (old != NULL)
    copy_permissions (fd, old);

  gboolean done = write_and_close (fcntl (fd, F_DUPFD_CLOEXEC, 0), contents, error) &&
                  (!unnamed || give_name (fd, temporary, error)) &&
                  (g_rename (temporary, path) == 0 || fail (errno, error));
  close (fd);
  if (!done)
    g_unlink (temporary);
  return done;
}

static gboolean
write_file (const char *path, const Contents *contents, GError **error)
{
  g_autofree char *target = follow_links (path);
  int descriptor = named_descriptor (target);
  struct stat old;

  /* Use the open descriptor: reopening would truncate a file that the shell is appending to. */
  if (descriptor >= 0)
    return write_and_close (fcntl (descriptor, F_DUPFD_CLOEXEC, 0), contents, error);
  if (stat (path, &old) != 0)
    return errno == ENOENT ? replace (target, NULL, contents, error) : fail (errno, error);
  if (!S_ISREG (old.st_mode))
    return write_and_close (open (path, O_WRONLY | O_CLOEXEC), contents, error);
  /* A rename would replace even a read-only file, so check its permissions first. */
  if (access (target, W_OK) != 0)
    return fail (errno, error);
  return replace (target, &old, contents, error);
}

static gboolean
write_bytes (FILE *stream, gpointer bytes, GError **error)
{
  if (g_bytes_get_size (bytes) > 0)
    fwrite (g_bytes_get_data (bytes, NULL), 1, g_bytes_get_size (bytes), stream);
  return TRUE;
}

gboolean
pw_file_write (const char *path, GBytes *contents, GError **error)
{
  return write_file (path, &(Contents){ write_bytes, contents, .durable = TRUE }, error);
}

gboolean
pw_file_write_stream (const char *path, PwFileWriteFunc write, gpointer data, GError **error)
{
  return write_file (path, &(Contents){ write, data, .durable = FALSE }, error);
}
