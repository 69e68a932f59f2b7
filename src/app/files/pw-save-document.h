/* Saves a document as .jff, asking for a name or for permission to overwrite when needed. */
#pragma once

#include "pw-workspace.h"

typedef enum {
  PW_SAVE,         /* To its own file; a document that has none gets a name first. */
  PW_SAVE_AS,      /* Under a name that the user chooses. */
  PW_SAVE_NOTHING, /* Only waits for the saves that were asked for before. */
} PwSaveMode;

/* Called exactly once. `done` is FALSE when the save failed or was called off. */
typedef void (*PwSavedFunc) (gboolean done, gpointer data);

/* Makes a label or name that is still being typed part of the document. */
void pw_save_document_commit_typing (PwPage *page);

/* A document's saves run one after another. `saved` may be NULL. */
void pw_save_document_start (PwPage *page, PwSaveMode mode, PwSavedFunc saved, gpointer data);

gboolean pw_save_document_is_busy (PwDocument *document);
