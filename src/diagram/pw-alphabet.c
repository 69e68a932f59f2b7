#include "pw-alphabet.h"

#include <glib/gi18n.h>

#include "pw-automaton.h"
#include "pw-label-reader.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-symbol.h"
#include "pw-text.h"

static int
compare_keys (gconstpointer a, gconstpointer b)
{
  return pw_symbol_compare (GPOINTER_TO_UINT (a), GPOINTER_TO_UINT (b));
}

static gboolean
append_key (gpointer key, gpointer value, gpointer text)
{
  g_string_append_unichar (text, GPOINTER_TO_UINT (key));
  return FALSE;
}

char *
pw_alphabet_add_labels (const char *alphabet, const char *const *labels, GError **error)
{
  g_autoptr (GTree) symbols = g_tree_new (compare_keys);

  for (const char *p = alphabet; *p != '\0'; p = g_utf8_next_char (p))
    g_tree_insert (symbols, GUINT_TO_POINTER (g_utf8_get_char (p)), NULL);

  for (const char *const *label = labels; *label != NULL; label++) {
    gunichar first = 1, last = 0;

    if (pw_label_classify (*label, &first, &last) == PW_LABEL_WORD) {
      g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                   _ ("“%s” is a word, not a symbol. Put commas between symbols."), *label);
      return NULL;
    }
    for (gunichar c = first; c <= last && g_tree_nnodes (symbols) <= (int) PW_MAX_SYMBOLS; c++)
      if (pw_text_can_store (c))
        g_tree_insert (symbols, GUINT_TO_POINTER (c), NULL);
  }
  if (g_tree_nnodes (symbols) > (int) PW_MAX_SYMBOLS) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT, _ ("An alphabet holds at most %u symbols."),
                 PW_MAX_SYMBOLS);
    return NULL;
  }

  GString *text = g_string_new (NULL);
  g_tree_foreach (symbols, append_key, text);
  return g_string_free (text, FALSE);
}

char *
pw_alphabet_extend (const PwDiagram *diagram, const char *const *labels, GError **error)
{
  g_auto (GStrv) names =
      pw_diagram_has_named_symbols (diagram) ? pw_labels_to_names (labels) : NULL;

  return pw_alphabet_add_labels (pw_diagram_get_alphabet (diagram),
                                 names != NULL ? (const char *const *) names : labels, error);
}

char *
pw_alphabet_parse (const char *typed, GError **error)
{
  g_auto (GStrv) labels =
      pw_labels_read (typed, &(PwLabelReading){ .source = PW_LABELS_OF_ALPHABET }, error);

  return labels != NULL ? pw_alphabet_add_labels ("", (const char *const *) labels, error) : NULL;
}

char *
pw_alphabet_parse_names (const char *typed, GError **error)
{
  g_auto (GStrv) labels =
      pw_labels_read (typed, &(PwLabelReading){ .source = PW_LABELS_OF_ALPHABET }, error);
  g_auto (GStrv) names = labels != NULL ? pw_labels_to_names ((const char *const *) labels) : NULL;

  return names != NULL ? pw_alphabet_add_labels ("", (const char *const *) names, error) : NULL;
}
