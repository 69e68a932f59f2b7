/* A symbol is an integer: either a character's code point, or a name such as "coin".
 *
 * Names have the numbers above Unicode, so no text can be mistaken for one. As with a GQuark, a
 * name has one number in the whole process, so all automata agree on it. The numbers depend on the
 * order in which names were met: never save them, and order symbols with pw_symbol_compare ().
 *
 * A word is a string with one UTF-8 sequence for each symbol. g_utf8_get_char () and
 * g_utf8_next_char () work on a word of names, but it is not valid text until it is spelled.
 *
 * Every function may be called from any thread. */
#pragma once

#include <glib.h>

/* The name that is just the character c has the number PW_FIRST_NAME + c. */
#define PW_FIRST_NAME 0x110000U
#define PW_SPELLING_SIZE 8

static inline gboolean
pw_symbol_is_name (gunichar symbol)
{
  return symbol >= PW_FIRST_NAME;
}

/* The symbol with this name, which is valid UTF-8 and not empty. The name stays in memory until the
 * process ends. */
gunichar pw_symbol_from_name (const char *name);

/* The same, but returns 0 for a name that is new, and keeps nothing. */
gunichar pw_symbol_try_name (const char *name);

/* A symbol for a name that is in no alphabet, such as a mistyped one. So that a long list of words
 * cannot fill memory, such names are kept only up to a limit, and later ones are spelled "…". */
gunichar pw_symbol_from_stray_name (const char *name);

/* The name that is spelled like a character. A name, and 0, are returned as they are. */
gunichar pw_symbol_to_name (gunichar symbol);

/* The character that spells the symbol, or 0 if its name is longer. */
gunichar pw_symbol_to_character (gunichar symbol);

/* The symbol's name or character. The result is `buffer` or a string that is never freed. */
const char *pw_symbol_spell (gunichar symbol, char buffer[PW_SPELLING_SIZE]);

/* Orders symbols by the code points of their spelling, except that a shorter run of digits comes
 * before a longer one: 5, 10, 25, coin, push. */
int pw_symbol_compare (gunichar a, gunichar b);

/* The same for pointers to symbols, as qsort () and g_array_sort () pass them. */
int pw_symbol_compare_indirect (gconstpointer a, gconstpointer b);

/* Whether any symbol of the word is a name. It is FALSE for all text, valid or not, except for the
 * exact bytes of a name that exists. */
gboolean pw_word_has_names (const char *word);

/* The word as text. Characters stay as they are. Names have spaces between them, and ␣ for a space
 * inside one. Free it with g_free (). */
char *pw_word_spell (const char *word);
