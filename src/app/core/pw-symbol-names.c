#include "pw-symbol-names.h"

#include <glib/gi18n.h>

#include "pw-named-symbols.h"

#define WAS_NAMED "pw-was-named"

void
pw_symbol_names_turn_on (PwDocument *document)
{
  pw_diagram_set_named_symbols (pw_document_begin (document), TRUE);
  pw_document_commit (document);
}

gboolean
pw_symbol_names_warn_about_space (PwWorkspace *window, const char *label)
{
  g_autofree char *name = pw_label_spell (label);

  if (window == NULL || strchr (name, ' ') == NULL || name[1] == '\0')
    return FALSE;

  g_autofree char *message =
      g_strdup_printf (_ ("“%s” is read as one symbol. Commas separate symbols."), name);

  pw_workspace_toast (window, message);
  return TRUE;
}

/* Records the document's setting, and returns whether it has been turned on since the last call. */
static gboolean
record_setting (PwPage *page)
{
  gboolean was_named = g_object_get_data (G_OBJECT (page), WAS_NAMED) != NULL;
  gboolean named =
      pw_diagram_has_named_symbols (pw_document_get_diagram (pw_page_get_document (page)));

  g_object_set_data (G_OBJECT (page), WAS_NAMED, named ? page : NULL);
  return named && !was_named;
}

static void
committed_cb (PwPage *page, PwDocument *document)
{
  const PwDiagram *diagram = pw_document_get_diagram (document);

  if (!record_setting (page))
    return;
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    for (const char *const *label = pw_diagram_edge_at (diagram, i)->labels; *label != NULL;
         label++)
      if (pw_symbol_names_warn_about_space (pw_workspace_of (GTK_WIDGET (page)), *label))
        return;
}

void
pw_symbol_names_watch (PwPage *page)
{
  record_setting (page);
  g_signal_connect_object (pw_page_get_document (page), "committed", G_CALLBACK (committed_cb),
                           page, G_CONNECT_SWAPPED);
}
