/* The canvas's selection. The document holds the set of selected items; this adds which of them
 * was chosen last. */
#pragma once

#include "pw-document.h"

typedef struct PwSelection PwSelection;

/* `document` must outlive it. `chosen` is called whenever an item is chosen, even if the set stays
 * the same. Free the result with pw_selection_free (). */
PwSelection *pw_selection_new (PwDocument *document, void (*chosen) (gpointer data), gpointer data);
void pw_selection_free (PwSelection *self);

/* The selected ids, ascending. Owned by the document, and valid until the selection changes. */
const GArray *pw_selection_get_ids (const PwSelection *self);

/* The item that keys act on: the selected one that was chosen last, or PW_NO_ID. */
PwId pw_selection_get_current (const PwSelection *self);

/* Selects only this item, or nothing for PW_NO_ID. */
void pw_selection_set (PwSelection *self, PwId id);

/* Adds the item, or removes it if `toggle` is set and it is selected. */
void pw_selection_extend (PwSelection *self, PwId id, gboolean toggle);

/* What is selected, by kind. */
typedef struct {
  guint n_states, n_edges, n_notes;
  guint n_starts, n_accepting, n_bent;
} PwSelectionCounts;

PwSelectionCounts pw_selection_count (PwDocument *document);
