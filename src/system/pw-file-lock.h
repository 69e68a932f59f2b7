/* An exclusive lock between processes, held on a file. The system releases it when the process
 * ends, even in a crash. */
#pragma once

#include <glib.h>

typedef struct PwFileLock PwFileLock;

/* Creates the file if necessary and locks it, without waiting. Release the result with
 * pw_file_lock_free (), which leaves the file in place.
 *
 * Returns NULL if the lock is held elsewhere or the file cannot be opened; `busy`, which may be
 * NULL, is set to TRUE only in the first case. On a file system without locks it always succeeds.
 */
PwFileLock *pw_file_lock_try (const char *path, gboolean *busy);
void pw_file_lock_free (PwFileLock *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwFileLock, pw_file_lock_free)
