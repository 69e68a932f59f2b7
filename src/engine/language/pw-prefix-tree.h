/* The words of a breadth-first search, kept as a tree: each is an earlier one and a symbol. */
#pragma once

#include <glib.h>

typedef struct {
  guint32 parent; /* Prefix 0 is the empty word and has none. */
  gunichar symbol;
} PwPrefixNode;

/* The word of element `index` of `prefixes`, an array of PwPrefixNode. */
char *pw_prefix_tree_get_word (const GArray *prefixes, guint32 index);
