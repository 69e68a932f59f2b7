/* Asks about each unsaved page in turn, and closes nothing until all are answered. So Cancel at the
 * last question also keeps the pages for which the user chose Discard. */

#include "pw-close-prompt.h"

#include <glib/gi18n.h>

#include "pw-autosave.h"
#include "pw-dialogs.h"
#include "pw-save-document.h"

/* One for each window, freed with the window's close-request handler. */
typedef struct {
  gboolean is_closing;
} WindowState;

typedef struct {
  PwWorkspace *window; /* Weak. */
  AdwTabPage *tab;     /* The tab to close; NULL to close the window. */
  WindowState *state;  /* Set when the window is closing. */
  GPtrArray *discarded;
  PwPage *asked;
} CloseRequest;

static void ask_next (CloseRequest *self);

static PwPage *
page_at (AdwTabView *tabs, int index)
{
  return PW_PAGE (adw_tab_page_get_child (adw_tab_view_get_nth_page (tabs, index)));
}

/* Commits text that is still being typed, so that it counts as a change. */
static gboolean
is_saved (PwPage *page)
{
  PwDocument *document = pw_page_get_document (page);

  pw_save_document_commit_typing (page);
  return !pw_document_get_modified (document) && !pw_save_document_is_busy (document);
}

static gboolean
window_is_open (const CloseRequest *self)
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
finish (CloseRequest *self, gboolean confirmed)
{
  if (window_is_open (self)) {
    if (self->tab != NULL)
      adw_tab_view_close_page_finish (pw_workspace_get_tabs (self->window), self->tab, confirmed);
    else if (confirmed)
      close_window (self->window);
    else
      self->state->is_closing = FALSE;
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
    ask_next (self);
  else
    finish (self, FALSE);
}

static void
answered_cb (const char *id, gpointer data)
{
  CloseRequest *self = data;

  if (g_str_equal (id, "save")) {
    pw_save_document_start (self->asked, PW_SAVE, saved_cb, self);
  } else if (g_str_equal (id, "discard")) {
    g_ptr_array_add (self->discarded, g_object_ref (self->asked));
    ask_next (self);
  } else {
    finish (self, FALSE);
  }
}

static void
ask (CloseRequest *self, PwPage *page)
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
find_unsaved (const CloseRequest *self)
{
  AdwTabView *tabs = pw_workspace_get_tabs (self->window);

  for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++)
    if ((self->tab == NULL || self->tab == adw_tab_view_get_nth_page (tabs, i)) &&
        !is_saved (page_at (tabs, i)) &&
        !g_ptr_array_find (self->discarded, page_at (tabs, i), NULL))
      return page_at (tabs, i);
  return NULL;
}

static void
ask_next (CloseRequest *self)
{
  PwPage *page = window_is_open (self) ? find_unsaved (self) : NULL;

  if (page == NULL)
    finish (self, TRUE);
  else if (pw_save_document_is_busy (pw_page_get_document (page)))
    pw_save_document_start (page, PW_SAVE_NOTHING, saved_cb, self);
  else
    ask (self, page);
}

static void
start (PwWorkspace *window, AdwTabPage *tab, WindowState *state)
{
  CloseRequest *self = g_new0 (CloseRequest, 1);

  g_set_weak_pointer (&self->window, window);
  g_set_object (&self->tab, tab);
  self->state = state;
  self->discarded = g_ptr_array_new_with_free_func (g_object_unref);
  ask_next (self);
}

static gboolean
close_page_cb (PwWorkspace *window, AdwTabPage *tab)
{
  if (is_saved (PW_PAGE (adw_tab_page_get_child (tab))))
    return GDK_EVENT_PROPAGATE;
  start (window, tab, NULL);
  return GDK_EVENT_STOP;
}

static gboolean
close_request_cb (PwWorkspace *window, WindowState *state)
{
  if (!state->is_closing) {
    state->is_closing = TRUE;
    start (window, NULL, state);
  }
  return GDK_EVENT_STOP;
}

static void
free_state (gpointer state, GClosure *closure)
{
  g_free (state);
}

void
pw_close_prompt_install (PwWorkspace *window)
{
  g_signal_connect_swapped (pw_workspace_get_tabs (window), "close-page",
                            G_CALLBACK (close_page_cb), window);
  g_signal_connect_data (window, "close-request", G_CALLBACK (close_request_cb),
                         g_new0 (WindowState, 1), free_state, 0);
}

void
pw_close_prompt_close_if_saved (PwPage *page)
{
  if (page == NULL || !is_saved (page))
    return;

  AdwTabView *tabs = pw_workspace_get_tabs (pw_workspace_of (GTK_WIDGET (page)));
  adw_tab_view_close_page (tabs, adw_tab_view_get_page (tabs, GTK_WIDGET (page)));
}
