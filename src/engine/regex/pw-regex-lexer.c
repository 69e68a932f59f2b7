/* Each character is first replaced by the plain one that it looks like, and then looked up in the
 * table of its syntax. Expressions in JFLAP's files are read exactly as they are. */
#include "pw-regex-lexer.h"

#include <string.h>

#include "pw-signs.h"

#define MOST_HEX_DIGITS 6

static PwTokenKind
classify (gunichar plain, PwSyntax syntax)
{
  enum {
    TEXTBOOK = 1 << PW_SYNTAX_TEXTBOOK,
    POSIX = 1 << PW_SYNTAX_POSIX,
    JFLAP = 1 << PW_SYNTAX_JFLAP,
    ALL = TEXTBOOK | POSIX | JFLAP,
  };
  static const struct {
    gunichar character;
    PwTokenKind kind;
    guint syntaxes;
  } meanings[] = {
    { 0, PW_TOKEN_END, ALL },
    { '(', PW_TOKEN_OPEN, ALL },
    { ')', PW_TOKEN_CLOSE, ALL },
    { '*', PW_TOKEN_STAR, ALL },
    { '+', PW_TOKEN_UNION, TEXTBOOK | JFLAP },
    { '|', PW_TOKEN_UNION, TEXTBOOK | POSIX },
    { '/', PW_TOKEN_UNION, TEXTBOOK },
    { U'∪', PW_TOKEN_UNION, TEXTBOOK | POSIX },
    { U'·', PW_TOKEN_CONCAT, TEXTBOOK | POSIX },
    { U'ε', PW_TOKEN_EMPTY_WORD, TEXTBOOK | POSIX },
    { U'λ', PW_TOKEN_EMPTY_WORD, ALL },
    { '!', PW_TOKEN_EMPTY_WORD, TEXTBOOK | JFLAP },
    { U'∅', PW_TOKEN_EMPTY_SET, TEXTBOOK | POSIX },
    { U'Σ', PW_TOKEN_ANY, TEXTBOOK | POSIX },
    { U'⁺', PW_TOKEN_PLUS, TEXTBOOK | POSIX },
    { '\\', PW_TOKEN_BACKSLASH, TEXTBOOK | POSIX },
    { '+', PW_TOKEN_PLUS, POSIX },
    { '?', PW_TOKEN_OPTION, POSIX },
    { '{', PW_TOKEN_COUNT, POSIX },
    { '[', PW_TOKEN_CLASS, POSIX },
    { '.', PW_TOKEN_ANY, POSIX },
    { '^', PW_TOKEN_ANCHOR, POSIX },
    { '$', PW_TOKEN_ANCHOR, POSIX },
  };

  for (guint i = 0; i < G_N_ELEMENTS (meanings); i++)
    if (meanings[i].character == plain && (meanings[i].syntaxes & 1U << syntax) != 0)
      return meanings[i].kind;
  if (syntax == PW_SYNTAX_TEXTBOOK && g_unichar_isspace (plain))
    return PW_TOKEN_SPACE;
  return syntax != PW_SYNTAX_JFLAP && pw_sign_is_invisible (plain) ? PW_TOKEN_SPACE
                                                                   : PW_TOKEN_SYMBOL;
}

/* POSIX expressions often spell real words, so there a letter such as ø stays a letter. */
static gunichar
get_plain (gunichar character, PwSyntax syntax)
{
  if (syntax == PW_SYNTAX_JFLAP ||
      (syntax == PW_SYNTAX_POSIX && pw_sign_is_also_letter (character)))
    return character;
  return pw_sign_get_plain (character);
}

/* The value of a superscript digit, or -1. */
static int
get_superscript (gunichar character)
{
  static const char digits[] = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  const char *found = character >= 0x80 ? g_utf8_strchr (digits, -1, character) : NULL;

  return found != NULL ? (int) g_utf8_pointer_to_offset (digits, found) : -1;
}

static int
get_digit (gunichar character)
{
  gunichar plain = pw_sign_get_plain (character);

  return plain >= '0' && plain <= '9' ? (int) (plain - '0') : -1;
}

static guint
take_digits (PwLexer *self, int (*get_value) (gunichar), guint if_absent)
{
  const char *start = self->at;
  guint number = 0;

  for (int digit; (digit = get_value (g_utf8_get_char (self->at))) >= 0;) {
    number = MIN (number * 10 + digit, PW_REGEX_MAX_COUNT + 1);
    self->at = g_utf8_next_char (self->at);
  }
  return self->at > start ? number : if_absent;
}

guint
pw_lexer_take_number (PwLexer *self, guint if_absent)
{
  return take_digits (self, get_digit, if_absent);
}

gboolean
pw_lexer_take_character (PwLexer *self, gunichar plain)
{
  if (pw_sign_get_plain (g_utf8_get_char (self->at)) != plain)
    return FALSE;
  self->at = g_utf8_next_char (self->at);
  return TRUE;
}

gunichar
pw_lexer_take_code_point (PwLexer *self)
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

static void
skip_blanks (PwLexer *self)
{
  while (pw_sign_get_plain (g_utf8_get_char (self->at)) == ' ' ||
         pw_sign_is_invisible (g_utf8_get_char (self->at)))
    self->at = g_utf8_next_char (self->at);
}

/* Reads what follows a ^: a star, a plus or a number, which may be in braces. */
static gboolean
read_exponent (PwLexer *self, PwToken *token)
{
  const char *end;

  skip_blanks (self);

  gboolean braced = pw_lexer_take_character (self, '{');

  skip_blanks (self);
  if (pw_sign_read_command (self->at, &end) == '*') {
    self->at = end;
    token->kind = PW_TOKEN_STAR;
  } else if (pw_lexer_take_character (self, '*')) {
    token->kind = PW_TOKEN_STAR;
  } else if (pw_lexer_take_character (self, '+')) {
    token->kind = PW_TOKEN_PLUS;
  } else if ((token->power = pw_lexer_take_number (self, G_MAXUINT)) != G_MAXUINT) {
    token->kind = PW_TOKEN_POWER;
  } else {
    return FALSE;
  }
  if (braced)
    skip_blanks (self);
  return !braced || pw_lexer_take_character (self, '}');
}

/* Reads a token that begins with a backslash. */
static void
read_escape (PwLexer *self, PwToken *token)
{
  const char *end;
  char next = self->at[1];
  gunichar sign = pw_sign_read_command (self->at, &end);
  PwTokenKind kind = sign == ' ' ? PW_TOKEN_SPACE : classify (sign, self->syntax);

  if (sign != 0 && kind != PW_TOKEN_SYMBOL) {
    token->kind = kind;
    token->character = sign;
    self->at = end + (*end == ' '); /* That space only ends the command. */
  } else if ((token->character = pw_lexer_take_code_point (self)) != 0) {
    token->kind = PW_TOKEN_SYMBOL;
    token->escaped = TRUE;
  } else if (next == '\0' || (self->syntax == PW_SYNTAX_POSIX && g_ascii_isalnum (next))) {
    self->at++;
  } else {
    token->kind = self->is_latex && strchr (",;:", next) != NULL ? PW_TOKEN_SPACE : PW_TOKEN_SYMBOL;
    token->character = g_utf8_get_char (self->at + 1);
    token->escaped = TRUE;
    self->at = g_utf8_next_char (self->at + 1);
  }
}

/* Even in POSIX syntax, one space on each side of ∪ or · is only layout. */
static gboolean
is_spaced_sign (const char *text, PwSyntax syntax)
{
  const char *end;
  gunichar sign = *text == '\\' ? pw_sign_read_command (text, &end)
                                : get_plain (g_utf8_get_char (text), syntax);

  return syntax == PW_SYNTAX_POSIX && (sign == U'∪' || sign == U'·');
}

/* Reads a token of one character, or a power that begins with ^. */
static void
read_character (PwLexer *self, PwToken *token)
{
  gunichar plain = token->character;

  self->at = g_utf8_next_char (self->at);
  if (self->syntax == PW_SYNTAX_JFLAP)
    return;

  PwLexer ahead = *self;
  PwToken power = *token;

  if (plain == '^' && pw_token_ends_operand (self->previous.kind) &&
      read_exponent (&ahead, &power)) {
    *self = ahead;
    *token = power;
  } else if (plain == U'␣') {
    token->character = ' ';
  } else if ((self->is_latex && (plain == '{' || plain == '}')) ||
             (plain == ' ' && is_spaced_sign (self->at, self->syntax))) {
    token->kind = PW_TOKEN_SPACE;
  } else if (is_spaced_sign (token->start, self->syntax)) {
    pw_lexer_take_character (self, ' ');
  }
}

/* The token at the lexer's place, which may be a space. */
static PwToken
read_token (PwLexer lexer)
{
  gunichar plain = get_plain (g_utf8_get_char (lexer.at), lexer.syntax);
  PwToken token = { .kind = classify (plain, lexer.syntax), .start = lexer.at, .character = plain };

  if (token.kind == PW_TOKEN_BACKSLASH) {
    read_escape (&lexer, &token);
  } else if (lexer.syntax != PW_SYNTAX_JFLAP && get_superscript (plain) >= 0) {
    token.kind = PW_TOKEN_POWER;
    token.power = take_digits (&lexer, get_superscript, 0);
  } else if (token.kind != PW_TOKEN_END) {
    read_character (&lexer, &token);
  }
  if (lexer.names && token.kind == PW_TOKEN_SYMBOL &&
      g_unichar_isspace (g_utf8_get_char (token.start)))
    token.kind = PW_TOKEN_SPACE;
  token.end = lexer.at;
  return token;
}

PwToken
pw_lexer_peek (PwLexer *self)
{
  PwToken token;

  while ((token = read_token (*self)).kind == PW_TOKEN_SPACE)
    self->at = token.end;
  return token;
}

PwToken
pw_lexer_take (PwLexer *self)
{
  self->previous = pw_lexer_peek (self);
  self->at = self->previous.end;
  return self->previous;
}

/* Text is LaTeX if it has a known command, or a power in braces. */
static gboolean
looks_like_latex (PwLexer lexer)
{
  const char *end;

  for (PwToken token; (token = read_token (lexer)).kind != PW_TOKEN_END; lexer.at = token.end) {
    if (pw_sign_read_command (token.start, &end) != 0 ||
        (pw_token_is_postfix (token.kind) && token.end[-1] == '}'))
      return TRUE;
    if (token.kind != PW_TOKEN_SPACE)
      lexer.previous = token;
  }
  return FALSE;
}

void
pw_lexer_init (PwLexer *self, const char *text, PwSyntax syntax)
{
  *self = (PwLexer){ .syntax = syntax, .at = text };
  self->is_latex = syntax == PW_SYNTAX_TEXTBOOK && looks_like_latex (*self);
}

gboolean
pw_lexer_is_symbol (gunichar character, PwSyntax syntax)
{
  char text[8] = { 0 };

  g_unichar_to_utf8 (character, text);

  PwToken token = read_token ((PwLexer){ .syntax = syntax, .at = text });

  return token.kind == PW_TOKEN_SYMBOL && token.character == character;
}

static gboolean
is_atom (PwTokenKind kind)
{
  return kind == PW_TOKEN_SYMBOL || kind == PW_TOKEN_EMPTY_WORD || kind == PW_TOKEN_EMPTY_SET ||
         kind == PW_TOKEN_CLASS || kind == PW_TOKEN_ANY;
}

gboolean
pw_token_begins_operand (PwTokenKind kind)
{
  return is_atom (kind) || kind == PW_TOKEN_OPEN || kind == PW_TOKEN_BACKSLASH;
}

gboolean
pw_token_ends_operand (PwTokenKind kind)
{
  return is_atom (kind) || kind == PW_TOKEN_CLOSE || pw_token_is_postfix (kind);
}

gboolean
pw_token_is_postfix (PwTokenKind kind)
{
  return kind == PW_TOKEN_STAR || kind == PW_TOKEN_PLUS || kind == PW_TOKEN_OPTION ||
         kind == PW_TOKEN_POWER || kind == PW_TOKEN_COUNT;
}

char *
pw_token_dup_text (const PwToken *self)
{
  return g_strchomp (g_strndup (self->start, self->end - self->start));
}
