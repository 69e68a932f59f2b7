/* Opens bytes or a file in any supported format. The format is recognized by content, not by
 * name. */
#pragma once

#include "pw-automaton.h"
#include "pw-notice.h"

typedef enum {
  PW_SOURCE_JFF,        /* JFLAP 4 to 7.1, and ours: the only format that is saved back in place. */
  PW_SOURCE_JFLAP8,     /* JFLAP 8's own schema. */
  PW_SOURCE_EXPRESSION, /* A regular expression of either JFLAP, opened as its NFA. */
  PW_SOURCE_ATT,        /* OpenFst's text format. */
  PW_SOURCE_PICTURE,    /* A PNG or SVG that carries its document. */
  PW_SOURCE_TABLE,      /* A transition table: CSV, Markdown or plain text. */
} PwSourceFormat;

typedef enum {
  PW_LOAD_DEFAULT = 0,
  PW_LOAD_FIX_LABELS = 1 << 0, /* Apply pw_notices_fix_labels (). */
  /* Fill in `automaton`, and skip the placing of states and the routing of edges. */
  PW_LOAD_AUTOMATON = 1 << 1,
  PW_LOAD_NAMES = 1 << 2, /* Read each label as one named symbol, whatever the file says. */
  /* For a user who cannot pass PW_LOAD_NAMES: add a notice that offers named symbols, and read the
   * numbers of an .att file as names if they cannot be drawn otherwise. */
  PW_LOAD_OFFER_NAMES = 1 << 3,
} PwLoadFlags;

/* Owns all its members; take one with g_steal_pointer (). */
typedef struct {
  PwSourceFormat format;
  PwDiagram *diagram;     /* NULL for PW_SOURCE_ATT under PW_LOAD_AUTOMATON, and only then. */
  PwAutomaton *automaton; /* NULL without PW_LOAD_AUTOMATON. */
  GPtrArray *notices;     /* Of PwNotice; never NULL. */
  char *expression;       /* As the file has it, for PW_SOURCE_EXPRESSION; otherwise NULL. */
} PwLoaded;

/* Error messages give the cause and the line, but not the name of the file. Both functions may run
 * on any thread, and `budget` may be NULL. Free the result with pw_loaded_free (). */
PwLoaded *pw_load_bytes (GBytes *bytes, PwLoadFlags flags, const PwBudget *budget, GError **error);
PwLoaded *pw_load_file (const char *path, PwLoadFlags flags, const PwBudget *budget,
                        GError **error);

/* As pw_load_bytes (), for text that can only be a transition table. Fails with
 * PW_ERROR_UNSUPPORTED if it is none. */
PwLoaded *pw_load_table (GBytes *bytes, PwLoadFlags flags, const PwBudget *budget, GError **error);

/* Turns named symbols on or off in a file that was loaded with PW_LOAD_AUTOMATON and has a diagram,
 * so that it can be compared with another, and adds a notice that says so. */
gboolean pw_loaded_set_named_symbols (PwLoaded *self, gboolean named, GError **error);

void pw_loaded_free (PwLoaded *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwLoaded, pw_loaded_free)
