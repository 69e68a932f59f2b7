/* Reads a list of labels as people write it. The editor, the table, alphabets and the notices about
 * a file's labels all use this one reader. docs/drawing.md lists what it understands. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_TYPED_LABEL_LENGTH 100000U /* Characters. */
#define PW_MAX_LABEL_EXPANSION 2000000U   /* Symbols that one PwLabelScope goes through in all. */

typedef enum {
  PW_LABELS_TYPED,
  /* Σ, [^a] and the look-alikes of ε are taken as they are, since they may be the symbols wanted.
   */
  PW_LABELS_OF_ALPHABET,
  /* A backslash escapes nothing, an empty item is dropped, and "a b" is the word ab. */
  PW_LABELS_FROM_FILE,
} PwLabelSource;

/* The notations that a text uses. */
typedef enum {
  PW_USES_COMMAS = 1 << 0,
  PW_USES_OTHER_LIST = 1 << 1, /* Braces, or a separator other than the comma. */
  PW_USES_ALPHABET = 1 << 2,   /* Σ, [^a] or "other". */
  PW_USES_SPACES = 1 << 3,     /* Spaces that were dropped. */
  PW_USES_EMPTY_WORD = 1 << 4,
  PW_USES_BARE_RANGE = 1 << 5,
  PW_USES_CLASS = 1 << 6,
} PwLabelUses;

/* The alphabet and the moves of a diagram, from which Σ, [^a] and "other" choose. */
typedef struct PwLabelScope PwLabelScope;

typedef struct {
  PwLabelSource source;
  /* With NULL, typing Σ is an error, and a file's Σ gives no labels. */
  PwLabelScope *scope;
  /* "other" leaves out what the edges from this state read. With PW_NO_ID it gives no labels. */
  PwId from;
  PwId replaced;    /* An edge that does not count for "other", or PW_NO_ID. */
  PwLabelUses uses; /* Set by reading, even when it fails. */
} PwLabelReading;

/* Free the result with g_strfreev (). */
GStrv pw_labels_read (const char *text, PwLabelReading *reading, GError **error);

/* Keeps a copy of `diagram`. With PW_LABELS_FROM_FILE, its labels count as they were probably
 * meant. Free the result with pw_label_scope_free (). */
PwLabelScope *pw_label_scope_new (const PwDiagram *diagram, PwLabelSource source);
void pw_label_scope_free (PwLabelScope *self);

/* The symbols (gunichar, ascending) of the alphabet with which none of `excluded` can begin; nor,
 * unless `from` is PW_NO_ID, any label of an edge from that state other than `replaced`. Fails if
 * the alphabet is empty. Free them with g_array_unref (). */
GArray *pw_label_scope_list (PwLabelScope *self, const GPtrArray *excluded, PwId from,
                             PwId replaced, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwLabelScope, pw_label_scope_free)
