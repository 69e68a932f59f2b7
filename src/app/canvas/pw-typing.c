#include "pw-typing.h"

#include <glib/gi18n.h>

#include "pw-canvas-private.h"
#include "pw-edit.h"
#include "pw-field.h"
#include "pw-label.h"
#include "pw-workspace.h"

typedef enum {
  TYPING_NAME,
  TYPING_LABELS,
  TYPING_NEW_LABELS,  /* Of an edge that the draft shows with ε for now. */
  TYPING_MORE_LABELS, /* Added to those that the edge has. */
  TYPING_CAPTION,
  TYPING_NOTE,
} Kind;

struct PwTyping {
  Kind kind;
  PwId id;
  char *original; /* Text that is still this changes nothing; may be NULL. */
};

static PwRect
get_anchor (PwCanvas *canvas)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (canvas);
  PwRect box = pw_item_get_bounds (diagram, canvas->typing->id);

  if (canvas->typing->kind == TYPING_CAPTION) {
    PwRect caption =
        pw_state_get_caption_bounds (pw_diagram_get_state (diagram, canvas->typing->id));

    box.y += box.height + 2;
    box.height = MAX (caption.height, 30 / canvas->view.zoom);
  }
  box = pw_view_rect_to_screen (&canvas->view, box);

  /* Beside the labels that are there, so that they can be read. */
  if (canvas->typing->kind == TYPING_MORE_LABELS)
    box = (PwRect){ box.x + box.width + 30, box.y, 0, box.height };
  return box;
}

void
pw_typing_follow_view (PwCanvas *canvas)
{
  if (canvas->field != NULL)
    pw_field_set_anchor (PW_FIELD (canvas->field), get_anchor (canvas),
                         canvas->typing->kind != TYPING_NOTE);
}

const char *
pw_typing_get_hint (PwCanvas *canvas)
{
  if (canvas->typing->kind == TYPING_NAME)
    return _ ("Enter keeps the name, and Escape cancels.");
  if (canvas->typing->kind >= TYPING_CAPTION)
    return _ ("Enter keeps the text, Shift+Enter begins a new line, and Escape cancels.");
  return _ ("Type symbols such as a, b or 0-9, or nothing for the empty word. Then press Enter.");
}

static void
discard_field (gpointer field)
{
  GtkWidget *canvas = gtk_widget_get_parent (field);

  gtk_widget_unparent (field);
  g_object_unref (canvas);
}

static void
close_field (PwCanvas *canvas)
{
  GtkWidget *field = g_steal_pointer (&canvas->field);

  g_free (canvas->typing->original);
  g_clear_pointer (&canvas->typing, g_free);
  g_signal_handlers_disconnect_by_data (field, canvas);
  if (gtk_widget_get_focus_child (field) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (canvas));
  gtk_widget_hide (field);

  /* GTK would drop an event that is still on its way up from the field, such as Ctrl+S. */
  g_object_ref (canvas);
  g_idle_add_once (discard_field, field);
  pw_canvas_update_status (canvas);
}

void
pw_typing_cancel (PwCanvas *canvas)
{
  if (canvas->field == NULL)
    return;
  close_field (canvas);
  pw_canvas_set_draft (canvas, NULL);
}

/* A new word may be a list that lacks its commas. One with a space most likely is, so it is always
 * pointed out; any other only once in a run. */
static void
point_out_word (PwCanvas *canvas, const PwEdge *edge, const char *const *labels)
{
  static gboolean explained;
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (canvas));

  for (; window != NULL && *labels != NULL; labels++) {
    if (pw_label_classify (*labels, NULL, NULL) != PW_LABEL_WORD ||
        g_strv_contains ((const char *const *) edge->labels, *labels) ||
        (explained && strchr (*labels, ' ') == NULL))
      continue;

    g_autofree char *word = pw_word_to_text (*labels, &canvas->painter.notation);
    g_autofree char *message =
        g_strdup_printf (_ ("“%s” is read as one word. Commas separate symbols."), word);

    pw_workspace_toast (window, message);
    explained = TRUE;
    return;
  }
}

static gboolean
write_labels (PwCanvas *canvas, PwDiagram *draft, const char *text, GError **error)
{
  const PwTyping *typing = canvas->typing;
  g_auto (GStrv) labels = pw_labels_parse (text, error);
  const PwEdge *edge = pw_diagram_get_edge (draft, typing->id);

  if (labels == NULL)
    return FALSE;
  point_out_word (canvas, edge, (const char *const *) labels);
  if (typing->kind == TYPING_MORE_LABELS)
    pw_edit_connect (draft, edge->from, edge->to, (const char *const *) labels);
  else
    pw_edit_set_labels (draft, typing->id, (const char *const *) labels);
  return TRUE;
}

static gboolean
write_text (PwCanvas *canvas, PwDiagram *draft, char *text, GError **error)
{
  const PwTyping *typing = canvas->typing;

  if (g_strcmp0 (text, typing->original) == 0)
    return TRUE;
  if (typing->kind == TYPING_NAME)
    pw_edit_set_name (draft, typing->id, g_strstrip (text));
  else if (typing->kind == TYPING_CAPTION)
    pw_edit_set_caption (draft, typing->id, g_strstrip (text));
  else if (typing->kind == TYPING_NOTE)
    pw_edit_set_note (draft, typing->id, g_strchomp (text));
  else
    return write_labels (canvas, draft, text, error);
  return TRUE;
}

static gboolean
try_to_accept (PwCanvas *canvas, GError **error)
{
  g_autofree char *text = pw_field_dup_text (PW_FIELD (canvas->field));
  PwDiagram *draft = pw_canvas_get_draft (canvas);
  PwTyping *typing = canvas->typing;

  if (!write_text (canvas, draft, text, error))
    return FALSE;

  /* At the keyboard, the next edge most likely starts where this one ends. */
  gboolean is_new_edge = typing->kind == TYPING_NEW_LABELS || typing->kind == TYPING_MORE_LABELS;
  PwId next = is_new_edge ? pw_diagram_get_edge (draft, typing->id)->to : typing->id;

  close_field (canvas);
  pw_canvas_keep_draft (canvas);
  if (canvas->by_keyboard)
    pw_canvas_select (canvas, next);
  return TRUE;
}

void
pw_typing_accept (PwCanvas *canvas)
{
  g_autoptr (GError) error = NULL;

  /* Nothing on screen says that an empty field beside an edge would add ε to it. */
  if (canvas->field != NULL && canvas->typing->kind == TYPING_MORE_LABELS) {
    g_autofree char *text = pw_field_dup_text (PW_FIELD (canvas->field));

    if (*text == '\0')
      pw_typing_cancel (canvas);
  }
  if (canvas->field == NULL || try_to_accept (canvas, &error))
    return;
  pw_typing_cancel (canvas);
  pw_workspace_toast (pw_workspace_of (GTK_WIDGET (canvas)), error->message);
}

static void
accept_cb (PwCanvas *canvas)
{
  g_autoptr (GError) error = NULL;

  if (!try_to_accept (canvas, &error))
    pw_field_show_error (PW_FIELD (canvas->field), error->message);
}

static void
open_field (PwCanvas *canvas, Kind kind, PwId id, const char *original, const char *typed)
{
  const char *title = kind == TYPING_NAME      ? _ ("Name")
                      : kind == TYPING_CAPTION ? _ ("Caption")
                      : kind == TYPING_NOTE    ? _ ("Note")
                                               : _ ("Label");
  const char *placeholder =
      kind != TYPING_NAME ? pw_notation_empty_word (&canvas->painter.notation) : NULL;
  PwField *field = pw_field_new (title, placeholder, kind >= TYPING_CAPTION);

  canvas->typing = g_new (PwTyping, 1);
  *canvas->typing = (PwTyping){ kind, id, g_strdup (original) };
  canvas->field = GTK_WIDGET (field);
  gtk_widget_set_parent (canvas->field, GTK_WIDGET (canvas));
  g_signal_connect_swapped (field, "accept", G_CALLBACK (accept_cb), canvas);
  g_signal_connect_swapped (field, "cancel", G_CALLBACK (pw_typing_cancel), canvas);
  g_signal_connect_swapped (field, "leave", G_CALLBACK (pw_typing_accept), canvas);
  pw_field_start (field, typed != NULL ? typed : original, typed == NULL);

  pw_canvas_show_draft (canvas);
  if (canvas->by_keyboard ||
      !pw_rect_contains (pw_view_get_area (&canvas->view),
                         pw_rect_centre (pw_item_get_bounds (pw_canvas_get_diagram (canvas), id))))
    pw_canvas_reveal (canvas, &id, 1);
  pw_typing_follow_view (canvas);
  pw_canvas_update_status (canvas);
}

void
pw_typing_begin (PwCanvas *canvas, PwId id, const char *typed)
{
  pw_canvas_settle (canvas);

  const PwDiagram *diagram = pw_canvas_get_diagram (canvas);
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);
  g_autofree char *labels =
      edge != NULL ? pw_labels_to_typed (edge->labels, &canvas->painter.notation) : NULL;

  if (edge != NULL)
    open_field (canvas, TYPING_LABELS, id, labels, typed);
  else if (pw_diagram_get_state (diagram, id) != NULL)
    open_field (canvas, TYPING_NAME, id, pw_diagram_get_state (diagram, id)->name, typed);
  else if (pw_diagram_get_note (diagram, id) != NULL)
    open_field (canvas, TYPING_NOTE, id, pw_diagram_get_note (diagram, id)->text, typed);
}

void
pw_typing_begin_caption (PwCanvas *canvas, PwId state)
{
  pw_canvas_settle (canvas);

  const char *caption = pw_diagram_get_state (pw_canvas_get_diagram (canvas), state)->caption;
  open_field (canvas, TYPING_CAPTION, state, caption != NULL ? caption : "", NULL);
}

void
pw_typing_begin_note (PwCanvas *canvas, PwPoint position)
{
  pw_canvas_settle (canvas);
  open_field (canvas, TYPING_NOTE, pw_diagram_add_note (pw_canvas_get_draft (canvas), "", position),
              NULL, "");
}

void
pw_typing_begin_edge (PwCanvas *canvas, PwId from, PwId to)
{
  PwDiagram *draft = pw_canvas_get_draft (canvas);
  const PwEdge *there = pw_diagram_find_edge (draft, from, to);

  if (there != NULL)
    open_field (canvas, TYPING_MORE_LABELS, there->id, NULL, "");
  else
    open_field (canvas, TYPING_NEW_LABELS,
                pw_edit_connect (draft, from, to, (const char *[]){ "", NULL }), NULL, "");
}
