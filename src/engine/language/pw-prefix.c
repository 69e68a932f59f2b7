#include "pw-prefix.h"

char *
pw_prefix_spell (const GArray *prefixes, guint32 index)
{
  g_autoptr (GString) backwards = g_string_new (NULL);

  for (; index != 0; index = g_array_index (prefixes, PwPrefix, index).parent)
    g_string_append_unichar (backwards, g_array_index (prefixes, PwPrefix, index).symbol);
  return g_utf8_strreverse (backwards->str, (gssize) backwards->len);
}
