/* Allocates the large arrays of one construction. They count against its budget, and running out of
 * memory sets a GError instead of aborting. The PwMemory owns every array until pw_memory_keep ()
 * is called for it. */
#pragma once

#include "pw-automaton.h"

typedef struct {
  const PwBudget *budget; /* May be NULL. */
  GError **error;         /* Receives the first failure; may be NULL. */
  gsize n_bytes;          /* Held now. */
  gboolean failed; /* Once set, every allocation fails, so one check after several is enough. */
  GArray *blocks;
} PwMemory;

#define PW_MEMORY_INIT(budget, error)                                                              \
  {                                                                                                \
    (budget), (error), 0, FALSE, NULL                                                              \
  }

/* Memory for one phase, to be cleared at its end, within what is left of the budget of `self`. Its
 * failure sets the same error, and so must end the whole construction. */
PwMemory pw_memory_nest (const PwMemory *self);

/* Frees every array that has not been kept. */
void pw_memory_clear (PwMemory *self);

/* Each returns NULL on failure, and only then. An array that cannot be resized stays as it was. */
gpointer pw_memory_alloc (PwMemory *self, gsize n_bytes);
gpointer pw_memory_alloc0 (PwMemory *self, gsize n_bytes);
gpointer pw_memory_resize (PwMemory *self, gpointer array, gsize n_bytes);

#define pw_memory_new(self, type, n) ((type *) pw_memory_alloc (self, sizeof (type) * (gsize) (n)))
#define pw_memory_new0(self, type, n)                                                              \
  ((type *) pw_memory_alloc0 (self, sizeof (type) * (gsize) (n)))

/* Makes room for `n_items` in an array that grows, which may be NULL at first. Returns the array,
 * which may have moved, or NULL on failure. */
gpointer pw_memory_grow (PwMemory *self, gpointer array, gsize *capacity, gsize n_items,
                         gsize item_size);

/* `array` may be NULL. */
void pw_memory_free (PwMemory *self, gpointer array);

/* Transfers the array to the caller, who frees it with g_free (). */
gpointer pw_memory_keep (PwMemory *self, gpointer array);

/* As pw_budget_check () and pw_budget_report (), with their failures recorded here. */
gboolean pw_memory_check_states (PwMemory *self, guint64 n_states);
gboolean pw_memory_report (PwMemory *self, const char *stage, guint64 done, guint64 total);

/* Allocates the arrays of `parts` for an automaton of at most this size. It borrows the alphabet of
 * `like`. */
gboolean pw_memory_alloc_automaton (PwMemory *self, PwAutomaton *parts, const PwAutomaton *like,
                                    guint32 n_states, guint64 n_moves);

/* Makes an automaton from `parts`: copies the alphabet, and takes the other arrays out of `self`
 * and shrinks them to fit. Free the result with pw_automaton_free (). */
PwAutomaton *pw_memory_keep_automaton (PwMemory *self, const PwAutomaton *parts);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwMemory, pw_memory_clear)
