/* Faster access to large allocations. */
#pragma once

#include <glib.h>

/* Asks the system to back an array with huge pages. Filling it then causes one page fault for each
 * 2 MiB instead of 512, and random access misses the TLB less often. Does nothing for a small
 * array, or on a system without huge pages. The caller still owns `array`. */
void pw_huge_pages_request (gpointer array, gsize n_bytes);
