#include "pw-word-notice.h"

#include <glib/gi18n.h>

#include "pw-label.h"
#include "pw-signs.h"
#include "pw-symbol.h"

void
pw_verdict_check_symbols (PwVerdict *verdict, const PwAutomaton *automaton, const char *word)
{
  gsize n_read = 0;

  if (verdict->outcome != PW_OUTCOME_NO_MOVE)
    return;
  for (const char *p = word; *p != '\0'; p = g_utf8_next_char (p), n_read++)
    if (pw_automaton_find_symbol (automaton, g_utf8_get_char (p)) == PW_NO_SYMBOL) {
      *verdict = (PwVerdict){ PW_OUTCOME_NOT_A_SYMBOL, n_read, g_utf8_get_char (p) };
      return;
    }
}

char *
pw_verdict_describe_foreign_symbol (const PwVerdict *verdict)
{
  guint place = verdict->n_read + 1;
  gunichar character = pw_symbol_to_character (verdict->next);

  if (g_unichar_isspace (character))
    /* Translators: %u is a place in a word, counting from 1. */
    return g_strdup_printf (_ ("Stray space at position %u"), place);
  if (pw_sign_is_invisible (character))
    /* Translators: a character's code, then a place in a word, counting from 1. */
    return g_strdup_printf (_ ("Invisible character U+%04X at position %u"), character, place);

  g_autofree char *symbol = pw_symbol_to_text (verdict->next);

  return g_strdup_printf (_ ("%s is not in the alphabet"), symbol);
}
