#include "pw-paste-table.h"

#include <glib/gi18n.h>

#include "pw-canvas-private.h"
#include "pw-dialogs.h"
#include "pw-job.h"
#include "pw-load.h"

typedef struct {
  PwCanvas *canvas;
  GBytes *text;
} Paste;

static void
paste_free (gpointer data)
{
  Paste *paste = data;

  g_object_unref (paste->canvas);
  g_bytes_unref (paste->text);
  g_free (paste);
}

static void
show_nothing_to_paste (PwWorkspace *window)
{
  pw_workspace_toast (window, _ ("The clipboard holds no states and no transition table"));
}

static gpointer
load (gpointer data, const PwBudget *budget, GError **error)
{
  return pw_load_table (((Paste *) data)->text, PW_LOAD_DEFAULT, budget, error);
}

static gboolean
is_blank (const PwDiagram *diagram)
{
  return pw_diagram_n_states (diagram) + pw_diagram_n_notes (diagram) == 0;
}

/* Only one toast shows at a time, so several notices need a dialog. */
static void
show_notices (PwWorkspace *window, const GPtrArray *notices)
{
  g_autoptr (GString) text = g_string_new (NULL);
  PwChoice close = { "close", _ ("_Close") };

  for (guint i = 0; i < notices->len; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "\n\n" : "",
                            ((const PwNotice *) notices->pdata[i])->message);
  if (notices->len == 1)
    pw_workspace_toast (window, text->str);
  else if (notices->len > 1)
    pw_dialog_ask (GTK_WINDOW (window), _ ("Pasted Table"), text->str, NULL, &close, 1, NULL, NULL);
}

static void
loaded (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  PwCanvas *canvas = ((Paste *) data)->canvas;
  g_autoptr (PwLoaded) table = result;

  if (g_error_matches (error, PW_ERROR, PW_ERROR_UNSUPPORTED)) {
    show_nothing_to_paste (window);
    return;
  }
  if (error != NULL) {
    pw_workspace_show_error (window, _ ("Could Not Paste the Table"), error);
    return;
  }

  if (gtk_widget_get_mapped (GTK_WIDGET (canvas)) && is_blank (pw_canvas_get_diagram (canvas))) {
    pw_diagram_assign (pw_canvas_begin_edit (canvas), table->diagram);
    pw_document_commit (pw_canvas_get_document (canvas));
    pw_canvas_fit (canvas);
  } else {
    pw_workspace_add_result (window, g_steal_pointer (&table->diagram), _ ("Pasted Table"));
  }
  show_notices (window, table->notices);
}

static void
text_read_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  static const PwJobClass job_class = { load, loaded, paste_free, (GDestroyNotify) pw_loaded_free };
  g_autoptr (PwCanvas) canvas = data;
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (canvas));
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (window == NULL)
    return;
  if (text == NULL) {
    show_nothing_to_paste (window);
    return;
  }

  Paste paste = { g_steal_pointer (&canvas), g_bytes_new (text, strlen (text)) };
  pw_job_start (window, _ ("Pasting"), &job_class, g_memdup2 (&paste, sizeof paste), NULL);
}

void
pw_paste_table (PwCanvas *canvas)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (canvas)), NULL, text_read_cb,
                                 g_object_ref (canvas));
}
