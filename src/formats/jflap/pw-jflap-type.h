/* What an XML file holds, out of all that JFLAP saves. */
#pragma once

#include "pw-load.h"
#include "pw-xml.h"

/* Gives PW_SOURCE_JFF, PW_SOURCE_JFLAP8 or PW_SOURCE_EXPRESSION, or says what else the file is. */
gboolean pw_jflap_identify (const PwXmlNode *root, PwSourceFormat *format, GError **error);
