/* Shared by the parser, pw-regex-posix.c and the printer. Returned terms are owned by the parser's
 * PwRegex. */
#pragma once

#include "pw-regex.h"

typedef enum {
  PW_TOKEN_END,
  PW_TOKEN_SYMBOL,
  PW_TOKEN_SPACE,
  PW_TOKEN_ESCAPE,
  PW_TOKEN_EMPTY_WORD,
  PW_TOKEN_EMPTY_SET,
  PW_TOKEN_UNION,
  PW_TOKEN_OPEN,
  PW_TOKEN_CLOSE,
  PW_TOKEN_STAR,
  PW_TOKEN_PLUS,
  PW_TOKEN_OPTION,
  PW_TOKEN_COUNT,
  PW_TOKEN_CLASS,
  PW_TOKEN_ANY,
  PW_TOKEN_ANCHOR,
} PwToken;

typedef struct {
  PwRegex *regex;
  PwSyntax syntax;
  const char *text;
  const char *at; /* The next character. */
  guint depth;    /* Of open parentheses. */
  guint64 size;   /* Of all that has been read. */

  /* Set by the first failure. */
  const char *error_at;
  char *message;
  PwError code;
} PwParser;

/* What a character means in a syntax. */
PwToken pw_token_classify (gunichar character, PwSyntax syntax);

/* Records an error at `where`, and returns NULL. */
const PwTerm *pw_parser_fail (PwParser *self, const char *where, PwError code, const char *format,
                              ...) G_GNUC_PRINTF (4, 5);

gunichar pw_parser_take (PwParser *self);

/* Counts symbols and operators against the limit. */
gboolean pw_parser_grow (PwParser *self, const char *where, guint64 size);

/* Reads \u{1F600} if that is what comes next; else returns 0. */
gunichar pw_parser_take_code_point (PwParser *self);

/* Each starts at its opening character: [a-z] or the dot, and {2,5}. */
const PwTerm *pw_parser_read_class (PwParser *self);
const PwTerm *pw_parser_read_count (PwParser *self, const PwTerm *operand);
