/* The words of a breadth-first search, kept as a tree: each is an earlier one and a symbol. */
#pragma once

#include <glib.h>

typedef struct {
  guint32 parent; /* Prefix 0 is the empty word and has none. */
  gunichar symbol;
} PwPrefix;

/* The word of element `index` of `prefixes`, an array of PwPrefix. */
char *pw_prefix_spell (const GArray *prefixes, guint32 index);
