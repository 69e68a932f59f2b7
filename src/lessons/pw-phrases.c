#include "pw-phrases.h"

#include "pw-auto-names.h"
#include "pw-label.h"
#include "pw-naming.h"
#include "pw-state-set.h"

#define MOST_MEMBERS 24
#define LONGEST_NAME 60
#define NAME_TAIL 16

struct PwPhrases {
  GStrv names;
  PwNotation notation;
  GPtrArray *kept;
};

PwPhrases *
pw_phrases_new (GStrv names, const PwNotation *notation)
{
  PwPhrases *self = g_new (PwPhrases, 1);

  *self = (PwPhrases){ names, *notation, g_ptr_array_new_with_free_func (g_free) };
  return self;
}

void
pw_phrases_free (PwPhrases *self)
{
  g_ptr_array_unref (self->kept);
  g_free (self);
}

const char *
pw_phrases_keep (PwPhrases *self, char *text)
{
  g_ptr_array_add (self->kept, text);
  return text;
}

const char *
pw_phrases_shorten (PwPhrases *self, const char *text)
{
  glong length = g_utf8_strlen (text, -1);

  if (length <= LONGEST_NAME)
    return pw_phrases_keep (self, g_strdup (text));

  g_autofree char *head = g_utf8_substring (text, 0, LONGEST_NAME - NAME_TAIL);
  const char *tail = g_utf8_offset_to_pointer (text, length - NAME_TAIL);

  return pw_phrases_keep (self, g_strconcat (head, "…", tail, NULL));
}

const char *
pw_phrases_name (PwPhrases *self, const char *name)
{
  return pw_phrases_keep (self, pw_quote_name (pw_phrases_shorten (self, name)));
}

GArray *
pw_phrases_sort (PwPhrases *self, const GArray *states)
{
  GArray *sorted = g_array_copy ((GArray *) states);

  /* In these two styles a state's name lists its members as they were drawn. */
  if (self->notation.names != PW_NAMES_SETS && self->notation.names != PW_NAMES_SHORT)
    pw_sort_naturally ((const char *const *) self->names, (guint32 *) sorted->data, sorted->len);
  return sorted;
}

static const char *
join (PwPhrases *self, const GArray *unsorted, const char *open, const char *comma,
      const char *close)
{
  g_autoptr (GArray) states = pw_phrases_sort (self, unsorted);
  GString *text = g_string_new (open);

  for (guint i = 0; i < states->len; i++) {
    if (i == MOST_MEMBERS - 4 && states->len > MOST_MEMBERS) {
      g_string_append_printf (text, "%s…", comma);
      i = states->len - 1;
    }
    g_string_append (text, i > 0 ? comma : "");
    g_string_append (text, pw_phrases_name (self, self->names[pw_state_set_at (states, i)]));
  }
  g_string_append (text, close);
  return pw_phrases_keep (self, g_string_free (text, FALSE));
}

const char *
pw_phrases_list (PwPhrases *self, const GArray *states)
{
  return join (self, states, "", ", ", "");
}

const char *
pw_phrases_set (PwPhrases *self, const GArray *states)
{
  return states->len > 0 ? join (self, states, "{", ",", "}") : PW_TRAP_NAME;
}

const char *
pw_phrases_state (PwPhrases *self, guint32 state)
{
  return pw_phrases_name (self, self->names[state]);
}

const char *
pw_phrases_symbol (PwPhrases *self, const PwAutomaton *automaton, guint32 symbol)
{
  if (symbol == PW_EPSILON)
    return pw_notation_empty_word (&self->notation);
  return pw_phrases_keep (self, pw_symbol_to_text (automaton->symbols[symbol]));
}

const char *
pw_phrases_word (PwPhrases *self, const char *word)
{
  return pw_phrases_keep (self, pw_word_to_text (word, &self->notation));
}

char *
pw_mark_name (const PwAutomaton *automaton, guint32 state, const char *name)
{
  return pw_format_row_heading (name, pw_automaton_is_start (automaton, state),
                                automaton->accepting[state]);
}
