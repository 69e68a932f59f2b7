#include "pw-label-span.h"

#include "pw-signs.h"

#define PLAIN_RANGE_LENGTH 5 /* [a-z] */

static gboolean
is_among (gunichar character, const char *characters)
{
  return character != 0 && character < PW_ESCAPED &&
         g_utf8_strchr (characters, -1, character) != NULL;
}

/* Whether the text so far is just Σ, so that a backslash is the sign of Σ \ {a}. */
static gboolean
is_lone_sigma (const GArray *decoded)
{
  const gunichar *c = (const gunichar *) decoded->data;

  return (decoded->len == 1 || (decoded->len == 2 && c[1] == ' ')) && c[0] == U'Σ';
}

GArray *
pw_span_decode (const char *text, PwLabelSource source)
{
  GArray *decoded = g_array_sized_new (FALSE, FALSE, sizeof (gunichar), 1);

  for (const char *p = text, *next; *p != '\0'; p = next) {
    gunichar c = pw_sign_read_command (p, &next);

    if (!is_among (c, "ελΣ…∖∪|")) {
      c = g_utf8_get_char (p);
      next = g_utf8_next_char (p);
    }
    if (c == '\\' && *next != '\0' && source != PW_LABELS_FROM_FILE && !is_lone_sigma (decoded)) {
      c = g_utf8_get_char (next) | PW_ESCAPED;
      next = g_utf8_next_char (next);
    }
    g_array_append_val (decoded, c);
  }
  return decoded;
}

char *
pw_span_dup_text (PwSpan span)
{
  GString *text = g_string_sized_new (span.n);

  for (gsize i = 0; i < span.n; i++)
    g_string_append_unichar (text, span.c[i] & ~PW_ESCAPED);
  return g_string_free (text, FALSE);
}

gboolean
pw_span_is_blank (PwSpan span, gsize index)
{
  gunichar c = span.c[index];

  return c < PW_ESCAPED && (g_unichar_isspace (c) || g_unichar_type (c) == G_UNICODE_FORMAT);
}

static PwSpan
trim_start (PwSpan span)
{
  while (span.n > 0 && pw_span_is_blank (span, 0))
    span = pw_span_part (span, 1, span.n);
  return span;
}

PwSpan
pw_span_trim (PwSpan span)
{
  while (span.n > 0 && pw_span_is_blank (span, span.n - 1))
    span.n--;
  return trim_start (span);
}

gboolean
pw_span_has_escape (PwSpan span)
{
  for (gsize i = 0; i < span.n; i++)
    if (span.c[i] >= PW_ESCAPED)
      return TRUE;
  return FALSE;
}

gboolean
pw_span_is_word (PwSpan span, const char *ascii)
{
  if (span.n != strlen (ascii))
    return FALSE;
  for (gsize i = 0; i < span.n; i++)
    if (span.c[i] >= 0x80 || g_ascii_tolower ((char) span.c[i]) != ascii[i])
      return FALSE;
  return TRUE;
}

gboolean
pw_span_is_alphanumeric (PwSpan span)
{
  for (gsize i = 0; i < span.n; i++)
    if (span.c[i] >= PW_ESCAPED || !(g_unichar_isalnum (span.c[i]) || span.c[i] == '_'))
      return FALSE;
  return span.n > 0;
}

gboolean
pw_span_is_empty_word (PwSpan span, PwLabelSource source)
{
  if (span.n == 0 || pw_span_has_escape (span))
    return FALSE;
  if (span.n == 3 && span.c[0] == '$' && span.c[2] == '$')
    span = pw_span_part (span, 1, 2);
  if (span.n > 1) {
    g_autofree char *text = pw_span_dup_text (span);

    return pw_sign_names_empty_word (text, strlen (text));
  }
  if (source == PW_LABELS_OF_ALPHABET)
    return is_among (span.c[0], "ελϵ");
  /* A Cyrillic є on an edge is more likely one letter of its alphabet. */
  return is_among (pw_sign_get_plain (span.c[0]), "ελ") &&
         g_unichar_get_script (span.c[0]) != G_UNICODE_SCRIPT_CYRILLIC;
}

/* The index of the brace that closes the one at `open`, or 0. */
static gsize
find_closing_brace (PwSpan span, gsize open)
{
  gsize close = open + 1;

  while (close < span.n && span.c[close] != '{' && span.c[close] != '}')
    close++;
  if (close == span.n || span.c[close] != '}')
    return 0;

  PwSpan inside = pw_span_trim (pw_span_part (span, open + 1, close));

  return inside.n > 0 && inside.c[0] != ',' && inside.c[inside.n - 1] != ',' ? close : 0;
}

gboolean
pw_span_is_braced (PwSpan span)
{
  return span.n > 2 && span.c[0] == '{' && find_closing_brace (span, 0) == span.n - 1;
}

/* The length of the ellipsis that starts at `c` and runs in the direction of `step`, or 0. */
static gsize
measure_ellipsis (const gunichar *c, gsize n, int step)
{
  gsize n_dots = 0;

  if (n > 0 && is_among (*c, "…⋯"))
    return 1;
  for (; n_dots < n && n_dots < 4 && c[(gssize) n_dots * step] == '.'; n_dots++)
    continue;
  return n_dots >= 2 ? n_dots : 0;
}

gboolean
pw_span_take_ellipsis (PwSpan *span)
{
  gsize length = measure_ellipsis (span->c, span->n, 1);

  *span = trim_start (pw_span_part (*span, length, span->n));
  return length > 0;
}

gboolean
pw_span_take_last_ellipsis (PwSpan *span)
{
  gsize length = span->n > 0 ? measure_ellipsis (span->c + span->n - 1, span->n, -1) : 0;

  *span = pw_span_trim (pw_span_part (*span, 0, span->n - length));
  return length > 0;
}

gboolean
pw_span_take_range (PwSpan *span, gunichar *first, gunichar *last)
{
  if (span->n < 3 || span->c[0] >= PW_ESCAPED || !g_unichar_isalnum (span->c[0]))
    return FALSE;

  PwSpan rest = trim_start (pw_span_part (*span, 1, span->n));

  if (rest.n > 0 && is_among (rest.c[0], "-–−~"))
    rest = trim_start (pw_span_part (rest, 1, rest.n));
  else if (!pw_span_take_ellipsis (&rest))
    return FALSE;
  if (rest.n == 0 || rest.c[0] >= PW_ESCAPED ||
      g_unichar_type (rest.c[0]) != g_unichar_type (span->c[0]))
    return FALSE;

  *first = span->c[0];
  *last = rest.c[0];
  *span = trim_start (pw_span_part (rest, 1, rest.n));
  return TRUE;
}

/* The index at which the brackets or braces that open at `open` close, or else `open`. There is no
 * ] from `brackets_end` on. Outside files, [ before a comma is a symbol, as in (, ), [, ]. */
static gsize
skip_group (PwSpan span, gsize open, gsize brackets_end, PwLabelSource source)
{
  if (span.c[open] == '{') {
    gsize close = find_closing_brace (span, open);
    gboolean in_word =
        close + 1 < span.n && pw_span_is_alphanumeric (pw_span_part (span, close + 1, close + 2));

    return close > 0 && !in_word ? close : open;
  }
  if (span.c[open] != '[' || open + 1 >= brackets_end)
    return open;

  gsize close = open + 1;

  if (source != PW_LABELS_FROM_FILE && trim_start (pw_span_part (span, close, span.n)).c[0] == ',')
    return open;
  if (open + PLAIN_RANGE_LENGTH <= span.n && span.c[open + 2] == '-' && span.c[open + 4] == ']')
    return open + PLAIN_RANGE_LENGTH - 1;
  while (span.c[close] != ']')
    close++;
  return close;
}

/* The length of the separator at `i`, or 0. */
static gsize
measure_separator (PwSpan span, gsize i, PwSeparator separator)
{
  gunichar plain = span.c[i] < PW_ESCAPED ? pw_sign_get_plain (span.c[i]) : 0;

  switch (separator) {
  case PW_SEPARATOR_COMMA:
    return span.c[i] == ',';
  case PW_SEPARATOR_BAR:
    return is_among (plain, "|;∪,、");
  case PW_SEPARATOR_SLASH:
    return plain == '/';
  case PW_SEPARATOR_PLUS:
    return plain == '+';
  case PW_SEPARATOR_OR:
    return i + 4 <= span.n && pw_span_is_word (pw_span_part (span, i, i + 4), " or ") ? 4 : 0;
  default:
    return span.n - i - trim_start (pw_span_part (span, i, span.n)).n;
  }
}

GArray *
pw_span_split (PwSpan span, PwSeparator separator, PwLabelSource source)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PwSpan));
  gsize start = 0, brackets_end = span.n;

  while (brackets_end > 0 && span.c[brackets_end - 1] != ']')
    brackets_end--;

  for (gsize i = 0; i <= span.n;) {
    gsize length = i < span.n ? measure_separator (span, i, separator) : 1;

    if (length == 0) {
      i = skip_group (span, i, brackets_end, source) + 1;
      continue;
    }

    PwSpan item = pw_span_trim (pw_span_part (span, start, i));

    g_array_append_val (items, item);
    start = i += length;
  }
  return items;
}
