/* A prefix tree of the words met by a breadth-first search. Each node is its parent's word followed
 * by one symbol. */
#pragma once

#include <glib.h>

typedef struct {
  guint32 parent; /* Prefix 0 is the empty word and has none. */
  gunichar symbol;
} PwPrefixNode;

/* The word of element `index` of `prefixes`, an array of PwPrefixNode. Free it with g_free (). */
char *pw_prefix_tree_get_word (const GArray *prefixes, guint32 index);
