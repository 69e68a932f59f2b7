#include "pw-jflap-type.h"

#include <glib/gi18n.h>

#include "pw-decode.h"

/* The unsupported kinds of file. Each is matched by a substring of its type, because the full name
 * differs between versions. */
static const struct {
  const char *part;
  const char *message;
} other_types[] = {
  { "pda", N_ ("This is a pushdown automaton; Powerset opens finite automata.") },
  { "turing", N_ ("This is a Turing machine; Powerset opens finite automata.") },
  { "block_tm", N_ ("This is a Turing machine; Powerset opens finite automata.") },
  { "mealy", N_ ("This is a Mealy machine; Powerset opens finite automata.") },
  { "moore", N_ ("This is a Moore machine; Powerset opens finite automata.") },
  { "grammar", N_ ("This is a grammar; Powerset opens finite automata.") },
  { "lsystem", N_ ("This is an L-system; Powerset opens finite automata.") },
  { "pumping", N_ ("This is a pumping lemma game; Powerset opens finite automata.") },
};

static gboolean
refuse (const char *type, GError **error)
{
  for (guint i = 0; i < G_N_ELEMENTS (other_types); i++)
    if (strstr (type, other_types[i].part) != NULL) {
      g_set_error_literal (error, PW_ERROR, PW_ERROR_UNSUPPORTED, gettext (other_types[i].message));
      return FALSE;
    }

  g_autofree char *excerpt = pw_decode_excerpt (type);
  g_set_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
               _ ("This is a JFLAP file of type “%s”; Powerset opens finite automata."), excerpt);
  return FALSE;
}

/* Version 8 names the type in an attribute, inside up to two structures that hold the drawing. */
static const PwXmlNode *
find_version_8_type (const PwXmlNode *structure)
{
  const PwXmlNode *type = pw_xml_child (structure, "@type");

  while (type != NULL && (g_str_equal (type->text, "editor_panel") ||
                          g_str_equal (type->text, "transition_graph"))) {
    structure = pw_xml_child (structure, "structure");
    type = pw_xml_child (structure, "@type");
  }
  return type;
}

gboolean
pw_jflap_identify (const PwXmlNode *root, PwSourceFormat *format, GError **error)
{
  const PwXmlNode *type = pw_xml_child (root, "type");
  gboolean is_structure = g_str_equal (root->name, "structure");

  if (type == NULL && is_structure)
    type = find_version_8_type (root);
  if (type == NULL)
    type = pw_xml_find (root, "type", NULL);
  if (type == NULL && !is_structure) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("This is not a JFLAP file."));
    return FALSE;
  }

  g_autofree char *name = g_strstrip (g_ascii_strdown (type != NULL ? type->text : "", -1));
  if (*name == '\0')
    return pw_decode_fail (
        error, (type != NULL ? type : root)->line, "%s",
        _ ("The file does not say what it holds. A finite automaton has <type>fa</type>."));

  if (g_str_equal (name, "fa"))
    *format = PW_SOURCE_JFF;
  else if (g_str_equal (name, "fsa") && pw_xml_find (root, "structure", "state_set") != NULL)
    *format = PW_SOURCE_JFLAP8;
  else if (g_str_equal (name, "re") || g_str_equal (name, "regex"))
    *format = PW_SOURCE_EXPRESSION;
  else
    return refuse (name, error);
  return TRUE;
}
