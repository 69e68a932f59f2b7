/* The product of two automata without ε moves, built on demand. Their alphabets may differ. */
#pragma once

#include "pw-automaton.h"

typedef struct {
  guint32 states[2]; /* PW_NO_STATE for an automaton that had no move. */
} PwPair;

/* A breadth-first walk over the pairs of states that words lead to. The pairs of start states come
 * first. */
typedef struct PwProduct PwProduct;

/* The automata must outlive it. Free it with pw_product_free (). */
PwProduct *pw_product_new (const PwAutomaton *first, const PwAutomaton *second);
void pw_product_free (PwProduct *self);

guint32 pw_product_get_n_pairs (const PwProduct *self); /* Those met so far. */
PwPair pw_product_get_pair (const PwProduct *self, guint32 index);
gboolean pw_product_accepts (const PwProduct *self, guint32 index, guint side);

/* The first word, by length and then by alphabet, that leads to the pair of two DFAs. Free it with
 * g_free (). */
char *pw_product_get_word (const PwProduct *self, guint32 index);

typedef struct {
  gunichar symbol;
  guint32 target;
} PwProductMove;

/* Adds the successors of a pair and returns its moves (PwProductMove), which are owned by `self`
 * and valid until the next call. When one automaton has no move on a symbol, the pair has one only
 * if `allow_missing` is set for that automaton, which must then be a DFA. */
const GArray *pw_product_expand (PwProduct *self, guint32 index, const gboolean allow_missing[2],
                                 const PwBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwProduct, pw_product_free)
