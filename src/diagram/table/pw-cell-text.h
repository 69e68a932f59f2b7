/* The text of a transition table's cells, in files and in the side panel: a state's name with its
 * marks, and a list of targets. A name in double quotes is read exactly as it is. */
#pragma once

#include <glib.h>

#define PW_NO_ROW G_MAXUINT

typedef struct {
  char *name; /* "" if the text has only marks. */
  gboolean is_start, accepting;
  guint row; /* Of a target: its place in the name index, or PW_NO_ROW for an unknown name. */
} PwMarkedName;

/* Reads such text as "→ *q0" or "q0 (start)". With `trailing_star`, "q0*" is accepting too. Free
 * the result with pw_marked_name_clear (). */
PwMarkedName pw_marked_name_parse (const char *text, gboolean trailing_star);
void pw_marked_name_clear (PwMarkedName *self);

/* The text from which pw_marked_name_parse () gives these back. Free it with g_free (). */
char *pw_marked_name_format (const char *name, gboolean is_start, gboolean accepting);

/* A copy without white space or invisible characters at its ends. Free it with g_free (). */
char *pw_cell_text_trim (const char *text, gsize length);

/* The names of a table's rows, numbered in the order in which they were added. */
typedef struct PwNameIndex PwNameIndex;

/* Free it with pw_name_index_free (). */
PwNameIndex *pw_name_index_new (void);
void pw_name_index_free (PwNameIndex *self);

/* Copies the name and returns its row. A name that is there already keeps its row. */
guint pw_name_index_add (PwNameIndex *self, const char *name);

/* Reads a cell: one name, a set with or without braces, or any spelling of the empty set. If a row
 * is named like the set, as after a subset construction, the cell means that row. Returns an array
 * of PwMarkedName; free it, with the names, with g_array_unref (). */
GArray *pw_name_index_parse_targets (const PwNameIndex *self, const char *text);

/* The text from which pw_name_index_parse_targets () gives `rows` (guint) back. With `as_set` it
 * has braces, or is ∅, where that cannot be misread. Free it with g_free (). */
char *pw_name_index_format_targets (const PwNameIndex *self, const GArray *rows, gboolean as_set);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwMarkedName, pw_marked_name_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwNameIndex, pw_name_index_free)
