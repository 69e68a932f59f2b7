#include "pw-file-lock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

struct PwFileLock {
  int fd;
};

PwFileLock *
pw_file_lock_try (const char *path, gboolean *busy)
{
  PwFileLock lock = { open (path, O_CREAT | O_RDWR | O_CLOEXEC, 0600) };
  gboolean held_elsewhere =
      lock.fd >= 0 && flock (lock.fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;

  if (busy != NULL)
    *busy = held_elsewhere;
  if (held_elsewhere)
    close (lock.fd);
  return lock.fd >= 0 && !held_elsewhere ? g_memdup2 (&lock, sizeof lock) : NULL;
}

void
pw_file_lock_free (PwFileLock *self)
{
  close (self->fd);
  g_free (self);
}
