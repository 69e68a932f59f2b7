/* Composes a lesson for a stage of one size: where its diagrams, table and text go, and how large
 * they are drawn. All the steps of a part of the lesson are composed alike, so nothing shifts from
 * step to step. A part is worked out when it is first needed. */
#pragma once

#include "pw-lesson.h"

typedef struct PwComposer PwComposer;

/* Keeps a reference to `lesson`. Free it with pw_composer_free (). */
PwComposer *pw_composer_new (const PwLesson *lesson, PwPoint size);
void pw_composer_free (PwComposer *self);

/* Owned by `self`. */
const PwLesson *pw_composer_get_lesson (const PwComposer *self);

/* A stage that was made before one of these changes stays as it was. */

void pw_composer_set_size (PwComposer *self, PwPoint size);

/* Leaves room below the text for the replies of Try It Myself. */
void pw_composer_set_practising (PwComposer *self, gboolean practising);

/* Moves a divider in the part that holds step `index`. From then on the part keeps its arrangement
 * at any size, until it is reset. */
void pw_composer_drag_divider (PwComposer *self, guint index, guint divider, PwPoint point);
void pw_composer_reset_dividers (PwComposer *self, guint index);

/* Goes on with a variant of the lesson: one with the same parts, though their steps may differ.
 * Dividers stay where they were dragged to. */
void pw_composer_set_lesson (PwComposer *self, const PwLesson *lesson);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwComposer, pw_composer_free)
