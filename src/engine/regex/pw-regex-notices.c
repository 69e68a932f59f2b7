/* Finds what is valid in an expression but was probably meant otherwise. Most of it is the notation
 * of another syntax, made of plain characters that this syntax reads as symbols. */
#include <glib/gi18n.h>

#include "pw-regex-private.h"
#include "pw-signs.h"
#include "pw-symbol.h"

#define LONGEST_QUOTE 24 /* Characters of the text that a message repeats. */

typedef enum {
  NOTICE_NONE,
  NOTICE_OPTION,
  NOTICE_DOT,
  NOTICE_DOLLAR,
  NOTICE_CARET,
  NOTICE_BRACKET,
  NOTICE_COUNT,
  NOTICE_SET,
  NOTICE_UNION,
  NOTICE_EMPTY_WORD,
  NOTICE_EMPTY_WORD_AS_NAME,
  NOTICE_SHORTHAND,
  NOTICE_COMMAND,
  NOTICE_LONG_POWER,
  NOTICE_LETTER_AS_SIGN,
  NOTICE_SIGN_AS_LETTER,
  NOTICE_SPACE,
  NOTICE_FORMULA,
  NOTICE_LATEX_SPACE,
  NOTICE_TILDE,
  NOTICE_OPERATION,
  NOTICE_EQUATION,
  NOTICE_QUOTE,
  NOTICE_SUBSCRIPT,
  NOTICE_GARBLED_EPSILON,
  NOTICE_FLAT_POWER,
  NOTICE_SECOND_UNION,
  NOTICE_CLASS_SHORTHAND,
  N_NOTICES,
} Notice;

struct PwRegexNotices {
  const char *text, *alphabet;
  gboolean has_digits; /* Some symbol is a digit. */
  gboolean has_cup; /* Union is written ∪, so another sign for it was probably something else. */
  struct {
    const char *start, *end;
  } first[N_NOTICES]; /* Where each kind was first seen. */
};

static char *
describe (Notice notice, const char *quote)
{
  switch (notice) {
  case NOTICE_OPTION:
    return g_strdup (_ (
        "“?” is read as a symbol. For “none or one”, write (a+ε) in place of a?, or choose POSIX syntax."));
  case NOTICE_DOT:
    return g_strdup (_ (
        "“.” is read as a symbol. For concatenation write ab or a·b, and for any symbol write Σ."));
  case NOTICE_DOLLAR:
    return g_strdup (_ (
        "“$” is read as a symbol. If it is an anchor or encloses a LaTeX formula, leave it out."));
  case NOTICE_CARET:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol. A power is a star, a plus or a number, as in a^*, a^+ or a^3, and no anchor is needed."),
        quote);
  case NOTICE_BRACKET:
    return g_strdup (_ (
        "“[” is read as a symbol. Write (ab) for a group and (a+b) for a choice, or choose POSIX syntax for a class such as [a-z]."));
  case NOTICE_COUNT:
    return g_strdup (_ (
        "“{” is read as a symbol. For a count, write a^3 in place of a{3}, or choose POSIX syntax."));
  case NOTICE_SET:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol. Write (a+b) in place of {a,b}, and ∅ in place of {}."),
        quote);
  case NOTICE_UNION:
    return g_strdup_printf (_ ("“%s” is read as a symbol. For union, write + or ∪."), quote);
  case NOTICE_EMPTY_WORD:
    return g_strdup_printf (
        _ ("“%s” is read letter by letter. For the empty word, write ε or \\epsilon."), quote);
  case NOTICE_EMPTY_WORD_AS_NAME:
    return g_strdup_printf (
        _ ("“%s” is read as the name of a symbol. For the empty word, write ε or \\epsilon."),
        quote);
  case NOTICE_SHORTHAND:
    return g_strdup_printf (
        _ ("“%s” is read as just the letter. For a set of symbols, write (0+1), or choose POSIX syntax for a class such as [0-9]."),
        quote);
  case NOTICE_COMMAND:
    return g_strdup_printf (
        _ ("“%s” is not a known LaTeX command, and is read letter by letter. Put a space after a command, as in \\cup b."),
        quote);
  case NOTICE_LONG_POWER:
    return g_strdup_printf (
        _ ("All the digits of “%s” are read as the power. If some are symbols, write braces, as in 0^{2}1."),
        quote);
  case NOTICE_LETTER_AS_SIGN:
    return g_strdup_printf (
        _ ("“%s” is read as the sign that it looks like. For the letter, put a backslash before it."),
        quote);
  case NOTICE_SIGN_AS_LETTER:
    return g_strdup_printf (
        _ ("In POSIX syntax “%s” is read as a letter. Write ε for the empty word and ∅ for the empty set."),
        quote);
  case NOTICE_SPACE:
    return g_strdup (_ (
        "In POSIX syntax a space is read as a symbol. Leave it out, or choose textbook syntax."));
  case NOTICE_FORMULA:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol. If it encloses a LaTeX formula, leave it out at both ends. For a group, write (ab)."),
        quote);
  case NOTICE_LATEX_SPACE:
    return g_strdup_printf (_ ("“%s” is read as a symbol. If it is LaTeX’s spacing, leave it out."),
                            quote);
  case NOTICE_TILDE:
    return g_strdup (_ (
        "“~” is read as a symbol. If it is LaTeX’s space, leave it out. For a complement, apply that operation to the automaton."));
  case NOTICE_OPERATION:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol. Expressions have no difference, intersection or complement. Make an automaton of each part, and apply the operation to those."),
        quote);
  case NOTICE_EQUATION:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol. Write only the expression, as in a*b in place of L = a*b."),
        quote);
  case NOTICE_QUOTE:
    return g_strdup_printf (_ ("“%s” is read as a symbol. Leave out quotation marks."), quote);
  case NOTICE_SUBSCRIPT:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol of its own, not as a subscript. Read symbols as names, and put spaces between them, as in a1 a2."),
        quote);
  case NOTICE_GARBLED_EPSILON:
    return g_strdup_printf (_ ("“%s” is read as a symbol. If it was an epsilon in a PDF, write ε."),
                            quote);
  case NOTICE_FLAT_POWER:
    return g_strdup_printf (
        _ ("“%s” is read as a symbol. If it was a superscript, write ^ before it."), quote);
  case NOTICE_SECOND_UNION:
    return g_strdup_printf (
        _ ("“%s” is read as union, just like ∪. For “one or more” write a^+, and for the empty set ∅."),
        quote);
  default:
    return g_strdup_printf (
        _ ("In a class, “%s” is read as a backslash and a letter. Write a range such as 0-9, or a name such as [:space:]."),
        quote);
  }
}

PwRegexNotices *
pw_regex_notices_new (const char *text, const char *alphabet)
{
  PwRegexNotices *self = g_new0 (PwRegexNotices, 1);

  self->text = text;
  self->alphabet = alphabet;
  self->has_cup = strstr (text, "∪") != NULL;
  return self;
}

static void
add (PwRegexNotices *self, Notice notice, const char *start, const char *end)
{
  if (notice != NOTICE_NONE && self->first[notice].start == NULL) {
    self->first[notice].start = start;
    self->first[notice].end = end;
  }
}

/* A token with its neighbours. */
typedef struct {
  PwToken before, token, after;
  gboolean letter_before, letter_after; /* The characters that touch it are letters. */
  gboolean names, is_latex;             /* As in the lexer. */
} Context;

static gboolean
is_one_of (const PwToken *token, const char *characters)
{
  return g_utf8_strchr (characters, -1, token->character) != NULL;
}

/* With named symbols, the sign in on-off or a_1 is part of a name. */
static gboolean
continues_name (const Context *context)
{
  return context->names && context->before.kind == PW_TOKEN_SYMBOL &&
         context->before.end == context->token.start;
}

/* Signs of mathematics and of print that neither syntax has. */
static Notice
check_typeset_sign (const Context *context)
{
  const PwToken *token = &context->token;

  if (is_one_of (token, "−–—∖⧵∩⋂∧¬∁‾¯⊕△\u0304\u0305"))
    return NOTICE_OPERATION;
  if (is_one_of (token, "≔≡≝≜"))
    return NOTICE_EQUATION;
  if (is_one_of (token, "“”„‘’‚«»"))
    return NOTICE_QUOTE;
  return is_one_of (token, "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙ") && !continues_name (context) ? NOTICE_SUBSCRIPT
                                                                          : NOTICE_NONE;
}

static const char *
skip_letters (const char *text)
{
  while (g_ascii_isalpha (*text))
    text++;
  return text;
}

static gboolean
is_capital (const PwToken *token)
{
  return token->kind == PW_TOKEN_SYMBOL && g_unichar_isupper (token->character);
}

/* A sign that is a whole alternative, as in (.+?), is taken to be meant as a symbol. */
static Notice
check_textbook_symbol (const Context *context)
{
  const PwToken *before = &context->before, *token = &context->token, *after = &context->after;
  gboolean follows = pw_token_ends_operand (before->kind);
  gboolean precedes = pw_token_begins_operand (after->kind);
  gboolean spaced = follows && precedes && before->end < token->start && token->end < after->start;

  if (!follows && !precedes && !pw_token_is_postfix (after->kind))
    return NOTICE_NONE;

  switch (token->character) {
  case '?':
    return follows ? NOTICE_OPTION : NOTICE_NONE;
  case '.':
    return NOTICE_DOT;
  case '$':
    return before->kind == PW_TOKEN_END || after->kind == PW_TOKEN_END ? NOTICE_DOLLAR
                                                                       : NOTICE_NONE;
  case '^':
  case U'ⁿ':
    return NOTICE_CARET;
  case '[':
    return precedes ? NOTICE_BRACKET : NOTICE_NONE;
  case '{':
    if (follows && g_unichar_isdigit (after->character))
      return NOTICE_COUNT;
    return precedes ? NOTICE_SET : NOTICE_NONE;
  case ',':
    return follows && precedes ? NOTICE_SET : NOTICE_NONE;
  case 'U':
    return spaced || (follows && precedes && !is_capital (before) && !is_capital (after))
               ? NOTICE_UNION
               : NOTICE_NONE;
  case 'u':
    return spaced && before->kind != PW_TOKEN_SYMBOL ? NOTICE_UNION : NOTICE_NONE;
  case '~':
    return NOTICE_TILDE;
  case '-':
  case '&':
    return follows && precedes && !continues_name (context) ? NOTICE_OPERATION : NOTICE_NONE;
  case '=':
    return follows && precedes ? NOTICE_EQUATION : NOTICE_NONE;
  case '_':
    return follows && precedes && !continues_name (context) ? NOTICE_SUBSCRIPT : NOTICE_NONE;
  case '"':
  case '`':
  case '\'':
    return continues_name (context) ? NOTICE_NONE : NOTICE_QUOTE;
  default:
    return check_typeset_sign (context);
  }
}

static Notice
check_posix_symbol (const Context *context)
{
  const PwToken *before = &context->before, *token = &context->token, *after = &context->after;

  /* As in a | b or a + b. */
  if (*token->start == ' ' && pw_token_ends_operand (before->kind) &&
      (after->kind == PW_TOKEN_UNION || after->kind == PW_TOKEN_PLUS) && *after->end == ' ')
    return NOTICE_SPACE;
  if (pw_sign_is_also_letter (token->character) && !context->letter_before &&
      !context->letter_after)
    return NOTICE_SIGN_AS_LETTER;
  return context->letter_before && is_one_of (token, "’") ? NOTICE_NONE
                                                          : check_typeset_sign (context);
}

/* A backslash before an ASCII sign makes it a symbol, but LaTeX gives some of these pairs another
 * meaning. */
static Notice
check_escaped_sign (const Context *context, PwSyntax syntax)
{
  const PwToken *before = &context->before, *token = &context->token;
  gboolean opens = syntax == PW_SYNTAX_TEXTBOOK && before->kind == PW_TOKEN_END;

  switch (token->start[1]) {
  case '(':
    return opens && strstr (token->end, "\\)") != NULL ? NOTICE_FORMULA : NOTICE_NONE;
  case '[':
    return opens && strstr (token->end, "\\]") != NULL ? NOTICE_FORMULA : NOTICE_NONE;
  case ',':
  case ';':
  case ':':
    return NOTICE_LATEX_SPACE;
  case ' ':
    if (pw_token_ends_operand (before->kind) && before->end < token->start)
      return NOTICE_OPERATION; /* As in a* \ b. */
    return context->is_latex ? NOTICE_LATEX_SPACE : NOTICE_NONE;
  case '!':
    return context->is_latex ? NOTICE_LATEX_SPACE : NOTICE_NONE;
  default:
    return NOTICE_NONE;
  }
}

/* A backslash before a letter is never needed, so it was probably meant as something else. */
static void
check_escaped_letter (PwRegexNotices *self, const PwToken *token)
{
  const char *letter = token->start + 1, *end = skip_letters (letter);

  if (token->end != letter + 1 || end == letter)
    return;
  if (end > letter + 2)
    add (self, NOTICE_COMMAND, token->start, end);
  else if (strchr ("dDsSwWnt", *letter) != NULL)
    add (self, NOTICE_SHORTHAND, token->start, token->end);
}

/* As in (01)3, copied from (01)³: a digit past 1 that follows a bracket and stands nowhere else. */
static gboolean
is_flat_power (const PwRegexNotices *self, const PwToken *token)
{
  char digit = *token->start;

  return digit >= '2' && digit <= '9' && token->start > self->text && token->start[-1] == ')' &&
         strchr (self->text, digit) == strrchr (self->text, digit);
}

static void
check_symbol (PwRegexNotices *self, const Context *context, PwSyntax syntax)
{
  const PwToken *token = &context->token;
  const char *word_end = context->letter_before ? token->start : skip_letters (token->start);

  self->has_digits |= g_unichar_isdigit (token->character);
  if (token->escaped)
    check_escaped_letter (self, token);
  if (is_one_of (token, self->alphabet))
    return;
  if (token->escaped)
    add (self, check_escaped_sign (context, syntax), token->start, token->end);
  else if (pw_sign_names_empty_word (token->start, word_end - token->start))
    add (self, NOTICE_EMPTY_WORD, token->start, word_end);
  else if (token->character == U'ǫ') /* How ϵ is copied from many PDFs that TeX made. */
    add (self, NOTICE_GARBLED_EPSILON, token->start, token->end);
  else if (syntax == PW_SYNTAX_TEXTBOOK && !context->names && is_flat_power (self, token))
    add (self, NOTICE_FLAT_POWER, token->start, token->end);
  else
    add (self,
         syntax == PW_SYNTAX_POSIX ? check_posix_symbol (context) : check_textbook_symbol (context),
         token->start, token->end);
}

/* With named symbols, a letter is doubtful only in a whole name, such as U or eps. */
static void
check_letter_of_name (PwRegexNotices *self, const Context *context)
{
  const char *start = context->token.start, *end = skip_letters (start);

  if ((context->before.kind == PW_TOKEN_SYMBOL && context->before.end == start) ||
      g_unichar_isalnum (g_utf8_get_char (end)))
    return;

  g_autofree char *name = g_strndup (start, end - start);
  gunichar symbol = pw_symbol_try_name (name);

  if (symbol != 0 && g_utf8_strchr (self->alphabet, -1, symbol) != NULL)
    return;
  if (pw_sign_names_empty_word (start, end - start))
    add (self, NOTICE_EMPTY_WORD_AS_NAME, start, end);
  else if (end == start + 1)
    add (self, check_textbook_symbol (context), start, end);
}

void
pw_regex_notices_check_token (PwRegexNotices *self, PwLexer lexer)
{
  Context context = { .before = lexer.previous, .names = lexer.names, .is_latex = lexer.is_latex };
  const PwToken *token = &context.token;

  context.token = pw_lexer_take (&lexer);
  context.after = pw_lexer_peek (&lexer);
  context.letter_before = token->start > self->text &&
                          g_unichar_isalpha (g_utf8_get_char (g_utf8_prev_char (token->start)));
  context.letter_after = g_unichar_isalpha (g_utf8_get_char (token->end));

  if (token->kind == PW_TOKEN_SYMBOL && lexer.names && g_ascii_isalpha (*token->start))
    check_letter_of_name (self, &context);
  else if (token->kind == PW_TOKEN_SYMBOL)
    check_symbol (self, &context, lexer.syntax);
  else if (token->kind == PW_TOKEN_POWER && g_ascii_isdigit (token->end[-1]) &&
           g_ascii_isdigit (token->end[-2]))
    add (self, NOTICE_LONG_POWER, token->start, token->end);
  else if (token->kind == PW_TOKEN_UNION && is_one_of (token, "+/") && self->has_cup)
    add (self, NOTICE_SECOND_UNION, token->start, token->end);
  else if (pw_sign_is_also_letter (g_utf8_get_char (token->start)) &&
           (context.letter_before || context.letter_after))
    add (self, NOTICE_LETTER_AS_SIGN, token->start, token->end);
}

void
pw_regex_notices_check_member (PwRegexNotices *self, const char *member)
{
  if (member[0] == '\\' && member[1] != '\0' && strchr ("dDsSwWnrt", member[1]) != NULL)
    add (self, NOTICE_CLASS_SHORTHAND, member, member + 2);
}

/* The kind that comes first in the text among those not yet reported, or NOTICE_NONE. */
static Notice
find_earliest (const PwRegexNotices *self)
{
  Notice earliest = NOTICE_NONE;

  for (Notice notice = NOTICE_NONE + 1; notice < N_NOTICES; notice++)
    if (self->first[notice].start != NULL &&
        (earliest == NOTICE_NONE || self->first[notice].start < self->first[earliest].start))
      earliest = notice;
  return earliest;
}

GStrv
pw_regex_notices_finish (PwRegexNotices *self)
{
  g_autoptr (GStrvBuilder) messages = g_strv_builder_new ();

  if (!self->has_digits)
    self->first[NOTICE_LONG_POWER].start = NULL;
  /* The comma of a{2,5} needs no message of its own. */
  if (self->first[NOTICE_COUNT].start != NULL)
    self->first[NOTICE_SET].start = NULL;

  for (Notice notice; (notice = find_earliest (self)) != NOTICE_NONE;) {
    const char *start = g_steal_pointer (&self->first[notice].start);
    glong length = g_utf8_pointer_to_offset (start, self->first[notice].end);
    g_autofree char *quote = g_utf8_substring (start, 0, MIN (length, LONGEST_QUOTE));
    g_autofree char *sentences = describe (notice, quote);
    g_autofree char *message = g_strdup_printf (
        _ ("Column %u: %s"), (guint) g_utf8_pointer_to_offset (self->text, start) + 1, sentences);

    g_strv_builder_add (messages, message);
  }
  g_free (self);
  return g_strv_builder_end (messages);
}
