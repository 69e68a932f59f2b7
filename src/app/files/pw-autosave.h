/* Keeps a draft of a page's document for as long as it has unsaved changes. */
#pragma once

#include "pw-draft-slot.h"
#include "pw-workspace.h"

void pw_autosave_start (PwPage *page);

/* Goes on with a recovered draft, whose slot it takes, so that there is never a time without one.
 */
void pw_autosave_adopt (PwPage *page, PwDraftSlot *slot);

/* Deletes the draft. Does nothing if it has stopped already. */
void pw_autosave_stop (PwPage *page);
