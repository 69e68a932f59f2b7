/* Limits, progress and cancellation for work that can take long. Wherever a function takes a
 * budget, NULL means the default limits and no progress. */
#pragma once

#include "pw-error.h"

#define PW_DEFAULT_MAX_STATES 4000000U
#define PW_DEFAULT_MAX_BYTES ((gsize) 2 << 30)

/* No budget goes past these, which keep every count of states and moves within 32 bits. */
#define PW_HIGHEST_MAX_STATES 1000000000U
#define PW_HIGHEST_MAX_BYTES ((guint64) 16 << 30)

/* Called often on the working thread. `stage` is a translated, static phrase; `total` is 0 when it
 * is not known. Returning FALSE cancels the work with PW_ERROR_CANCELLED. */
typedef gboolean (*PwProgressFunc) (const char *stage, guint64 done, guint64 total, gpointer data);

typedef struct {
  guint32 max_states; /* 0 for the default. */
  gsize max_bytes;    /* 0 for the default. */
  PwProgressFunc progress;
  gpointer progress_data;
} PwBudget;

/* The limits that apply, the defaults included. */
guint32 pw_budget_get_max_states (const PwBudget *budget);
gsize pw_budget_get_max_bytes (const PwBudget *budget);

/* Reports progress; fails when the work has been cancelled. */
gboolean pw_budget_report (const PwBudget *budget, const char *stage, guint64 done, guint64 total,
                           GError **error);

/* Fails with PW_ERROR_LIMIT when a construction of this size is past the limits. */
gboolean pw_budget_check (const PwBudget *budget, guint64 n_states, guint64 n_bytes,
                          GError **error);
