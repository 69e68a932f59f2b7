/* printf () would take longer than minimizing did. So numbers are converted eight digits at a time,
 * and the end of a line is formatted once for each symbol. Each piece is copied at a fixed size,
 * which compiles to a move or two, and the next piece overwrites the excess. */
#include "pw-att.h"

#include <glib/gi18n-lib.h>

#include "pw-att-labels.h"
#include "pw-operations.h"
#include "pw-word.h"

#define BUFFER_SIZE ((gsize) 256 << 10)
#define PIECE_SIZE 24
/* Extra room for a line that crosses the end of the buffer. */
#define SLACK (4 * PIECE_SIZE + 2 * PW_ATT_MAX_NAME_BYTES)
#define EIGHT_DIGITS 100000000U
#define NOT_ACCEPTING "\tInfinity\n" /* OpenFst's weight for a rejecting state. */

typedef struct {
  char text[PIECE_SIZE];
  gsize length;
} Piece;

typedef struct {
  const PwAutomaton *automaton;
  FILE *stream;
  char *buffer;
  Piece *endings;      /* For each symbol, and last for ε. */
  GStrv named_endings; /* Used instead when the symbols are names. */
  guint8 *entered;     /* Whether any move leads to each state; found when it is first needed. */
} Writer;

/* Converts eight digits at once in a 64-bit word, with the first digit in the lowest byte. The
 * number is split into groups of four digits, then two, then one; each multiplication and shift
 * divides all groups by 100 or by 10. */
static inline char *
put_number (char *out, guint32 number)
{
  if (G_UNLIKELY (number >= EIGHT_DIGITS))
    return out + g_snprintf (out, PIECE_SIZE, "%u", number);

  guint64 fours = number / 10000 | (guint64) (number % 10000) << 32;
  guint64 hundreds = fours * 5243 >> 19 & G_GUINT64_CONSTANT (0x0000007F0000007F);
  guint64 pairs = hundreds | (fours - hundreds * 100) << 16;
  guint64 tens = pairs * 103 >> 10 & G_GUINT64_CONSTANT (0x000F000F000F000F);
  guint64 digits = tens | (pairs - tens * 10) << 8;
  guint n_zeros = (guint) __builtin_ctzll (digits | (guint64) 1 << 56) / 8;
  guint64 text = GUINT64_TO_LE ((digits | G_GUINT64_CONSTANT (0x3030303030303030)) >> 8 * n_zeros);

  memcpy (out, &text, sizeof text);
  return out + sizeof text - n_zeros;
}

static Piece *
format_endings (const PwAutomaton *automaton)
{
  Piece *endings = g_new0 (Piece, automaton->n_symbols + 1);

  for (guint32 a = 0; a <= automaton->n_symbols; a++) {
    gunichar label = a < automaton->n_symbols ? automaton->symbols[a] : 0;

    endings[a].length =
        (gsize) g_snprintf (endings[a].text, PIECE_SIZE, "\t%u\t%u\n", label, label);
  }
  return endings;
}

/* Names do not fit a Piece. Returns NULL on failure. */
static GStrv
format_named_endings (const PwAutomaton *automaton, GError **error)
{
  g_auto (GStrv) endings = g_new0 (char *, automaton->n_symbols + 2);

  for (guint32 a = 0; a <= automaton->n_symbols; a++) {
    g_autofree char *field =
        pw_att_format_name (a < automaton->n_symbols ? automaton->symbols[a] : 0, error);

    if (field == NULL)
      return NULL;
    endings[a] = g_strdup_printf ("\t%s\t%s\n", field, field);
  }
  return g_steal_pointer (&endings);
}

static gboolean
is_entered (Writer *self, guint32 state)
{
  const PwAutomaton *automaton = self->automaton;

  if (self->entered == NULL) {
    self->entered = g_new0 (guint8, automaton->n_states);
    for (guint32 m = 0; m < automaton->first_move[automaton->n_states]; m++)
      self->entered[automaton->moves[m].target] = TRUE;
  }
  return self->entered[state];
}

/* Writes the buffer out if it is full, and returns where the next line goes. */
static inline char *
make_room (Writer *self, char *out)
{
  if (G_LIKELY (out < self->buffer + BUFFER_SIZE))
    return out;

  gsize n_over = (gsize) (out - self->buffer) - BUFFER_SIZE;

  fwrite (self->buffer, 1, BUFFER_SIZE, self->stream);
  memcpy (self->buffer, self->buffer + BUFFER_SIZE, n_over);
  return self->buffer + n_over;
}

static inline char *
write_state (Writer *self, guint32 state, char *out)
{
  const PwAutomaton *automaton = self->automaton;
  const PwMove *move = automaton->moves + automaton->first_move[state];
  const PwMove *end = automaton->moves + automaton->first_move[state + 1];
  guint32 n_symbols = automaton->n_symbols;

  /* A rejecting state with no moves needs a line of its own if no move leads to it, or if it is the
   * start state, which must be on the first line. */
  if (G_UNLIKELY (move == end) && !automaton->accepting[state] &&
      (state == automaton->start || !is_entered (self, state)))
    return make_room (self, g_stpcpy (put_number (out, state), NOT_ACCEPTING));

  for (; move < end; move++) {
    const Piece *ending = &self->endings[MIN (move->symbol, n_symbols)];

    out = put_number (out, state);
    *out++ = '\t';
    out = put_number (out, move->target);
    if (G_UNLIKELY (self->named_endings != NULL)) {
      out = make_room (self, g_stpcpy (out, self->named_endings[MIN (move->symbol, n_symbols)]));
      continue;
    }
    memcpy (out, ending->text, PIECE_SIZE);
    out = make_room (self, out + ending->length);
  }

  /* To avoid an unpredictable branch, always format the line, and keep it only if the state
   * accepts. */
  char *line_end = put_number (out, state);

  *line_end++ = '\n';
  return make_room (self, out + (line_end - out) * automaton->accepting[state]);
}

gboolean
pw_att_write (const PwAutomaton *automaton, FILE *stream, const PwBudget *budget, GError **error)
{
  if (!pw_automaton_check_start (automaton, error))
    return FALSE;

  /* The format has one start state. */
  g_autoptr (PwAutomaton) joined = NULL;
  if (automaton->n_several_starts > 0) {
    joined = pw_automaton_join_starts (automaton, error);
    if (joined == NULL)
      return FALSE;
    automaton = joined;
  }

  g_auto (GStrv) named_endings = NULL;
  if (pw_automaton_has_names (automaton) &&
      (named_endings = format_named_endings (automaton, error)) == NULL)
    return FALSE;

  g_autofree char *buffer = g_malloc (BUFFER_SIZE + SLACK);
  g_autofree Piece *endings = format_endings (automaton);
  Writer self = { automaton, stream, buffer, endings, named_endings, NULL };
  guint32 states_per_report = BUFFER_SIZE / (automaton->n_symbols + 1), start = automaton->start;
  char *out = buffer;
  gboolean going = TRUE;

  for (guint32 i = 0; i < automaton->n_states && going && !ferror (stream);) {
    /* The start goes first, and the states before it move up one place. */
    for (guint32 end = MIN (i + states_per_report, automaton->n_states); i < end; i++)
      out = write_state (&self, i == 0 ? start : i - (i <= start), out);
    going = pw_budget_report (budget, _ ("Writing"), i, automaton->n_states, error);
  }
  fwrite (buffer, 1, (gsize) (out - buffer), stream);
  g_free (self.entered);
  return going;
}
