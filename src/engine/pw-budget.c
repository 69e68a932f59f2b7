#include "pw-budget.h"

#include <glib/gi18n-lib.h>

gboolean
pw_budget_report (const PwBudget *budget, const char *stage, guint64 done, guint64 total,
                  GError **error)
{
  if (budget == NULL || budget->progress == NULL ||
      budget->progress (stage, done, total, budget->progress_data))
    return TRUE;

  g_set_error_literal (error, PW_ERROR, PW_ERROR_CANCELLED, _ ("The work was cancelled."));
  return FALSE;
}

guint32
pw_budget_get_max_states (const PwBudget *budget)
{
  if (budget == NULL || budget->max_states == 0)
    return PW_DEFAULT_MAX_STATES;
  return MIN (budget->max_states, PW_HIGHEST_MAX_STATES);
}

gsize
pw_budget_get_max_bytes (const PwBudget *budget)
{
  if (budget == NULL || budget->max_bytes == 0)
    return PW_DEFAULT_MAX_BYTES;
  return (gsize) MIN (budget->max_bytes, PW_HIGHEST_MAX_BYTES);
}

gboolean
pw_budget_check (const PwBudget *budget, guint64 n_states, guint64 n_bytes, GError **error)
{
  guint32 max_states = pw_budget_get_max_states (budget);
  gsize max_bytes = pw_budget_get_max_bytes (budget);

  if (n_states > max_states) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 g_dngettext (GETTEXT_PACKAGE, "The automaton would pass the limit of %u state.",
                              "The automaton would pass the limit of %u states.", max_states),
                 max_states);
    return FALSE;
  }
  if (n_bytes > max_bytes) {
    g_autofree char *size = g_format_size_full (max_bytes, G_FORMAT_SIZE_IEC_UNITS);

    /* Translators: %s is an amount such as "2.0 GiB". */
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The automaton would pass the limit of %s of memory."), size);
    return FALSE;
  }
  return TRUE;
}
