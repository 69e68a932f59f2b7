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

/* Takes `diagram`; NULL gives an empty one. `title` names the document until it has a file, and may
 * be NULL. Free the result with g_object_unref (). */
PwDocument *pw_document_new (PwDiagram *diagram, const char *title);

/* What the getters of this file return is owned by `self`. Setters copy or reference their
 * argument. */
const PwDiagram *pw_document_get_diagram (PwDocument *self);
const char *pw_document_get_title (PwDocument *self);

/* The title without a suffix. Free it with g_free (). */
char *pw_document_dup_stem (PwDocument *self);

/* The file that Save writes, or NULL. */
GFile *pw_document_get_file (PwDocument *self);
void pw_document_set_file (PwDocument *self, GFile *file);

/* The file's pw_file_get_stamp () when it was last read or written, or NULL. */
const char *pw_document_get_stamp (PwDocument *self);
void pw_document_set_stamp (PwDocument *self, const char *stamp);

/* The file in another format that the document was imported from; NULL once it has been saved. */
GFile *pw_document_get_source (PwDocument *self);
void pw_document_set_source (PwDocument *self, GFile *source);

/* The words that the user tests on this document, as GtkStringObjects, or NULL. They are not saved.
 */
GListModel *pw_document_get_test_words (PwDocument *self);
void pw_document_set_test_words (PwDocument *self, GListModel *test_words);

gboolean pw_document_get_modified (PwDocument *self);

/* Records that the diagram as it was at this pw_diagram_get_checkpoint () is what the file holds.
 */
void pw_document_mark_saved (PwDocument *self, guint64 checkpoint);

/* Records that no point in the history is on disk, as with a recovered draft. */
void pw_document_mark_unsaved (PwDocument *self);

/* Starts a transaction and returns the diagram to edit, which `self` owns. Commit or roll back
 * before returning to the main loop. */
PwDiagram *pw_document_begin (PwDocument *self);
void pw_document_commit (PwDocument *self);
void pw_document_rollback (PwDocument *self);
void pw_document_undo (PwDocument *self);
void pw_document_redo (PwDocument *self);

/* The selection and the highlight are sorted arrays of PwId. Deleted items are removed from both.
 */
const GArray *pw_document_get_selection (PwDocument *self);
gboolean pw_document_is_selected (PwDocument *self, PwId id);
void pw_document_select (PwDocument *self, const PwId *ids, guint n_ids);

/* The items that a panel or a notice highlights on the canvas. */
const GArray *pw_document_get_highlight (PwDocument *self);
gboolean pw_document_is_highlighted (PwDocument *self, PwId id);
void pw_document_highlight (PwDocument *self, const PwId *ids, guint n_ids);
