/* The file is read through one buffer that is small enough to stay in the cache. A line of plain,
 * short numbers, as programs write them, is parsed eight bytes at a time. Any other line goes to a
 * slower parser, which accepts the whole format and reports errors. */
#include "pw-att.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

#include "pw-att-labels.h"
#include "pw-att-private.h"
#include "pw-file.h"

#define BUFFER_SIZE ((gsize) 128 << 10)
#define PADDING 16 /* Room for an added line break and an 8-byte read at the end. */
#define MOST_FIELDS 5
#define HIGHEST_STATE (PW_NO_STATE - 1)
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define BLANKS " \t\r"
#define EACH_BYTE(byte) (G_GUINT64_CONSTANT (0x0101010101010101) * (byte))

typedef struct {
  PwMemory *memory;
  PwAttLabels *labels;
  PwAttLines lines;
  gsize final_capacity;
  guint64 line_number;
} Reader;

typedef struct {
  const char *head;
  gsize head_size; /* The bytes of `head` not yet read. */
  FILE *rest;
  guint64 n_taken, total; /* `total` is 0 when it is not known. */
} Input;

static gsize
measure_mark (const char *text, gsize size)
{
  gsize length = strlen (BYTE_ORDER_MARK);

  return size >= length && memcmp (text, BYTE_ORDER_MARK, length) == 0 ? length : 0;
}

gboolean
pw_att_detect (GBytes *head)
{
  gsize size;
  const char *text = g_bytes_get_data (head, &size);
  gsize i = measure_mark (text, size);

  while (i < size && g_ascii_isspace (text[i]))
    i++;
  if (i == size || !g_ascii_isdigit (text[i]))
    return FALSE;
  while (i < size && g_ascii_isdigit (text[i]))
    i++;
  return i == size || g_ascii_isspace (text[i]);
}

G_GNUC_PRINTF (3, 4)
static gboolean
fail (Reader *self, PwError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  /* Translators: %s is a whole sentence that says what is wrong there. */
  g_set_error (self->memory->error, PW_ERROR, (int) code, _ ("Line %lu: %s"),
               (gulong) self->line_number, cause);
  return FALSE;
}

static inline void
mention (Reader *self, guint32 state)
{
  if (G_UNLIKELY (self->lines.start == PW_NO_STATE))
    self->lines.start = state;
  self->lines.highest = MAX (self->lines.highest, state);
}

static inline gboolean
add_move (Reader *self, guint32 from, guint32 to, gunichar label)
{
  mention (self, from);
  mention (self, to);
  return pw_move_list_add (&self->lines.arcs, self->memory, from, label, to);
}

static inline gboolean
add_final (Reader *self, guint32 state, gboolean accepting)
{
  PwAttLines *lines = &self->lines;

  mention (self, state);
  if (G_UNLIKELY (lines->n_finals == self->final_capacity)) {
    lines->finals = pw_memory_grow (self->memory, lines->finals, &self->final_capacity,
                                    lines->n_finals + 1, sizeof (PwAttFinal));
    if (lines->finals == NULL)
      return FALSE;
  }
  lines->finals[lines->n_finals++] = (PwAttFinal){ state, accepting };
  return TRUE;
}

/* Checks the digits itself, because GLib would accept a vertical tab followed by a sign. */
static gboolean
parse_number (const char *field, guint64 highest, guint64 *number)
{
  return g_ascii_isdigit (*field) &&
         g_ascii_string_to_unsigned (field, 10, 0, highest, number, NULL);
}

static gboolean
parse_state (Reader *self, const char *field, guint32 *state)
{
  guint64 number = 0;

  if (!parse_number (field, HIGHEST_STATE, &number)) {
    g_autofree char *shown = pw_att_quote (field);

    return fail (self, PW_ERROR_INVALID,
                 _ ("“%s” is not a state. States are numbers from 0 to %u."), shown, HIGHEST_STATE);
  }
  *state = (guint32) number;
  return TRUE;
}

static gboolean
parse_label (Reader *self, const char *field, gunichar *label)
{
  g_autoptr (GError) cause = NULL;

  return pw_att_labels_read (self->labels, field, self->line_number, label, &cause) ||
         fail (self, (PwError) cause->code, "%s", cause->message);
}

/* To OpenFst a weight of 0 is the same as none. `field` may be NULL. */
static gboolean
check_unweighted (Reader *self, const char *field)
{
  char *end = NULL;

  if (field == NULL || (g_ascii_strtod (field, &end) == 0 && *end == '\0'))
    return TRUE;

  g_autofree char *shown = pw_att_quote (field);

  return fail (self, PW_ERROR_UNSUPPORTED,
               _ ("“%s” stands where a weight would. Powerset opens automata without weights."),
               shown);
}

static gboolean
parse_fields (Reader *self, char **fields, guint n_fields)
{
  guint32 from = 0, to = 0;
  gunichar label = 0, output = 0;

  if (!parse_state (self, fields[0], &from))
    return FALSE;
  if (n_fields == 2 && g_str_equal (fields[1], "Infinity"))
    return add_final (self, from, FALSE);
  if (n_fields <= 2)
    return check_unweighted (self, fields[1]) && add_final (self, from, TRUE);

  if (!parse_state (self, fields[1], &to) || !parse_label (self, fields[2], &label) ||
      !parse_label (self, fields[n_fields > 3 ? 3 : 2], &output))
    return FALSE;
  if (!pw_att_labels_equal (self->labels, label, output))
    return fail (
        self, PW_ERROR_UNSUPPORTED,
        _ ("The two labels differ, so this is a transducer; Powerset opens finite automata."));
  return check_unweighted (self, fields[4]) && add_move (self, from, to, label);
}

/* Returns where the next line starts, or NULL on failure. */
static char *
read_any_line (Reader *self, char *line, const char *end)
{
  char *line_end = memchr (line, '\n', (gsize) (end - line)), *place = NULL;
  char *fields[MOST_FIELDS + 1] = { NULL };
  guint n_fields = 0;

  *line_end = '\0';
  if (line + strlen (line) != line_end) {
    fail (self, PW_ERROR_INVALID, _ ("This is not text."));
    return NULL;
  }
  /* foma writes the symbol for a space as a space between tabs. */
  gboolean reads_space = g_str_has_suffix (line, "\t \t ") || g_str_has_suffix (line, "\t \t \r");

  for (char *field = strtok_r (line, BLANKS, &place); field != NULL && n_fields <= MOST_FIELDS;
       field = strtok_r (NULL, BLANKS, &place))
    fields[n_fields++] = field;
  if (reads_space && n_fields == 2)
    fields[n_fields++] = (char *) "@_SPACE_@";
  if (n_fields > MOST_FIELDS) {
    fail (
        self, PW_ERROR_INVALID,
        _ ("There are too many fields. A line holds two states and a label, or an accepting state."));
    return NULL;
  }
  return n_fields == 0 || parse_fields (self, fields, n_fields) ? line_end + 1 : NULL;
}

/* Reads 1 to 7 digits, steps past the byte after them and returns that byte. Returns 0 for any
 * other text. All digits are converted at once in a 64-bit word: first in pairs, then in fours,
 * then all eight. */
static inline char
read_short_number (char **text, guint32 *number)
{
  guint64 bytes;

  memcpy (&bytes, *text, sizeof bytes);
  bytes = GUINT64_FROM_LE (bytes) ^ EACH_BYTE ('0');

  /* Set the top bit of each byte that is not a digit. A carry can corrupt only the bytes after the
   * first of these, and they are not used. */
  guint64 others = (bytes | (bytes + EACH_BYTE (0x80 - 10))) & EACH_BYTE (0x80);
  guint length = others != 0 ? (guint) __builtin_ctzll (others) / 8 : 0;

  if (G_UNLIKELY (length == 0))
    return 0;
  bytes <<= 64 - 8 * length;
  bytes = (bytes * (10 << 8 | 1)) >> 8 & G_GUINT64_CONSTANT (0x00FF00FF00FF00FF);
  bytes = (bytes * (100 << 16 | 1)) >> 16 & G_GUINT64_CONSTANT (0x0000FFFF0000FFFF);
  *number = (guint32) ((bytes * (G_GUINT64_CONSTANT (10000) << 32 | 1)) >> 32);
  *text += length + 1;
  return (*text)[-1];
}

static inline gboolean
is_separator (char byte)
{
  return byte == '\t' || byte == ' ';
}

/* Returns where the next line starts, or NULL on failure. */
static inline char *
read_line (Reader *self, char *line, const char *end)
{
  guint32 from = 0, to = 0, label = 0, output = 0;
  char *text = line, after = read_short_number (&text, &from);

  if (after == '\n')
    return add_final (self, from, TRUE) ? text : NULL;
  if (is_separator (after) && is_separator (read_short_number (&text, &to))) {
    gboolean zero_first = text[0] == '0' && g_ascii_isdigit (text[1]); /* 01 may be a name. */

    after = read_short_number (&text, &label);
    output = label;
    if (is_separator (after))
      after = read_short_number (&text, &output);
    if (G_LIKELY (after == '\n' && output == label && pw_att_is_code_point (label) && !zero_first))
      return add_move (self, from, to, label) ? text : NULL;
  }
  return read_any_line (self, line, end);
}

/* The text ends with a line break. */
static gboolean
read_lines (Reader *self, char *text, const char *end)
{
  for (; text < end; self->line_number++)
    if ((text = read_line (self, text, end)) == NULL)
      return FALSE;
  return TRUE;
}

/* Returns fewer bytes than are wanted only at the end of the input, or when reading fails. */
static gsize
take (Input *input, char *buffer, gsize n_wanted)
{
  gsize n = MIN (n_wanted, input->head_size);

  if (n > 0) {
    memcpy (buffer, input->head, n);
    input->head += n;
    input->head_size -= n;
  }
  if (n < n_wanted && input->rest != NULL)
    n += fread (buffer + n, 1, n_wanted - n, input->rest);
  input->n_taken += n;
  return n;
}

/* Estimates the number of moves from the first buffer and reserves room for them, so that their
 * array is not copied as it grows. */
static gboolean
reserve_moves (Reader *self, const Input *input)
{
  guint64 expected = self->lines.arcs.n * (input->total / BUFFER_SIZE + 1);
  gsize affordable = pw_budget_get_max_bytes (self->memory->budget) / 8 / sizeof (PwMove);

  return pw_move_list_reserve (&self->lines.arcs, self->memory, MIN (expected, affordable));
}

/* Returns NULL if there is no line break. */
static const char *
find_last_break (const char *text, gsize size)
{
  while (size > 0 && text[size - 1] != '\n')
    size--;
  return size > 0 ? text + size - 1 : NULL;
}

static gboolean
read_input (Reader *self, Input *input)
{
  g_autofree char *buffer = g_malloc (BUFFER_SIZE + PADDING);
  gsize size = take (input, buffer, BUFFER_SIZE);

  memset (buffer, ' ', measure_mark (buffer, size));
  memset (buffer + size, '\n', PADDING);
  while (size == BUFFER_SIZE) {
    const char *last_break = find_last_break (buffer, size);

    if (last_break == NULL)
      return fail (self, PW_ERROR_INVALID, _ ("The line is too long."));
    if (!read_lines (self, buffer, last_break + 1) ||
        (input->n_taken == BUFFER_SIZE && !reserve_moves (self, input)) ||
        !pw_memory_report (self->memory, _ ("Reading"), input->n_taken, input->total))
      return FALSE;
    size = (gsize) (buffer + size - (last_break + 1));
    memmove (buffer, last_break + 1, size);
    size += take (input, buffer + size, BUFFER_SIZE - size);
  }
  if (input->rest != NULL && ferror (input->rest)) {
    int code = errno;

    g_set_error_literal (self->memory->error, G_FILE_ERROR, g_file_error_from_errno (code),
                         g_strerror (code));
    return FALSE;
  }
  buffer[size] = '\n';
  return read_lines (self, buffer, buffer + size + 1);
}

PwAutomaton *
pw_att_read (GBytes *head, FILE *rest, PwAttReading reading, GPtrArray *notices,
             const PwBudget *budget, GError **error)
{
  g_auto (PwMemory) memory = PW_MEMORY_INIT (budget, error);
  g_auto (PwAttLabels) labels = { .reading = reading };
  Reader self = {
    .memory = &memory, .labels = &labels, .lines.start = PW_NO_STATE, .line_number = 1
  };
  Input input = { .rest = rest };

  input.head = g_bytes_get_data (head, &input.head_size);
  input.total = rest != NULL ? pw_file_get_stream_size (rest) : input.head_size;
  if (!read_input (&self, &input) ||
      !pw_att_labels_resolve (&labels, &self.lines.arcs, notices, error))
    return NULL;
  if (self.lines.start == PW_NO_STATE) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("The file is empty."));
    return NULL;
  }

  guint32 n_states = pw_att_close_gaps (&self.lines, &memory);

  if (n_states == 0 || !pw_memory_check_states (&memory, n_states))
    return NULL;

  PwAutomaton *automaton = pw_move_list_assemble (&self.lines.arcs, &memory, n_states, NULL, 0);

  if (automaton == NULL)
    return NULL;
  automaton->start = self.lines.start;
  for (gsize i = 0; i < self.lines.n_finals; i++)
    automaton->accepting[self.lines.finals[i].state] = self.lines.finals[i].accepting;
  pw_att_note_control_characters (automaton, notices);
  return automaton;
}
