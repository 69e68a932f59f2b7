#include "pw-dialogs.h"

#include <glib/gi18n.h>

#include "pw-settings.h"

const char *const pw_automaton_suffixes[] = {
  "jff", "jflap", "att", "csv", "tsv", "md", "txt", "png", "svg", NULL,
};

typedef struct {
  PwAnswerFunc answered;
  gpointer data;
  char *escape;
} Question;

static void
answer_cb (Question *question, const char *id)
{
  PwAnswerFunc answered = question->answered;

  question->answered = NULL;
  if (answered != NULL)
    answered (id, question->data);
}

/* A dialog that is destroyed with its parent emits no response, so answer as Escape would. */
static void
question_free (gpointer data, GClosure *closure)
{
  Question *question = data;

  answer_cb (question, question->escape);
  g_free (question->escape);
  g_free (question);
}

void
pw_dialog_ask (GtkWindow *parent, const char *heading, const char *body, GtkWidget *extra,
               const PwChoice *choices, guint n_choices, PwAnswerFunc answered, gpointer data)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));
  const PwChoice *last = &choices[n_choices - 1];
  Question *question = g_new (Question, 1);

  *question = (Question){ answered, data, g_strdup (choices[0].id) };
  for (guint i = 0; i < n_choices; i++) {
    adw_message_dialog_add_response (dialog, choices[i].id, choices[i].label);
    adw_message_dialog_set_response_appearance (dialog, choices[i].id, choices[i].appearance);
  }
  adw_message_dialog_set_close_response (dialog, choices[0].id);
  adw_message_dialog_set_default_response (
      dialog, last->appearance != ADW_RESPONSE_DESTRUCTIVE ? last->id : choices[0].id);
  adw_message_dialog_set_extra_child (dialog, extra);
  g_signal_connect_data (dialog, "response", G_CALLBACK (answer_cb), question, question_free,
                         G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

typedef struct {
  GtkWindow *parent;
  char *suffix; /* Appended to a saved name that has no suffix; or NULL. */
  GListStore *files;
  PwChosenFunc chosen;
  gpointer data;
} Choosing;

static void
finish_choosing (Choosing *self, gboolean accepted)
{
  self->chosen (accepted ? G_LIST_MODEL (self->files) : NULL, self->data);
  g_object_unref (self->parent);
  g_object_unref (self->files);
  g_free (self->suffix);
  g_free (self);
}

static void
replace_answered_cb (const char *id, gpointer self)
{
  finish_choosing (self, g_str_equal (id, "replace"));
}

/* The chooser confirmed overwriting only the name as typed, so confirm the name with its suffix
 * here. */
static void
add_suffix (Choosing *self, GFile *folder, const char *typed)
{
  g_autofree char *name = g_strconcat (typed, ".", self->suffix, NULL);
  g_autoptr (GFile) file = g_file_get_child (folder, name);

  g_list_store_splice (self->files, 0, 1, (gpointer *) &file, 1);
  if (!g_file_query_exists (file, NULL)) {
    finish_choosing (self, TRUE);
    return;
  }

  PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                         { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE } };
  g_autofree char *shown = g_filename_display_name (name);
  g_autofree char *body = g_strdup_printf (_ ("A file named “%s” already exists."), shown);
  pw_dialog_ask (self->parent, _ ("Replace the File?"), body, NULL, choices, G_N_ELEMENTS (choices),
                 replace_answered_cb, self);
}

static void
chooser_response_cb (GtkFileChooser *chooser, int response, Choosing *self)
{
  g_autoptr (GListModel) files =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_files (chooser) : NULL;

  for (guint i = 0; files != NULL && i < g_list_model_get_n_items (files); i++) {
    g_autoptr (GFile) file = g_list_model_get_item (files, i);

    g_list_store_append (self->files, file);
  }
  g_object_unref (chooser);

  g_autoptr (GFile) first = g_list_model_get_item (G_LIST_MODEL (self->files), 0);
  g_autoptr (GFile) folder = first != NULL ? g_file_get_parent (first) : NULL;

  if (folder != NULL) {
    g_autofree char *address = g_file_get_uri (folder);
    g_autofree char *name = g_file_get_basename (first);
    const char *dot = strrchr (name, '.');

    g_settings_set_string (pw_settings_get (), "last-folder", address);
    /* "exercise 1.2" has no suffix. */
    if (self->suffix != NULL && (dot == NULL || !g_ascii_isalpha (dot[1]) || strlen (dot) < 3)) {
      add_suffix (self, folder, name);
      return;
    }
  }
  finish_choosing (self, first != NULL);
}

static void
add_filters (GtkFileChooser *dialog, const PwChooser *chooser)
{
  g_autoptr (GtkFileFilter) wanted = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (wanted, chooser->filter_name);
  for (const char *const *suffix = chooser->suffixes; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (wanted, *suffix);
  gtk_file_filter_set_name (all, _ ("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (dialog, wanted);
  gtk_file_chooser_add_filter (dialog, all);
}

static GFile *
find_first_folder (const PwChooser *chooser)
{
  g_autofree char *last = g_settings_get_string (pw_settings_get (), "last-folder");

  if (chooser->beside != NULL)
    return g_file_get_parent (chooser->beside);
  return *last != '\0' ? g_file_new_for_uri (last) : NULL;
}

void
pw_dialog_choose (GtkWindow *parent, const PwChooser *chooser, PwChosenFunc chosen, gpointer data)
{
  gboolean saving = chooser->mode == PW_CHOOSE_SAVE;
  GtkFileChooserAction action = saving ? GTK_FILE_CHOOSER_ACTION_SAVE
                                : chooser->mode == PW_CHOOSE_FOLDER
                                    ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER
                                    : GTK_FILE_CHOOSER_ACTION_OPEN;
  GtkFileChooser *dialog =
      GTK_FILE_CHOOSER (gtk_file_chooser_native_new (chooser->title, parent, action, NULL, NULL));
  g_autoptr (GFile) folder = find_first_folder (chooser);
  Choosing *self = g_new (Choosing, 1);

  *self = (Choosing){
    .parent = g_object_ref (parent),
    .suffix = saving && chooser->suffixes != NULL ? g_strdup (chooser->suffixes[0]) : NULL,
    .files = g_list_store_new (G_TYPE_FILE),
    .chosen = chosen,
    .data = data,
  };

  gtk_file_chooser_set_select_multiple (dialog, chooser->mode == PW_CHOOSE_FILES);
  if (chooser->filter_name != NULL && chooser->suffixes != NULL)
    add_filters (dialog, chooser);
  if (folder != NULL && g_file_is_native (folder) && g_file_query_exists (folder, NULL))
    gtk_file_chooser_set_current_folder (dialog, folder, NULL);
  if (saving && chooser->name != NULL)
    gtk_file_chooser_set_current_name (dialog, chooser->name);

  g_signal_connect (dialog, "response", G_CALLBACK (chooser_response_cb), self);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}
