/* Keeps a draft of a page's document for as long as it has unsaved changes. */
#pragma once

#include "pw-draft-slot.h"
#include "pw-workspace.h"

void pw_autosave_start (PwPage *page);

/* Takes the slot of a recovered draft and keeps using it, so that a draft exists at all times. */
void pw_autosave_adopt (PwPage *page, PwDraftSlot *slot);

/* Deletes the draft. Does nothing if it has stopped already. */
void pw_autosave_stop (PwPage *page);
