/* A tab keeps the learner's progress in Try It Myself after its lesson has been left, for as long
 * as the tab is open. There is one practice for each method and notation. */
#pragma once

#include "pw-page.h"
#include "pw-practice.h"

/* Keeps a reference to `practice`, in place of an earlier one for the same method and notation. */
void pw_practice_store_put (PwPage *page, PwPractice *practice);

/* The practice on a lesson like this one, of the very same drawing; or NULL. Owned by `page`. */
PwPractice *pw_practice_store_find (PwPage *page, const PwLesson *lesson);
