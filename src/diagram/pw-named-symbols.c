#include "pw-named-symbols.h"

#include "pw-compile.h"
#include "pw-diagram-private.h"
#include "pw-label.h"
#include "pw-symbol.h"
#include "pw-text.h"

char *
pw_label_to_name (const char *label)
{
  if (*label == '\0' || pw_word_has_names (label))
    return g_strdup (label);

  g_autofree char *text = pw_text_clean (label);
  GString *name = g_string_new (NULL);
  gunichar first, last;

  if (pw_label_is_plain_range (text)) {
    pw_label_classify (text, &first, &last);
    g_string_append_unichar (g_string_append_c (name, '['), pw_symbol_to_name (first));
    g_string_append_unichar (g_string_append_c (name, '-'), pw_symbol_to_name (last));
    g_string_append_c (name, ']');
  } else {
    g_string_append_unichar (name, pw_symbol_from_name (text));
  }
  return g_string_free (name, FALSE);
}

char *
pw_label_spell (const char *label)
{
  if (!pw_word_has_names (label))
    return g_strdup (label);

  GString *text = g_string_new (NULL);
  char buffer[PW_SPELLING_SIZE];

  for (const char *p = label; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append (text, pw_symbol_spell (g_utf8_get_char (p), buffer));
  return g_string_free (text, FALSE);
}

static GStrv
map_labels (const char *const *labels, char *(*map) (const char *label))
{
  GStrv mapped = g_new0 (char *, g_strv_length ((char **) labels) + 1);

  for (guint i = 0; labels[i] != NULL; i++)
    mapped[i] = map (labels[i]);
  return mapped;
}

GStrv
pw_labels_to_names (const char *const *labels)
{
  return map_labels (labels, pw_label_to_name);
}

GStrv
pw_labels_spell (const char *const *labels)
{
  return map_labels (labels, pw_label_spell);
}

/* Leaves out the symbols that are mapped to 0. */
static char *
map_alphabet (const char *alphabet, gunichar (*map) (gunichar symbol))
{
  g_autofree char *clean = pw_text_clean_symbols (alphabet);
  GString *mapped = g_string_new (NULL);

  for (const char *p = clean; *p != '\0'; p = g_utf8_next_char (p))
    if (map (g_utf8_get_char (p)) != 0)
      g_string_append_unichar (mapped, map (g_utf8_get_char (p)));
  return g_string_free (mapped, FALSE);
}

char *
pw_alphabet_to_names (const char *alphabet)
{
  return map_alphabet (alphabet, pw_symbol_to_name);
}

gboolean
pw_diagram_has_named_symbols (const PwDiagram *self)
{
  return pw_diagram_get_header (self)->named_symbols;
}

void
pw_diagram_set_named_symbols (PwDiagram *self, gboolean named)
{
  if (!named == !pw_diagram_has_named_symbols (self))
    return;

  g_autofree char *alphabet = map_alphabet (pw_diagram_get_alphabet (self),
                                            named ? pw_symbol_to_name : pw_symbol_to_character);

  pw_diagram_put_symbols (self, alphabet, named);
  for (guint i = 0; i < pw_diagram_n_edges (self); i++) {
    PwEdge edge = *pw_diagram_edge_at (self, i);
    g_auto (GStrv) labels = pw_labels_spell (edge.labels);

    edge.labels = (const char *const *) labels;
    pw_diagram_put_edge (self, &edge);
  }
}

/* Whether there is a word label that is a name of `other`, or any at all if `other` is NULL. */
static gboolean
find_word_label (const PwDiagram *self, const PwAutomaton *other)
{
  for (guint i = 0; i < pw_diagram_n_edges (self); i++)
    for (const char *const *label = pw_diagram_edge_at (self, i)->labels; *label != NULL; label++) {
      if (pw_label_classify (*label, NULL, NULL) != PW_LABEL_WORD)
        continue;
      if (other == NULL)
        return TRUE;

      gunichar name = pw_symbol_try_name (*label);

      if (name != 0 && pw_automaton_find_symbol (other, name) != PW_NO_SYMBOL)
        return TRUE;
    }
  return FALSE;
}

gboolean
pw_diagram_has_word_labels (const PwDiagram *self)
{
  return find_word_label (self, NULL);
}

gboolean
pw_diagram_spells_names_of (const PwDiagram *self, const PwAutomaton *other)
{
  return find_word_label (self, other);
}

gboolean
pw_diagram_adopt_names (PwDiagram *self, const PwDiagram *other)
{
  if (!pw_diagram_has_named_symbols (other) || !pw_diagram_has_word_labels (self))
    return FALSE;

  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (other, NULL);

  if (automaton == NULL || !pw_diagram_spells_names_of (self, automaton))
    return FALSE;
  pw_diagram_set_named_symbols (self, TRUE);
  return TRUE;
}
