/* The stored form of an item: one immutable, reference-counted block that holds its strings too. */
#pragma once

#include "pw-items.h"

/* The start states and the alphabet are stored as an item too, under PW_NO_ID, so that undo and
 * pw_diagram_assign () need no special case for them. */
#define PW_ITEM_HEADER PW_N_ITEM_KINDS

typedef struct {
  PwId id;
  guint n_starts;
  const PwId *starts; /* Ascending, with no repeats. */
  const char *alphabet;
  gboolean named_symbols;
} PwHeader;

typedef struct {
  union {
    PwId id;
    PwState state;
    PwEdge edge;
    PwNote note;
    PwHeader header;
  };
  PwItemKind kind;
} PwStoredItem;

/* Each constructor copies and cleans the text and clamps the numbers. Release the result with
 * pw_stored_item_unref (). */
PwStoredItem *pw_stored_item_new_state (const PwState *state);
PwStoredItem *pw_stored_item_new_note (const PwNote *note);
PwStoredItem *pw_stored_item_new_header (const PwHeader *header);

/* `previous` may be NULL. If it has the same labels, its label size is reused. */
PwStoredItem *pw_stored_item_new_edge (const PwEdge *edge, const PwEdge *previous);

/* These accept NULL. */
PwStoredItem *pw_stored_item_ref (PwStoredItem *self);
void pw_stored_item_unref (gpointer self);
gboolean pw_stored_item_equal (const PwStoredItem *a, const PwStoredItem *b);
