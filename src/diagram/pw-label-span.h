/* A part of the text that the label reader is given, and the shapes that it looks for there.
 * Nothing here allocates, except where it says so. */
#pragma once

#include "pw-label-reader.h"

/* Set in a character that had a backslash before it, which therefore equals no sign. */
#define PW_ESCAPED 0x80000000U

typedef struct {
  const gunichar *c;
  gsize n;
} PwSpan;

/* The characters of valid UTF-8, with escapes and LaTeX's commands resolved. Free them with
 * g_array_unref (). */
GArray *pw_span_decode (const char *text, PwLabelSource source);

/* Without the marks of escapes. Free it with g_free (). */
char *pw_span_dup_text (PwSpan span);

static inline PwSpan
pw_span_part (PwSpan span, gsize start, gsize end)
{
  return (PwSpan){ span.c + start, end - start };
}

/* A space or an invisible character, and not escaped. */
gboolean pw_span_is_blank (PwSpan span, gsize index);
PwSpan pw_span_trim (PwSpan span);

gboolean pw_span_has_escape (PwSpan span);
gboolean pw_span_is_word (PwSpan span, const char *ascii); /* In either case. */
gboolean pw_span_is_alphanumeric (PwSpan span);
gboolean pw_span_is_empty_word (PwSpan span, PwLabelSource source);

/* {a, b}, with no other brace inside. {,} is not one: it lists two braces. */
gboolean pw_span_is_braced (PwSpan span);

/* Each removes what it reads from `span`: an ellipsis at the start or at the end, or a range at the
 * start, such as a-z, a~z or a..z. The bounds are digits, or letters of one case, in any order. */
gboolean pw_span_take_ellipsis (PwSpan *span);
gboolean pw_span_take_last_ellipsis (PwSpan *span);
gboolean pw_span_take_range (PwSpan *span, gunichar *first, gunichar *last);

typedef enum {
  PW_SEPARATOR_COMMA,
  PW_SEPARATOR_BAR, /* Also the semicolon, ∪ and the commas of East Asian scripts. */
  PW_SEPARATOR_SLASH,
  PW_SEPARATOR_PLUS,
  PW_SEPARATOR_OR,
  PW_SEPARATOR_SPACE,
} PwSeparator;

/* The trimmed PwSpans between the separators that are outside brackets and braces. Free them with
 * g_array_unref (). */
GArray *pw_span_split (PwSpan span, PwSeparator separator, PwLabelSource source);
