/* The stored form of an item: one immutable, reference-counted block that holds its strings too. */
#pragma once

#include "pw-items.h"

/* What belongs to the diagram as a whole is a record too, under PW_NO_ID, so that undo and
 * pw_diagram_assign () need no case for it. */
#define PW_ITEM_HEADER PW_N_ITEM_KINDS

typedef struct {
  PwId id;
  PwId start;
  const char *alphabet;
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

/* Each cleans the text and clamps the numbers that it is given. */
PwStoredItem *pw_stored_item_new_state (const PwState *state);
PwStoredItem *pw_stored_item_new_note (const PwNote *note);
PwStoredItem *pw_stored_item_new_header (PwId start, const char *alphabet);

/* `previous`, which may be NULL, spares measuring labels that have not changed. */
PwStoredItem *pw_stored_item_new_edge (const PwEdge *edge, const PwEdge *previous);

/* These take NULL too. */
PwStoredItem *pw_stored_item_ref (PwStoredItem *self);
void pw_stored_item_unref (gpointer self);
gboolean pw_stored_item_equal (const PwStoredItem *a, const PwStoredItem *b);
