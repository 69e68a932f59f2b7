#include "pw-word-panel.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-generated-file.h"
#include "pw-named-symbols.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-symbol.h"
#include "pw-word-jobs.h"
#include "pw-word-row.h"

#define PANEL_NAME "test"

#define PW_TYPE_WORD_PANEL (pw_word_panel_get_type ())
G_DECLARE_FINAL_TYPE (PwWordPanel, pw_word_panel, PW, WORD_PANEL, AdwBin)

struct _PwWordPanel {
  AdwBin parent_instance;

  GtkEditable *entry;
  GtkLabel *status;
  GtkStack *stack;
  GtkWidget *hint, *scroller, *list;

  GtkNoSelection *selection;
  GPtrArray *items;       /* The GtkListItems that show a word. */
  PwWordModel *words;     /* The front document's words. */
  guint64 revision;       /* The revision of the diagram on which the words were last run. */
  gboolean named_symbols; /* Whether that diagram has them. */
  GCancellable *judging_list, *judging_typed;
  char *error_message; /* Why the words cannot be run, or NULL. */
};

G_DEFINE_FINAL_TYPE (PwWordPanel, pw_word_panel, ADW_TYPE_BIN)

enum {
  PROP_HAS_WORDS = 1,
  N_PROPS
};

static GParamSpec *props[N_PROPS];

static guint
count_words (PwWordPanel *self)
{
  return self->words != NULL ? g_list_model_get_n_items (G_LIST_MODEL (self->words)) : 0;
}

static void
set_status (PwWordPanel *self, const char *text, const char *style)
{
  const char *classes[] = { "caption", style, NULL };

  gtk_label_set_text (self->status, text);
  gtk_widget_set_css_classes (GTK_WIDGET (self->status), classes);
}

static void
show_totals (PwWordPanel *self)
{
  guint n_words = count_words (self);
  g_autofree char *totals =
      n_words == 0 ? g_strdup ("")
                   : g_strdup_printf (
                         ngettext ("%u of %u word accepted", "%u of %u words accepted", n_words),
                         pw_word_model_count_accepted (self->words), n_words);

  if (self->error_message != NULL)
    set_status (self, self->error_message, "warning");
  else
    set_status (self, totals, "dim-label");
}

static void
typed_judged_cb (gpointer data, GArray *verdicts, const GError *error)
{
  if (verdicts == NULL) {
    set_status (data, error->message, "warning");
    return;
  }

  const PwVerdict *verdict = &g_array_index (verdicts, PwVerdict, 0);
  g_autofree char *text = pw_verdict_describe (verdict);

  set_status (data, text, verdict->outcome == PW_OUTCOME_ACCEPTED ? "success" : "error");
  g_array_unref (verdicts);
}

/* The line under the entry is about the word being typed, if there is one. */
static void
judge_typed (PwWordPanel *self)
{
  const char *typed = gtk_editable_get_text (self->entry);

  g_cancellable_cancel (self->judging_typed);
  if (*typed == '\0' || self->words == NULL) {
    show_totals (self);
    return;
  }

  GPtrArray *words = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (words, g_strdup (typed));
  pw_words_judge (GTK_WIDGET (self), words, &self->judging_typed, typed_judged_cb);
}

static void
show_item (PwWordPanel *self, GtkListItem *item)
{
  guint position = gtk_list_item_get_position (item);

  if (position < count_words (self))
    pw_word_row_show (PW_WORD_ROW (gtk_list_item_get_child (item)), self->words, position,
                      self->named_symbols);
}

static void
show_list (PwWordPanel *self)
{
  for (guint i = 0; i < self->items->len; i++)
    show_item (self, self->items->pdata[i]);
  gtk_stack_set_visible_child (self->stack, count_words (self) > 0 ? self->scroller : self->hint);
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_HAS_WORDS]);
}

static void
list_judged_cb (gpointer data, GArray *verdicts, const GError *error)
{
  PwWordPanel *self = data;

  g_free (self->error_message);
  self->error_message = error != NULL ? g_strdup (error->message) : NULL;
  pw_word_model_set_verdicts (self->words, verdicts);
  show_list (self);
  judge_typed (self);
}

/* Old verdicts stay until the new ones come, so that an edit does not make the list blink. */
static void
refresh (PwWordPanel *self)
{
  g_cancellable_cancel (self->judging_list);
  g_cancellable_cancel (self->judging_typed);
  if (self->words == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  show_list (self);
  if (count_words (self) == 0)
    list_judged_cb (self, NULL, NULL);
  else
    pw_words_judge (GTK_WIDGET (self), pw_word_model_copy_words (self->words), &self->judging_list,
                    list_judged_cb);
}

/* The list belongs to the document, so that it moves with a tab to another window. */
static PwWordModel *
get_words (PwDocument *document)
{
  if (pw_document_get_test_words (document) == NULL) {
    g_autoptr (PwWordModel) words = pw_word_model_new ();

    pw_document_set_test_words (document, G_LIST_MODEL (words));
  }
  return PW_WORD_MODEL (pw_document_get_test_words (document));
}

static void
set_named_symbols (PwWordPanel *self, gboolean named)
{
  if (named == self->named_symbols)
    return;
  self->named_symbols = named;
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->entry), named ? _ ("Spaces separate symbols")
                                                                 : _ ("Type a word, then Enter"));
}

static void
context_changed_cb (PwWordPanel *self, PwWorkspace *window)
{
  PwDocument *document = pw_workspace_get_document (window);
  PwWordModel *words = document != NULL ? get_words (document) : NULL;
  guint64 revision =
      document != NULL ? pw_diagram_get_revision (pw_document_get_diagram (document)) : 0;

  if (g_set_object (&self->words, words))
    gtk_no_selection_set_model (self->selection, G_LIST_MODEL (words));
  else if (revision == self->revision)
    return;
  self->revision = revision;
  if (document != NULL)
    set_named_symbols (self, pw_diagram_has_named_symbols (pw_document_get_diagram (document)));
  refresh (self);
}

static void
add_words (PwWorkspace *window, const char *const *words)
{
  PwWordPanel *self = PW_WORD_PANEL (pw_workspace_get_panel (window, PANEL_NAME));
  g_autoptr (GError) error = NULL;

  if (!pw_word_model_append (self->words, words, &error)) {
    pw_workspace_show_error (window, _ ("Too Many Words"), error);
    return;
  }
  refresh (self);
  if (words[0] != NULL && words[1] == NULL)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", count_words (self) - 1);
}

static void
add_typed_cb (PwWordPanel *self)
{
  const char *words[] = { gtk_editable_get_text (self->entry), NULL };

  add_words (pw_workspace_of (GTK_WIDGET (self)), words);
  gtk_editable_set_text (self->entry, "");
}

/* Several lines pasted into the entry are several words. */
static void
insert_text_cb (PwWordPanel *self, const char *text, int length, int *position, GtkEditable *source)
{
  g_autofree char *inserted = length >= 0 ? g_strndup (text, length) : g_strdup (text);

  if (strpbrk (inserted, "\r\n") != NULL) {
    g_signal_stop_emission_by_name (source, "insert-text");
    pw_words_read (pw_workspace_of (GTK_WIDGET (self)), NULL, inserted, add_words);
  }
}

static void
pasted_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (PwWorkspace) window = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (pw_workspace_get_document (window) == NULL)
    return;
  if (text != NULL)
    pw_words_read (window, NULL, text, add_words);
  else
    pw_workspace_toast (window, _ ("There is no text to paste."));
}

static void
paste_cb (PwWordPanel *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, pasted_cb,
                                 g_object_ref (pw_workspace_of (GTK_WIDGET (self))));
}

static void
file_chosen_cb (GListModel *files, gpointer window)
{
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file != NULL)
    pw_words_read (window, g_file_peek_path (file), NULL, add_words);
}

static void
load_cb (PwWordPanel *self)
{
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self));
  PwChooser chooser = { PW_CHOOSE_FILE, _ ("Load Words"),
                        .beside = pw_document_get_file (pw_workspace_get_document (window)) };

  pw_dialog_choose (GTK_WINDOW (window), &chooser, file_chosen_cb, window);
}

static GBytes *
write_words (gconstpointer data, const char *suffix, GError **error)
{
  const GPtrArray *words = data;
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < words->len; i++)
    g_string_append_c (g_string_append (text, words->pdata[i]), '\n');
  return g_string_free_to_bytes (text);
}

static void
save_cb (PwWordPanel *self)
{
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self));
  g_autofree char *automaton = pw_document_dup_stem (pw_workspace_get_document (window));
  /* Translators: the name of a file; %s is the name of a document. */
  g_autofree char *stem = g_strdup_printf (_ ("%s words"), automaton);

  pw_generated_file_save (window, GTK_WINDOW (window),
                          &(PwGeneratedFile){ _ ("Save the Words"), stem, "txt", write_words,
                                              pw_word_model_copy_words (self->words),
                                              (GDestroyNotify) g_ptr_array_unref });
}

static void
clear_cb (PwWordPanel *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  pw_word_model_remove (self->words, 0, count_words (self));
  refresh (self);
}

static void
remove_action (GtkWidget *widget, const char *name, GVariant *position)
{
  PwWordPanel *self = PW_WORD_PANEL (widget);

  pw_word_model_remove (self->words, g_variant_get_uint32 (position), 1);
  refresh (self);
}

static void
play_typed_cb (PwWordPanel *self)
{
  pw_words_play (pw_workspace_of (GTK_WIDGET (self)), gtk_editable_get_text (self->entry));
}

static void
play_row_cb (PwWordPanel *self, guint position)
{
  pw_words_play (pw_workspace_of (GTK_WIDGET (self)),
                 pw_word_model_get_word (self->words, position));
}

static void
setup_item_cb (PwWordPanel *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (PW_TYPE_WORD_ROW, NULL));
}

static void
bind_item_cb (PwWordPanel *self, GtkListItem *item)
{
  g_ptr_array_add (self->items, item);
  show_item (self, item);
}

static void
unbind_item_cb (PwWordPanel *self, GtkListItem *item)
{
  g_ptr_array_remove_fast (self->items, item);
}

static void
pw_word_panel_finalize (GObject *object)
{
  PwWordPanel *self = PW_WORD_PANEL (object);

  g_clear_object (&self->judging_list);
  g_clear_object (&self->judging_typed);
  g_clear_object (&self->selection);
  g_clear_object (&self->words);
  g_ptr_array_unref (self->items);
  g_free (self->error_message);
  G_OBJECT_CLASS (pw_word_panel_parent_class)->finalize (object);
}

static void
pw_word_panel_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HAS_WORDS)
    g_value_set_boolean (value, count_words (PW_WORD_PANEL (object)) > 0);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
pw_word_panel_class_init (PwWordPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_word_panel_finalize;
  G_OBJECT_CLASS (klass)->get_property = pw_word_panel_get_property;

  gtk_widget_class_install_action (widget_class, "words.remove", "u", remove_action);
  props[PROP_HAS_WORDS] = g_param_spec_boolean ("has-words", NULL, NULL, FALSE,
                                                G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, props);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-word-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, PwWordPanel, entry);
  gtk_widget_class_bind_template_child (widget_class, PwWordPanel, status);
  gtk_widget_class_bind_template_child (widget_class, PwWordPanel, stack);
  gtk_widget_class_bind_template_child (widget_class, PwWordPanel, hint);
  gtk_widget_class_bind_template_child (widget_class, PwWordPanel, scroller);
  gtk_widget_class_bind_template_child (widget_class, PwWordPanel, list);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, judge_typed);
  gtk_widget_class_bind_template_callback (widget_class, add_typed_cb);
  gtk_widget_class_bind_template_callback (widget_class, play_typed_cb);
  gtk_widget_class_bind_template_callback (widget_class, play_row_cb);
  gtk_widget_class_bind_template_callback (widget_class, load_cb);
  gtk_widget_class_bind_template_callback (widget_class, paste_cb);
  gtk_widget_class_bind_template_callback (widget_class, save_cb);
  gtk_widget_class_bind_template_callback (widget_class, clear_cb);
}

static void
pw_word_panel_init (PwWordPanel *self)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  gtk_widget_init_template (GTK_WIDGET (self));

  self->items = g_ptr_array_new ();
  self->selection = gtk_no_selection_new (NULL);
  g_signal_connect_object (factory, "setup", G_CALLBACK (setup_item_cb), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "bind", G_CALLBACK (bind_item_cb), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (unbind_item_cb), self, G_CONNECT_SWAPPED);
  g_object_set (self->list, "model", self->selection, "factory", factory, NULL);

  g_signal_connect_swapped (gtk_editable_get_delegate (self->entry), "insert-text",
                            G_CALLBACK (insert_text_cb), self);
  g_signal_connect_object (pw_settings_get (), "changed::empty-word", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
}

void
pw_word_panel_install (PwWorkspace *window)
{
  GtkWidget *self = g_object_new (PW_TYPE_WORD_PANEL, NULL);

  pw_workspace_add_panel (window, self, PANEL_NAME, C_ ("side panel", "Test"));
  g_signal_connect_object (window, "context-changed", G_CALLBACK (context_changed_cb), self,
                           G_CONNECT_SWAPPED);
}

void
pw_word_panel_show (PwWorkspace *window, const char *const *words)
{
  PwWordPanel *self = PW_WORD_PANEL (pw_workspace_get_panel (window, PANEL_NAME));

  pw_workspace_show_panel (window, PANEL_NAME);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  if (words == NULL)
    return;

  GStrv texts = g_new0 (char *, g_strv_length ((char **) words) + 1);

  for (guint i = 0; words[i] != NULL; i++)
    texts[i] = pw_word_spell (words[i]);
  add_words (window, (const char *const *) texts);
  g_strfreev (texts);
}
