/* Unsaved work as it is kept for recovery: a line with the format's version, lines of `key value`
 * with URI escapes, an empty line, and the document as a .jff. Unknown keys are skipped. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_DRAFT_BYTES ((gsize) 65 << 20)

/* Owns all its members. */
typedef struct {
  char *title;
  char *file;   /* The URI that Save writes to, or NULL. */
  char *stamp;  /* pw_file_get_stamp () of that file when it was last read or written, or NULL. */
  char *source; /* The URI of the file that it was imported from, or NULL. */
  PwDiagram *diagram;
} PwDraft;

void pw_draft_free (PwDraft *self);

/* The caller owns the result. */
GBytes *pw_draft_write (const PwDraft *self, GError **error);

/* Fails with PW_ERROR_UNSUPPORTED for a draft written by a later version. Free the result with
 * pw_draft_free (). */
PwDraft *pw_draft_read (GBytes *bytes, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwDraft, pw_draft_free)
