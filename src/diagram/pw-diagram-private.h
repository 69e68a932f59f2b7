/* Shared by the store (pw-diagram.c), the edits (pw-diagram-edit.c) and undo (pw-history.c). */
#pragma once

#include "pw-diagram.h"
#include "pw-stored-item.h"

typedef struct PwHistory PwHistory;

struct PwDiagram {
  GPtrArray *by_id;                  /* Owns the records; NULL where there is none. */
  GPtrArray *order[PW_N_ITEM_KINDS]; /* The same records, ascending by id. */
  GHashTable *by_ends;               /* The edges; made when first needed. */
  guint64 revision;
  PwHistory *history; /* NULL until the first transaction. */
};

typedef struct {
  PwId id;
  PwStoredItem *item; /* NULL removes. */
} PwWrite;

PwStoredItem *pw_diagram_lookup (const PwDiagram *self, PwId id);

/* Stores the records, each under its own id, taking a reference to each. Undo is not told. */
void pw_diagram_write (PwDiagram *self, const PwWrite *writes, guint n_writes);

/* Notes the record that `id` has now, before an edit replaces it. */
void pw_history_remember (PwDiagram *diagram, PwId id);
void pw_history_free (PwHistory *self);
