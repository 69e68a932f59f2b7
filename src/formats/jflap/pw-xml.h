/* A compact XML tree that keeps the same text as JFLAP's reader, in much less memory than libxml2's
 * tree. A DOCTYPE is refused, so no external file is ever read. */
#pragma once

#include "pw-error.h"

typedef struct PwXml PwXml;

/* An element, or an attribute, which is a child named "@id", or "@pw:id" in our own namespace. */
typedef struct {
  const char *name;
  const char *text; /* The first run of plain text, untrimmed, as in JFLAP. Never NULL. */
  guint32 line;
  guint32 size : 31;     /* Nodes in its subtree; they follow it in memory. */
  guint32 more_text : 1; /* It holds CDATA, or text after a comment, that `text` lacks. */
} PwXmlNode;

/* Free the result with pw_xml_free (). It owns every node and string that the functions below
 * return. */
PwXml *pw_xml_parse (GBytes *bytes, GError **error);
void pw_xml_free (PwXml *self);
const PwXmlNode *pw_xml_get_root (const PwXml *self);

/* These take a NULL `parent` as one with no children, and return NULL when there is no match. */

/* The first child of that name after the child `previous`, which may be NULL. */
const PwXmlNode *pw_xml_next (const PwXmlNode *parent, const char *name, const PwXmlNode *previous);

/* The last child of that name, which is the one that JFLAP takes, and its text. */
const PwXmlNode *pw_xml_child (const PwXmlNode *parent, const char *name);
const char *pw_xml_text (const PwXmlNode *parent, const char *name);

/* The first node of that name in the subtree, `parent` included. Unless `type` is NULL, the node
 * has that `type` attribute. */
const PwXmlNode *pw_xml_find (const PwXmlNode *parent, const char *name, const char *type);

#define PW_XML_FOREACH(child, parent, name)                                                        \
  for (const PwXmlNode *(child) = NULL; ((child) = pw_xml_next (parent, name, child)) != NULL;)

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwXml, pw_xml_free)
