/* A step's table and its list, as widgets that a screen reader can follow.
 *
 * Signals:
 *   pointed (const PwCell *)            NULL when the pointer has left the cells
 *   activated (guint row, guint column, gboolean by_pointer) */
#pragma once

#include <gtk/gtk.h>

#include "pw-step.h"

#define PW_TYPE_STEP_TABLE (pw_step_table_get_type ())
G_DECLARE_FINAL_TYPE (PwStepTable, pw_step_table, PW, STEP_TABLE, GtkBox)

/* `step` must last until another is set, and may be NULL. With one pane, its list is below the
 * table; with two, beside it. */
void pw_step_table_set_step (PwStepTable *self, const PwStep *step);
void pw_step_table_set_time (PwStepTable *self, double t);

/* Prepares for a lesson, given a `sample` step with a full table. The columns then only grow, so
 * that they do not shift between steps. A table that is shown alone is sized by itself. */
void pw_step_table_prepare (PwStepTable *self, const PwStep *sample);

/* The width at which nothing has to scroll; 0 when there has been nothing to show. */
int pw_step_table_get_wanted_width (PwStepTable *self);
