/* Recursive descent over one grammar; the syntaxes differ in what their characters mean.
 *
 *   union  = concat { UNION concat }
 *   concat = factor { factor }
 *   factor = atom { STAR | PLUS | OPTION | COUNT }
 *   atom   = symbol | ε | ∅ | class | "(" union ")"
 *
 * Time is linear in the text and in the size of the result. */
#include "pw-regex-parse.h"

#include <glib/gi18n.h>

#include "pw-regex-private.h"

#define MOST_HEX_DIGITS 6

static const PwTerm *read_union (PwParser *self);

PwToken
pw_token_classify (gunichar character, PwSyntax syntax)
{
  enum {
    TEXTBOOK = 1 << PW_SYNTAX_TEXTBOOK,
    POSIX = 1 << PW_SYNTAX_POSIX,
    JFLAP = 1 << PW_SYNTAX_JFLAP,
    ALL = TEXTBOOK | POSIX | JFLAP,
  };
  static const struct {
    gunichar character;
    PwToken token;
    guint syntaxes;
  } meanings[] = {
    { 0, PW_TOKEN_END, ALL },
    { '(', PW_TOKEN_OPEN, ALL },
    { ')', PW_TOKEN_CLOSE, ALL },
    { '*', PW_TOKEN_STAR, ALL },
    { '+', PW_TOKEN_UNION, TEXTBOOK | JFLAP },
    { '|', PW_TOKEN_UNION, TEXTBOOK | POSIX },
    { '/', PW_TOKEN_UNION, TEXTBOOK },
    { U'∪', PW_TOKEN_UNION, TEXTBOOK },
    { U'ε', PW_TOKEN_EMPTY_WORD, TEXTBOOK | POSIX },
    { U'λ', PW_TOKEN_EMPTY_WORD, ALL },
    { '!', PW_TOKEN_EMPTY_WORD, TEXTBOOK | JFLAP },
    { U'∅', PW_TOKEN_EMPTY_SET, TEXTBOOK | POSIX },
    { '\\', PW_TOKEN_ESCAPE, TEXTBOOK | POSIX },
    { '+', PW_TOKEN_PLUS, POSIX },
    { '?', PW_TOKEN_OPTION, POSIX },
    { '{', PW_TOKEN_COUNT, POSIX },
    { '[', PW_TOKEN_CLASS, POSIX },
    { '.', PW_TOKEN_ANY, POSIX },
    { '^', PW_TOKEN_ANCHOR, POSIX },
    { '$', PW_TOKEN_ANCHOR, POSIX },
  };

  for (guint i = 0; i < G_N_ELEMENTS (meanings); i++)
    if (meanings[i].character == character && (meanings[i].syntaxes & 1U << syntax) != 0)
      return meanings[i].token;
  return syntax == PW_SYNTAX_TEXTBOOK && g_unichar_isspace (character) ? PW_TOKEN_SPACE
                                                                       : PW_TOKEN_SYMBOL;
}

const PwTerm *
pw_parser_fail (PwParser *self, const char *where, PwError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  self->message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  self->error_at = where;
  self->code = code;
  return NULL;
}

gunichar
pw_parser_take (PwParser *self)
{
  gunichar character = g_utf8_get_char (self->at);

  self->at = g_utf8_next_char (self->at);
  return character;
}

gboolean
pw_parser_grow (PwParser *self, const char *where, guint64 size)
{
  self->size += size;
  if (self->size > PW_REGEX_MAX_SIZE)
    pw_parser_fail (
        self, where, PW_ERROR_LIMIT,
        _ ("The expression is too large: the limit is %u symbols and operators, with counts written out."),
        PW_REGEX_MAX_SIZE);
  return self->size <= PW_REGEX_MAX_SIZE;
}

gunichar
pw_parser_take_code_point (PwParser *self)
{
  gunichar character = 0;

  if (strncmp (self->at, "\\u{", 3) != 0)
    return 0;

  const char *digits = self->at + 3, *p = digits;

  for (; g_ascii_isxdigit (*p) && p - digits < MOST_HEX_DIGITS; p++)
    character = character * 16 + g_ascii_xdigit_value (*p);
  if (*p != '}' || character == 0 || !g_unichar_validate (character))
    return 0;
  self->at = p + 1;
  return character;
}

/* The next token that is not a space. */
static PwToken
peek (PwParser *self)
{
  PwToken token;

  while ((token = pw_token_classify (g_utf8_get_char (self->at), self->syntax)) == PW_TOKEN_SPACE)
    pw_parser_take (self);
  return token;
}

static gboolean
is_postfix (PwToken token)
{
  return token == PW_TOKEN_STAR || token == PW_TOKEN_PLUS || token == PW_TOKEN_OPTION ||
         token == PW_TOKEN_COUNT;
}

static gboolean
ends_concat (PwToken token)
{
  return token == PW_TOKEN_END || token == PW_TOKEN_UNION || token == PW_TOKEN_CLOSE;
}

static const PwTerm *
fail_too_deep (PwParser *self, const char *where)
{
  return pw_parser_fail (self, where, PW_ERROR_LIMIT,
                         _ ("The expression is nested too deeply: the limit is %u levels."),
                         PW_REGEX_MAX_DEPTH);
}

static const PwTerm *
check_depth (PwParser *self, const char *where, const PwTerm *term)
{
  return term != NULL && term->depth > PW_REGEX_MAX_DEPTH ? fail_too_deep (self, where) : term;
}

static const PwTerm *
read_escape (PwParser *self)
{
  const char *where = self->at;
  gunichar character = pw_parser_take_code_point (self);

  if (character != 0)
    return pw_regex_symbol (self->regex, character);

  pw_parser_take (self);
  if (*self->at == '\0')
    return pw_parser_fail (self, where, PW_ERROR_INVALID,
                           _ ("Nothing follows the backslash. Write two for the symbol itself."));
  if (self->syntax == PW_SYNTAX_POSIX && g_ascii_isalnum (*self->at))
    return pw_parser_fail (
        self, where, PW_ERROR_INVALID,
        _ ("POSIX syntax has no “\\%c”. For a set of symbols, write a class such as [0-9]."),
        *self->at);
  return pw_regex_symbol (self->regex, pw_parser_take (self));
}

static const PwTerm *
read_group (PwParser *self)
{
  const char *where = self->at++;

  if (++self->depth > PW_REGEX_MAX_DEPTH)
    return fail_too_deep (self, where);
  if (peek (self) == PW_TOKEN_CLOSE && self->syntax != PW_SYNTAX_POSIX)
    return pw_parser_fail (self, where, PW_ERROR_INVALID,
                           _ ("These parentheses are empty. Write λ or ! for the empty word."));

  const PwTerm *inside = peek (self) != PW_TOKEN_END ? read_union (self) : NULL;

  if (self->message != NULL)
    return NULL;
  if (peek (self) != PW_TOKEN_CLOSE)
    return pw_parser_fail (self, where, PW_ERROR_INVALID, _ ("This “(” is never closed."));
  self->at++;
  self->depth--;
  return inside;
}

static const PwTerm *
read_atom (PwParser *self)
{
  PwToken token = peek (self);

  if (token == PW_TOKEN_OPEN)
    return read_group (self);
  if (token == PW_TOKEN_CLASS || token == PW_TOKEN_ANY)
    return pw_parser_read_class (self);
  if (is_postfix (token))
    return pw_parser_fail (self, self->at, PW_ERROR_INVALID,
                           _ ("“%c” has nothing before it to repeat."), *self->at);
  if (!pw_parser_grow (self, self->at, 1))
    return NULL;
  if (token == PW_TOKEN_ESCAPE)
    return read_escape (self);

  gunichar character = pw_parser_take (self);

  if (token == PW_TOKEN_SYMBOL)
    return pw_regex_symbol (self->regex, character);
  return pw_regex_term (
      self->regex, token == PW_TOKEN_EMPTY_SET ? PW_TERM_EMPTY_SET : PW_TERM_EMPTY_WORD, NULL, 0);
}

static const PwTerm *
read_factor (PwParser *self)
{
  const PwTerm *term = read_atom (self);

  while (term != NULL && is_postfix (peek (self))) {
    PwToken token = peek (self);
    const char *where = self->at;

    if (token == PW_TOKEN_COUNT) {
      term = pw_parser_read_count (self, term);
    } else if (pw_parser_grow (self, self->at++, 1)) {
      PwTermKind kind = token == PW_TOKEN_STAR   ? PW_TERM_STAR
                        : token == PW_TOKEN_PLUS ? PW_TERM_PLUS
                                                 : PW_TERM_OPTION;

      term = pw_regex_term (self->regex, kind, &term, 1);
    } else {
      return NULL;
    }
    term = check_depth (self, where, term);
  }
  return term;
}

/* An expression always matches whole words, so anchors at the ends of an alternative are
 * redundant. */
static gboolean
skip_anchor (PwParser *self, gboolean first)
{
  const char *where = self->at++;

  if (self->depth == 0 && (*where == '^' ? first : ends_concat (peek (self))))
    return TRUE;
  pw_parser_fail (
      self, where, PW_ERROR_INVALID,
      _ ("An anchor can only begin or end the expression. Write “\\%c” for the symbol."), *where);
  return FALSE;
}

static const PwTerm *
read_concat (PwParser *self)
{
  g_autoptr (GPtrArray) factors = g_ptr_array_new ();
  const char *where = self->at;

  while (!ends_concat (peek (self))) {
    if (peek (self) == PW_TOKEN_ANCHOR) {
      if (!skip_anchor (self, factors->len == 0))
        return NULL;
      continue;
    }
    if (self->syntax == PW_SYNTAX_JFLAP && *self->at == '!' && factors->len > 0)
      return pw_parser_fail (self, self->at, PW_ERROR_INVALID,
                             _ ("In JFLAP, “!” is the empty word and cannot follow a symbol."));

    const PwTerm *factor = read_factor (self);

    if (factor == NULL)
      return NULL;
    g_ptr_array_add (factors, (gpointer) factor);
  }
  if (factors->len == 0 && !pw_parser_grow (self, where, 1))
    return NULL;
  return check_depth (self, where, pw_regex_list (self->regex, PW_TERM_CONCAT, factors));
}

static const PwTerm *
fail_lone_union (PwParser *self, const char *sign, gboolean has_left)
{
  g_autofree char *text = g_utf8_substring (sign, 0, 1);

  if (!has_left)
    return pw_parser_fail (self, sign, PW_ERROR_INVALID,
                           _ ("“%s” is union, and has nothing on its left."), text);
  if (*sign == '+' && self->syntax == PW_SYNTAX_TEXTBOOK)
    return pw_parser_fail (
        self, sign, PW_ERROR_INVALID,
        _ ("In textbook syntax “+” is union, and this one has nothing on its right. For “one or more”, write aa* in place of a+, or choose POSIX syntax."));
  return pw_parser_fail (self, sign, PW_ERROR_INVALID,
                         _ ("“%s” is union, and has nothing on its right."), text);
}

static const PwTerm *
read_union (PwParser *self)
{
  g_autoptr (GPtrArray) choices = g_ptr_array_new ();
  gboolean needs_operands = self->syntax != PW_SYNTAX_POSIX;
  const char *where = self->at;

  if (needs_operands && peek (self) == PW_TOKEN_UNION)
    return fail_lone_union (self, self->at, FALSE);

  for (;;) {
    const PwTerm *choice = read_concat (self);

    if (choice == NULL)
      return NULL;
    g_ptr_array_add (choices, (gpointer) choice);
    if (peek (self) != PW_TOKEN_UNION)
      return check_depth (self, where, pw_regex_list (self->regex, PW_TERM_UNION, choices));

    const char *sign = self->at;

    pw_parser_take (self);
    if (needs_operands && (ends_concat (peek (self)) || is_postfix (peek (self))))
      return fail_lone_union (self, sign, TRUE);
    if (!pw_parser_grow (self, sign, 1))
      return NULL;
  }
}

static const PwTerm *
read_text (PwParser *self)
{
  const char *end;

  if (!g_utf8_validate (self->text, -1, &end))
    return pw_parser_fail (self, end, PW_ERROR_INVALID, _ ("The expression is not valid UTF-8."));
  if (g_utf8_strlen (self->text, -1) > PW_REGEX_MAX_LENGTH)
    return pw_parser_fail (
        self, g_utf8_offset_to_pointer (self->text, PW_REGEX_MAX_LENGTH), PW_ERROR_LIMIT,
        _ ("The expression is too long: the limit is %u characters."), PW_REGEX_MAX_LENGTH);
  if (peek (self) == PW_TOKEN_END)
    return pw_parser_fail (self, self->text, PW_ERROR_INVALID,
                           _ ("The expression is empty. Write λ for the empty word."));

  const PwTerm *root = read_union (self);

  if (root != NULL && peek (self) == PW_TOKEN_CLOSE)
    return pw_parser_fail (self, self->at, PW_ERROR_INVALID, _ ("This “)” has no “(” to match."));
  return root;
}

PwRegex *
pw_regex_parse (const char *text, PwSyntax syntax, const char *alphabet, guint *column,
                GError **error)
{
  g_autoptr (PwRegex) regex = pw_regex_new (alphabet);
  PwParser parser = { .regex = regex, .syntax = syntax, .text = text, .at = text };
  const PwTerm *root = read_text (&parser);

  if (root != NULL) {
    pw_regex_set_root (regex, root);
    return g_steal_pointer (&regex);
  }

  guint place = g_utf8_pointer_to_offset (text, parser.error_at) + 1;

  if (column != NULL)
    *column = place;
  /* Translators: %s is a sentence that says what is wrong with a regular expression there. */
  g_set_error (error, PW_ERROR, parser.code, _ ("Column %u: %s"), place, parser.message);
  g_free (parser.message);
  return NULL;
}
