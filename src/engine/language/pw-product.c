/* Both states' moves are sorted by symbol, so expanding a pair merges two lists, and costs the
 * moves that it finds whatever the size of the alphabets. */
#include "pw-product.h"

#include <glib/gi18n.h>

#include "pw-hash.h"
#include "pw-prefix-tree.h"
#include "pw-symbol.h"
#include "pw-word.h"

#define PAIRS_BETWEEN_REPORTS 4096
#define BYTES_A_PAIR 72 /* The pair as allocated, its prefix, and its slots in the two tables. */
#define NO_RANK G_MAXUINT32

struct PwProduct {
  const PwAutomaton *sides[2];
  GArray *symbols;   /* Both alphabets together, in order. */
  guint32 *ranks[2]; /* For each symbol of a side, its index in `symbols`. */
  GPtrArray *pairs;
  GHashTable *indices; /* From a PwPair to its index. */
  GArray *prefixes;
  GArray *moves;
};

/* The moves of one side that are still to be merged. */
typedef struct {
  const PwMove *at, *end;
  const guint32 *ranks;
} Cursor;

static guint
hash_pair (gconstpointer key)
{
  const PwPair *pair = key;

  return pw_hash_pair (pair->states[0], pair->states[1]);
}

static gboolean
equal_pairs (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, sizeof (PwPair)) == 0;
}

static guint32
intern_pair (PwProduct *self, PwPair pair, PwPrefixNode prefix)
{
  gpointer index;

  if (g_hash_table_lookup_extended (self->indices, &pair, NULL, &index))
    return GPOINTER_TO_UINT (index);

  PwPair *kept = g_memdup2 (&pair, sizeof pair);

  g_hash_table_insert (self->indices, kept, GUINT_TO_POINTER (self->pairs->len));
  g_ptr_array_add (self->pairs, kept);
  g_array_append_val (self->prefixes, prefix);
  return self->pairs->len - 1;
}

/* If one alphabet is of names, each character of the other is the name spelled like it. */
static void
merge_alphabets (PwProduct *self)
{
  const PwAutomaton *const *sides = self->sides;
  gboolean named = pw_automaton_has_names (sides[0]) || pw_automaton_has_names (sides[1]);
  guint32 done[2] = { 0, 0 };

  self->symbols = g_array_new (FALSE, FALSE, sizeof (gunichar));
  for (guint side = 0; side < 2; side++)
    self->ranks[side] = g_new (guint32, sides[side]->n_symbols);

  while (done[0] < sides[0]->n_symbols || done[1] < sides[1]->n_symbols) {
    gunichar next[2] = { 0, 0 };

    for (guint side = 0; side < 2; side++)
      if (done[side] < sides[side]->n_symbols)
        next[side] = named ? pw_symbol_to_name (sides[side]->symbols[done[side]])
                           : sides[side]->symbols[done[side]];

    gunichar lowest =
        next[next[0] == 0 || (next[1] != 0 && pw_symbol_compare (next[1], next[0]) < 0)];

    for (guint side = 0; side < 2; side++)
      if (next[side] == lowest)
        self->ranks[side][done[side]++] = self->symbols->len;
    g_array_append_val (self->symbols, lowest);
  }
}

PwProduct *
pw_product_new (const PwAutomaton *first, const PwAutomaton *second)
{
  PwProduct *self = g_new0 (PwProduct, 1);
  guint32 n_starts[2];
  const guint32 *starts[] = { pw_automaton_get_starts (first, &n_starts[0]),
                              pw_automaton_get_starts (second, &n_starts[1]) };

  self->sides[0] = first;
  self->sides[1] = second;
  merge_alphabets (self);
  self->pairs = g_ptr_array_new_with_free_func (g_free);
  self->indices = g_hash_table_new (hash_pair, equal_pairs);
  self->prefixes = g_array_new (FALSE, FALSE, sizeof (PwPrefixNode));
  self->moves = g_array_new (FALSE, FALSE, sizeof (PwProductMove));
  for (guint32 i = 0; i < n_starts[0]; i++)
    for (guint32 k = 0; k < n_starts[1]; k++)
      intern_pair (self, (PwPair){ { starts[0][i], starts[1][k] } }, (PwPrefixNode){ 0 });
  return self;
}

void
pw_product_free (PwProduct *self)
{
  if (self == NULL)
    return;
  g_array_unref (self->symbols);
  g_free (self->ranks[0]);
  g_free (self->ranks[1]);
  g_hash_table_unref (self->indices);
  g_ptr_array_unref (self->pairs);
  g_array_unref (self->prefixes);
  g_array_unref (self->moves);
  g_free (self);
}

guint32
pw_product_get_n_pairs (const PwProduct *self)
{
  return self->pairs->len;
}

PwPair
pw_product_get_pair (const PwProduct *self, guint32 index)
{
  return *(PwPair *) self->pairs->pdata[index];
}

gboolean
pw_product_accepts (const PwProduct *self, guint32 index, guint side)
{
  guint32 state = pw_product_get_pair (self, index).states[side];

  return state != PW_NO_STATE && self->sides[side]->accepting[state];
}

char *
pw_product_get_word (const PwProduct *self, guint32 index)
{
  return pw_prefix_tree_get_word (self->prefixes, index);
}

static Cursor
cursor_new (const PwProduct *self, guint side, guint32 state)
{
  const PwAutomaton *automaton = self->sides[side];

  if (state == PW_NO_STATE || automaton->first_move[state] == automaton->first_move[state + 1])
    return (Cursor){ 0 };
  return (Cursor){ automaton->moves + automaton->first_move[state],
                   automaton->moves + automaton->first_move[state + 1], self->ranks[side] };
}

static guint32
cursor_peek (const Cursor *cursor)
{
  return cursor->at != cursor->end ? cursor->ranks[cursor->at->symbol] : NO_RANK;
}

/* Returns the moves on the symbol of this rank and advances past them. If there are none and
 * `allow_missing` is set, returns one move to PW_NO_STATE. */
static Cursor
cursor_take (Cursor *cursor, guint32 rank, gboolean allow_missing)
{
  static const PwMove to_dead_state[] = { { .target = PW_NO_STATE } };
  const PwMove *first = cursor->at;

  while (cursor_peek (cursor) == rank)
    cursor->at++;
  if (first == cursor->at && allow_missing)
    return (Cursor){ to_dead_state, to_dead_state + 1 };
  return (Cursor){ first, cursor->at };
}

const GArray *
pw_product_expand (PwProduct *self, guint32 index, const gboolean allow_missing[2],
                   const PwBudget *budget, GError **error)
{
  PwPair pair = pw_product_get_pair (self, index);
  Cursor first = cursor_new (self, 0, pair.states[0]);
  Cursor second = cursor_new (self, 1, pair.states[1]);
  guint32 rank;

  if (index % PAIRS_BETWEEN_REPORTS == 0 &&
      !pw_budget_report (budget, _ ("Pairing states"), index, 0, error))
    return NULL;

  g_array_set_size (self->moves, 0);
  while ((rank = MIN (cursor_peek (&first), cursor_peek (&second))) != NO_RANK) {
    gunichar symbol = g_array_index (self->symbols, gunichar, rank);
    Cursor left = cursor_take (&first, rank, allow_missing[0]);
    Cursor right = cursor_take (&second, rank, allow_missing[1]);

    for (const PwMove *a = left.at; a != left.end; a++) {
      for (const PwMove *b = right.at; b != right.end; b++) {
        PwPair next = { { a->target, b->target } };
        PwProductMove move = { symbol, intern_pair (self, next, (PwPrefixNode){ index, symbol }) };

        g_array_append_val (self->moves, move);
      }
      if (!pw_budget_check (budget, self->pairs->len, (guint64) self->pairs->len * BYTES_A_PAIR,
                            error))
        return NULL;
    }
  }
  return self->moves;
}
