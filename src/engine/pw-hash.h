/* The hash functions of every layer's tables, caches and fingerprints. */
#pragma once

#include <glib.h>

/* 2^64 divided by the golden ratio: odd, and with no pattern in its bits. */
#define PW_HASH_FACTOR G_GUINT64_CONSTANT (0x9E3779B97F4A7C15)

/* Every bit of the result depends on every bit of `x`, and 0 gives 0. Multiplication carries bits
 * only upwards, so the high half is XORed into the low half before each one. */
static inline guint32
pw_hash_mix (guint64 x)
{
  x = (x ^ x >> 32) * PW_HASH_FACTOR;
  x = (x ^ x >> 29) * PW_HASH_FACTOR;
  return (guint32) (x >> 32);
}

/* Adds `value` to the running hash of a sequence. Pass the result through pw_hash_mix () before
 * using only some of its bits. */
static inline guint64
pw_hash_combine (guint64 hash, guint64 value)
{
  return (hash ^ hash >> 32) * PW_HASH_FACTOR + value;
}

/* A cheap hash of two numbers, good enough for a GHashTable. Its lowest bits are weak. */
static inline guint32
pw_hash_pair (guint32 a, guint32 b)
{
  return a * 0x9E3779B1U + b * 0x85EBCA6BU;
}

/* Scales a hash to below `n_slots`, without a division and keeping the order of hashes. */
static inline gsize
pw_hash_to_slot (guint32 hash, gsize n_slots)
{
  return (gsize) ((guint64) hash * n_slots >> 32);
}
