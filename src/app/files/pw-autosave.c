#include "pw-autosave.h"

#include <glib/gi18n.h>

#include "pw-document-file.h"
#include "pw-write-task.h"

#define DRAFTER_KEY "pw-autosave"

/* From the first edit that the draft lacks. Later edits do not put it off, so steady work is
 * drafted too. */
#define DELAY_MS 500

typedef struct {
  PwPage *page; /* NULL once it has stopped. */
  PwDraftSlot *slot;
  guint timer;
  gboolean outdated; /* The document changed while the thread was writing. */
  gboolean warned;

  /* While `draft` is set, these and the slot are the thread's. */
  PwDraft *draft;
  GError *error;
} Autosave;

static void update (Autosave *self);

static void
write_in_thread (gpointer data)
{
  Autosave *self = data;

  pw_draft_slot_write (self->slot, self->draft, &self->error);
}

static void
warn (Autosave *self)
{
  PwWorkspace *window = self->page != NULL ? pw_workspace_of (GTK_WIDGET (self->page)) : NULL;

  if (window == NULL || self->warned)
    return;

  /* Translators: the placeholder is a sentence that gives the cause. */
  g_autofree char *text =
      g_strdup_printf (_ ("No draft can be kept, so save often. %s"), self->error->message);
  pw_workspace_toast (window, text);
}

static void
written_cb (gpointer data)
{
  Autosave *self = data;

  if (self->error != NULL)
    warn (self);
  self->warned = self->error != NULL;
  g_clear_error (&self->error);
  g_clear_pointer (&self->draft, pw_draft_free);
  if (self->outdated)
    update (self);
}

static gboolean
write_cb (gpointer data)
{
  Autosave *self = data;
  PwDocument *document = pw_page_get_document (self->page);
  const PwOrigin *origin = pw_origin_of (document);
  GFile *file = pw_document_get_file (document);

  self->timer = 0;
  self->draft = g_new (PwDraft, 1);
  *self->draft = (PwDraft){
    .title = g_strdup (pw_document_get_title (document)),
    .file = file != NULL ? g_file_get_uri (file) : NULL,
    .stamp = g_strdup (origin->stamp),
    .source = origin->source != NULL ? g_file_get_uri (origin->source) : NULL,
    .diagram = pw_diagram_copy (pw_document_get_diagram (document)),
  };
  pw_write_task_start (write_in_thread, written_cb, self);
  return G_SOURCE_REMOVE;
}

/* Brings the draft in line with the document, and frees a drafter that has stopped. */
static void
update (Autosave *self)
{
  self->outdated = self->draft != NULL;
  if (self->outdated)
    return;

  if (self->page != NULL && pw_document_get_modified (pw_page_get_document (self->page))) {
    if (self->slot == NULL)
      self->slot = pw_draft_slot_new ();
    if (self->timer == 0)
      self->timer = g_timeout_add (DELAY_MS, write_cb, self);
    return;
  }

  g_clear_handle_id (&self->timer, g_source_remove);
  if (self->slot != NULL)
    pw_draft_slot_clear (self->slot);
  g_clear_pointer (&self->slot, pw_draft_slot_free);
  if (self->page == NULL)
    g_free (self);
}

void
pw_autosave_start (PwPage *page)
{
  PwDocument *document = pw_page_get_document (page);
  Autosave *self = g_new0 (Autosave, 1);

  self->page = page;
  g_object_set_data (G_OBJECT (page), DRAFTER_KEY, self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (update), self);
  g_signal_connect_swapped (document, "notify", G_CALLBACK (update), self);
  update (self);
}

void
pw_autosave_adopt (PwPage *page, PwDraftSlot *slot)
{
  Autosave *self = g_object_get_data (G_OBJECT (page), DRAFTER_KEY);

  g_return_if_fail (self->draft == NULL);

  pw_draft_slot_free (self->slot);
  self->slot = slot;
}

void
pw_autosave_stop (PwPage *page)
{
  Autosave *self = g_object_steal_data (G_OBJECT (page), DRAFTER_KEY);

  if (self == NULL)
    return;
  g_signal_handlers_disconnect_by_data (pw_page_get_document (page), self);
  self->page = NULL;
  update (self);
}
