/* Offers to recover the drafts that a crash left. A draft that cannot be read, such as one written
 * by a later version, stays on disk. */

#include "pw-files.h"

#include <glib/gi18n.h>

#include "pw-autosave.h"
#include "pw-close-prompt.h"
#include "pw-dialogs.h"
#include "pw-document-file.h"
#include "pw-job.h"

#define MOST_LISTED 6

typedef struct {
  PwWorkspace *window; /* Weak. */
  GPtrArray *slots;    /* Of PwDraftSlot. */
  GPtrArray *drafts;   /* The PwDraft of each slot. */
} Recovery;

static void
recovery_free (gpointer data)
{
  Recovery *self = data;

  g_clear_weak_pointer (&self->window);
  g_ptr_array_unref (self->slots);
  g_ptr_array_unref (self->drafts);
  g_free (self);
}

static gpointer
read_drafts (gpointer data, const PwBudget *budget, GError **error)
{
  GPtrArray *slots = data;
  Recovery *self = g_new (Recovery, 1);

  *self = (Recovery){ NULL, g_ptr_array_new_with_free_func ((GDestroyNotify) pw_draft_slot_free),
                      g_ptr_array_new_with_free_func ((GDestroyNotify) pw_draft_free) };
  for (guint i = 0; i < slots->len; i++) {
    PwDraft *draft = pw_draft_slot_read (slots->pdata[i], NULL);

    if (draft != NULL) {
      g_ptr_array_add (self->drafts, draft);
      g_ptr_array_add (self->slots, g_steal_pointer (&slots->pdata[i]));
    }
  }
  return self;
}

/* Takes the slot. */
static void
recover (PwWorkspace *window, PwDraft *draft, PwDraftSlot *slot)
{
  g_autoptr (PwDocument) document =
      pw_document_new (g_steal_pointer (&draft->diagram), draft->title);
  const char *address = draft->file != NULL ? draft->file : draft->source;
  g_autoptr (GFile) file = address != NULL ? g_file_new_for_uri (address) : NULL;
  PwPage *duplicate = file != NULL ? pw_document_file_find_page (file) : NULL;

  if (draft->file != NULL)
    pw_document_file_set (document, file, draft->stamp);
  else
    pw_document_set_source (document, file);
  pw_document_mark_unsaved (document);
  pw_autosave_adopt (pw_workspace_add_document (window, document), slot);
  /* The user may have reopened the same file after the crash. Close that tab if it is unchanged. */
  pw_close_prompt_close_if_saved (duplicate);
}

static void
answered_cb (const char *id, gpointer data)
{
  Recovery *self = data;

  for (guint i = 0; i < self->slots->len; i++)
    if (g_str_equal (id, "recover") && self->window != NULL)
      recover (self->window, self->drafts->pdata[i], g_steal_pointer (&self->slots->pdata[i]));
    else if (g_str_equal (id, "discard"))
      pw_draft_slot_clear (self->slots->pdata[i]);
  recovery_free (self);
}

static GtkWidget *
make_row (const PwDraft *draft, const PwDraftSlot *slot)
{
  guint n_states = pw_diagram_n_states (draft->diagram);
  g_autofree char *size = g_strdup_printf (ngettext ("%u state", "%u states", n_states), n_states);
  g_autoptr (GDateTime) time = pw_draft_slot_get_time (slot);
  /* Translators: a date and time, in the notation of g_date_time_format (). */
  g_autofree char *when = time != NULL ? g_date_time_format (time, _ ("%-d %B, %H:%M")) : NULL;
  g_autofree char *details = g_strjoin (" · ", size, when, NULL);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title-lines", 1,
                                 "focusable", FALSE, NULL);

  /* Set the text after construction, when use-markup is already off. */
  g_object_set (row, "title", draft->title, "subtitle", details, NULL);
  return row;
}

static void
offer (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Recovery *self = result;
  guint n = self != NULL ? self->drafts->len : 0;

  if (n == 0) {
    g_clear_pointer (&self, recovery_free);
    return;
  }

  PwChoice choices[] = { { "later", _ ("_Not Now") },
                         { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                         { "recover", _ ("_Recover"), ADW_RESPONSE_SUGGESTED } };
  GtkWidget *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  g_autofree char *body =
      g_strdup_printf (ngettext ("Powerset ended while %u document had unsaved changes.",
                                 "Powerset ended while %u documents had unsaved changes.", n),
                       n);

  gtk_widget_add_css_class (list, "boxed-list");
  for (guint i = 0; i < MIN (n, MOST_LISTED); i++)
    gtk_list_box_append (GTK_LIST_BOX (list),
                         make_row (self->drafts->pdata[i], self->slots->pdata[i]));
  g_set_weak_pointer (&self->window, window);
  pw_dialog_ask (GTK_WINDOW (window), _ ("Recover Unsaved Work?"), body, list, choices,
                 G_N_ELEMENTS (choices), answered_cb, self);
}

void
pw_files_offer_recovery (PwWorkspace *window)
{
  static const PwJobClass job_class = { read_drafts, offer, (GDestroyNotify) g_ptr_array_unref,
                                        recovery_free };
  g_autoptr (GPtrArray) orphans = pw_draft_slot_claim_orphans ();

  if (orphans->len > 0)
    pw_job_start (window, _ ("Reading drafts"), &job_class, g_steal_pointer (&orphans), NULL);
}
