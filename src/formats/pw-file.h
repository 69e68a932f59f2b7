/* Reading files, and replacing them whole or not at all. Errors are in G_FILE_ERROR unless stated;
 * their messages give the cause and leave naming the file to the caller. */
#pragma once

#include <glib.h>
#include <stdio.h>

typedef FILE PwStream;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStream, fclose)

FILE *pw_file_open (const char *path, GError **error);

/* Appends from `stream` until `contents` has `length` bytes or the stream ends. */
gboolean pw_file_read_more (FILE *stream, GByteArray *contents, gsize length, GError **error);

/* Fails with PW_ERROR_LIMIT when `size` is past `max_bytes`. */
gboolean pw_file_check_size (guint64 size, gsize max_bytes, GError **error);

/* The contents of a file or a pipe. Fails with PW_ERROR_LIMIT past `max_bytes`. */
GBytes *pw_file_read (const char *path, gsize max_bytes, GError **error);

/* Text that changes whenever the file does; NULL unless a regular file is there. */
char *pw_file_get_stamp (const char *path);

/* Writes the contents to `stream`. It need not check its writes: the caller asks ferror (). */
typedef gboolean (*PwFileWriteFunc) (FILE *stream, gpointer data, GError **error);

/* Each writes beside the file and then renames, so a failure or a kill leaves the old file whole.
 * The file keeps its permissions, and a symbolic link its place. What cannot be replaced, such as
 * a pipe or /dev/stdout, is written to directly. Only the first waits for the disk: what is
 * streamed is a result that can be computed again. */
gboolean pw_file_write (const char *path, GBytes *contents, GError **error);
gboolean pw_file_write_stream (const char *path, PwFileWriteFunc write, gpointer data,
                               GError **error);
