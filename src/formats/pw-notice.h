/* A notice tells the user how an ambiguous part of a file was read, and may offer an edit that
 * gives it the likely meaning. */
#pragma once

#include "pw-diagram.h"

typedef enum {
  PW_NOTICE_COMMA_LIST,    /* a,b is a word of three symbols. */
  PW_NOTICE_OTHER_LIST,    /* So is a|b. */
  PW_NOTICE_LITERAL_EMPTY, /* λ and ε are ordinary symbols. */
  PW_NOTICE_BARE_RANGE,    /* a-z is a word of three symbols. */
  PW_NOTICE_ODD_RANGE,     /* [a-zA-Z] is a to z only. */
  PW_NOTICE_STRAY_SPACE,   /* A space is a symbol. */
  PW_NOTICE_BRACKET,       /* JFLAP cannot run a label with a [ that starts no range. */
  PW_NOTICE_ALPHABET,      /* Σ, [^a] and "other" do not choose from the alphabet. */
  PW_NOTICE_SAME_NAME,     /* Several states have one name. It has no fix. */
  PW_NOTICE_SEVERAL_STARTS,
  PW_NOTICE_MARKUP,             /* XML in which JFLAP ignores some of the text. */
  PW_NOTICE_EXPRESSION,         /* The file holds an expression, and this is its NFA. */
  PW_NOTICE_WORD_LABELS,        /* coin is a word of four symbols, and could be the name of one. */
  PW_NOTICE_READ_AS_NAMES,      /* Labels are read as names, and might have been meant otherwise. */
  PW_NOTICE_CONTROL_CHARACTERS, /* The numbers of an .att file are those of control characters. */
  PW_NOTICE_TABLE,              /* A table lacks marks, or its encoding was guessed. */
} PwNoticeKind;

/* The kinds before this one are about labels and names, and can be found again in any diagram. */
#define PW_N_LABEL_NOTICES PW_NOTICE_SEVERAL_STARTS

typedef struct {
  PwNoticeKind kind;
  char *message;   /* Whole, translated sentences; plain text on one line. */
  const char *fix; /* The translated name of the fix, for a button; NULL when there is none. */
  GArray *items;   /* The PwId of each edge or state concerned. */
} PwNotice;

/* A notice with no items and no fix. Takes `message`. Free the result with pw_notice_free (). */
PwNotice *pw_notice_new (PwNoticeKind kind, char *message);
void pw_notice_free (PwNotice *self);

/* The notices about the diagram's labels and names, at most one of each kind. The caller owns the
 * array, which frees them. */
GPtrArray *pw_notices_find (const PwDiagram *diagram);

/* The notice for a file that marks all of `starts` as start states; the diagram's start state is
 * the one that was kept. Free the result with pw_notice_free (). */
PwNotice *pw_notice_new_several_starts (const PwDiagram *diagram, const PwId *starts,
                                        guint n_starts);

/* Applies the fix to those of the notice's items that are still there. The caller opens the
 * transaction, if the diagram needs one. */
void pw_notice_fix (const PwNotice *self, PwDiagram *diagram);

/* Applies the fix of every notice about labels. */
void pw_notices_fix_labels (PwDiagram *diagram);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwNotice, pw_notice_free)
