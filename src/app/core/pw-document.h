/* What a tab edits: a diagram with its selection, its highlight and its place on disk.
 *
 * Signals:
 *   changed            a transaction ended in any way, or an edit was undone or redone
 *   committed          an edit was committed, undone or redone
 *   selection-changed
 *   highlight-changed
 * Properties: title, file, modified. */
#pragma once

#include <gio/gio.h>

#include "pw-diagram.h"

#define PW_TYPE_DOCUMENT (pw_document_get_type ())
G_DECLARE_FINAL_TYPE (PwDocument, pw_document, PW, DOCUMENT, GObject)

/* Takes `diagram`; NULL gives an empty one. `title` names it until it has a file, and may be NULL.
 */
PwDocument *pw_document_new (PwDiagram *diagram, const char *title);

const PwDiagram *pw_document_get_diagram (PwDocument *self);
const char *pw_document_get_title (PwDocument *self);
char *pw_document_dup_stem (PwDocument *self);  /* The title without a suffix. */
GFile *pw_document_get_file (PwDocument *self); /* Or NULL. */
void pw_document_set_file (PwDocument *self, GFile *file);

gboolean pw_document_get_modified (PwDocument *self);

/* Records that the diagram as it was at this pw_diagram_get_checkpoint () is what the file holds.
 */
void pw_document_mark_saved (PwDocument *self, guint64 checkpoint);

/* Records that no point in the history is on disk, as with a recovered draft. */
void pw_document_mark_unsaved (PwDocument *self);

/* Begin returns the diagram to edit; commit or roll back before returning to the main loop. */
PwDiagram *pw_document_begin (PwDocument *self);
void pw_document_commit (PwDocument *self);
void pw_document_rollback (PwDocument *self);
void pw_document_undo (PwDocument *self);
void pw_document_redo (PwDocument *self);

/* Sets of PwId, ascending, owned by the document. An item that leaves the diagram leaves them. */
const GArray *pw_document_get_selection (PwDocument *self);
gboolean pw_document_is_selected (PwDocument *self, PwId id);
void pw_document_select (PwDocument *self, const PwId *ids, guint n_ids);

/* What a panel or a notice is pointing out on the canvas. */
const GArray *pw_document_get_highlight (PwDocument *self);
gboolean pw_document_is_highlighted (PwDocument *self, PwId id);
void pw_document_highlight (PwDocument *self, const PwId *ids, guint n_ids);
