/* Counting sort: groups items by a small integer key in O(items + keys), keeping their order within
 * each group. The caller writes the loops and stores the items, so these can be of any type and can
 * come straight from an automaton's arrays:
 *
 *   guint32 *first = g_new0 (guint32, n_keys + 1);
 *
 *   for each item: pw_counting_sort_count (first, key);
 *   pw_counting_sort_sum (first, n_keys);
 *   for each item: sorted[pw_counting_sort_place (first, key)] = item;
 *   pw_counting_sort_finish (first, n_keys);
 *
 * The items with key k are then sorted[first[k]] up to sorted[first[k + 1]]. `first` already has
 * these values after the sum, so a caller that needs only the offsets can stop there. */
#pragma once

#include <glib.h>

static inline void
pw_counting_sort_count (guint32 *first, gsize key)
{
  first[key + 1]++;
}

/* Turns the counts into the offset at which each group starts. */
static inline void
pw_counting_sort_sum (guint32 *first, gsize n_keys)
{
  for (gsize key = 0; key < n_keys; key++)
    first[key + 1] += first[key];
}

/* Returns the index for the next item with this key. */
static inline guint32
pw_counting_sort_place (guint32 *first, gsize key)
{
  return first[key]++;
}

/* Restores the offsets. Placing all the items advanced each to the start of the next group. */
static inline void
pw_counting_sort_finish (guint32 *first, gsize n_keys)
{
  memmove (first + 1, first, n_keys * sizeof (guint32));
  first[0] = 0;
}
