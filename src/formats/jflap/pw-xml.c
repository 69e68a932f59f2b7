/* libxml2's SAX events are collected into one array in document order, so every subtree is a
 * contiguous range. The text is decoded beforehand, and libxml2 never sees the XML declaration. */

#include "pw-xml.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "pw-decode.h"
#include "pw-jff.h"

#define MOST_ATTRIBUTES 200 /* libxml2 compares each of a tag's attributes with every other. */
/* libxml2's table of names stops growing, and gets slower past this. */
#define MOST_NAME_BYTES 100000
#define DEEPEST_NESTING 200
#define LONGEST_DECLARATION 1024

struct PwXml {
  GArray *nodes;
  GStringChunk *strings;
};

typedef struct {
  PwXml *xml;
  xmlParserCtxt *context;
  guint lines_skipped;
  GArray *open;  /* The indices of the elements not yet closed. */
  GString *text; /* The run of text being read. */
  GString *scratch;
  GError *error; /* The first one. */
} Parser;

static guint
current_line (const Parser *parser)
{
  return xmlSAX2GetLineNumber (parser->context) + parser->lines_skipped;
}

static PwXmlNode *
innermost (const Parser *parser)
{
  if (parser->open->len == 0)
    return NULL;
  return &g_array_index (parser->xml->nodes, PwXmlNode,
                         g_array_index (parser->open, guint, parser->open->len - 1));
}

static void
end_text (Parser *parser)
{
  PwXmlNode *element = innermost (parser);

  if (element != NULL && parser->text->len > 0) {
    if (*element->text == '\0')
      element->text = g_string_chunk_insert (parser->xml->strings, parser->text->str);
    else if (parser->text->str[strspn (parser->text->str, " \t\r\n")] != '\0')
      element->more_text = TRUE;
  }
  g_string_truncate (parser->text, 0);
}

static void
add_node (Parser *parser, const char *prefix, const xmlChar *name, const char *text)
{
  g_string_append (g_string_assign (parser->scratch, prefix), (const char *) name);

  PwXmlNode node = { g_string_chunk_insert_const (parser->xml->strings, parser->scratch->str), text,
                     current_line (parser), .size = 1 };
  g_array_append_val (parser->xml->nodes, node);
}

/* `fields` are the local name, prefix, namespace, value and end of the value. */
static void
add_attribute (Parser *parser, const xmlChar **fields)
{
  if (fields[1] != NULL && g_strcmp0 ((const char *) fields[2], PW_JFF_NAMESPACE) != 0)
    return;

  char *value = g_string_chunk_insert_len (parser->xml->strings, (const char *) fields[3],
                                           fields[4] - fields[3]);
  char *to = value;

  /* libxml2 leaves each ampersand as "&#38;" unless entities are enabled. */
  for (const char *from = value; *from != '\0'; from += strncmp (from, "&#38;", 5) == 0 ? 5 : 1)
    *to++ = *from;
  *to = '\0';
  add_node (parser, fields[1] != NULL ? "@pw:" : "@", fields[0], value);
}

static void
stop (Parser *parser, const char *cause)
{
  if (parser->error == NULL)
    pw_decode_fail (&parser->error, current_line (parser), "%s", cause);
  xmlStopParser (parser->context);
}

static void
start_element_cb (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                  int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
                  const xmlChar **attributes)
{
  Parser *parser = data;

  end_text (parser);
  g_array_append_val (parser->open, parser->xml->nodes->len);
  add_node (parser, prefix != NULL ? ":" : "", name, "");
  for (int i = 0; i < n_attributes; i++)
    add_attribute (parser, attributes + 5 * i);
  if (parser->open->len > DEEPEST_NESTING)
    stop (parser, _ ("The elements are nested too deeply for a JFLAP file."));
}

static void
end_element_cb (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Parser *parser = data;
  guint index = g_array_index (parser->open, guint, parser->open->len - 1);

  end_text (parser);
  innermost (parser)->size = parser->xml->nodes->len - index;
  g_array_set_size (parser->open, parser->open->len - 1);
}

static void
characters_cb (void *data, const xmlChar *text, int length)
{
  g_string_append_len (((Parser *) data)->text, (const char *) text, length);
}

static void
comment_cb (void *data, const xmlChar *text)
{
  end_text (data);
}

static void
cdata_cb (void *data, const xmlChar *text, int length)
{
  end_text (data);
  innermost (data)->more_text |= length > 0;
}

static void
doctype_cb (void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  stop (
      data,
      _ ("The file has a DOCTYPE. JFLAP never writes one, and Powerset refuses it because it can refer to other files."));
}

static gboolean
is_cut_off (const Parser *parser, const xmlError *problem)
{
  const xmlParserInput *input = parser->context->input;

  if (problem->code == XML_ERR_DOCUMENT_END || input == NULL || input->cur == NULL)
    return FALSE;
  return problem->code == XML_ERR_TAG_NOT_FINISHED ||
         (problem->code != XML_ERR_TAG_NAME_MISMATCH && xmlStrchr (input->cur, '>') == NULL);
}

static char *
describe (const Parser *parser, const xmlError *problem)
{
  const PwXmlNode *element = innermost (parser);

  if (is_cut_off (parser, problem))
    return g_strdup (_ ("The file is cut off: it ends before the automaton does."));

  switch (problem->code) {
  case XML_ERR_TAG_NAME_MISMATCH:
    if (element != NULL && problem->str2 != NULL) {
      g_autofree char *found = pw_decode_excerpt (problem->str2);
      g_autofree char *open = pw_decode_excerpt (element->name);

      /* Translators: the first and second placeholders are names of XML tags. */
      return g_strdup_printf (_ ("The file is damaged: </%s> does not match the <%s> of line %u."),
                              found, open, element->line);
    }
    break;
  case XML_ERR_NO_MEMORY:
    return g_strdup (_ ("The file has too many different tags for a JFLAP file."));
  case XML_ERR_DOCUMENT_END:
    return g_strdup (_ ("The file goes on after the end of the automaton."));
  case XML_ERR_UNDECLARED_ENTITY:
  case XML_ERR_ENTITYREF_SEMICOL_MISSING:
  case XML_ERR_NAME_REQUIRED:
  case XML_ERR_LT_IN_ATTRIBUTE:
    return g_strdup (
        _ ("The file is damaged: a & or < in a name or label must be written as &amp; or &lt;."));
  case XML_ERR_INVALID_CHAR:
    return g_strdup (_ ("The file has a control character, which XML does not allow."));
  default:
    break;
  }

  g_autofree char *detail =
      g_utf8_make_valid (problem->message != NULL ? problem->message : "", -1);
  g_autofree char *excerpt = pw_decode_excerpt (g_strstrip (detail));
  /* Translators: the placeholder is a technical detail, in English. */
  return g_strdup_printf (_ ("The file is damaged: this is not well-formed XML (%s)."), excerpt);
}

static void
error_cb (void *data, xmlError *problem)
{
  Parser *parser = data;

  if (problem->level != XML_ERR_FATAL || parser->error != NULL)
    return;

  g_autofree char *cause = describe (parser, problem);
  pw_decode_fail (&parser->error, problem->line + parser->lines_skipped, "%s", cause);
}

static char *
declared_encoding (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *head = g_strndup (size > 0 ? data : "", MIN (size, LONGEST_DECLARATION));
  char encoding[41];

  head[strcspn (head, ">")] = '\0';

  const char *field =
      g_str_has_prefix (g_strchug (head), "<?xml") ? strstr (head, "encoding") : NULL;
  if (field == NULL || sscanf (field, "encoding = %*1[\"']%40[A-Za-z0-9._-]", encoding) != 1)
    return NULL;
  return g_strdup (encoding);
}

static const char *
skip_declaration (const char *text)
{
  const char *end;

  text += strspn (text, " \t\n");
  if (strncmp (text, "<?xml", 5) == 0 && g_ascii_isspace (text[5]) &&
      (end = strstr (text, "?>")) != NULL)
    return end + 2;
  return text;
}

/* An attribute cannot contain a <, so all of a tag's attributes come before the next <. */
static gboolean
check_attribute_counts (const char *text, GError **error)
{
  for (const char *p = strchr (text, '<'); p != NULL; p = strchr (p, '<')) {
    const char *tag = p++;
    guint n_values = 0;

    for (char quote = '\0'; *p != '\0' && *p != '<' && (*p != '>' || quote != '\0'); p++)
      if (*p == quote) {
        quote = '\0';
        n_values++;
      } else if (quote == '\0' && (*p == '"' || *p == '\'')) {
        quote = *p;
      }
    if (n_values > MOST_ATTRIBUTES && tag[1] != '!')
      return pw_decode_fail (error, pw_decode_line_at (text, tag), "%s",
                             _ ("A tag has too many attributes for a JFLAP file."));
  }
  return TRUE;
}

static gboolean
check_start (const char *text, GError **error)
{
  text += strspn (text, " \t\n");
  if (*text == '<')
    return TRUE;
  g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID,
                       *text == '\0' ? _ ("The file is empty.") : _ ("This is not a JFLAP file."));
  return FALSE;
}

static void
run (Parser *parser, const char *text)
{
  static gsize initialized;

  if (g_once_init_enter (&initialized)) {
    xmlInitParser ();
    g_once_init_leave (&initialized, 1);
  }
  parser->context = xmlNewParserCtxt ();
  parser->context->userData = parser;
  xmlDictSetLimit (parser->context->dict, MOST_NAME_BYTES);
  *parser->context->sax = (xmlSAXHandler){
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = start_element_cb,
    .endElementNs = end_element_cb,
    .characters = characters_cb,
    .ignorableWhitespace = characters_cb,
    .comment = comment_cb,
    .cdataBlock = cdata_cb,
    .internalSubset = doctype_cb,
    .serror = error_cb,
  };
  xmlFreeDoc (xmlCtxtReadMemory (parser->context, text, (int) strlen (text), NULL, NULL,
                                 XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES));
  if (parser->error == NULL && (parser->xml->nodes->len == 0 || parser->open->len > 0))
    pw_decode_fail (&parser->error,
                    parser->lines_skipped + pw_decode_line_at (text, strchr (text, 0)), "%s",
                    _ ("The file is cut off: it ends before the automaton does."));
  xmlFreeParserCtxt (parser->context);
}

PwXml *
pw_xml_parse (GBytes *bytes, GError **error)
{
  g_autofree char *encoding = declared_encoding (bytes);
  g_autofree char *text = pw_decode_text (bytes, encoding, error);

  if (text == NULL || !check_start (text, error) || !check_attribute_counts (text, error))
    return NULL;

  g_autoptr (PwXml) self = g_new (PwXml, 1);
  self->nodes = g_array_new (FALSE, FALSE, sizeof (PwXmlNode));
  self->strings = g_string_chunk_new (16384);

  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GString) run_of_text = g_string_new (NULL);
  g_autoptr (GString) scratch = g_string_new (NULL);
  const char *body = skip_declaration (text);
  Parser parser = { self, NULL, pw_decode_line_at (text, body) - 1, open, run_of_text, scratch };

  run (&parser, body);
  if (parser.error != NULL) {
    g_propagate_error (error, parser.error);
    return NULL;
  }
  return g_steal_pointer (&self);
}

void
pw_xml_free (PwXml *self)
{
  g_array_unref (self->nodes);
  g_string_chunk_free (self->strings);
  g_free (self);
}

const PwXmlNode *
pw_xml_get_root (const PwXml *self)
{
  return &g_array_index (self->nodes, PwXmlNode, 0);
}

const PwXmlNode *
pw_xml_next (const PwXmlNode *parent, const char *name, const PwXmlNode *previous)
{
  if (parent == NULL)
    return NULL;

  const PwXmlNode *child = previous != NULL ? previous + previous->size : parent + 1;
  for (; child < parent + parent->size; child += child->size)
    if (g_str_equal (child->name, name))
      return child;
  return NULL;
}

const PwXmlNode *
pw_xml_child (const PwXmlNode *parent, const char *name)
{
  const PwXmlNode *last = NULL;

  PW_XML_FOREACH (child, parent, name)
    last = child;
  return last;
}

const char *
pw_xml_text (const PwXmlNode *parent, const char *name)
{
  const PwXmlNode *child = pw_xml_child (parent, name);

  return child != NULL ? child->text : NULL;
}

const PwXmlNode *
pw_xml_find (const PwXmlNode *parent, const char *name, const char *type)
{
  for (guint i = 0; parent != NULL && i < parent->size; i++)
    if (g_str_equal (parent[i].name, name) &&
        (type == NULL || g_strcmp0 (pw_xml_text (&parent[i], "@type"), type) == 0))
      return &parent[i];
  return NULL;
}
