#include "pw-typing.h"

#include <glib/gi18n.h>

#include "pw-canvas-private.h"
#include "pw-edit.h"
#include "pw-inline-entry.h"
#include "pw-label-reader.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-signs.h"
#include "pw-symbol-names.h"

#define LONGEST_READING 120 /* Characters of the labels that show under the entry. */

typedef enum {
  TYPING_NAME,
  TYPING_LABELS,
  TYPING_NEW_LABELS,  /* Of an edge that the preview shows with ε for now. */
  TYPING_MORE_LABELS, /* Added to those that the edge has. */
  TYPING_CAPTION,
  TYPING_NOTE,
} Kind;

struct PwTyping {
  PwCanvas *canvas;
  GtkWidget *entry; /* NULL unless text is being typed. */
  Kind kind;
  PwId id;
  char *original;  /* Accepting this text changes nothing. May be NULL. */
  gboolean edited; /* The text has changed since the entry opened. */
};

PwTyping *
pw_typing_new (PwCanvas *canvas)
{
  PwTyping *self = g_new0 (PwTyping, 1);

  self->canvas = canvas;
  return self;
}

void
pw_typing_free (PwTyping *self)
{
  g_free (self);
}

gboolean
pw_typing_is_active (const PwTyping *self)
{
  return self->entry != NULL;
}

GtkWidget *
pw_typing_get_entry (const PwTyping *self)
{
  return self->entry;
}

static const PwNotation *
get_notation (PwTyping *self)
{
  return &pw_diagram_renderer_get_painter (pw_canvas_get_renderer (self->canvas))->notation;
}

static gboolean
is_typing_labels (const PwTyping *self)
{
  return self->kind >= TYPING_LABELS && self->kind <= TYPING_MORE_LABELS;
}

static PwRect
get_anchor (PwTyping *self)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  PwRect box = pw_item_get_bounds (diagram, self->id);

  if (self->kind == TYPING_CAPTION) {
    PwRect caption = pw_state_get_caption_bounds (pw_diagram_get_state (diagram, self->id));

    box.y += box.height + 2;
    box.height = MAX (caption.height, 30 / pw_canvas_get_transform (self->canvas)->zoom);
  }
  box = pw_view_transform_rect_to_screen (pw_canvas_get_transform (self->canvas), box);

  /* Beside the labels that are there, so that they can be read. */
  if (self->kind == TYPING_MORE_LABELS)
    box = (PwRect){ box.x + box.width + 30, box.y, 0, box.height };
  return box;
}

void
pw_typing_follow_view (PwTyping *self)
{
  if (self->entry != NULL)
    pw_inline_entry_set_anchor (PW_INLINE_ENTRY (self->entry), get_anchor (self),
                                self->kind != TYPING_NOTE);
}

const char *
pw_typing_get_hint (PwTyping *self)
{
  if (self->kind == TYPING_NAME)
    return _ ("Enter keeps the name, and Escape cancels.");
  if (self->kind >= TYPING_CAPTION)
    return _ ("Enter keeps the text, Shift+Enter begins a new line, and Escape cancels.");
  return _ ("Type symbols such as a, b or 0-9, or nothing for the empty word. Then press Enter.");
}

static void
discard_entry (gpointer entry)
{
  GtkWidget *canvas = gtk_widget_get_parent (entry);

  gtk_widget_unparent (entry);
  g_object_unref (canvas);
}

static void
close_entry (PwTyping *self)
{
  GtkWidget *entry = g_steal_pointer (&self->entry);

  g_clear_pointer (&self->original, g_free);
  g_signal_handlers_disconnect_by_data (entry, self);
  if (gtk_widget_get_focus_child (entry) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_hide (entry);

  /* GTK would drop an event that is still on its way up from the entry, such as Ctrl+S. */
  g_object_ref (self->canvas);
  g_idle_add_once (discard_entry, entry);
  pw_canvas_update_status (self->canvas);
}

void
pw_typing_cancel (PwTyping *self)
{
  if (self->entry == NULL)
    return;
  close_entry (self);
  pw_canvas_set_preview (self->canvas, NULL);
}

static void
name_symbols_cb (PwCanvas *canvas)
{
  pw_canvas_end_interaction (canvas);
  pw_symbol_names_turn_on (pw_canvas_get_document (canvas));
}

/* With named symbols, a label such as "coin push" may be a list without its commas. */
static void
warn_about_name (PwTyping *self, const PwEdge *edge, const char *const *labels)
{
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self->canvas));
  g_auto (GStrv) present = pw_labels_spell (edge->labels);

  for (; window != NULL && *labels != NULL; labels++)
    if (!g_strv_contains ((const char *const *) present, *labels) &&
        pw_symbol_names_warn_about_space (window, *labels))
      return;
}

/* A label of several characters may be a list without its commas, or the name of one symbol. Warn
 * about the diagram's first such label, and about every one that has a space. */
static void
warn_about_word (PwTyping *self, const PwDiagram *diagram, const PwEdge *edge,
                 const char *const *labels)
{
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self->canvas));

  for (; window != NULL && *labels != NULL; labels++) {
    if (pw_label_classify (*labels, NULL, NULL) != PW_LABEL_WORD ||
        g_strv_contains ((const char *const *) edge->labels, *labels) ||
        (strchr (*labels, ' ') == NULL && pw_diagram_has_word_labels (diagram)))
      continue;

    g_autofree char *word = pw_word_to_text (*labels, get_notation (self));
    g_autofree char *message =
        g_strdup_printf (_ ("“%s” is read letter by letter. Commas separate symbols."), word);

    pw_workspace_toast_with_button (window, message, _ ("Make Each Label One Symbol"),
                                    G_CALLBACK (name_symbols_cb), self->canvas);
    return;
  }
}

/* `uses` may be NULL. */
static GStrv
read_labels (PwTyping *self, const char *text, PwLabelUses *uses, GError **error)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  g_autoptr (PwLabelScope) scope = pw_label_scope_new (diagram, PW_LABELS_TYPED);
  PwLabelReading reading = {
    .source = PW_LABELS_TYPED,
    .scope = scope,
    .from = pw_diagram_get_edge (diagram, self->id)->from,
    .replaced = self->kind != TYPING_MORE_LABELS ? self->id : PW_NO_ID,
  };
  GStrv labels = pw_labels_read (text, &reading, error);

  if (uses != NULL)
    *uses = reading.uses;
  return labels;
}

static gboolean
is_in_alphabet (const PwDiagram *diagram, const char *symbol)
{
  g_autofree char *name = pw_label_to_name (symbol);
  const char *stored = pw_diagram_has_named_symbols (diagram) ? name : symbol;

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    if (g_strv_contains (pw_diagram_edge_at (diagram, i)->labels, stored))
      return TRUE;
  return strstr (pw_diagram_get_alphabet (diagram), stored) != NULL;
}

/* A hint if the label is a new symbol that was probably meant as ε or as no move, or else NULL. */
static char *
describe_doubtful_symbol (PwTyping *self, const char *label)
{
  gunichar symbol = 0;

  if (pw_label_classify (label, &symbol, NULL) != PW_LABEL_SYMBOL)
    return NULL;

  gboolean is_empty_set =
      symbol == U'Ø' || (pw_sign_get_plain (symbol) == U'∅' && !pw_sign_is_also_letter (symbol));

  if ((!is_empty_set && symbol != 'e' && symbol != 'E') ||
      is_in_alphabet (pw_canvas_get_diagram (self->canvas), label))
    return NULL;
  if (is_empty_set)
    return g_strdup_printf (_ ("Read as the symbol %s. For no move, draw no edge."), label);
  return g_strdup_printf (_ ("Read as the letter %s. For the empty word, type nothing."), label);
}

/* How the text is read, or NULL if that is plain from the text itself. */
static char *
describe_reading (PwTyping *self, const char *text)
{
  PwLabelUses uses;
  g_auto (GStrv) labels = read_labels (self, text, &uses, NULL);

  if (labels == NULL || *text == '\0')
    return NULL;

  char *doubt =
      g_strv_length (labels) == 1 && uses == 0 ? describe_doubtful_symbol (self, labels[0]) : NULL;

  if (doubt != NULL)
    return doubt;

  g_autofree char *shown = pw_labels_to_text ((const char *const *) labels, get_notation (self));
  gboolean spells_empty_word = (uses & PW_USES_EMPTY_WORD) &&
                               strstr (text, pw_notation_empty_word (get_notation (self))) == NULL;
  gboolean has_range = FALSE;

  for (guint i = 0; labels[i] != NULL; i++)
    has_range |= pw_label_is_plain_range (labels[i]);
  if (!(uses & (PW_USES_OTHER_LIST | PW_USES_ALPHABET | PW_USES_CLASS)) && !spells_empty_word &&
      !has_range)
    return NULL;

  g_autofree char *start =
      g_utf8_substring (shown, 0, MIN (g_utf8_strlen (shown, -1), LONGEST_READING));
  g_autofree char *list = g_strconcat (start, strlen (start) < strlen (shown) ? "…" : "", NULL);

  /* Translators: %s is what the user typed, as the program understands it. */
  return g_strdup_printf (_ ("Read as: %s"), list);
}

static void
changed_cb (PwTyping *self)
{
  g_autofree char *text = pw_inline_entry_dup_text (PW_INLINE_ENTRY (self->entry));
  g_autofree char *hint = NULL;

  self->edited = TRUE;
  if (self->kind == TYPING_NAME)
    hint = pw_diagram_describe_same_name (pw_canvas_get_diagram (self->canvas), self->id,
                                          g_strstrip (text));
  else if (is_typing_labels (self))
    hint = describe_reading (self, text);
  if (hint != NULL)
    pw_inline_entry_show_hint (PW_INLINE_ENTRY (self->entry), hint);
}

static void
write_name (PwTyping *self, PwDiagram *preview, const char *name)
{
  g_autofree char *warning = pw_diagram_describe_same_name (preview, self->id, name);
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self->canvas));

  if (warning != NULL && window != NULL)
    pw_workspace_toast (window, warning);
  pw_edit_set_name (preview, self->id, name);
}

static void
write_caption (PwTyping *self, PwDiagram *preview, const char *caption)
{
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self->canvas));

  if (window != NULL && *caption != '\0' &&
      !pw_diagram_renderer_get_painter (pw_canvas_get_renderer (self->canvas))->shows_captions)
    pw_workspace_toast (
        window, _ ("Captions are hidden. Choose State Captions in the main menu to show them."));
  pw_edit_set_caption (preview, self->id, caption);
}

static gboolean
write_labels (PwTyping *self, PwDiagram *preview, const char *text, GError **error)
{
  g_auto (GStrv) labels = read_labels (self, text, NULL, error);
  const PwEdge *edge = pw_diagram_get_edge (preview, self->id);

  if (labels == NULL)
    return FALSE;
  if (pw_diagram_has_named_symbols (preview))
    warn_about_name (self, edge, (const char *const *) labels);
  else
    warn_about_word (self, preview, edge, (const char *const *) labels);
  if (self->kind == TYPING_MORE_LABELS)
    pw_edit_connect (preview, edge->from, edge->to, (const char *const *) labels);
  else
    pw_edit_set_labels (preview, self->id, (const char *const *) labels);
  return TRUE;
}

static gboolean
write_text (PwTyping *self, PwDiagram *preview, char *text, GError **error)
{
  if (g_strcmp0 (text, self->original) == 0)
    return TRUE;
  if (self->kind == TYPING_NAME)
    write_name (self, preview, g_strstrip (text));
  else if (self->kind == TYPING_CAPTION)
    write_caption (self, preview, g_strstrip (text));
  else if (self->kind == TYPING_NOTE)
    pw_edit_set_note (preview, self->id, g_strchomp (text));
  else
    return write_labels (self, preview, text, error);
  return TRUE;
}

static gboolean
try_to_accept (PwTyping *self, GError **error)
{
  g_autofree char *text = pw_inline_entry_dup_text (PW_INLINE_ENTRY (self->entry));
  PwDiagram *preview = pw_canvas_edit_preview (self->canvas);

  if (!write_text (self, preview, text, error))
    return FALSE;

  /* At the keyboard, the next edge most likely starts where this one ends. */
  gboolean is_new_edge = self->kind == TYPING_NEW_LABELS || self->kind == TYPING_MORE_LABELS;
  PwId next = is_new_edge ? pw_diagram_get_edge (preview, self->id)->to : self->id;

  close_entry (self);
  pw_canvas_commit_preview (self->canvas);
  if (pw_keyboard_is_in_use (pw_canvas_get_keyboard (self->canvas)))
    pw_selection_set (pw_canvas_get_selection (self->canvas), next);
  return TRUE;
}

void
pw_typing_accept (PwTyping *self)
{
  g_autoptr (GError) error = NULL;

  /* Erasing a label and leaving means giving up, not ε. And nothing on screen says that an empty
   * entry beside an edge would add ε to it. */
  if (self->entry != NULL && is_typing_labels (self) &&
      (self->edited || self->kind == TYPING_MORE_LABELS)) {
    g_autofree char *text = pw_inline_entry_dup_text (PW_INLINE_ENTRY (self->entry));

    if (*g_strstrip (text) == '\0')
      pw_typing_cancel (self);
  }
  if (self->entry == NULL || try_to_accept (self, &error))
    return;
  pw_typing_cancel (self);
  pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self->canvas)), error->message);
}

static void
accept_cb (PwTyping *self)
{
  g_autoptr (GError) error = NULL;

  if (!try_to_accept (self, &error))
    pw_inline_entry_show_error (PW_INLINE_ENTRY (self->entry), error->message);
}

static void
open_entry (PwTyping *self, Kind kind, PwId id, const char *original, const char *typed)
{
  const char *title = kind == TYPING_NAME      ? _ ("Name")
                      : kind == TYPING_CAPTION ? _ ("Caption")
                      : kind == TYPING_NOTE    ? _ ("Note")
                                               : _ ("Label");
  const char *placeholder =
      kind != TYPING_NAME ? pw_notation_empty_word (get_notation (self)) : NULL;
  PwInlineEntry *entry = pw_inline_entry_new (title, placeholder, kind >= TYPING_CAPTION);

  self->kind = kind;
  self->id = id;
  self->edited = typed != NULL && *typed != '\0';
  self->original = g_strdup (original);
  self->entry = GTK_WIDGET (entry);
  gtk_widget_set_parent (self->entry, GTK_WIDGET (self->canvas));
  g_signal_connect_swapped (entry, "accept", G_CALLBACK (accept_cb), self);
  g_signal_connect_swapped (entry, "cancel", G_CALLBACK (pw_typing_cancel), self);
  g_signal_connect_swapped (entry, "leave", G_CALLBACK (pw_typing_accept), self);
  pw_inline_entry_start (entry, typed != NULL ? typed : original, typed == NULL);
  g_signal_connect_swapped (entry, "changed", G_CALLBACK (changed_cb), self);
  if (is_typing_labels (self))
    pw_inline_entry_offer_item (entry, placeholder, _ ("Add the Empty Word"));

  pw_canvas_show_preview (self->canvas);
  if (pw_keyboard_is_in_use (pw_canvas_get_keyboard (self->canvas)) ||
      !pw_rect_contains (
          pw_view_transform_get_area (pw_canvas_get_transform (self->canvas)),
          pw_rect_centre (pw_item_get_bounds (pw_canvas_get_diagram (self->canvas), id))))
    pw_canvas_reveal (self->canvas, &id, 1);
  pw_typing_follow_view (self);
  pw_canvas_update_status (self->canvas);
}

void
pw_typing_begin (PwTyping *self, PwId id, const char *typed)
{
  pw_canvas_end_interaction (self->canvas);

  const PwDiagram *diagram = pw_canvas_get_diagram (self->canvas);
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);
  g_autofree char *labels =
      edge != NULL ? pw_labels_to_typed (edge->labels, get_notation (self)) : NULL;

  if (edge != NULL)
    open_entry (self, TYPING_LABELS, id, labels, typed);
  else if (pw_diagram_get_state (diagram, id) != NULL)
    open_entry (self, TYPING_NAME, id, pw_diagram_get_state (diagram, id)->name, typed);
  else if (pw_diagram_get_note (diagram, id) != NULL)
    open_entry (self, TYPING_NOTE, id, pw_diagram_get_note (diagram, id)->text, typed);
}

void
pw_typing_begin_caption (PwTyping *self, PwId state)
{
  pw_canvas_end_interaction (self->canvas);

  const char *caption = pw_diagram_get_state (pw_canvas_get_diagram (self->canvas), state)->caption;
  open_entry (self, TYPING_CAPTION, state, caption != NULL ? caption : "", NULL);
}

void
pw_typing_begin_note (PwTyping *self, PwPoint position)
{
  pw_canvas_end_interaction (self->canvas);
  open_entry (self, TYPING_NOTE,
              pw_diagram_add_note (pw_canvas_edit_preview (self->canvas), "", position), NULL, "");
}

void
pw_typing_begin_edge (PwTyping *self, PwId from, PwId to)
{
  PwDiagram *preview = pw_canvas_edit_preview (self->canvas);
  const PwEdge *there = pw_diagram_find_edge (preview, from, to);

  if (there != NULL)
    open_entry (self, TYPING_MORE_LABELS, there->id, NULL, "");
  else
    open_entry (self, TYPING_NEW_LABELS,
                pw_edit_connect (preview, from, to, (const char *[]){ "", NULL }), NULL, "");
}
