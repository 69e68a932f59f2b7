/* A regular expression, as a tree of terms. Terms are immutable and interned (equal terms share one
 * allocation), so comparing pointers compares expressions. Code may recurse on a tree: its depth
 * has a limit. */
#pragma once

#include "pw-error.h"

#define PW_REGEX_MAX_DEPTH 1000U     /* Of parentheses, and of operators within operators. */
#define PW_REGEX_MAX_SIZE 50000U     /* Symbols and operators, with counts written out. */
#define PW_REGEX_MAX_COUNT 1000U     /* The n of x{n}. */
#define PW_REGEX_MAX_LENGTH 1000000U /* Characters of text. */

typedef enum {
  PW_SYNTAX_TEXTBOOK, /* + | / ∪ are union, ε λ ! the empty word; spaces are ignored. */
  PW_SYNTAX_POSIX,    /* Extended expressions: postfix + and ?, counts and classes. */
  PW_SYNTAX_JFLAP,    /* + is union, ! and λ the empty word; all else is a symbol. */
} PwSyntax;

typedef enum {
  PW_TERM_EMPTY_SET,
  PW_TERM_EMPTY_WORD,
  PW_TERM_SYMBOL,
  PW_TERM_CLASS, /* Any one of its children, which are ascending symbols. */
  PW_TERM_UNION,
  PW_TERM_CONCAT,
  PW_TERM_STAR,
  PW_TERM_PLUS,   /* One or more. */
  PW_TERM_OPTION, /* None or one. */
} PwTermKind;

typedef struct PwTerm PwTerm;
struct PwTerm {
  PwTermKind kind;
  gunichar symbol;
  guint n_children;
  const PwTerm *const *children;
  guint64 size;      /* Symbols and operators; concatenation is not written and does not count. */
  guint depth;       /* 0 with no children. */
  gboolean nullable; /* It matches the empty word. */
};

/* Owns every term that is made with it, and every term or string that the functions below
 * return. */
typedef struct PwRegex PwRegex;

/* Returns the expression ∅. `alphabet`, which may be NULL, lists symbols that belong to the
 * alphabet even if the expression does not use them. Free it with pw_regex_free (). */
PwRegex *pw_regex_new (const char *alphabet);
void pw_regex_free (PwRegex *self);

const PwTerm *pw_regex_get_root (const PwRegex *self);
void pw_regex_set_root (PwRegex *self, const PwTerm *root);
const char *pw_regex_get_alphabet (const PwRegex *self);
gsize pw_regex_get_n_bytes (const PwRegex *self);

const PwTerm *pw_regex_symbol (PwRegex *self, gunichar symbol);

/* Makes a term without simplifying it, with two exceptions. A class, union or concatenation of one
 * child is that child. With no children, a class or a union is ∅ and a concatenation is ε. */
const PwTerm *pw_regex_term (PwRegex *self, PwTermKind kind, const PwTerm *const *children,
                             guint n_children);

/* The same, with the children in an array. */
const PwTerm *pw_regex_list (PwRegex *self, PwTermKind kind, const GPtrArray *children);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwRegex, pw_regex_free)
