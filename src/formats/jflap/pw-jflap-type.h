/* Tells which of the kinds of file that JFLAP saves an XML document is. */
#pragma once

#include "pw-load.h"
#include "pw-xml.h"

/* Sets `format` to PW_SOURCE_JFF, PW_SOURCE_JFLAP8 or PW_SOURCE_EXPRESSION. For any other file it
 * fails with a message that says what the file is. */
gboolean pw_jflap_identify (const PwXmlNode *root, PwSourceFormat *format, GError **error);
