/* The regular expression files of JFLAP 4 to 7.1 and of JFLAP 8. */

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-jflap-read.h"
#include "pw-regex-drawing.h"
#include "pw-regex-parse.h"

/* In version 8 a space only separates symbols. */
static char *
without_spaces (const char *text)
{
  GString *kept = g_string_new (NULL);

  for (const char *p = text; *p != '\0'; p++)
    if (!g_ascii_isspace (*p))
      g_string_append_c (kept, *p);
  return g_string_free (kept, FALSE);
}

static char *
read_alphabet (const PwXmlNode *root)
{
  const PwXmlNode *part = pw_xml_find (root, "structure", "input_alph");
  g_autoptr (GString) symbols = g_string_new (NULL);

  PW_XML_FOREACH (symbol, part, "symbol")
    g_string_append (symbols, symbol->text);
  return without_spaces (symbols->str);
}

PwDiagram *
pw_expression_read (const PwXmlNode *root, char **expression, GError **error)
{
  const PwXmlNode *classic = pw_xml_find (root, "expression", NULL);
  const PwXmlNode *element = classic != NULL ? classic : pw_xml_find (root, "exp", NULL);

  if (element == NULL || *element->text == '\0') {
    pw_decode_fail (error, (element != NULL ? element : root)->line, "%s",
                    _ ("The regular expression is empty."));
    return NULL;
  }

  g_autofree char *text =
      classic != NULL ? g_strdup (element->text) : without_spaces (element->text);
  g_autofree char *alphabet = read_alphabet (root);
  g_autoptr (GError) problem = NULL;
  g_autoptr (PwRegex) regex = pw_regex_parse (text, PW_SYNTAX_JFLAP, alphabet, NULL, &problem);

  if (regex == NULL) {
    g_set_error (error, PW_ERROR, problem->code,
                 /* Translators: the second placeholder is a sentence that starts with a column. */
                 _ ("The regular expression on line %u cannot be read. %s"), element->line,
                 problem->message);
    return NULL;
  }
  *expression = g_steal_pointer (&text);
  return pw_diagram_from_regex (regex, error);
}
