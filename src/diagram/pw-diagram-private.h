/* Shared by the store (pw-diagram.c), the edits (pw-diagram-edit.c) and undo (pw-history.c). */
#pragma once

#include "pw-diagram.h"
#include "pw-stored-item.h"

typedef struct PwHistory PwHistory;

struct PwDiagram {
  GPtrArray *by_id;                  /* Owns the items; NULL for an unused id. */
  GPtrArray *order[PW_N_ITEM_KINDS]; /* The same items, ascending by id. */
  GHashTable *by_ends;               /* The edges; made when first needed. */
  guint64 revision;
  PwHistory *history; /* NULL until the first transaction. */
};

typedef struct {
  PwId id;
  PwStoredItem *item; /* NULL removes. */
} PwWrite;

/* The item with this id, owned by `self`, or NULL. */
PwStoredItem *pw_diagram_lookup (const PwDiagram *self, PwId id);

/* Owned by `self`. */
const PwHeader *pw_diagram_get_header (const PwDiagram *self);

/* Stores each item under its id and adds a reference to it. The change is not recorded for undo. */
void pw_diagram_write (PwDiagram *self, const PwWrite *writes, guint n_writes);

/* Sets the alphabet and whether symbols are named, and converts nothing. */
void pw_diagram_put_symbols (PwDiagram *self, const char *alphabet, gboolean named);

/* Records the present item of `id` for undo, before an edit replaces it. */
void pw_history_remember (PwDiagram *diagram, PwId id);
void pw_history_free (PwHistory *self);
