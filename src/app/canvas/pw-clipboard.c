/* Within the program the clipboard holds the diagram itself, so nothing is written or parsed unless
 * another process asks for it or offers one. */

#include "pw-clipboard.h"

#include <glib/gi18n.h>

#include "pw-canvas-edits.h"
#include "pw-copy-paste.h"
#include "pw-jff.h"
#include "pw-job.h"
#include "pw-load.h"
#include "pw-paste-table.h"

#define MIME_TYPE "application/x-jflap"
#define MAX_QUICK 3000 /* More states than this, there and pasted, are joined on a thread. */

typedef struct {
  PwCanvas *canvas;
  gboolean has_position;
  PwPoint position;

  PwDiagram *clip, *joined;
  PwPoint offset;
  guint64 revision;
} Paste;

static void
written_cb (GObject *stream, GAsyncResult *result, gpointer serializer)
{
  GError *error = NULL;

  if (g_output_stream_write_all_finish (G_OUTPUT_STREAM (stream), result, NULL, &error))
    gdk_content_serializer_return_success (serializer);
  else
    gdk_content_serializer_return_error (serializer, error);
}

static void
serialize (GdkContentSerializer *serializer)
{
  GError *error = NULL;
  GBytes *bytes =
      pw_jff_write (g_value_get_boxed (gdk_content_serializer_get_value (serializer)), &error);

  if (bytes == NULL) {
    gdk_content_serializer_return_error (serializer, error);
    return;
  }
  gdk_content_serializer_set_task_data (serializer, bytes, (GDestroyNotify) g_bytes_unref);
  g_output_stream_write_all_async (gdk_content_serializer_get_output_stream (serializer),
                                   g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                   G_PRIORITY_DEFAULT, NULL, written_cb, serializer);
}

static void
parse_in_thread (GTask *task, gpointer stream, gpointer data, GCancellable *cancellable)
{
  g_autoptr (GBytes) bytes = g_memory_output_stream_steal_as_bytes (stream);
  GError *error = NULL;
  g_autoptr (PwLoaded) loaded = pw_load_bytes (bytes, PW_LOAD_DEFAULT, NULL, &error);

  if (loaded != NULL)
    g_task_return_pointer (task, g_steal_pointer (&loaded->diagram),
                           (GDestroyNotify) pw_diagram_free);
  else
    g_task_return_error (task, error);
}

static void
parsed_cb (GObject *stream, GAsyncResult *result, gpointer deserializer)
{
  GError *error = NULL;

  g_value_take_boxed (gdk_content_deserializer_get_value (deserializer),
                      g_task_propagate_pointer (G_TASK (result), &error));
  if (error == NULL)
    gdk_content_deserializer_return_success (deserializer);
  else
    gdk_content_deserializer_return_error (deserializer, error);
}

static void
received_cb (GObject *stream, GAsyncResult *result, gpointer deserializer)
{
  GError *error = NULL;

  if (g_output_stream_splice_finish (G_OUTPUT_STREAM (stream), result, &error) < 0) {
    gdk_content_deserializer_return_error (deserializer, error);
    return;
  }

  g_autoptr (GTask) task = g_task_new (stream, NULL, parsed_cb, deserializer);
  g_task_run_in_thread (task, parse_in_thread);
}

static void
deserialize (GdkContentDeserializer *deserializer)
{
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();

  g_output_stream_splice_async (memory, gdk_content_deserializer_get_input_stream (deserializer),
                                G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE |
                                    G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
                                G_PRIORITY_DEFAULT, NULL, received_cb, deserializer);
}

static GType
get_clip_type (void)
{
  static GType type;

  if (type == G_TYPE_INVALID) {
    type = g_boxed_type_register_static ("PwClip", (GBoxedCopyFunc) pw_diagram_copy,
                                         (GBoxedFreeFunc) pw_diagram_free);
    gdk_content_register_serializer (type, MIME_TYPE, serialize, NULL, NULL);
    gdk_content_register_deserializer (MIME_TYPE, type, deserialize, NULL, NULL);
  }
  return type;
}

static PwDiagram *
extract_selection (PwCanvas *canvas)
{
  const GArray *selection = pw_document_get_selection (pw_canvas_get_document (canvas));

  pw_canvas_end_interaction (canvas);
  return pw_diagram_extract (pw_canvas_get_diagram (canvas), (const PwId *) selection->data,
                             selection->len);
}

void
pw_clipboard_copy (PwCanvas *canvas)
{
  g_autoptr (PwDiagram) clip = extract_selection (canvas);

  gdk_clipboard_set (gtk_widget_get_clipboard (GTK_WIDGET (canvas)), get_clip_type (), clip);
}

void
pw_clipboard_cut (PwCanvas *canvas)
{
  pw_clipboard_copy (canvas);
  pw_canvas_delete_selection (canvas);
}

static void
paste_free (gpointer data)
{
  Paste *paste = data;

  g_object_unref (paste->canvas);
  pw_diagram_free (paste->clip);
  pw_diagram_free (paste->joined);
  g_free (paste);
}

static gpointer
join (gpointer data, const PwBudget *budget, GError **error)
{
  Paste *paste = data;
  PwPoint offset = pw_diagram_find_room (paste->joined, paste->clip, paste->offset);

  return pw_diagram_paste (paste->joined, paste->clip, offset, error);
}

static void
joined (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Paste *paste = data;
  PwDocument *document = pw_canvas_get_document (paste->canvas);
  g_autoptr (GArray) ids = result;

  if (error != NULL) {
    pw_workspace_show_error (window, _ ("Could Not Paste"), error);
    return;
  }
  pw_canvas_end_interaction (paste->canvas);
  if (pw_diagram_get_revision (pw_document_get_diagram (document)) != paste->revision) {
    pw_workspace_toast (window, _ ("The diagram changed meanwhile, so it was left as it is"));
    return;
  }
  pw_diagram_assign (pw_canvas_begin_edit (paste->canvas), paste->joined);
  pw_document_commit (document);
  pw_document_select (document, (const PwId *) ids->data, ids->len);
  pw_canvas_reveal (paste->canvas, (const PwId *) ids->data, ids->len);
}

/* At the pointer; or else where it was copied from, if that is in view; or else in the middle. */
static PwPoint
choose_offset (const Paste *paste)
{
  g_autoptr (GArray) ids = pw_diagram_list_items (paste->clip);
  PwRect area = pw_view_transform_get_area (pw_canvas_get_transform (paste->canvas)), box;

  pw_items_measure (paste->clip, (const PwId *) ids->data, ids->len, &box);

  PwPoint from = pw_rect_centre (box);
  PwPoint to = paste->has_position             ? paste->position
               : pw_rect_contains (area, from) ? from
                                               : pw_rect_centre (area);
  return (PwPoint){ round (to.x - from.x), round (to.y - from.y) };
}

/* Takes `paste`. */
static void
insert (Paste *paste)
{
  static const PwJobClass job_class = { join, joined, paste_free, (GDestroyNotify) g_array_unref };
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (paste->canvas));
  g_autoptr (GError) error = NULL;

  pw_canvas_end_interaction (paste->canvas);
  paste->joined = pw_diagram_copy (pw_canvas_get_diagram (paste->canvas));
  paste->revision = pw_diagram_get_revision (paste->joined);
  paste->offset = choose_offset (paste);
  if (pw_diagram_n_states (paste->joined) + pw_diagram_n_states (paste->clip) > MAX_QUICK) {
    pw_job_start (window, _ ("Pasting"), &job_class, paste, NULL);
    return;
  }

  gpointer ids = join (paste, NULL, &error);
  joined (window, ids, error, paste);
  paste_free (paste);
}

static void
read_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  Paste *paste = data;
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (paste->canvas));
  g_autoptr (GError) error = NULL;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, &error);

  if (window != NULL && value != NULL) {
    paste->clip = g_value_dup_boxed (value);
    insert (paste);
    return;
  }
  if (window != NULL)
    pw_workspace_show_error (window, _ ("Could Not Paste"), error);
  paste_free (paste);
}

static Paste *
paste_new (PwCanvas *canvas)
{
  Paste *paste = g_new0 (Paste, 1);

  paste->canvas = g_object_ref (canvas);
  return paste;
}

void
pw_clipboard_paste (PwCanvas *canvas)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (canvas));

  if (!gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), MIME_TYPE)) {
    pw_paste_table (canvas);
    return;
  }

  Paste *paste = paste_new (canvas);
  paste->has_position = pw_canvas_get_paste_position (canvas, &paste->position);
  gdk_clipboard_read_value_async (clipboard, get_clip_type (), G_PRIORITY_DEFAULT, NULL, read_cb,
                                  paste);
}

void
pw_clipboard_duplicate (PwCanvas *canvas)
{
  Paste *paste = paste_new (canvas);

  paste->clip = extract_selection (canvas);
  insert (paste);
}
