#include "pw-prefix-tree.h"

char *
pw_prefix_tree_get_word (const GArray *prefixes, guint32 index)
{
  g_autoptr (GString) backwards = g_string_new (NULL);

  for (; index != 0; index = g_array_index (prefixes, PwPrefixNode, index).parent)
    g_string_append_unichar (backwards, g_array_index (prefixes, PwPrefixNode, index).symbol);
  return g_utf8_strreverse (backwards->str, (gssize) backwards->len);
}
