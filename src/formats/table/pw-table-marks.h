/* Two more ways to give a table's start and accepting states: lines such as "F = {q}" above or
 * below it, and the signs − and + beside the names. */
#pragma once

#include "pw-cell-text.h"
#include "pw-diagram.h"
#include "pw-table-cells.h"

typedef struct {
  guint line;
  gboolean is_start; /* Otherwise it lists accepting states. */
  char *states;
} PwTableDeclaration;

/* Whether a line that begins with `text` could be taken for a declaration. */
gboolean pw_table_begins_declaration (const char *text);

/* Overwrites the lines of `text` that declare start or accepting states with spaces, and returns
 * their PwTableDeclarations. Free the array, with its strings, with g_array_unref (). */
GArray *pw_table_take_declarations (char *text);

/* Marks the declared states; `names` indexes the diagram's states. Adds a PwNotice to `notices` for
 * the first declaration that names no row or disagrees with the table's marks. */
void pw_table_apply_declarations (const GArray *declarations, const PwNameIndex *names,
                                  PwDiagram *diagram, GPtrArray *notices);

/* Replaces − and + beside the rows' names with → and *, if the targets show that the signs are no
 * part of the names and no row has another mark. Sets `cells->had_signs` if it does. */
void pw_table_replace_signs (PwTableCells *cells);
