#include "pw-operand-dialog.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-dialogs.h"
#include "pw-expression-entry.h"
#include "pw-resources.h"

#define MOST_EDGES_TO_SURVEY 2000

#define PW_TYPE_OPERAND_DIALOG (pw_operand_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PwOperandDialog, pw_operand_dialog, PW, OPERAND_DIALOG, AdwWindow)

struct _PwOperandDialog {
  AdwWindow parent_instance;

  GtkLabel *question;
  GtkListBox *choices;
  PwExpressionEntry *entry;

  GPtrArray *documents; /* One for each row of `choices` but the last, which chooses a file. */
  PwOperandFunc chosen;
  gconstpointer data;
};

G_DEFINE_FINAL_TYPE (PwOperandDialog, pw_operand_dialog, ADW_TYPE_WINDOW)

static PwWorkspace *
get_window (PwOperandDialog *self)
{
  return PW_WORKSPACE (gtk_window_get_transient_for (GTK_WINDOW (self)));
}

static void
finish (PwOperandDialog *self, PwOperand *operand)
{
  self->chosen (get_window (self), operand, self->data);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
file_chosen_cb (GListModel *files, gpointer self)
{
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file != NULL)
    finish (self, pw_operand_new_for_file (file));
}

static void
row_activated_cb (PwOperandDialog *self, GtkListBoxRow *row)
{
  guint index = gtk_list_box_row_get_index (row);
  PwChooser chooser = { PW_CHOOSE_FILE, gtk_window_get_title (GTK_WINDOW (self)),
                        _ ("Automata, Tables and Exported Pictures"), pw_automaton_suffixes,
                        .beside =
                            pw_document_get_file (pw_workspace_get_document (get_window (self))) };

  if (index < self->documents->len)
    finish (self, pw_operand_new_for_document (self->documents->pdata[index]));
  else
    pw_dialog_choose (GTK_WINDOW (self), &chooser, file_chosen_cb, self);
}

static void
confirm_cb (PwOperandDialog *self)
{
  finish (self, pw_operand_new_for_regex (pw_expression_entry_dup_regex (self->entry)));
}

static void
pw_operand_dialog_finalize (GObject *object)
{
  g_ptr_array_unref (PW_OPERAND_DIALOG (object)->documents);
  G_OBJECT_CLASS (pw_operand_dialog_parent_class)->finalize (object);
}

static void
pw_operand_dialog_class_init (PwOperandDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_operand_dialog_finalize;

  g_type_ensure (PW_TYPE_EXPRESSION_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-operand-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PwOperandDialog, question);
  gtk_widget_class_bind_template_child (widget_class, PwOperandDialog, choices);
  gtk_widget_class_bind_template_child (widget_class, PwOperandDialog, entry);
  gtk_widget_class_bind_template_callback (widget_class, row_activated_cb);
  gtk_widget_class_bind_template_callback (widget_class, confirm_cb);
}

static void
pw_operand_dialog_init (PwOperandDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->documents = g_ptr_array_new_with_free_func (g_object_unref);
}

static AdwActionRow *
add_row (PwOperandDialog *self, const char *title, const char *icon)
{
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                    "title-lines", 1, NULL);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), title);
  adw_action_row_add_suffix (row, gtk_image_new_from_icon_name (icon));
  gtk_list_box_append (self->choices, GTK_WIDGET (row));
  return row;
}

static void
add_tabs (PwOperandDialog *self, PwWorkspace *window, gboolean with_itself)
{
  AdwTabView *tabs = pw_workspace_get_tabs (window);

  for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++) {
    PwPage *page = PW_PAGE (adw_tab_page_get_child (adw_tab_view_get_nth_page (tabs, i)));
    PwDocument *document = pw_page_get_document (page);
    guint n_states = pw_diagram_n_states (pw_document_get_diagram (document));
    gboolean is_front = page == pw_workspace_get_page (window);

    if (n_states == 0 || (is_front && !with_itself))
      continue;

    AdwActionRow *row = add_row (self, pw_document_get_title (document), "go-next-symbolic");
    g_autofree char *size = g_strdup_printf (
        is_front ? ngettext ("This tab, %u state", "This tab, %u states", n_states)
                 : ngettext ("Open tab, %u state", "Open tab, %u states", n_states),
        n_states);

    adw_action_row_set_subtitle (row, size);
    g_ptr_array_add (self->documents, g_object_ref (document));
  }
}

/* The diagram's alphabet. Returns NULL for a large diagram, whose compilation would delay the
 * dialog. */
static char *
list_symbols (const PwDiagram *diagram)
{
  g_autoptr (PwAutomaton) automaton = pw_diagram_n_edges (diagram) <= MOST_EDGES_TO_SURVEY
                                          ? pw_diagram_compile (diagram, NULL)
                                          : NULL;

  return automaton != NULL && automaton->n_symbols > 0
             ? g_ucs4_to_utf8 (automaton->symbols, automaton->n_symbols, NULL, NULL, NULL)
             : NULL;
}

void
pw_operand_dialog_show (PwWorkspace *window, const char *title, const char *question,
                        gboolean with_itself, PwOperandFunc chosen, gconstpointer data)
{
  PwOperandDialog *self =
      g_object_new (PW_TYPE_OPERAND_DIALOG, "transient-for", window, "title", title, NULL);
  g_autofree char *symbols =
      list_symbols (pw_document_get_diagram (pw_workspace_get_document (window)));

  self->chosen = chosen;
  self->data = data;
  gtk_label_set_text (self->question, question);
  add_tabs (self, window, with_itself);
  add_row (self, _ ("Choose a File…"), "document-open-symbolic");
  pw_expression_entry_set_alphabet (self->entry, symbols);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_window_present (GTK_WINDOW (self));
}
