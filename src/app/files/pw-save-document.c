#include "pw-save-document.h"

#include <glib/gi18n.h>

#include "pw-dialogs.h"
#include "pw-document-file.h"
#include "pw-editor.h"
#include "pw-file.h"
#include "pw-jff.h"
#include "pw-recent-files.h"
#include "pw-write-task.h"

typedef struct {
  PwDocument *document;
  PwPage *page; /* Weak. */
  PwSaveMode mode;
  PwSavedFunc saved;
  gpointer data;

  GFile *file;
  gboolean confirmed; /* The user has agreed to replace whatever is there. */

  /* For the thread. */
  PwDiagram *diagram;
  guint64 checkpoint;
  char *stamp; /* Before writing, the stamp that the file should have; afterwards, its new stamp. */
  gboolean written, changed_on_disk;
  GError *error;
} Save;

static void begin (Save *self);
static void choose_name (Save *self);
static void write_file (Save *self);

/* The unfinished saves of all documents, oldest first. Only the oldest of a document is running. */
static GList *unfinished;

static Save *
find_oldest (PwDocument *document)
{
  for (GList *l = unfinished; l != NULL; l = l->next)
    if (((Save *) l->data)->document == document)
      return l->data;
  return NULL;
}

/* NULL once the tab or its window has closed. */
static PwWorkspace *
get_window (const Save *self)
{
  PwWorkspace *window = self->page != NULL ? pw_workspace_of (GTK_WIDGET (self->page)) : NULL;

  return window != NULL && gtk_widget_get_realized (GTK_WIDGET (window)) ? window : NULL;
}

static void
finish (Save *self, gboolean done)
{
  unfinished = g_list_remove (unfinished, self);

  Save *next = find_oldest (self->document);
  if (self->saved != NULL)
    self->saved (done, self->data);
  if (next != NULL)
    begin (next);

  g_object_unref (self->document);
  g_clear_weak_pointer (&self->page);
  g_clear_object (&self->file);
  g_clear_error (&self->error);
  g_free (self->stamp);
  g_free (self);
}

static void
answered_cb (const char *id, gpointer data)
{
  Save *self = data;

  if (g_str_equal (id, "cancel") || get_window (self) == NULL) {
    finish (self, FALSE);
  } else if (g_str_equal (id, "save-as")) {
    choose_name (self);
  } else {
    self->confirmed = TRUE;
    write_file (self);
  }
}

static void
report_failure (Save *self)
{
  PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                         { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *name = pw_document_file_dup_name (self->file);
  g_autofree char *heading = g_strdup_printf (_ ("Cannot Save “%s”"), name);
  g_autofree char *body = g_strjoin (" ", self->error->message,
                                     _ ("Your work is still open, and no file was changed."), NULL);
  /* Save As does not help when the document is too large. */
  guint n_choices = g_error_matches (self->error, PW_ERROR, PW_ERROR_LIMIT) ? 1 : 2;

  g_clear_error (&self->error);
  pw_dialog_ask (GTK_WINDOW (get_window (self)), heading, body, NULL, choices, n_choices,
                 answered_cb, self);
}

static void
ask_before_overwriting (Save *self)
{
  PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                         { "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE },
                         { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *body = g_strdup_printf (
      _ ("Another program has changed “%s” since it was opened here. Overwriting it loses those changes."),
      pw_document_get_title (self->document));

  pw_dialog_ask (GTK_WINDOW (get_window (self)), _ ("The File Has Changed on Disk"), body, NULL,
                 choices, G_N_ELEMENTS (choices), answered_cb, self);
}

static void
write_in_thread (gpointer data)
{
  Save *self = data;
  const char *path = pw_document_file_get_path (self->file, &self->error);
  g_autoptr (GBytes) bytes = path != NULL ? pw_jff_write (self->diagram, &self->error) : NULL;

  self->changed_on_disk =
      bytes != NULL && !self->confirmed && pw_document_file_has_changed (self->file, self->stamp);
  self->written =
      bytes != NULL && !self->changed_on_disk && pw_file_write (path, bytes, &self->error);
  if (self->written) {
    g_free (self->stamp);
    self->stamp = pw_file_get_stamp (path);
  }
}

static void
written_cb (gpointer data)
{
  Save *self = data;

  g_clear_pointer (&self->diagram, pw_diagram_free);
  if (self->written) {
    pw_document_file_set (self->document, self->file, self->stamp);
    pw_document_mark_saved (self->document, self->checkpoint);
    pw_recent_files_add (self->file);
  }

  if (self->written || get_window (self) == NULL)
    finish (self, self->written);
  else if (self->changed_on_disk)
    ask_before_overwriting (self);
  else
    report_failure (self);
}

static void
write_file (Save *self)
{
  const PwDiagram *diagram = pw_document_get_diagram (self->document);

  pw_document_commit (self->document);
  self->diagram = pw_diagram_copy (diagram);
  self->checkpoint = pw_diagram_get_checkpoint (diagram);
  g_free (self->stamp);
  self->stamp = g_strdup (pw_document_get_stamp (self->document));
  pw_write_task_start (write_in_thread, written_cb, self);
}

/* .jff content under one of these names would destroy a picture, or mislead JFLAP 8, which goes by
 * the suffix. */
static gboolean
names_another_format (GFile *file)
{
  static const char *const suffixes[] = { ".png", ".svg", ".pdf",   ".tex", ".dot",
                                          ".att", ".csv", ".jflap", NULL };
  g_autofree char *name = pw_document_file_dup_name (file);
  g_autofree char *lower = g_ascii_strdown (name, -1);
  const char *suffix = strrchr (lower, '.');

  return suffix != NULL && g_strv_contains (suffixes, suffix);
}

static void
name_chosen_cb (GListModel *files, gpointer data)
{
  Save *self = data;

  if (files == NULL || get_window (self) == NULL) {
    finish (self, FALSE);
    return;
  }

  g_clear_object (&self->file);
  self->file = g_list_model_get_item (files, 0);
  self->confirmed = TRUE;
  if (names_another_format (self->file)) {
    g_set_error_literal (
        &self->error, PW_ERROR, PW_ERROR_UNSUPPORTED,
        _ ("Documents are saved as .jff, so choose a name that ends in .jff. Export makes pictures and other formats."));
    report_failure (self);
  } else {
    write_file (self);
  }
}

static char *
propose_name (PwDocument *document)
{
  g_autofree char *stem = g_strdelimit (pw_document_dup_stem (document), "/", '-');
  g_autofree char *name = g_strconcat (stem, ".jff", NULL);

  if (pw_document_get_source (document) == NULL ||
      g_ascii_strcasecmp (name, pw_document_get_title (document)) != 0)
    return g_steal_pointer (&name);
  /* Translators: a file name for the .jff copy of a file in another format; keep the suffix. */
  return g_strdup_printf (_ ("%s (converted).jff"), stem);
}

static void
choose_name (Save *self)
{
  GFile *source = pw_document_get_source (self->document);
  g_autofree char *name = propose_name (self->document);
  PwChooser chooser = {
    .mode = PW_CHOOSE_SAVE,
    .title = source != NULL ? _ ("Save as a Classic JFLAP File") : _ ("Save As"),
    .filter_name = _ ("JFLAP Files"),
    .suffixes = (const char *[]){ "jff", NULL },
    .name = name,
    .beside = source != NULL ? source : pw_document_get_file (self->document),
  };

  pw_dialog_choose (GTK_WINDOW (get_window (self)), &chooser, name_chosen_cb, self);
}

static void
begin (Save *self)
{
  GFile *file = pw_document_get_file (self->document);

  if (self->mode == PW_SAVE_NOTHING || get_window (self) == NULL) {
    finish (self, self->mode == PW_SAVE_NOTHING);
  } else if (self->mode == PW_SAVE_AS || file == NULL) {
    choose_name (self);
  } else {
    self->file = g_object_ref (file);
    write_file (self);
  }
}

void
pw_save_document_commit_typing (PwPage *page)
{
  pw_canvas_end_interaction (pw_editor_get_canvas (pw_page_get_editor (page)));
}

void
pw_save_document_start (PwPage *page, PwSaveMode mode, PwSavedFunc saved, gpointer data)
{
  Save *self = g_new (Save, 1);

  pw_save_document_commit_typing (page);
  *self = (Save){ g_object_ref (pw_page_get_document (page)), NULL, mode, saved, data };
  g_set_weak_pointer (&self->page, page);
  unfinished = g_list_append (unfinished, self);
  if (find_oldest (self->document) == self)
    begin (self);
}

gboolean
pw_save_document_is_busy (PwDocument *document)
{
  return find_oldest (document) != NULL;
}
