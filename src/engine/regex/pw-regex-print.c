/* An operand gets parentheses when it binds more loosely than its place needs. */
#include "pw-regex-print.h"

#include "pw-regex-lexer.h"
#include "pw-signs.h"
#include "pw-symbol.h"

#define SHORTEST_RANGE 4 /* [abc], but [a-d]. */
#define MOST_BYTES_A_CHARACTER 4

typedef enum {
  BINDS_UNION,
  BINDS_CONCAT,
  BINDS_POSTFIX,
  BINDS_ATOM,
} Binding;

typedef struct {
  GString *text;
  gsize max_bytes; /* Printing stops soon after this many. */
  gboolean posix, lambda, explicit;
  gboolean names; /* The symbols are names, and need spaces between them. */
} Printer;

static void print (Printer *self, const PwTerm *term, Binding needed);

static void
print_character (Printer *self, gunichar symbol)
{
  gboolean is_plain =
      pw_lexer_is_symbol (symbol, self->posix ? PW_SYNTAX_POSIX : PW_SYNTAX_TEXTBOOK);
  gboolean is_hidden =
      !g_unichar_isprint (symbol) || g_unichar_isspace (symbol) || pw_sign_is_invisible (symbol);

  if (symbol == ' ' && (self->explicit || self->names)) {
    g_string_append (self->text, "␣");
  } else if (symbol != ' ' && is_hidden) {
    g_string_append_printf (self->text, "\\u{%X}", symbol);
  } else {
    if (!is_plain || (symbol == '-' && self->text->len == 0))
      g_string_append_c (self->text, '\\');
    g_string_append_unichar (self->text, symbol);
  }
}

static void
print_symbol (Printer *self, gunichar symbol)
{
  char buffer[PW_SPELLING_SIZE];

  for (const char *p = pw_symbol_spell (symbol, buffer); *p != '\0'; p = g_utf8_next_char (p))
    print_character (self, g_utf8_get_char (p));
}

/* Whether the children are symbols that can stand in brackets, in any order, as they are. */
static gboolean
fits_in_brackets (const PwTerm *term)
{
  for (guint i = 0; i < term->n_children; i++) {
    gunichar symbol = term->children[i]->symbol;

    if (pw_symbol_is_name (symbol) || !g_unichar_isgraph (symbol) || g_unichar_isspace (symbol) ||
        g_utf8_strchr ("[]^-\\", -1, symbol) != NULL)
      return FALSE;
  }
  return TRUE;
}

static void
print_brackets (Printer *self, const PwTerm *term)
{
  g_string_append_c (self->text, '[');
  for (guint i = 0; i < term->n_children; i++) {
    gunichar first = term->children[i]->symbol;
    guint run = 1;

    while (i + run < term->n_children && term->children[i + run]->symbol == first + run)
      run++;
    g_string_append_unichar (self->text, first);
    if (run >= SHORTEST_RANGE) {
      g_string_append_c (self->text, '-');
      g_string_append_unichar (self->text, first + run - 1);
      i += run - 1;
    }
  }
  g_string_append_c (self->text, ']');
}

static void
print_list (Printer *self, const PwTerm *const *terms, guint n_terms, Binding binding,
            Binding needed)
{
  const char *sign = self->explicit ? " ∪ " : self->posix ? "|" : "+";

  if (self->names && !self->explicit)
    sign = self->posix ? " | " : " + ";
  if (binding == BINDS_CONCAT)
    sign = self->explicit ? " · " : self->names ? " " : "";

  if (binding < needed)
    g_string_append_c (self->text, '(');
  for (guint i = 0; i < n_terms && self->text->len <= self->max_bytes; i++) {
    g_string_append (self->text, i > 0 ? sign : "");
    print (self, terms[i], self->explicit ? BINDS_POSTFIX : binding);
  }
  if (binding < needed)
    g_string_append_c (self->text, ')');
}

static void
print_postfix (Printer *self, const PwTerm *operand, const char *sign, Binding needed)
{
  if (needed > BINDS_POSTFIX)
    g_string_append_c (self->text, '(');
  print (self, operand, BINDS_ATOM);
  g_string_append (self->text, sign);
  if (needed > BINDS_POSTFIX)
    g_string_append_c (self->text, ')');
}

static void
print_choice (Printer *self, const PwTerm *term, Binding needed)
{
  gboolean is_class = term->kind == PW_TERM_CLASS;
  gboolean shortens = self->posix && !self->explicit;

  if (shortens && term->children[0]->kind == PW_TERM_EMPTY_WORD) {
    PwTerm rest = { .kind = PW_TERM_UNION,
                    .n_children = term->n_children - 1,
                    .children = term->children + 1 };

    print_postfix (self, rest.n_children == 1 ? rest.children[0] : &rest, "?", needed);
  } else if ((shortens || (is_class && self->posix)) && fits_in_brackets (term)) {
    print_brackets (self, term);
  } else {
    print_list (self, term->children, term->n_children, BINDS_UNION, needed);
  }
}

/* x+ and x?, which textbook syntax writes as xx* and ε+x. */
static void
print_posix_postfix (Printer *self, const PwTerm *term, Binding needed)
{
  gboolean is_plus = term->kind == PW_TERM_PLUS;
  PwTerm star = { .kind = PW_TERM_STAR, .n_children = 1, .children = term->children };
  PwTerm empty = { .kind = PW_TERM_EMPTY_WORD };
  const PwTerm *pair[] = { is_plus ? term->children[0] : &empty,
                           is_plus ? &star : term->children[0] };

  if (self->posix || (self->explicit && is_plus))
    print_postfix (self, term->children[0], !is_plus ? "?" : self->explicit ? "⁺" : "+", needed);
  else
    print_list (self, pair, 2, is_plus ? BINDS_CONCAT : BINDS_UNION, needed);
}

static void
print (Printer *self, const PwTerm *term, Binding needed)
{
  switch (term->kind) {
  case PW_TERM_EMPTY_SET:
    g_string_append (self->text, "∅");
    break;
  case PW_TERM_EMPTY_WORD:
    g_string_append (self->text, self->lambda ? "λ" : "ε");
    break;
  case PW_TERM_SYMBOL:
    print_symbol (self, term->symbol);
    break;
  case PW_TERM_CLASS:
  case PW_TERM_UNION:
    print_choice (self, term, needed);
    break;
  case PW_TERM_CONCAT:
    print_list (self, term->children, term->n_children, BINDS_CONCAT, needed);
    break;
  case PW_TERM_STAR:
    print_postfix (self, term->children[0], "*", needed);
    break;
  case PW_TERM_PLUS:
  case PW_TERM_OPTION:
    print_posix_postfix (self, term, needed);
    break;
  }
}

/* In textbook syntax, a symbol ^ needs a backslash only where it would begin a power. Takes `text`.
 */
static GString *
escape_carets (GString *text)
{
  GString *escaped = g_string_sized_new (text->len);
  PwLexer lexer = { .syntax = PW_SYNTAX_TEXTBOOK, .at = text->str };
  const char *copied = text->str;

  for (PwToken token; (token = pw_lexer_take (&lexer)).kind != PW_TOKEN_END;)
    if (token.character == '^' && token.kind != PW_TOKEN_SYMBOL) {
      g_string_append_c (g_string_append_len (escaped, copied, token.start - copied), '\\');
      copied = token.start;
      lexer.at = token.start + 1;
    }
  g_string_append (escaped, copied);
  g_string_free (text, TRUE);
  return escaped;
}

/* The first symbol of the term, or 0 if it has none. */
static gunichar
find_symbol (const PwTerm *term)
{
  gunichar symbol = term->symbol;

  for (guint i = 0; symbol == 0 && i < term->n_children; i++)
    symbol = find_symbol (term->children[i]);
  return symbol;
}

static char *
print_up_to (const PwTerm *term, PwPrintFlags flags, gsize max_bytes)
{
  Printer printer = {
    .text = g_string_new (NULL),
    .max_bytes = max_bytes,
    .posix = (flags & PW_PRINT_POSIX) != 0,
    .lambda = (flags & PW_PRINT_LAMBDA) != 0,
    .explicit = (flags & PW_PRINT_EXPLICIT) != 0,
    .names = pw_symbol_is_name (find_symbol (term)),
  };

  print (&printer, term, BINDS_UNION);
  if (!printer.posix && strchr (printer.text->str, '^') != NULL)
    printer.text = escape_carets (printer.text);
  return g_string_free (printer.text, FALSE);
}

char *
pw_term_print (const PwTerm *term, PwPrintFlags flags)
{
  return print_up_to (term, flags, G_MAXSIZE);
}

char *
pw_term_print_short (const PwTerm *term, PwPrintFlags flags, guint max_length)
{
  g_autofree char *text = print_up_to (term, flags, (gsize) max_length * MOST_BYTES_A_CHARACTER);

  if (g_utf8_strlen (text, -1) <= max_length)
    return g_steal_pointer (&text);
  *g_utf8_offset_to_pointer (text, max_length - 1) = '\0';
  return g_strconcat (text, "…", NULL);
}
