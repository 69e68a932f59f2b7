/* A diagram as a transition table: a row for each state, in document order, and a column for each
 * symbol, then each word label, then ε. It is a snapshot; an edit needs a new one. Const results
 * are owned by the table. */
#pragma once

#include "pw-diagram.h"

typedef struct PwTransitions PwTransitions;

/* Takes `diagram`. `with_epsilon` adds the ε column even when no edge reads ε. Free the table with
 * pw_transitions_free (). */
PwTransitions *pw_transitions_new (PwDiagram *diagram, gboolean with_epsilon);
void pw_transitions_free (PwTransitions *self);

const PwDiagram *pw_transitions_get_diagram (const PwTransitions *self);
guint pw_transitions_n_columns (const PwTransitions *self);
const char *pw_transitions_get_label (const PwTransitions *self, guint column);

/* The name of a row. Names are distinct even if the diagram repeats one. */
const char *pw_transitions_get_name (const PwTransitions *self, guint row);

/* The edges that leave the row's state on the column's label, by target. Free the array with
 * g_ptr_array_unref (); the table owns the edges. */
GPtrArray *pw_transitions_get_edges (const PwTransitions *self, guint row, guint column);

/* The names of the cell's targets with commas between; "" for none. Free it with g_free (). */
char *pw_transitions_format (const PwTransitions *self, guint row, guint column);

/* These two edit `diagram`, which this table shows, as typing `text` in a cell does. They leave it
 * unchanged on failure. */

/* Gives the cell exactly the targets that `text` lists, as pw-cell-text.h reads them. A new name
 * makes a state, which is placed near the row's. A mark, as in *q1, is added to its state. */
gboolean pw_transitions_type_targets (const PwTransitions *self, PwDiagram *diagram, guint row,
                                      guint column, const char *text, GError **error);

/* Renames the row's state and adds the marks in front of the name. A mark with no name is switched
 * on or off. */
gboolean pw_transitions_type_state (const PwTransitions *self, PwDiagram *diagram, guint row,
                                    const char *text, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwTransitions, pw_transitions_free)
