/* Reading files, and replacing them whole or not at all. Errors are in G_FILE_ERROR unless stated;
 * their messages give the cause and leave naming the file to the caller. */
#pragma once

#include <glib.h>
#include <stdio.h>

typedef FILE PwStream;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStream, fclose)

/* Opens a file for reading. Close it with fclose (), or hold it in a g_autoptr (PwStream). */
FILE *pw_file_open (const char *path, GError **error);

/* Appends from `stream` until `contents` has `length` bytes or the stream ends. */
gboolean pw_file_read_more (FILE *stream, GByteArray *contents, gsize length, GError **error);

/* Fails with PW_ERROR_LIMIT when `size` is past `max_bytes`. */
gboolean pw_file_check_size (guint64 size, gsize max_bytes, GError **error);

/* The contents of a file or a pipe; the caller owns them. Fails with PW_ERROR_LIMIT if there are
 * more than `max_bytes`. */
GBytes *pw_file_read (const char *path, gsize max_bytes, GError **error);

/* A string that changes whenever the file does, or NULL if `path` is not a regular file. Free it
 * with g_free (). */
char *pw_file_get_stamp (const char *path);

/* The size in bytes of the file behind `stream`, or 0 if it is not a regular file. */
guint64 pw_file_get_stream_size (FILE *stream);

/* In local time, or NULL if there is no such file. The caller owns the result. */
GDateTime *pw_file_get_modification_time (const char *path);

/* The absolute path with symbolic links resolved, or NULL if there is no such file. Free it with
 * g_free (). */
char *pw_file_get_real_path (const char *path);

/* Writes the contents of a file to `stream`. It need not check its writes, because ferror () is
 * called afterwards. */
typedef gboolean (*PwFileWriteFunc) (FILE *stream, gpointer data, GError **error);

/* Both write a temporary file in the same folder and rename it, so the old file stays intact if
 * writing fails or the program is killed. Permissions are kept, and symbolic links are followed. A
 * pipe or a device such as /dev/stdout is written directly. Only pw_file_write () waits until the
 * data is on the disk; use pw_file_write_stream () for large results that can be computed again. */
gboolean pw_file_write (const char *path, GBytes *contents, GError **error);
gboolean pw_file_write_stream (const char *path, PwFileWriteFunc write, gpointer data,
                               GError **error);
