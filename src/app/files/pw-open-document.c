/* Files are read one after another on a thread, and each gets its tab as soon as it is read, so the
 * window stays responsive. Failures are reported together at the end. */

#include "pw-files.h"

#include <glib/gi18n.h>

#include "pw-close-prompt.h"
#include "pw-dialogs.h"
#include "pw-document-file.h"
#include "pw-file.h"
#include "pw-job.h"
#include "pw-load.h"
#include "pw-notice-bar.h"
#include "pw-recent-files.h"

/* The main thread waits this long for a file, so that a typical one appears in the first frame. */
#define LONGEST_WAIT (60 * G_TIME_SPAN_MILLISECOND)
#define MOST_FAILURES_SHOWN 5

typedef struct {
  GFile *file;
  char *stamp;
  PwLoaded *loaded;
  GError *error;
} Item;

/* Reference-counted; each job holds it. */
typedef struct {
  GQueue waiting; /* Of Item. The first is the one being read. */
  GPtrArray *failed;
  GAsyncQueue *finished; /* Receives a message when the thread has read a file. */
} Opening;

static void
item_free (gpointer data)
{
  Item *item = data;

  g_object_unref (item->file);
  g_free (item->stamp);
  g_clear_pointer (&item->loaded, pw_loaded_free);
  g_clear_error (&item->error);
  g_free (item);
}

static void
opening_clear (gpointer data)
{
  Opening *self = data;

  g_queue_clear_full (&self->waiting, item_free);
  g_ptr_array_unref (self->failed);
  g_async_queue_unref (self->finished);
}

static void
opening_release (gpointer self)
{
  g_rc_box_release_full (self, opening_clear);
}

static gpointer
read_file (gpointer data, const PwBudget *budget, GError **error)
{
  Opening *self = data;
  Item *item = g_queue_peek_head (&self->waiting);
  const char *path = pw_document_file_get_path (item->file, &item->error);

  if (path != NULL) {
    /* Take the stamp before reading, so that a change during the read is detected later. */
    item->stamp = pw_file_get_stamp (path);
    item->loaded = pw_load_file (path, PW_LOAD_OFFER_NAMES, budget, &item->error);
  }
  g_async_queue_push (self->finished, item);
  return item;
}

/* Whether the tab has no unsaved changes and its file has changed on disk. */
static gboolean
is_stale (PwPage *page)
{
  PwDocument *document = pw_page_get_document (page);
  GFile *file = pw_document_get_file (document);

  return file != NULL && !pw_document_get_modified (document) &&
         pw_document_file_has_changed (file, pw_document_get_stamp (document));
}

static gboolean
bring_forward (GFile *file)
{
  PwPage *page = pw_document_file_find_page (file);

  if (page == NULL || is_stale (page))
    return FALSE;

  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (page));
  AdwTabView *tabs = pw_workspace_get_tabs (window);

  adw_tab_view_set_selected_page (tabs, adw_tab_view_get_page (tabs, GTK_WIDGET (page)));
  if (gtk_widget_get_visible (GTK_WIDGET (window)))
    gtk_window_present (GTK_WINDOW (window));
  return TRUE;
}

static void
add_tab (PwWorkspace *window, Item *item)
{
  PwPage *stale = pw_document_file_find_page (item->file);
  g_autofree char *name = pw_document_file_dup_name (item->file);
  g_autoptr (PwDocument) document =
      pw_document_new (g_steal_pointer (&item->loaded->diagram), name);

  /* A pipe has no stamp. It cannot be saved to or listed as a recent file. */
  if (item->stamp != NULL) {
    if (item->loaded->format == PW_SOURCE_JFF)
      pw_document_file_set (document, item->file, item->stamp);
    else
      pw_document_set_source (document, item->file);
    pw_recent_files_add (item->file);
  }
  pw_notice_bar_show (pw_workspace_add_document (window, document), item->loaded->notices);
  pw_close_prompt_close_if_saved (stale);
}

static void
report_failures (PwWorkspace *window, GPtrArray *failed)
{
  g_autoptr (GString) body = g_string_new (NULL);
  g_autofree char *heading = NULL;

  if (failed->len == 1) {
    const Item *item = failed->pdata[0];
    g_autofree char *name = pw_document_file_dup_name (item->file);

    heading = g_strdup_printf (_ ("Cannot Open “%s”"), name);
    pw_workspace_show_error (window, heading, item->error);
    return;
  }

  for (guint i = 0; i < MIN (failed->len, MOST_FAILURES_SHOWN); i++) {
    const Item *item = failed->pdata[i];
    g_autofree char *name = pw_document_file_dup_name (item->file);

    g_string_append_printf (body, "%s%s\n%s", i > 0 ? "\n\n" : "", name, item->error->message);
  }
  if (failed->len > MOST_FAILURES_SHOWN)
    g_string_append (body, "\n\n…");
  heading = g_strdup_printf (ngettext ("Cannot Open %u File", "Cannot Open %u Files", failed->len),
                             failed->len);
  pw_dialog_ask (GTK_WINDOW (window), heading, body->str, NULL,
                 &(PwChoice){ "close", _ ("_Close") }, 1, NULL, NULL);
}

static gboolean read_next (PwWorkspace *window, Opening *self);

static void
show_file (PwWorkspace *window, Item *item)
{
  if (item->loaded != NULL && !bring_forward (item->file))
    add_tab (window, item);
  g_clear_pointer (&item->loaded, pw_loaded_free);
}

static void
file_read_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Opening *self = data;
  Item *item = result;

  if (item == NULL)
    return;

  show_file (window, item);
  if (g_error_matches (item->error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
    pw_recent_files_remove (item->file);
  if (item->error != NULL)
    g_ptr_array_add (self->failed, g_queue_pop_head (&self->waiting));
  else
    item_free (g_queue_pop_head (&self->waiting));

  if (!read_next (window, self) && self->failed->len > 0)
    report_failures (window, self->failed);
}

/* Returns FALSE when no file is left to read. */
static gboolean
read_next (PwWorkspace *window, Opening *self)
{
  static const PwJobClass job_class = { read_file, file_read_cb, opening_release };
  const Item *item;

  while ((item = g_queue_peek_head (&self->waiting)) != NULL && bring_forward (item->file))
    item_free (g_queue_pop_head (&self->waiting));
  if (item == NULL)
    return FALSE;

  g_autofree char *name = pw_document_file_dup_name (item->file);
  g_autofree char *title = g_strdup_printf (_ ("Opening “%s”"), name);
  pw_job_start (window, title, &job_class, g_rc_box_acquire (self), NULL);
  return TRUE;
}

void
pw_files_open (PwWorkspace *window, GFile *const *files, guint n_files)
{
  Opening *self = g_rc_box_new (Opening);
  Item *first;

  *self =
      (Opening){ G_QUEUE_INIT, g_ptr_array_new_with_free_func (item_free), g_async_queue_new () };
  for (guint i = 0; i < n_files; i++)
    g_queue_push_tail (&self->waiting,
                       g_memdup2 (&(Item){ g_object_ref (files[i]) }, sizeof (Item)));
  if (read_next (window, self) &&
      (first = g_async_queue_timeout_pop (self->finished, LONGEST_WAIT)) != NULL)
    show_file (window, first);
  opening_release (self);
}
