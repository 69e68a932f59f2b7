/* Transition tables as text: CSV with commas or semicolons, a spreadsheet's cells, Markdown, the
 * rows of a LaTeX tabular, and columns aligned with spaces. docs/tables.md describes them. */
#pragma once

#include "pw-diagram.h"
#include "pw-notation.h"

#define PW_MAX_TABLE_BYTES ((gsize) 16 << 20)
#define PW_MAX_TABLE_CELLS 2000000U
#define PW_MAX_TABLE_TRANSITIONS 1000000U

/* Fails with PW_ERROR_LIMIT past any of those limits. */
gboolean pw_table_check_size (gsize n_bytes, guint64 n_cells, guint64 n_transitions,
                              GError **error);

/* Whether a line of these bytes begins with the mark of a start or accepting state. That tells a
 * table whose headings are digits from an .att file. */
gboolean pw_table_has_marked_line (GBytes *head);

/* Fails with PW_ERROR_UNSUPPORTED if the bytes are no table at all. Any other error is about the
 * table, and names the row and the column. The states are at the origin until pw_layout (). Adds
 * a PwNotice to `notices`, which may be NULL, for each doubtful reading. Free the result with
 * pw_diagram_free (). */
PwDiagram *pw_table_read (GBytes *bytes, GPtrArray *notices, GError **error);

/* CSV with a byte-order mark or, `for_pasting`, with tabs and no mark. Word labels are split into
 * symbols. Fails with PW_ERROR_LIMIT if the table would be too large to open again. The caller owns
 * the result. */
GBytes *pw_table_write (const PwDiagram *diagram, const PwNotation *notation, gboolean for_pasting,
                        GError **error);
