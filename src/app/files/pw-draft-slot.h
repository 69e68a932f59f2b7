/* A place for one draft in the user's state folder. Whoever has a slot holds a lock on it, which
 * the system releases when that process dies: so a draft whose lock is free was left by a crash,
 * and running instances never take each other's. Nothing here needs the main thread. */
#pragma once

#include "pw-draft.h"

typedef struct PwDraftSlot PwDraftSlot;

/* It touches the disk only when it is first written. */
PwDraftSlot *pw_draft_slot_new (void);

/* Releases the lock, and leaves the draft for whoever comes next. */
void pw_draft_slot_free (PwDraftSlot *self);

/* Takes every slot that nobody holds, in an array that frees them. */
GPtrArray *pw_draft_slot_claim_orphans (void);

PwDraft *pw_draft_slot_read (const PwDraftSlot *self, GError **error);
gboolean pw_draft_slot_write (PwDraftSlot *self, const PwDraft *draft, GError **error);

/* Deletes the draft. The slot may be written again. */
void pw_draft_slot_clear (PwDraftSlot *self);

/* When the draft was written, or NULL. */
GDateTime *pw_draft_slot_get_time (const PwDraftSlot *self);
