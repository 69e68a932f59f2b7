#include "pw-autosave.h"

#include <glib/gi18n.h>

#include "pw-write-task.h"

/* The time from an edit until the draft is written. Later edits do not restart the timer, so that
 * continuous editing is saved too. */
#define DELAY_MS 500

typedef struct {
  PwPage *page; /* NULL once it has stopped. */
  PwDraftSlot *slot;
  guint timer;
  gboolean outdated; /* The document changed while the thread was writing. */
  gboolean warned;

  /* While `draft` is set, only the thread may use these fields and the slot. */
  PwDraft *draft;
  GError *error;
} Autosave;

/* Maps each PwPage that is being autosaved to its Autosave. */
static GHashTable *autosaves;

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
  GFile *source = pw_document_get_source (document);
  GFile *file = pw_document_get_file (document);

  self->timer = 0;
  self->draft = g_new (PwDraft, 1);
  *self->draft = (PwDraft){
    .title = g_strdup (pw_document_get_title (document)),
    .file = file != NULL ? g_file_get_uri (file) : NULL,
    .stamp = g_strdup (pw_document_get_stamp (document)),
    .source = source != NULL ? g_file_get_uri (source) : NULL,
    .diagram = pw_diagram_copy (pw_document_get_diagram (document)),
  };
  pw_write_task_start (write_in_thread, written_cb, self);
  return G_SOURCE_REMOVE;
}

/* Schedules or deletes the draft to match the document. Frees `self` if it has been stopped. */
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
  if (autosaves == NULL)
    autosaves = g_hash_table_new (NULL, NULL);
  g_hash_table_insert (autosaves, page, self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (update), self);
  g_signal_connect_swapped (document, "notify", G_CALLBACK (update), self);
  update (self);
}

void
pw_autosave_adopt (PwPage *page, PwDraftSlot *slot)
{
  Autosave *self = g_hash_table_lookup (autosaves, page);

  g_return_if_fail (self->draft == NULL);

  pw_draft_slot_free (self->slot);
  self->slot = slot;
}

void
pw_autosave_stop (PwPage *page)
{
  Autosave *self = g_hash_table_lookup (autosaves, page);

  if (self == NULL)
    return;
  g_hash_table_remove (autosaves, page);
  g_signal_handlers_disconnect_by_data (pw_page_get_document (page), self);
  self->page = NULL;
  update (self);
}
