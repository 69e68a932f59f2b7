/* The parts of POSIX syntax that have a small grammar of their own: classes and counts. Σ is read
 * as a class, and a power as a count. */
#include <glib/gi18n.h>

#include "pw-automaton.h"
#include "pw-regex-private.h"
#include "pw-signs.h"
#include "pw-symbol.h"

#define UNBOUNDED G_MAXUINT

/* Named classes mean what they do in the C locale. Each is listed as pairs of bounds. */
static const struct {
  const char *name, *bounds;
} named_classes[] = {
  { "[:alnum:]", "09AZaz" }, { "[:alpha:]", "AZaz" },     { "[:blank:]", "\t\t  " },
  { "[:digit:]", "09" },     { "[:graph:]", "!~" },       { "[:lower:]", "az" },
  { "[:print:]", " ~" },     { "[:punct:]", "!/:@[`{~" }, { "[:space:]", "\t\n\r\r  " },
  { "[:upper:]", "AZ" },     { "[:xdigit:]", "09AFaf" },
};

static gboolean
add_range (PwParser *self, const char *where, GHashTable *members, gunichar first, gunichar last)
{
  for (gunichar c = first; c <= last && g_hash_table_size (members) <= PW_MAX_SYMBOLS; c++)
    if (g_unichar_validate (c))
      g_hash_table_add (members, GUINT_TO_POINTER (self->names ? pw_symbol_to_name (c) : c));

  if (last < first)
    pw_parser_fail (self, where, PW_ERROR_INVALID, _ ("This range runs backwards."));
  else if (g_hash_table_size (members) > PW_MAX_SYMBOLS)
    pw_parser_fail (self, where, PW_ERROR_LIMIT,
                    _ ("This class is too wide: an alphabet holds at most %u symbols."),
                    PW_MAX_SYMBOLS);
  return self->message == NULL;
}

static gboolean
read_named_class (PwParser *self, GHashTable *members)
{
  for (guint i = 0; i < G_N_ELEMENTS (named_classes); i++) {
    gsize length = strlen (named_classes[i].name);

    if (strncmp (self->lexer.at, named_classes[i].name, length) != 0)
      continue;
    for (const char *p = named_classes[i].bounds; *p != '\0'; p += 2)
      if (!add_range (self, self->lexer.at, members, p[0], p[1]))
        return FALSE;
    self->lexer.at += length;
    return TRUE;
  }
  pw_parser_fail (self, self->lexer.at, PW_ERROR_INVALID,
                  _ ("This is not a named class, such as [:digit:] or [:alpha:]."));
  return FALSE;
}

/* Members are taken as they are written, unless the class itself is in full-width characters. */
static gunichar
get_member (const char *text, gboolean full_width)
{
  return full_width ? pw_sign_get_plain (g_utf8_get_char (text)) : g_utf8_get_char (text);
}

/* In POSIX, a backslash in a class is an ordinary member. */
static gunichar
read_member (PwParser *self, gboolean full_width)
{
  const char *member = self->lexer.at;
  gunichar character = pw_lexer_take_code_point (&self->lexer);

  if (character != 0)
    return character;
  if (self->notices != NULL)
    pw_regex_notices_check_member (self->notices, member);
  self->lexer.at = g_utf8_next_char (member);
  return get_member (member, full_width);
}

static gboolean
take_range_dash (PwParser *self, gboolean full_width)
{
  if (get_member (self->lexer.at, full_width) != '-')
    return FALSE;

  const char *next = g_utf8_next_char (self->lexer.at);

  if (*next == '\0' || get_member (next, full_width) == ']')
    return FALSE;
  self->lexer.at = next;
  return TRUE;
}

/* Reads up to and including the closing bracket. A ] in first place is a member. */
static gboolean
read_members (PwParser *self, const char *opening, GHashTable *members)
{
  gboolean full_width = *opening != '[';

  do {
    const char *where = self->lexer.at;

    if (*where == '\0') {
      pw_parser_fail (self, opening, PW_ERROR_INVALID, _ ("This “[” is never closed."));
      return FALSE;
    }
    if (where[0] == '[' && where[1] == ':') {
      if (!read_named_class (self, members))
        return FALSE;
      continue;
    }

    gunichar first = read_member (self, full_width);
    gunichar last = take_range_dash (self, full_width) ? read_member (self, full_width) : first;

    if (!add_range (self, where, members, first, last))
      return FALSE;
  } while (get_member (self->lexer.at, full_width) != ']');

  return pw_lexer_take_character (&self->lexer, ']');
}

static int
compare_symbols (gconstpointer first, gconstpointer second)
{
  const PwTerm *a = *(const PwTerm *const *) first, *b = *(const PwTerm *const *) second;

  return pw_symbol_compare (a->symbol, b->symbol);
}

const PwTerm *
pw_parser_read_class (PwParser *self, const PwToken *opening)
{
  g_autoptr (GHashTable) members = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  const char *alphabet = pw_regex_get_alphabet (self->regex), *where = opening->start;
  gboolean any = opening->kind == PW_TOKEN_ANY;
  gboolean negated = !any && get_member (self->lexer.at, *where != '[') == '^' &&
                     pw_lexer_take_character (&self->lexer, '^');

  if (!any && !read_members (self, where, members))
    return NULL;

  if (any || negated) {
    if (*alphabet == '\0' && opening->character == U'Σ')
      return pw_parser_fail (
          self, where, PW_ERROR_INVALID,
          _ ("“Σ” is any symbol of the alphabet, and no alphabet is given. Give one, or list the symbols, as in (a|b)."));
    if (*alphabet == '\0')
      return pw_parser_fail (
          self, where, PW_ERROR_INVALID,
          _ ("“%s” needs an alphabet to choose from. Give one, or list the symbols, as in [ab]."),
          any ? "." : "[^…]");
    for (const char *p = alphabet; *p != '\0'; p = g_utf8_next_char (p))
      if (g_hash_table_add (members, GUINT_TO_POINTER (g_utf8_get_char (p))))
        g_ptr_array_add (symbols, (gpointer) pw_regex_symbol (self->regex, g_utf8_get_char (p)));
  } else {
    GHashTableIter iter;
    gpointer member;

    g_hash_table_iter_init (&iter, members);
    while (g_hash_table_iter_next (&iter, &member, NULL))
      g_ptr_array_add (symbols,
                       (gpointer) pw_regex_symbol (self->regex, GPOINTER_TO_UINT (member)));
  }

  if (!pw_parser_grow (self, where, g_hash_table_size (members)))
    return NULL;
  g_ptr_array_sort (symbols, compare_symbols);
  return pw_regex_list (self->regex, PW_TERM_CLASS, symbols);
}

/* x{2,4} is xxx?x?, and x{2,} is xx+. */
static const PwTerm *
repeat (PwRegex *regex, const PwTerm *operand, guint least, guint most)
{
  g_autoptr (GPtrArray) factors = g_ptr_array_new ();

  if (most == UNBOUNDED && least == 0)
    return pw_regex_term (regex, PW_TERM_STAR, &operand, 1);

  for (guint i = 0; i < least; i++)
    g_ptr_array_add (factors, (gpointer) operand);
  if (most == UNBOUNDED)
    factors->pdata[least - 1] = (gpointer) pw_regex_term (regex, PW_TERM_PLUS, &operand, 1);
  else
    for (guint i = least; i < most; i++)
      g_ptr_array_add (factors, (gpointer) pw_regex_term (regex, PW_TERM_OPTION, &operand, 1));
  return pw_regex_list (regex, PW_TERM_CONCAT, factors);
}

const PwTerm *
pw_parser_read_count (PwParser *self, const PwToken *opening, const PwTerm *operand)
{
  const char *where = opening->start;
  guint least = opening->power, most = least;

  if (opening->kind == PW_TOKEN_COUNT) {
    least = most = pw_lexer_take_number (&self->lexer, 0);
    if (pw_lexer_take_character (&self->lexer, ','))
      most = pw_lexer_take_number (&self->lexer, UNBOUNDED);
    if (self->lexer.at == opening->end || !pw_lexer_take_character (&self->lexer, '}'))
      return pw_parser_fail (
          self, where, PW_ERROR_INVALID,
          _ ("A count looks like {3}, {2,5} or {2,}. Write “\\{” for the symbol."));
  }

  if (least > PW_REGEX_MAX_COUNT || (most > PW_REGEX_MAX_COUNT && most != UNBOUNDED))
    return pw_parser_fail (self, where, PW_ERROR_LIMIT,
                           _ ("This count is too large: the limit is %u."), PW_REGEX_MAX_COUNT);
  if (most < least)
    return pw_parser_fail (self, where, PW_ERROR_INVALID, _ ("This count runs backwards."));

  const PwTerm *term = repeat (self->regex, operand, least, most);

  return pw_parser_grow (self, where, MAX (term->size, operand->size) - operand->size) ? term
                                                                                       : NULL;
}
