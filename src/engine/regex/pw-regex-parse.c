/* Recursive descent over one grammar; the syntaxes differ in what their characters mean.
 *
 *   union  = concat { UNION concat }
 *   concat = factor { [ CONCAT ] factor }
 *   factor = atom { STAR | PLUS | OPTION | POWER | COUNT }
 *   atom   = symbol | ε | ∅ | Σ | class | "(" union ")"
 *
 * Time is linear in the text and in the size of the result. */
#include "pw-regex-parse.h"

#include <glib/gi18n.h>

#include "pw-regex-private.h"
#include "pw-symbol.h"

static const PwTerm *read_union (PwParser *self);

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

static PwTokenKind
peek (PwParser *self)
{
  return pw_lexer_peek (&self->lexer).kind;
}

static PwToken
take (PwParser *self)
{
  if (self->notices != NULL)
    pw_regex_notices_check_token (self->notices, self->lexer);
  return pw_lexer_take (&self->lexer);
}

static gboolean
ends_concat (PwTokenKind kind)
{
  return kind == PW_TOKEN_END || kind == PW_TOKEN_UNION || kind == PW_TOKEN_CLOSE;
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
fail_backslash (PwParser *self, const PwToken *backslash)
{
  if (*backslash->end == '\0')
    return pw_parser_fail (self, backslash->start, PW_ERROR_INVALID,
                           _ ("Nothing follows the backslash. Write two for the symbol itself."));
  return pw_parser_fail (
      self, backslash->start, PW_ERROR_INVALID,
      _ ("POSIX syntax has no “\\%c”. For a set of symbols, write a class such as [0-9]."),
      *backslash->end);
}

static const PwTerm *
fail_lone_postfix (PwParser *self, const PwToken *sign)
{
  g_autofree char *text = pw_token_dup_text (sign);

  return pw_parser_fail (self, sign->start, PW_ERROR_INVALID,
                         _ ("“%s” has nothing before it to repeat."), text);
}

static const PwTerm *
read_group (PwParser *self, const char *where)
{
  if (++self->depth > PW_REGEX_MAX_DEPTH)
    return fail_too_deep (self, where);
  if (peek (self) == PW_TOKEN_CLOSE && self->lexer.syntax != PW_SYNTAX_POSIX)
    return pw_parser_fail (self, where, PW_ERROR_INVALID,
                           _ ("These parentheses are empty. Write λ or ! for the empty word."));

  const PwTerm *inside = peek (self) != PW_TOKEN_END ? read_union (self) : NULL;

  if (self->message != NULL)
    return NULL;
  if (take (self).kind != PW_TOKEN_CLOSE)
    return pw_parser_fail (self, where, PW_ERROR_INVALID, _ ("This “(” is never closed."));
  self->depth--;
  return inside;
}

/* Reads the rest of the name that begins with `token`. */
static gunichar
read_name (PwParser *self, PwToken token)
{
  g_autoptr (GString) name = g_string_append_unichar (g_string_new (NULL), token.character);

  while (peek (self) == PW_TOKEN_SYMBOL && self->lexer.at == token.end) {
    token = take (self);
    g_string_append_unichar (name, token.character);
  }
  return pw_symbol_from_name (name->str);
}

static const PwTerm *
read_atom (PwParser *self)
{
  PwToken token = take (self);

  if (token.kind == PW_TOKEN_OPEN)
    return read_group (self, token.start);
  if (token.kind == PW_TOKEN_CLASS || token.kind == PW_TOKEN_ANY)
    return pw_parser_read_class (self, &token);
  if (pw_token_is_postfix (token.kind))
    return fail_lone_postfix (self, &token);
  if (token.kind == PW_TOKEN_BACKSLASH)
    return fail_backslash (self, &token);
  if (!pw_parser_grow (self, token.start, 1))
    return NULL;
  if (token.kind == PW_TOKEN_SYMBOL)
    return pw_regex_symbol (self->regex, self->names ? read_name (self, token) : token.character);
  return pw_regex_term (self->regex,
                        token.kind == PW_TOKEN_EMPTY_SET ? PW_TERM_EMPTY_SET : PW_TERM_EMPTY_WORD,
                        NULL, 0);
}

static const PwTerm *
read_factor (PwParser *self)
{
  const PwTerm *term = read_atom (self);

  while (term != NULL && pw_token_is_postfix (peek (self))) {
    PwToken sign = take (self);

    if (sign.kind == PW_TOKEN_COUNT || sign.kind == PW_TOKEN_POWER) {
      term = pw_parser_read_count (self, &sign, term);
    } else if (pw_parser_grow (self, sign.start, 1)) {
      PwTermKind kind = sign.kind == PW_TOKEN_STAR   ? PW_TERM_STAR
                        : sign.kind == PW_TOKEN_PLUS ? PW_TERM_PLUS
                                                     : PW_TERM_OPTION;

      term = pw_regex_term (self->regex, kind, &term, 1);
    } else {
      return NULL;
    }
    term = check_depth (self, sign.start, term);
  }
  return term;
}

/* An expression always matches whole words, so anchors at the ends of an alternative are
 * redundant. */
static gboolean
skip_anchor (PwParser *self, gboolean first)
{
  PwToken anchor = take (self);

  if (self->depth == 0 && (anchor.character == '^' ? first : ends_concat (peek (self))))
    return TRUE;

  g_autofree char *text = pw_token_dup_text (&anchor);

  pw_parser_fail (
      self, anchor.start, PW_ERROR_INVALID,
      _ ("An anchor can only begin or end the expression. Write “\\%s” for the symbol."), text);
  return FALSE;
}

static gboolean
skip_concat_sign (PwParser *self, gboolean first)
{
  PwToken sign = take (self);

  if (!first && pw_token_begins_operand (peek (self)))
    return TRUE;

  g_autofree char *text = pw_token_dup_text (&sign);

  pw_parser_fail (self, sign.start, PW_ERROR_INVALID,
                  _ ("“%s” is concatenation, and needs something on each side."), text);
  return FALSE;
}

static const PwTerm *
read_concat (PwParser *self)
{
  g_autoptr (GPtrArray) factors = g_ptr_array_new ();
  const char *where = self->lexer.at;

  for (PwToken next; !ends_concat ((next = pw_lexer_peek (&self->lexer)).kind);) {
    gboolean first = factors->len == 0;

    if (next.kind == PW_TOKEN_ANCHOR) {
      if (!skip_anchor (self, first))
        return NULL;
      continue;
    }
    if (next.kind == PW_TOKEN_CONCAT && !skip_concat_sign (self, first))
      return NULL;
    if (self->lexer.syntax == PW_SYNTAX_JFLAP && next.character == '!' && !first)
      return pw_parser_fail (self, next.start, PW_ERROR_INVALID,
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
fail_lone_union (PwParser *self, PwToken sign, gboolean has_left)
{
  g_autofree char *text = pw_token_dup_text (&sign);

  if (!has_left)
    return pw_parser_fail (self, sign.start, PW_ERROR_INVALID,
                           _ ("“%s” is union, and has nothing on its left."), text);
  if (sign.character == '+' && self->lexer.syntax == PW_SYNTAX_TEXTBOOK)
    return pw_parser_fail (
        self, sign.start, PW_ERROR_INVALID,
        _ ("In textbook syntax “+” is union, and this one has nothing on its right. For “one or more”, write a^+ in place of a+, or choose POSIX syntax."));
  return pw_parser_fail (self, sign.start, PW_ERROR_INVALID,
                         _ ("“%s” is union, and has nothing on its right."), text);
}

static const PwTerm *
read_union (PwParser *self)
{
  g_autoptr (GPtrArray) choices = g_ptr_array_new ();
  gboolean needs_operands = self->lexer.syntax != PW_SYNTAX_POSIX;
  const char *where = self->lexer.at;

  if (needs_operands && peek (self) == PW_TOKEN_UNION)
    return fail_lone_union (self, take (self), FALSE);

  for (;;) {
    const PwTerm *choice = read_concat (self);

    if (choice == NULL)
      return NULL;
    g_ptr_array_add (choices, (gpointer) choice);
    if (peek (self) != PW_TOKEN_UNION)
      return check_depth (self, where, pw_regex_list (self->regex, PW_TERM_UNION, choices));

    PwToken sign = take (self);

    if (needs_operands && !pw_token_begins_operand (peek (self)))
      return fail_lone_union (self, sign, TRUE);
    if (!pw_parser_grow (self, sign.start, 1))
      return NULL;
  }
}

static const PwTerm *
read_text (PwParser *self, PwSyntax syntax)
{
  const char *end;

  if (!g_utf8_validate (self->text, -1, &end))
    return pw_parser_fail (self, end, PW_ERROR_INVALID, _ ("The expression is not valid UTF-8."));
  if (g_utf8_strlen (self->text, -1) > PW_REGEX_MAX_LENGTH)
    return pw_parser_fail (
        self, g_utf8_offset_to_pointer (self->text, PW_REGEX_MAX_LENGTH), PW_ERROR_LIMIT,
        _ ("The expression is too long: the limit is %u characters."), PW_REGEX_MAX_LENGTH);

  pw_lexer_init (&self->lexer, self->text, syntax);
  self->lexer.names = self->names;
  if (peek (self) == PW_TOKEN_END)
    return pw_parser_fail (
        self, self->text, PW_ERROR_INVALID,
        _ ("The expression is empty. Write ε or λ for the empty word, or ∅ for no words at all."));

  const PwTerm *root = read_union (self);

  if (root != NULL && peek (self) == PW_TOKEN_CLOSE)
    return pw_parser_fail (self, self->lexer.at, PW_ERROR_INVALID,
                           _ ("This “)” has no “(” to match."));
  return root;
}

static PwRegex *
parse (const char *text, PwSyntax syntax, gboolean names, const char *alphabet, guint *column,
       GError **error)
{
  g_autoptr (PwRegex) regex = pw_regex_new (alphabet);
  PwParser parser = { .regex = regex, .text = text, .names = names };
  const PwTerm *root = read_text (&parser, syntax);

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

PwRegex *
pw_regex_parse (const char *text, PwSyntax syntax, const char *alphabet, guint *column,
                GError **error)
{
  return parse (text, syntax, FALSE, alphabet, column, error);
}

PwRegex *
pw_regex_parse_names (const char *text, PwSyntax syntax, const char *alphabet, guint *column,
                      GError **error)
{
  return parse (text, syntax, TRUE, alphabet, column, error);
}

static GStrv
find_notices (const char *text, PwSyntax syntax, gboolean names, const char *alphabet)
{
  g_autoptr (PwRegex) regex = pw_regex_new (alphabet);
  PwParser parser = { .regex = regex,
                      .text = text,
                      .names = names,
                      .notices = pw_regex_notices_new (text, pw_regex_get_alphabet (regex)) };
  gboolean wanted = syntax != PW_SYNTAX_JFLAP && read_text (&parser, syntax) != NULL;
  g_auto (GStrv) messages = pw_regex_notices_finish (parser.notices);

  g_free (parser.message);
  return wanted ? g_steal_pointer (&messages) : g_new0 (char *, 1);
}

GStrv
pw_regex_find_notices (const char *text, PwSyntax syntax, const char *alphabet)
{
  return find_notices (text, syntax, FALSE, alphabet);
}

GStrv
pw_regex_find_notices_for_names (const char *text, PwSyntax syntax, const char *alphabet)
{
  return find_notices (text, syntax, TRUE, alphabet);
}

gboolean
pw_regex_uses_alphabet (const char *text)
{
  PwLexer lexer;
  PwTokenKind kind;

  if (!g_utf8_validate (text, -1, NULL))
    return FALSE;
  pw_lexer_init (&lexer, text, PW_SYNTAX_TEXTBOOK);
  do
    kind = pw_lexer_take (&lexer).kind;
  while (kind != PW_TOKEN_END && kind != PW_TOKEN_ANY);
  return kind == PW_TOKEN_ANY;
}
