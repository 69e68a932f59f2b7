#include "pw-symbol.h"

#define DIGITS "0123456789"
#define UNKEPT_NAME (2 * PW_FIRST_NAME) /* Stands for every stray name past the limit. */
#define FIRST_LONG_NAME (UNKEPT_NAME + 1)
#define MOST_STRAY_BYTES ((gsize) 1 << 20)

/* The names of more than one character. */
static struct {
  GRWLock lock;
  GPtrArray *names;    /* That of FIRST_LONG_NAME comes first. */
  GHashTable *symbols; /* From a name to its symbol. */
  gsize n_stray_bytes;
} table;

/* The caller holds the lock. */
static gunichar
look_up (const char *name)
{
  return table.symbols != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (table.symbols, name)) : 0;
}

/* The caller holds the lock for writing. */
static gunichar
add_name (const char *name)
{
  if (table.names == NULL) {
    table.names = g_ptr_array_new ();
    table.symbols = g_hash_table_new (g_str_hash, g_str_equal);
  }

  gunichar symbol = FIRST_LONG_NAME + table.names->len;
  char *copy = g_strdup (name);

  g_ptr_array_add (table.names, copy);
  g_hash_table_insert (table.symbols, copy, GUINT_TO_POINTER (symbol));
  return symbol;
}

/* NULL when no longer name has this number. */
static const char *
get_long_name (gunichar symbol)
{
  const char *name = symbol == UNKEPT_NAME ? "…" : NULL;

  g_rw_lock_reader_lock (&table.lock);
  if (table.names != NULL && symbol - FIRST_LONG_NAME < table.names->len)
    name = table.names->pdata[symbol - FIRST_LONG_NAME];
  g_rw_lock_reader_unlock (&table.lock);
  return name;
}

gunichar
pw_symbol_try_name (const char *name)
{
  g_return_val_if_fail (*name != '\0', 0);

  if (*g_utf8_next_char (name) == '\0')
    return pw_symbol_to_name (g_utf8_get_char (name));

  g_rw_lock_reader_lock (&table.lock);
  gunichar symbol = look_up (name);
  g_rw_lock_reader_unlock (&table.lock);
  return symbol;
}

static gunichar
intern (const char *name, gboolean stray)
{
  gunichar symbol = pw_symbol_try_name (name);

  if (symbol != 0)
    return symbol;

  g_rw_lock_writer_lock (&table.lock);
  symbol = look_up (name);
  if (symbol == 0 && stray && table.n_stray_bytes + strlen (name) > MOST_STRAY_BYTES) {
    symbol = UNKEPT_NAME;
  } else if (symbol == 0) {
    symbol = add_name (name);
    table.n_stray_bytes += stray ? strlen (name) : 0;
  }
  g_rw_lock_writer_unlock (&table.lock);
  return symbol;
}

gunichar
pw_symbol_from_name (const char *name)
{
  return intern (name, FALSE);
}

gunichar
pw_symbol_from_stray_name (const char *name)
{
  return intern (name, TRUE);
}

gunichar
pw_symbol_to_name (gunichar symbol)
{
  return symbol == 0 || pw_symbol_is_name (symbol) ? symbol : PW_FIRST_NAME + symbol;
}

gunichar
pw_symbol_to_character (gunichar symbol)
{
  return symbol < UNKEPT_NAME ? symbol % PW_FIRST_NAME : 0;
}

const char *
pw_symbol_spell (gunichar symbol, char buffer[PW_SPELLING_SIZE])
{
  if (symbol >= UNKEPT_NAME)
    return get_long_name (symbol);

  buffer[g_unichar_to_utf8 (pw_symbol_to_character (symbol), buffer)] = '\0';
  return buffer;
}

static int
compare_spellings (const char *a, const char *b)
{
  for (gboolean in_number = FALSE; *a != '\0' || *b != '\0'; a++, b++) {
    gboolean digits = g_ascii_isdigit (*a) && g_ascii_isdigit (*b);

    if (digits && !in_number && strspn (a, DIGITS) != strspn (b, DIGITS))
      return strspn (a, DIGITS) < strspn (b, DIGITS) ? -1 : 1;
    if (*a != *b)
      return (guchar) *a < (guchar) *b ? -1 : 1;
    in_number = digits;
  }
  return 0;
}

int
pw_symbol_compare (gunichar a, gunichar b)
{
  char buffers[2][PW_SPELLING_SIZE];
  int order = 0;

  if (a != b && pw_symbol_is_name (MAX (a, b)))
    order = compare_spellings (pw_symbol_spell (a, buffers[0]), pw_symbol_spell (b, buffers[1]));
  return order != 0 ? order : (a > b) - (a < b);
}

int
pw_symbol_compare_indirect (gconstpointer a, gconstpointer b)
{
  return pw_symbol_compare (*(const gunichar *) a, *(const gunichar *) b);
}

gboolean
pw_word_has_names (const char *word)
{
  gboolean found = FALSE;

  for (const char *p = word; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar symbol = g_utf8_get_char (p); /* Ill-formed bytes give a number that no name has. */

    if (symbol >= UNKEPT_NAME && get_long_name (symbol) == NULL)
      return FALSE;
    found |= pw_symbol_is_name (symbol);
  }
  return found;
}

char *
pw_word_spell (const char *word)
{
  if (!pw_word_has_names (word))
    return g_strdup (word);

  GString *text = g_string_new (NULL);
  char buffer[PW_SPELLING_SIZE];

  for (const char *p = word; *p != '\0'; p = g_utf8_next_char (p)) {
    if (p != word)
      g_string_append_c (text, ' ');
    for (const char *s = pw_symbol_spell (g_utf8_get_char (p), buffer); *s != '\0'; s++)
      if (*s == ' ')
        g_string_append (text, "␣");
      else
        g_string_append_c (text, *s);
  }
  return g_string_free (text, FALSE);
}
