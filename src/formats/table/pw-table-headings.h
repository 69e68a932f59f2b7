/* What the headings of a table's columns mean. */
#pragma once

#include "pw-table-cells.h"

typedef enum {
  PW_COLUMN_TARGETS,
  PW_COLUMN_START, /* These two say yes or no for each state. */
  PW_COLUMN_ACCEPTING,
  PW_COLUMN_CAPTION,
  PW_COLUMN_CLOSURE, /* The ε-closure of each state. */
} PwColumnKind;

/* Whether the text is a usual heading over the states' names, such as "State" or δ. */
gboolean pw_table_is_corner (const char *text);

/* What a column under this heading holds, unless the heading is the name of a symbol. */
PwColumnKind pw_table_get_column_kind (const char *heading);

/* Reads a cell of a column of yes and no. Returns FALSE if it says neither yes nor no. */
gboolean pw_table_parse_flag (const char *text, gboolean *value);

/* Whether a heading, unless it is guarded, is read as anything but the label that it spells. */
gboolean pw_table_is_special_heading (const char *text);

/* Whether a label that is read as a symbol, such as "e", may have been meant as the empty word. */
gboolean pw_table_resembles_epsilon (const char *label);

/* Whether the heading is several words that are no list of symbols. */
gboolean pw_table_is_prose (const PwTableCell *heading);

/* The labels that a heading such as "a", "a, b", "ε", "input 0" or "δ(q, 0)" stands for. Free them
 * with g_strfreev (). */
GStrv pw_table_parse_heading (const PwTableCell *heading, GError **error);
