/* What a file leaves ambiguous: how it was read, and the edit that gives the likely meaning. */
#pragma once

#include "pw-diagram.h"

typedef enum {
  PW_NOTICE_COMMA_LIST,    /* a,b is a word of three symbols. */
  PW_NOTICE_LITERAL_EMPTY, /* λ and ε are ordinary symbols. */
  PW_NOTICE_BARE_RANGE,    /* a-z is a word of three symbols. */
  PW_NOTICE_ODD_RANGE,     /* [a-zA-Z] is a to z only. */
  PW_NOTICE_STRAY_SPACE,   /* A space is a symbol. */
  PW_NOTICE_BRACKET,       /* JFLAP cannot run a label with a [ that starts no range. */
  PW_NOTICE_SEVERAL_STARTS,
  PW_NOTICE_MARKUP,     /* XML that JFLAP reads otherwise than it looks. */
  PW_NOTICE_EXPRESSION, /* The file holds an expression, and this is its NFA. */
} PwNoticeKind;

/* The kinds before this one are about labels, and can be found again in any diagram. */
#define PW_N_LABEL_NOTICES PW_NOTICE_SEVERAL_STARTS

typedef struct {
  PwNoticeKind kind;
  char *message;   /* Whole, translated sentences; plain text on one line. */
  const char *fix; /* The translated name of the fix, for a button; NULL when there is none. */
  GArray *items;   /* The PwId of each edge or state concerned. */
} PwNotice;

/* A notice with no items and no fix. It takes `message`. */
PwNotice *pw_notice_new (PwNoticeKind kind, char *message);
void pw_notice_free (PwNotice *self);

/* A word for the kind that never changes and is never translated, such as "comma-list". */
const char *pw_notice_kind_to_string (PwNoticeKind kind);

/* At most one notice of each kind about the diagram's labels, in an array that frees them. */
GPtrArray *pw_notices_find (const PwDiagram *diagram);

/* `starts` were all marked as start states, and the diagram's start is the one that counted. */
PwNotice *pw_notice_new_several_starts (const PwDiagram *diagram, const PwId *starts,
                                        guint n_starts);

/* Applies the fix to those of the notice's items that are still there. The caller opens the
 * transaction, if the diagram needs one. */
void pw_notice_fix (const PwNotice *self, PwDiagram *diagram);

/* Applies the fix of every notice about labels. */
void pw_notices_fix_labels (PwDiagram *diagram);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwNotice, pw_notice_free)
