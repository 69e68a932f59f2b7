#include "pw-document-file.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "pw-file.h"

void
pw_document_file_set (PwDocument *document, GFile *file, const char *stamp)
{
  pw_document_set_stamp (document, stamp);
  pw_document_set_source (document, NULL);
  pw_document_set_file (document, file);
}

gboolean
pw_document_file_has_changed (GFile *file, const char *stamp)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *now = path != NULL ? pw_file_get_stamp (path) : NULL;

  return now != NULL && g_strcmp0 (now, stamp) != 0;
}

/* With links resolved, so that one file has one address. */
static char *
identify (GFile *file)
{
  const char *path = g_file_peek_path (file);
  char *real = path != NULL ? pw_file_get_real_path (path) : NULL;

  return real != NULL ? real : g_file_get_uri (file);
}

static PwPage *
find_in_window (PwWorkspace *window, const char *wanted)
{
  AdwTabView *tabs = pw_workspace_get_tabs (window);

  for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++) {
    PwPage *page = PW_PAGE (adw_tab_page_get_child (adw_tab_view_get_nth_page (tabs, i)));
    PwDocument *document = pw_page_get_document (page);
    GFile *own = pw_document_get_file (document);
    GFile *file = own != NULL ? own : pw_document_get_source (document);
    g_autofree char *identity = file != NULL ? identify (file) : NULL;

    if (g_strcmp0 (identity, wanted) == 0)
      return page;
  }
  return NULL;
}

PwPage *
pw_document_file_find_page (GFile *file)
{
  GList *windows = gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()));
  g_autofree char *wanted = identify (file);
  PwPage *page = NULL;

  for (GList *l = windows; l != NULL && page == NULL; l = l->next)
    if (PW_IS_WORKSPACE (l->data))
      page = find_in_window (l->data, wanted);
  return page;
}

const char *
pw_document_file_get_path (GFile *file, GError **error)
{
  const char *path = g_file_peek_path (file);

  if (path == NULL)
    g_set_error_literal (
        error, PW_ERROR, PW_ERROR_UNSUPPORTED,
        _ ("Powerset works with files on this computer or in a mounted folder. Download the file first."));
  return path;
}

char *
pw_document_file_dup_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name != NULL ? name : "");
}
