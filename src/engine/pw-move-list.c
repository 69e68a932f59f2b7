/* A counting sort groups the moves by state, and then each state's moves are sorted. Moves read
 * from a file are usually in order already. Both sorts are then skipped, the list's array becomes
 * the automaton's without a copy, and the cost is O(n + m). */
#include "pw-move-list.h"

#include <glib/gi18n-lib.h>

#include "pw-counting-sort.h"
#include "pw-symbol.h"

gboolean
pw_move_list_reserve (PwMoveList *self, PwMemory *memory, gsize n_moves)
{
  gsize capacity = self->capacity;
  PwMove *moves = pw_memory_grow (memory, self->moves, &capacity, n_moves, sizeof (PwMove));

  if (moves == NULL)
    return FALSE;
  self->moves = moves;

  guint32 *sources = pw_memory_resize (memory, self->sources, capacity * sizeof (guint32));

  if (sources == NULL)
    return FALSE;
  self->sources = sources;
  self->capacity = capacity;
  return TRUE;
}

/* Fills in the alphabet, and returns a table from each character to its index there. */
static guint32 *
index_characters (const PwMoveList *self, PwMemory *memory, const gunichar *declared,
                  gsize n_declared, gunichar highest, GArray *symbols)
{
  guint32 *index = pw_memory_new0 (memory, guint32, highest + 1UL);

  if (index == NULL)
    return NULL;
  for (gsize i = 0; i < self->n; i++)
    index[self->moves[i].symbol] = TRUE;
  for (gsize i = 0; i < n_declared; i++)
    index[declared[i]] = TRUE;
  index[0] = PW_EPSILON;
  for (gunichar c = 1; c <= highest; c++)
    if (index[c]) {
      index[c] = symbols->len;
      g_array_append_val (symbols, c);
    }
  return index;
}

/* Numbers the distinct names from 1 as they are met, and returns that of `symbol`, or 0 for ε. */
static guint32
number_name (GHashTable *numbers, GArray *symbols, gunichar symbol)
{
  gunichar name = pw_symbol_to_name (symbol);
  guint32 number = GPOINTER_TO_UINT (g_hash_table_lookup (numbers, GUINT_TO_POINTER (name)));

  if (number == 0 && name != 0) {
    number = g_array_append_val (symbols, name)->len;
    g_hash_table_insert (numbers, GUINT_TO_POINTER (name), GUINT_TO_POINTER (number));
  }
  return number;
}

/* The same when there are names, whose own numbers are too large for a table. Each move is given a
 * small number instead. Any characters become names too. */
static guint32 *
index_names (PwMoveList *self, PwMemory *memory, const gunichar *declared, gsize n_declared,
             GArray *symbols)
{
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);

  for (gsize i = 0; i < self->n; i++)
    self->moves[i].symbol = number_name (numbers, symbols, self->moves[i].symbol);
  for (gsize i = 0; i < n_declared; i++)
    number_name (numbers, symbols, declared[i]);
  g_array_sort (symbols, pw_symbol_compare_indirect);

  guint32 *index = pw_memory_new (memory, guint32, symbols->len + 1UL);

  if (index == NULL)
    return NULL;
  index[0] = PW_EPSILON;
  for (guint32 a = 0; a < symbols->len; a++)
    index[number_name (numbers, symbols, g_array_index (symbols, gunichar, a))] = a;
  return index;
}

/* Fills in the alphabet, and returns a table from each move's symbol to its index there. */
static guint32 *
find_alphabet (PwMoveList *self, PwMemory *memory, const gunichar *declared, gsize n_declared,
               GArray *symbols)
{
  gunichar highest = 0;

  for (gsize i = 0; i < self->n; i++)
    highest = MAX (highest, self->moves[i].symbol);
  for (gsize i = 0; i < n_declared; i++)
    highest = MAX (highest, declared[i]);

  guint32 *index = pw_symbol_is_name (highest)
                       ? index_names (self, memory, declared, n_declared, symbols)
                       : index_characters (self, memory, declared, n_declared, highest, symbols);

  if (index == NULL)
    return NULL;
  if (symbols->len > PW_MAX_SYMBOLS) {
    memory->failed = TRUE;
    g_set_error (memory->error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The alphabet has more than the %u symbols that Powerset can handle."),
                 PW_MAX_SYMBOLS);
    return NULL;
  }
  return index;
}

static gboolean
group_by_state (PwMoveList *self, PwMemory *memory, guint32 *first_move, guint32 n_states)
{
  gboolean grouped = TRUE;

  memset (first_move, 0, (n_states + 1UL) * sizeof (guint32));
  for (gsize i = 0; i < self->n; i++) {
    pw_counting_sort_count (first_move, self->sources[i]);
    grouped &= i == 0 || self->sources[i - 1] <= self->sources[i];
  }
  pw_counting_sort_sum (first_move, n_states);
  if (grouped)
    return TRUE;

  PwMove *moves = pw_memory_new (memory, PwMove, self->n);

  if (moves == NULL)
    return FALSE;
  for (gsize i = 0; i < self->n; i++)
    moves[pw_counting_sort_place (first_move, self->sources[i])] = self->moves[i];
  pw_counting_sort_finish (first_move, n_states);
  pw_memory_free (memory, self->moves);
  self->moves = moves;
  return TRUE;
}

static inline guint64
get_rank (PwMove move)
{
  return (guint64) move.symbol << 32 | move.target;
}

static int
compare_moves (const void *first, const void *second)
{
  guint64 a = get_rank (*(const PwMove *) first), b = get_rank (*(const PwMove *) second);

  return (a > b) - (a < b);
}

/* Sorts the moves and removes duplicates. Returns how many are left. */
static guint32
sort_moves (PwMove *moves, guint32 n_moves)
{
  guint32 n_kept = 1;

  qsort (moves, n_moves, sizeof (PwMove), compare_moves);
  for (guint32 m = 1; m < n_moves; m++)
    if (get_rank (moves[m]) != get_rank (moves[n_kept - 1]))
      moves[n_kept++] = moves[m];
  return n_kept;
}

static void
order_moves (PwMove *moves, guint32 *first_move, guint32 n_states, const guint32 *index)
{
  guint32 n_read = 0, n_kept = 0;

  for (guint32 q = 0; q < n_states; q++) {
    guint32 first = n_kept;
    gboolean ordered = TRUE;

    for (guint32 end = first_move[q + 1]; n_read < end; n_read++, n_kept++) {
      PwMove move = { index[moves[n_read].symbol], moves[n_read].target };

      ordered &= n_kept == first || get_rank (moves[n_kept - 1]) < get_rank (move);
      moves[n_kept] = move;
    }
    if (!ordered)
      n_kept = first + sort_moves (moves + first, n_kept - first);
    first_move[q + 1] = n_kept;
  }
}

PwAutomaton *
pw_move_list_assemble (PwMoveList *self, PwMemory *memory, guint32 n_states,
                       const gunichar *declared, gsize n_declared)
{
  g_autoptr (GArray) symbols = g_array_new (FALSE, FALSE, sizeof (gunichar));
  guint32 *index = find_alphabet (self, memory, declared, n_declared, symbols);
  guint32 *first_move = pw_memory_new (memory, guint32, n_states + 1UL);
  guint8 *accepting = pw_memory_new0 (memory, guint8, n_states);

  if (memory->failed || !group_by_state (self, memory, first_move, n_states))
    return NULL;
  order_moves (self->moves, first_move, n_states, index);
  pw_memory_free (memory, self->sources);
  pw_memory_free (memory, index);

  PwAutomaton parts = {
    .n_states = n_states,
    .start = PW_NO_STATE,
    .n_symbols = symbols->len,
    .symbols = (gunichar *) symbols->data,
    .accepting = accepting,
    .first_move = first_move,
    .moves = self->moves,
  };

  *self = (PwMoveList){ 0 };
  return pw_memory_keep_automaton (memory, &parts);
}
