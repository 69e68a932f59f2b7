#include "pw-operand.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-dialogs.h"
#include "pw-expression-entry.h"
#include "pw-load.h"
#include "pw-named-symbols.h"
#include "pw-regex-drawing.h"

#define LONGEST_TITLE 32

PwOperand *
pw_operand_new_for_document (PwDocument *document)
{
  PwOperand *self = g_new0 (PwOperand, 1);

  self->title = pw_document_dup_stem (document);
  self->diagram = pw_diagram_copy (pw_document_get_diagram (document));
  return self;
}

PwOperand *
pw_operand_new_for_file (GFile *file)
{
  PwOperand *self = g_new0 (PwOperand, 1);

  self->path = g_file_is_native (file) ? g_file_get_path (file) : g_file_get_uri (file);
  self->title = g_filename_display_basename (self->path);
  return self;
}

PwOperand *
pw_operand_new_for_regex (PwRegex *regex)
{
  PwOperand *self = g_new0 (PwOperand, 1);

  self->regex = regex;
  self->title = pw_term_print_short (pw_regex_get_root (regex), pw_expression_get_print_flags (),
                                     LONGEST_TITLE);
  return self;
}

void
pw_operand_free (PwOperand *self)
{
  if (self == NULL)
    return;
  g_free (self->title);
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_free (self->path);
  pw_regex_free (self->regex);
  g_free (self->notice);
  g_free (self);
}

static gboolean
check_start (const PwDiagram *diagram, GError **error)
{
  gboolean has_start = pw_diagram_get_start (diagram) != PW_NO_ID;

  return has_start || pw_automaton_check_start (&(PwAutomaton){ .start = PW_NO_STATE }, error);
}

gboolean
pw_operand_load (PwOperand *self, const PwBudget *budget, GError **error)
{
  g_autoptr (GError) failure = NULL;

  if (self->regex != NULL) {
    self->diagram = pw_diagram_from_regex (self->regex, &failure);
  } else if (self->path != NULL) {
    g_autoptr (PwLoaded) loaded = pw_load_file (self->path, PW_LOAD_DEFAULT, budget, &failure);

    if (loaded != NULL)
      self->diagram = g_steal_pointer (&loaded->diagram);
    if (loaded != NULL && loaded->notices->len > 0 && loaded->format != PW_SOURCE_EXPRESSION)
      self->notice = g_strdup (((PwNotice *) loaded->notices->pdata[0])->message);
  }
  if (self->diagram != NULL)
    check_start (self->diagram, &failure);
  if (failure == NULL)
    return TRUE;

  /* Translators: the name of a file or an automaton, then a sentence about it. */
  g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("“%s”: %s"), self->title, failure->message);
  return FALSE;
}

void
pw_operands_match_symbols (PwOperand *first, PwOperand *second)
{
  const PwOperand *changed = pw_diagram_adopt_names (first->diagram, second->diagram)   ? first
                             : pw_diagram_adopt_names (second->diagram, first->diagram) ? second
                                                                                        : NULL;

  if (changed != NULL && second->notice == NULL)
    second->notice = g_strdup_printf (
        /* Translators: the names of two automata. */
        _ ("Each label of “%s” is read as one symbol, as in “%s”."), changed->title,
        (changed == first ? second : first)->title);
}

void
pw_operand_warn (const PwOperand *self, PwWorkspace *window)
{
  PwChoice close = { "close", _ ("_Close") };

  if (self->notice == NULL)
    return;

  g_autofree char *heading = g_strdup_printf (_ ("How “%s” Was Read"), self->title);

  pw_dialog_ask (GTK_WINDOW (window), heading, self->notice, NULL, &close, 1, NULL, NULL);
}

gboolean
pw_operand_check_front_tab (PwWorkspace *window, const char *heading)
{
  g_autoptr (GError) error = NULL;

  if (!check_start (pw_document_get_diagram (pw_workspace_get_document (window)), &error))
    pw_workspace_show_error (window, heading, error);
  return error == NULL;
}
