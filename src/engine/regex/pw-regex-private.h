/* Shared by the parser, pw-regex-posix.c and pw-regex-notices.c. Returned terms are owned by the
 * parser's PwRegex. */
#pragma once

#include "pw-regex-lexer.h"

typedef struct PwRegexNotices PwRegexNotices;

typedef struct {
  PwRegex *regex;
  const char *text;
  gboolean names; /* The symbols are names. */
  PwLexer lexer;
  guint depth;             /* Of open parentheses. */
  guint64 size;            /* Of all that has been read. */
  PwRegexNotices *notices; /* NULL unless they are wanted. */

  /* Set by the first failure. */
  const char *error_at;
  char *message;
  PwError code;
} PwParser;

/* Records an error at `where`, and returns NULL. */
const PwTerm *pw_parser_fail (PwParser *self, const char *where, PwError code, const char *format,
                              ...) G_GNUC_PRINTF (4, 5);

/* Counts symbols and operators against the limit. */
gboolean pw_parser_grow (PwParser *self, const char *where, guint64 size);

/* Each is given the token that was just taken: the start of [a-z], or Σ or the dot; and the start
 * of {2,5}, or a power. */
const PwTerm *pw_parser_read_class (PwParser *self, const PwToken *opening);
const PwTerm *pw_parser_read_count (PwParser *self, const PwToken *opening, const PwTerm *operand);

/* `text` and `alphabet` must outlive the result. Free it with pw_regex_notices_finish (). */
PwRegexNotices *pw_regex_notices_new (const char *text, const char *alphabet);

/* Looks at the token that `lexer` will give next. */
void pw_regex_notices_check_token (PwRegexNotices *self, PwLexer lexer);

/* Looks at the member of a POSIX class that begins at `member`. */
void pw_regex_notices_check_member (PwRegexNotices *self, const char *member);

/* Frees `self` and returns its messages. Free them with g_strfreev (). */
GStrv pw_regex_notices_finish (PwRegexNotices *self);
