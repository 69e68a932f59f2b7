/* Where a document came from, and what its file was like then. */
#pragma once

#include "pw-workspace.h"

/* Lives as long as its document, and owns its members. */
typedef struct {
  char *stamp;   /* pw_file_get_stamp () when the file was last read or written, or NULL. */
  GFile *source; /* Until it is saved: the file in another format that it was read from, or NULL. */
} PwOrigin;

PwOrigin *pw_origin_of (PwDocument *document);

/* Records that `file`, as it was at `stamp`, is the document's own. */
void pw_document_file_set (PwDocument *document, GFile *file, const char *stamp);

/* Whether the file is there and differs from `stamp`, which may be NULL. */
gboolean pw_document_file_has_changed (GFile *file, const char *stamp);

/* The page, in any window, whose document has or came from this file; or NULL. */
PwPage *pw_document_file_find_page (GFile *file);

/* The file's path; NULL, with an error, for an address that has none. */
const char *pw_document_file_get_path (GFile *file, GError **error);

/* The file's name, as valid UTF-8. Free it with g_free (). */
char *pw_document_file_dup_name (GFile *file);
