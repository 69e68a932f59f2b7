/* The labels of an .att file, which are code points in one file and names in another. Which they
 * are is known only at the end, so each label is first given a provisional number. A plain number
 * that is a code point is its own provisional number. */
#pragma once

#include "pw-att.h"
#include "pw-move-list.h"

/* Starts zeroed except for `reading`. */
typedef struct {
  PwAttReading reading;
  GHashTable *symbols;    /* From the text of a label to its provisional number. */
  const char *first_name; /* The first label that is not a number, or NULL. */
  guint64 first_name_line;
} PwAttLabels;

void pw_att_labels_clear (PwAttLabels *self);

static inline gboolean
pw_att_is_code_point (guint64 number)
{
  return number < 0xD800 || (number > 0xDFFF && number <= 0x10FFFF);
}

/* Gives the provisional number of the label in `field`. An error does not name the line. */
gboolean pw_att_labels_read (PwAttLabels *self, const char *field, guint64 line, gunichar *label,
                             GError **error);

/* Whether two provisional numbers stand for one label. */
gboolean pw_att_labels_equal (const PwAttLabels *self, gunichar a, gunichar b);

/* Replaces the provisional numbers in `moves` with symbols. `notices` may be NULL. */
gboolean pw_att_labels_resolve (PwAttLabels *self, PwMoveList *moves, GPtrArray *notices,
                                GError **error);

/* Adds a notice if the automaton's symbols include control characters. */
void pw_att_note_control_characters (const PwAutomaton *automaton, GPtrArray *notices);

/* The field for a name, or for ε if `symbol` is 0. Fails if it would be read back as something
 * else. Free the result with g_free (). */
char *pw_att_format_name (gunichar symbol, GError **error);

/* A field as it can be shown in a message. Free it with g_free (). */
char *pw_att_quote (const char *field);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwAttLabels, pw_att_labels_clear)
