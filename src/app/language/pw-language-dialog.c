/* The pages share one heading and one text; the stack holds only their buttons. */
#include "pw-language-dialog.h"

#include <glib/gi18n.h>

#include "pw-elimination-lesson.h"
#include "pw-export.h"
#include "pw-expression-entry.h"
#include "pw-generated-file.h"
#include "pw-job.h"
#include "pw-language-description.h"
#include "pw-lesson-start.h"
#include "pw-operand.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-word-panel.h"

/* Laying out more text would stall the window. Copy still copies all of it. */
#define MOST_BYTES_SHOWN 10000

#define PW_TYPE_LANGUAGE_DIALOG (pw_language_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PwLanguageDialog, pw_language_dialog, PW, LANGUAGE_DIALOG, AdwWindow)

struct _PwLanguageDialog {
  AdwWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkLabel *heading, *body;
  GtkSpinner *spinner;
  GtkTextView *text;
  GtkWidget *buttons;
  GtkStack *pages;
  GMenu *export_menu;

  PwLanguageDescription *answer; /* NULL until the current page's text has been computed. */
  GCancellable *asking;
};

G_DEFINE_FINAL_TYPE (PwLanguageDialog, pw_language_dialog, ADW_TYPE_WINDOW)

/* The input of the thread that computes a page's text. */
typedef struct {
  PwLanguageDialog *dialog;
  char *page;
  PwDiagram *diagram;
  PwNotation notation;
  PwPrintFlags flags;
  const PwExportFormat *format; /* Only for exporting the grammar. */
} Question;

static PwWorkspace *
get_window (PwLanguageDialog *self)
{
  return PW_WORKSPACE (gtk_window_get_transient_for (GTK_WINDOW (self)));
}

static Question *
question_new (PwLanguageDialog *dialog)
{
  Question *question = g_new (Question, 1);

  *question = (Question){ g_object_ref (dialog),
                          g_strdup (gtk_stack_get_visible_child_name (dialog->pages)),
                          pw_workspace_copy_diagram (get_window (dialog)),
                          pw_settings_get_notation (), pw_expression_get_print_flags () };
  return question;
}

static void
question_free (gpointer data)
{
  Question *question = data;

  g_object_unref (question->dialog);
  g_free (question->page);
  pw_diagram_free (question->diagram);
  g_free (question);
}

static gpointer
question_run (gpointer data, const PwBudget *budget, GError **error)
{
  Question *question = data;

  if (g_str_equal (question->page, "words"))
    return pw_language_description_new_words (question->diagram, &question->notation, budget,
                                              error);
  if (g_str_equal (question->page, "expression"))
    return pw_language_description_new_expression (question->diagram, question->flags, budget,
                                                   error);
  return pw_language_description_new_grammar (question->diagram, &question->notation, error);
}

static void
show (PwLanguageDialog *self, const char *heading, const char *body, const char *text)
{
  g_autoptr (GString) shown = g_string_new_len (text, (gssize) strnlen (text, MOST_BYTES_SHOWN));

  if (shown->len == MOST_BYTES_SHOWN) {
    g_string_truncate (shown, g_utf8_prev_char (shown->str + shown->len) - shown->str);
    g_string_append_printf (shown, "…\n\n%s", _ ("The rest is not shown; Copy takes all of it."));
  }
  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->body, body);
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text), shown->str, -1);
  gtk_widget_set_sensitive (self->buttons, *text != '\0');
}

static void
question_done (PwWorkspace *window, gpointer answer, const GError *error, gpointer data)
{
  PwLanguageDialog *self = ((Question *) data)->dialog;

  if (g_error_matches (error, PW_ERROR, PW_ERROR_CANCELLED))
    return;
  gtk_spinner_stop (self->spinner);
  self->answer = answer;
  if (answer != NULL)
    show (self, self->answer->heading, self->answer->body, self->answer->text);
  else
    show (self, _ ("Past a Limit"), error->message, "");
}

static void
ask (PwLanguageDialog *self)
{
  static const PwJobClass job_class = { question_run, question_done, question_free,
                                        (GDestroyNotify) pw_language_description_free };

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  g_clear_pointer (&self->answer, pw_language_description_free);
  gtk_label_set_text (self->heading, _ ("Working…"));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text), "", 0);
  gtk_spinner_start (self->spinner);
  pw_job_start (get_window (self), NULL, &job_class, question_new (self),
                pw_job_restart_cancellable (&self->asking));
}

static void
copy_cb (PwLanguageDialog *self)
{
  if (self->answer == NULL)
    return;
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), self->answer->text);
  adw_toast_overlay_add_toast (
      self->toasts, g_object_new (ADW_TYPE_TOAST, "title", _ ("Copied"), "timeout", 1, NULL));
}

static void
test_cb (PwLanguageDialog *self)
{
  if (self->answer == NULL)
    return;
  pw_word_panel_show (get_window (self), (const char *const *) self->answer->words);
  gtk_window_destroy (GTK_WINDOW (self));
}

static PwLesson *
make_lesson (gconstpointer diagram, const PwNotation *notation, const PwBudget *budget,
             GError **error)
{
  return pw_elimination_lesson_new (diagram, notation, budget, error);
}

static void
steps_cb (PwLanguageDialog *self)
{
  PwWorkspace *window = get_window (self);

  gtk_window_destroy (GTK_WINDOW (self));
  pw_lesson_start (window, &(PwLessonRecipe){ make_lesson, pw_workspace_copy_diagram (window),
                                              (GDestroyNotify) pw_diagram_free,
                                              _ ("Could Not Show the Steps") });
}

static GBytes *
write_grammar (gconstpointer data, const char *suffix, GError **error)
{
  const Question *question = data;
  PwExportOptions options = { .notation = question->notation };

  return pw_export_write_diagram (question->format, question->diagram, &options, NULL, error);
}

static void
export_action (GtkWidget *widget, const char *name, GVariant *format_id)
{
  PwLanguageDialog *self = PW_LANGUAGE_DIALOG (widget);
  Question *question = question_new (self);
  g_autofree char *title = pw_document_dup_stem (pw_workspace_get_document (get_window (self)));
  /* Translators: the name of a file; %s is the name of an automaton. */
  g_autofree char *stem = g_strdup_printf (_ ("%s grammar"), title);

  question->format =
      pw_export_format_find (PW_EXPORT_GRAMMAR, g_variant_get_string (format_id, NULL));
  pw_generated_file_save (
      PW_WORKSPACE (gtk_window_get_transient_for (GTK_WINDOW (self))), GTK_WINDOW (self),
      &(PwGeneratedFile){ _ ("Export the Grammar"), stem, question->format->suffix, write_grammar,
                          question, question_free });
}

static void
pw_language_dialog_unmap (GtkWidget *widget)
{
  g_cancellable_cancel (PW_LANGUAGE_DIALOG (widget)->asking);
  GTK_WIDGET_CLASS (pw_language_dialog_parent_class)->unmap (widget);
}

static void
pw_language_dialog_finalize (GObject *object)
{
  PwLanguageDialog *self = PW_LANGUAGE_DIALOG (object);

  g_clear_pointer (&self->answer, pw_language_description_free);
  g_clear_object (&self->asking);
  G_OBJECT_CLASS (pw_language_dialog_parent_class)->finalize (object);
}

static void
pw_language_dialog_class_init (PwLanguageDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_language_dialog_finalize;
  widget_class->unmap = pw_language_dialog_unmap;

  gtk_widget_class_install_action (widget_class, "grammar.export", "s", export_action);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-language-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, toasts);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, body);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, text);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, buttons);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, PwLanguageDialog, export_menu);
  gtk_widget_class_bind_template_callback (widget_class, ask);
  gtk_widget_class_bind_template_callback (widget_class, copy_cb);
  gtk_widget_class_bind_template_callback (widget_class, test_cb);
  gtk_widget_class_bind_template_callback (widget_class, steps_cb);
}

static void
pw_language_dialog_init (PwLanguageDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  PW_EXPORT_FOREACH_FORMAT (format, PW_EXPORT_GRAMMAR) {
    g_autofree char *action = g_strconcat ("grammar.export::", format->id, NULL);

    g_menu_append (self->export_menu, _ (format->label), action);
  }
  pw_expression_add_syntax_action (GTK_WIDGET (self));
  g_signal_connect_after (self, "map", G_CALLBACK (ask), NULL);
  g_signal_connect_object (pw_settings_get (), "changed::regex-syntax", G_CALLBACK (ask), self,
                           G_CONNECT_SWAPPED);
}

void
pw_language_dialog_show (PwWorkspace *window, const char *page)
{
  if (!pw_operand_check_front_tab (window, _ ("Could Not Describe the Language")))
    return;

  PwLanguageDialog *self = g_object_new (PW_TYPE_LANGUAGE_DIALOG, "transient-for", window, NULL);

  gtk_stack_set_visible_child_name (self->pages, page);
  gtk_widget_grab_focus (GTK_WIDGET (self->text));
  gtk_window_present (GTK_WINDOW (self));
}
