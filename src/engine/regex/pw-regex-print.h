/* Writing a regular expression. Free each result with g_free (). */
#pragma once

#include "pw-regex.h"

typedef enum {
  PW_PRINT_POSIX = 1 << 0,  /* POSIX syntax. Without it, + is union and x⁺ is written out. */
  PW_PRINT_LAMBDA = 1 << 1, /* The empty word is λ. */
  /* For showing how a text was read: ∪ and · are written and every operand that has an operator of
   * its own is in parentheses. */
  PW_PRINT_EXPLICIT = 1 << 2,
} PwPrintFlags;

/* One line that pw_regex_parse () reads back as the same language, or pw_regex_parse_names () if
 * the symbols are names. It never starts with a dash, so it can be a command's argument. */
char *pw_term_print (const PwTerm *term, PwPrintFlags flags);

/* The same, cut short with an ellipsis past `max_length` characters. */
char *pw_term_print_short (const PwTerm *term, PwPrintFlags flags, guint max_length);
