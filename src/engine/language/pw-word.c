#include "pw-word.h"

#include "pw-run.h"
#include "pw-symbol.h"

#define MOST_PARTS 8 /* Of a name that is typed with spaces in it. */

typedef struct {
  const PwAutomaton *automaton;
  gboolean commas_separate;
  gboolean one_character_each;
} Reader;

gboolean
pw_automaton_has_names (const PwAutomaton *self)
{
  return self->n_symbols > 0 && pw_symbol_is_name (self->symbols[0]);
}

gboolean
pw_automaton_has_long_names (const PwAutomaton *self)
{
  for (guint32 a = 0; a < self->n_symbols; a++)
    if (pw_symbol_to_character (self->symbols[a]) == 0)
      return TRUE;
  return FALSE;
}

static Reader
reader_new (const PwAutomaton *automaton)
{
  Reader self = { automaton, TRUE, !pw_automaton_has_long_names (automaton) };
  char buffer[PW_SPELLING_SIZE];

  for (guint32 a = 0; a < automaton->n_symbols; a++)
    self.commas_separate &= strchr (pw_symbol_spell (automaton->symbols[a], buffer), ',') == NULL;
  return self;
}

static gboolean
is_separator (const Reader *self, const char *p)
{
  return g_unichar_isspace (g_utf8_get_char (p)) || (*p == ',' && self->commas_separate);
}

static const char *
skip_separators (const Reader *self, const char *p)
{
  while (is_separator (self, p))
    p = g_utf8_next_char (p);
  return p;
}

/* The end of the part of the text that starts at `p`. */
static const char *
skip_part (const Reader *self, const char *p)
{
  if (self->one_character_each)
    return g_utf8_next_char (p);
  while (*p != '\0' && !is_separator (self, p))
    p = g_utf8_next_char (p);
  return p;
}

static gunichar
find_name (const Reader *self, const char *name)
{
  gunichar symbol = pw_symbol_try_name (name);

  return symbol != 0 && pw_automaton_find_symbol (self->automaton, symbol) != PW_NO_SYMBOL ? symbol
                                                                                           : 0;
}

/* The symbol of the alphabet that is written from `start` up to `end`, or 0. */
static gunichar
find_symbol (const Reader *self, const char *start, const char *end)
{
  g_autoptr (GString) name = g_string_new_len (start, end - start);
  gunichar symbol = find_name (self, name->str);

  if (symbol == 0 && g_string_replace (name, "␣", " ", 0) > 0)
    symbol = find_name (self, name->str);
  return symbol;
}

/* Reads the fewest parts that make a symbol, or else one part as a stray name, and advances. */
static gunichar
take_symbol (const Reader *self, const char **text)
{
  const char *start = *text, *next = start;

  for (guint n = 0; n < MOST_PARTS && *next != '\0'; n++) {
    const char *end = skip_part (self, next);
    gunichar symbol = find_symbol (self, start, end);

    next = skip_separators (self, end);
    if (symbol != 0) {
      *text = next;
      return symbol;
    }
  }

  const char *end = skip_part (self, start);
  g_autofree char *stray = g_strndup (start, end - start);

  *text = skip_separators (self, end);
  return pw_symbol_from_stray_name (stray);
}

char *
pw_word_parse (const PwAutomaton *automaton, const char *text)
{
  if (!pw_automaton_has_names (automaton))
    return g_strdup (pw_word_resolve (automaton, text));

  Reader self = reader_new (automaton);
  GString *word = g_string_new (NULL);
  gunichar symbol = 0;
  gsize length = 0;

  for (const char *p = skip_separators (&self, text); *p != '\0'; length++) {
    symbol = take_symbol (&self, &p);
    g_string_append_unichar (word, symbol);
  }
  if (length == 1 && (symbol == pw_symbol_try_name ("ε") || symbol == pw_symbol_try_name ("λ")) &&
      pw_automaton_find_symbol (automaton, symbol) == PW_NO_SYMBOL)
    g_string_truncate (word, 0);
  return g_string_free (word, FALSE);
}
