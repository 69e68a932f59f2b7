/* Mixing for the engine's hash tables and fingerprints. */
#pragma once

#include <glib.h>

/* 2^64 divided by the golden ratio: odd, and with no pattern in its bits. */
#define PW_HASH_FACTOR G_GUINT64_CONSTANT (0x9E3779B97F4A7C15)

/* Every bit of the result depends on every bit of `x`, and 0 gives 0. A product carries only
 * upwards, so the high half is folded down before each. */
static inline guint32
pw_hash_mix (guint64 x)
{
  x = (x ^ x >> 32) * PW_HASH_FACTOR;
  x = (x ^ x >> 29) * PW_HASH_FACTOR;
  return (guint32) (x >> 32);
}

/* Scales a hash to below `n_slots`, without a division and keeping the order of hashes. */
static inline gsize
pw_hash_to_slot (guint32 hash, gsize n_slots)
{
  return (gsize) ((guint64) hash * n_slots >> 32);
}
