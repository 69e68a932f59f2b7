/* Splits the text of an expression into tokens. The text must be valid UTF-8. */
#pragma once

#include "pw-regex.h"

typedef enum {
  PW_TOKEN_END,
  PW_TOKEN_SYMBOL,
  PW_TOKEN_SPACE,
  PW_TOKEN_BACKSLASH, /* One that escapes nothing: it is last, or in POSIX before a letter. */
  PW_TOKEN_EMPTY_WORD,
  PW_TOKEN_EMPTY_SET,
  PW_TOKEN_UNION,
  PW_TOKEN_CONCAT,
  PW_TOKEN_OPEN,
  PW_TOKEN_CLOSE,
  PW_TOKEN_STAR,
  PW_TOKEN_PLUS,
  PW_TOKEN_OPTION,
  PW_TOKEN_POWER, /* ^3 or ³. */
  PW_TOKEN_COUNT, /* Only the opening brace of {2,5}. */
  PW_TOKEN_CLASS, /* Only the opening bracket of [a-z]. */
  PW_TOKEN_ANY,   /* Σ, or POSIX's dot. */
  PW_TOKEN_ANCHOR,
} PwTokenKind;

typedef struct {
  PwTokenKind kind;
  const char *start, *end;
  gunichar character; /* The symbol, or the plain form of the sign. */
  gboolean escaped;
  guint power; /* At most PW_REGEX_MAX_COUNT + 1. */
} PwToken;

/* Copy it to look further ahead. */
typedef struct {
  PwSyntax syntax;
  gboolean is_latex; /* Braces and \, are then layout, as they are to LaTeX. */
  gboolean names;    /* Symbols that touch make one name, and spaces separate in every syntax. */
  const char *at;    /* The next character. */
  PwToken previous;  /* PW_TOKEN_END at first. */
} PwLexer;

void pw_lexer_init (PwLexer *self, const char *text, PwSyntax syntax);

/* The next token that is not a space. */
PwToken pw_lexer_peek (PwLexer *self);
PwToken pw_lexer_take (PwLexer *self);

/* Takes the next character if its plain form is `plain`. */
gboolean pw_lexer_take_character (PwLexer *self, gunichar plain);

/* Takes the digits that come next. A number above PW_REGEX_MAX_COUNT is returned as that plus one.
 */
guint pw_lexer_take_number (PwLexer *self, guint if_absent);

/* Takes \u{1F600} if that comes next; else returns 0. */
gunichar pw_lexer_take_code_point (PwLexer *self);

/* Whether the character is read as that very symbol when no backslash comes before it. */
gboolean pw_lexer_is_symbol (gunichar character, PwSyntax syntax);

gboolean pw_token_begins_operand (PwTokenKind kind);
gboolean pw_token_ends_operand (PwTokenKind kind);
gboolean pw_token_is_postfix (PwTokenKind kind);

/* The token as it was written. Free it with g_free (). */
char *pw_token_dup_text (const PwToken *self);
