/* The pages are settled one by one, and only then is anything closed: Cancel at the last question
 * leaves even the pages whose changes were to be discarded. */

#include "pw-close-prompt.h"

#include <glib/gi18n.h>

#include "pw-autosave.h"
#include "pw-dialogs.h"
#include "pw-save-document.h"

#define CLOSING_KEY "pw-close-prompt"

typedef struct {
  PwWorkspace *window; /* Weak. */
  AdwTabPage *tab;     /* The one that is closing; NULL when the window is. */
  GPtrArray *discarded;
  PwPage *asked;
} Closing;

static void go_on (Closing *self);

static PwPage *
page_at (AdwTabView *tabs, int index)
{
  return PW_PAGE (adw_tab_page_get_child (adw_tab_view_get_nth_page (tabs, index)));
}

/* What is being typed counts as a change. */
static gboolean
is_settled (PwPage *page)
{
  PwDocument *document = pw_page_get_document (page);

  pw_save_document_commit_typing (page);
  return !pw_document_get_modified (document) && !pw_save_document_is_busy (document);
}

static gboolean
window_is_open (const Closing *self)
{
  return self->window != NULL && gtk_widget_get_realized (GTK_WIDGET (self->window));
}

static void
close_window (PwWorkspace *window)
{
  AdwTabView *tabs = pw_workspace_get_tabs (window);

  /* The process may end before the window is disposed of and its pages are removed. */
  for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++)
    pw_autosave_stop (page_at (tabs, i));
  gtk_window_destroy (GTK_WINDOW (window));
}

static void
finish (Closing *self, gboolean confirmed)
{
  if (window_is_open (self)) {
    if (self->tab != NULL)
      adw_tab_view_close_page_finish (pw_workspace_get_tabs (self->window), self->tab, confirmed);
    else if (confirmed)
      close_window (self->window);
    else
      g_object_set_data (G_OBJECT (self->window), CLOSING_KEY, NULL);
  }
  g_clear_weak_pointer (&self->window);
  g_clear_object (&self->tab);
  g_clear_object (&self->asked);
  g_ptr_array_unref (self->discarded);
  g_free (self);
}

static void
saved_cb (gboolean done, gpointer self)
{
  if (done)
    go_on (self);
  else
    finish (self, FALSE);
}

static void
answered_cb (const char *id, gpointer data)
{
  Closing *self = data;

  if (g_str_equal (id, "save")) {
    pw_save_document_start (self->asked, PW_SAVE, saved_cb, self);
  } else if (g_str_equal (id, "discard")) {
    g_ptr_array_add (self->discarded, g_object_ref (self->asked));
    go_on (self);
  } else {
    finish (self, FALSE);
  }
}

static void
ask (Closing *self, PwPage *page)
{
  AdwTabView *tabs = pw_workspace_get_tabs (self->window);
  PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                         { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                         { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has unsaved changes. They will be lost unless you save them."),
                       pw_document_get_title (pw_page_get_document (page)));

  g_set_object (&self->asked, page);
  adw_tab_view_set_selected_page (tabs, adw_tab_view_get_page (tabs, GTK_WIDGET (page)));
  pw_dialog_ask (GTK_WINDOW (self->window), _ ("Save Changes?"), body, NULL, choices,
                 G_N_ELEMENTS (choices), answered_cb, self);
}

static PwPage *
find_unsettled (const Closing *self)
{
  AdwTabView *tabs = pw_workspace_get_tabs (self->window);

  for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++)
    if ((self->tab == NULL || self->tab == adw_tab_view_get_nth_page (tabs, i)) &&
        !is_settled (page_at (tabs, i)) &&
        !g_ptr_array_find (self->discarded, page_at (tabs, i), NULL))
      return page_at (tabs, i);
  return NULL;
}

static void
go_on (Closing *self)
{
  PwPage *page = window_is_open (self) ? find_unsettled (self) : NULL;

  if (page == NULL)
    finish (self, TRUE);
  else if (pw_save_document_is_busy (pw_page_get_document (page)))
    pw_save_document_start (page, PW_SAVE_NOTHING, saved_cb, self);
  else
    ask (self, page);
}

static void
start (PwWorkspace *window, AdwTabPage *tab)
{
  Closing *self = g_new0 (Closing, 1);

  g_set_weak_pointer (&self->window, window);
  g_set_object (&self->tab, tab);
  self->discarded = g_ptr_array_new_with_free_func (g_object_unref);
  go_on (self);
}

static gboolean
close_page_cb (PwWorkspace *window, AdwTabPage *tab)
{
  if (is_settled (PW_PAGE (adw_tab_page_get_child (tab))))
    return GDK_EVENT_PROPAGATE;
  start (window, tab);
  return GDK_EVENT_STOP;
}

static gboolean
close_request_cb (PwWorkspace *window)
{
  if (g_object_get_data (G_OBJECT (window), CLOSING_KEY) == NULL) {
    g_object_set_data (G_OBJECT (window), CLOSING_KEY, window);
    start (window, NULL);
  }
  return GDK_EVENT_STOP;
}

void
pw_close_prompt_install (PwWorkspace *window)
{
  g_signal_connect_swapped (pw_workspace_get_tabs (window), "close-page",
                            G_CALLBACK (close_page_cb), window);
  g_signal_connect (window, "close-request", G_CALLBACK (close_request_cb), NULL);
}

void
pw_close_prompt_close_if_saved (PwPage *page)
{
  if (page == NULL || !is_settled (page))
    return;

  AdwTabView *tabs = pw_workspace_get_tabs (pw_workspace_of (GTK_WIDGET (page)));
  adw_tab_view_close_page (tabs, adw_tab_view_get_page (tabs, GTK_WIDGET (page)));
}
