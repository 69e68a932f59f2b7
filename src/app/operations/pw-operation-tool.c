#include "pw-operation-tool.h"

#include <glib/gi18n.h>

#include "pw-job.h"
#include "pw-operand-dialog.h"
#include "pw-operate.h"
#include "pw-settings.h"

typedef struct {
  const char *name;
  PwOperation operation;
  const char *title, *question; /* Of the dialog that asks for a second automaton. */
} Tool;

static const Tool tools[] = {
  { "remove-epsilon", PW_OPERATION_REMOVE_EPSILON },
  { "add-trap", PW_OPERATION_ADD_TRAP },
  { "remove-trap", PW_OPERATION_REMOVE_TRAP },
  { "trim", PW_OPERATION_TRIM },
  { "complement", PW_OPERATION_COMPLEMENT },
  { "reverse", PW_OPERATION_REVERSE },
  { "star", PW_OPERATION_STAR },
  { "union", PW_OPERATION_UNION, N_ ("Union"),
    N_ ("Choose a second automaton. The result accepts the words that either accepts.") },
  { "intersection", PW_OPERATION_INTERSECTION, N_ ("Intersection"),
    N_ ("Choose a second automaton. The result accepts the words that both accept.") },
  { "difference", PW_OPERATION_DIFFERENCE, N_ ("Difference"),
    N_ ("Choose a second automaton. The result accepts this tab’s words, but for those that the second accepts.") },
  { "concatenation", PW_OPERATION_CONCATENATION, N_ ("Concatenation"),
    N_ ("Choose a second automaton. The result accepts a word of this tab’s followed by a word of the second’s.") },
};

typedef struct {
  const Tool *tool; /* NULL to open `second` as it is. */
  PwOperand *first, *second;
  PwNotation notation;
} OperationJob;

static void
operation_free (gpointer data)
{
  OperationJob *self = data;

  pw_operand_free (self->first);
  pw_operand_free (self->second);
  g_free (self);
}

static gpointer
operation_run (gpointer data, const PwBudget *budget, GError **error)
{
  OperationJob *self = data;

  if (self->tool == NULL)
    return pw_operand_load (self->second, budget, error) ? g_steal_pointer (&self->second->diagram)
                                                         : NULL;
  if (self->second != NULL && !pw_operand_load (self->second, budget, error))
    return NULL;
  if (self->second != NULL)
    pw_operands_match_symbols (self->first, self->second);
  return pw_diagram_operate (self->tool->operation, self->first->diagram,
                             self->second != NULL ? self->second->diagram : NULL, &self->notation,
                             budget, error);
}

static char *
name_result (const OperationJob *self)
{
  if (self->tool == NULL)
    return g_strdup (self->second->title);

  const char *first = self->first->title, *second = self->second ? self->second->title : NULL;

  switch (self->tool->operation) {
  case PW_OPERATION_REMOVE_EPSILON:
    /* Translators: the name of an automaton, then ε or λ. */
    return g_strdup_printf (_ ("%s without %s"), first, pw_notation_empty_word (&self->notation));
  case PW_OPERATION_ADD_TRAP:
    return g_strdup_printf (_ ("%s with trap"), first);
  case PW_OPERATION_REMOVE_TRAP:
    return g_strdup_printf (_ ("%s without trap"), first);
  case PW_OPERATION_TRIM:
    return g_strdup_printf (_ ("%s trimmed"), first);
  case PW_OPERATION_COMPLEMENT:
    return g_strdup_printf (_ ("Complement of %s"), first);
  case PW_OPERATION_REVERSE:
    return g_strdup_printf (_ ("Reverse of %s"), first);
  case PW_OPERATION_STAR:
    return g_strdup_printf (_ ("Star of %s"), first);
  case PW_OPERATION_UNION:
    return g_strdup_printf ("%s ∪ %s", first, second);
  case PW_OPERATION_INTERSECTION:
    return g_strdup_printf ("%s ∩ %s", first, second);
  case PW_OPERATION_DIFFERENCE:
    return g_strdup_printf ("%s − %s", first, second);
  default:
    return g_strdup_printf ("%s · %s", first, second);
  }
}

static void
operation_done (PwWorkspace *window, gpointer diagram, const GError *error, gpointer data)
{
  OperationJob *self = data;
  g_autofree char *title = name_result (self);

  if (diagram == NULL) {
    pw_workspace_show_error (window, _ ("Could Not Build the Automaton"), error);
    return;
  }
  pw_workspace_add_result (window, diagram, title);
  if (self->second != NULL)
    pw_operand_warn (self->second, window);
}

static void
start (PwWorkspace *window, PwOperand *second, gconstpointer tool)
{
  static const PwJobClass job_class = { operation_run, operation_done, operation_free,
                                        (GDestroyNotify) pw_diagram_free };
  OperationJob *self = g_new (OperationJob, 1);

  *self = (OperationJob){ tool, pw_operand_new_for_document (pw_workspace_get_document (window)),
                          second, pw_settings_get_notation () };
  pw_job_start (window, _ ("Building the Automaton"), &job_class, self, NULL);
}

void
pw_operation_tool_start (PwWorkspace *window, const char *name)
{
  if (!pw_operand_check_front_tab (window, _ ("Could Not Build the Automaton")))
    return;

  for (const Tool *tool = tools; tool < tools + G_N_ELEMENTS (tools); tool++) {
    if (!g_str_equal (tool->name, name))
      continue;
    if (pw_operation_is_binary (tool->operation))
      pw_operand_dialog_show (window, _ (tool->title), _ (tool->question),
                              tool->operation == PW_OPERATION_CONCATENATION, start, tool);
    else
      start (window, NULL, tool);
  }
}

void
pw_operation_tool_open (PwWorkspace *window, PwOperand *operand)
{
  start (window, operand, NULL);
}
