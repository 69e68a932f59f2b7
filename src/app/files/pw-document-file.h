/* Relates documents to files: which tab has a file open, and whether the file has changed. */
#pragma once

#include "pw-workspace.h"

/* Makes `file` the document's file, with `stamp` as its last known state. */
void pw_document_file_set (PwDocument *document, GFile *file, const char *stamp);

/* Whether the file is there and differs from `stamp`, which may be NULL. */
gboolean pw_document_file_has_changed (GFile *file, const char *stamp);

/* The page, in any window, whose document is saved in or was imported from this file; or NULL.
 * Owned by its window. */
PwPage *pw_document_file_find_page (GFile *file);

/* The file's path, owned by `file`. Returns NULL with an error for a URI that has no local path. */
const char *pw_document_file_get_path (GFile *file, GError **error);

/* The file's name, as valid UTF-8. Free it with g_free (). */
char *pw_document_file_dup_name (GFile *file);
