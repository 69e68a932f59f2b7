#include "pw-table-format.h"

#include <glib/gi18n.h>

#include "pw-cell-text.h"
#include "pw-compile.h"
#include "pw-csv.h"
#include "pw-label.h"
#include "pw-symbol.h"
#include "pw-table-headings.h"
#include "pw-table-marks.h"

#define MOST_EXACT_DIGITS 11 /* A spreadsheet shows a longer number with an exponent. */

typedef struct {
  const PwAutomaton *automaton;
  const PwNotation *notation;
  PwNameIndex *index;
  GString *text;
  char separator;
  gboolean with_epsilon;
} Writer;

/* Whether a spreadsheet saves the text again as it is: a small whole number such as 10, a name such
 * as q1, or text that begins with a brace or a mark. */
static gboolean
survives_spreadsheet (const char *text)
{
  const char *digits = text + g_ascii_isalpha (*text);
  gsize n_digits = strspn (digits, "0123456789");

  if (digits[n_digits] == '\0' &&
      (digits > text || n_digits == 1 || (*text != '0' && n_digits <= MOST_EXACT_DIGITS)))
    return TRUE;
  return *text == '{' || *text == '*' || g_str_has_prefix (text, "→") ||
         !pw_csv_could_be_value (text);
}

/* The reader joins fields from an opening brace to its partner, unless the field is guarded. */
static gboolean
has_open_brace (const char *text)
{
  guint depth = 0;

  for (const char *p = text; *p != '\0'; p++)
    depth += (*p == '{') - (*p == '}' && depth > 0);
  return depth > 0;
}

static void
append_cell (const Writer *self, const char *text, gboolean guarded)
{
  pw_csv_append_field (self->text, text,
                       guarded || !survives_spreadsheet (text) || has_open_brace (text) ||
                           pw_table_begins_declaration (text));
}

static void
append_headings (const Writer *self)
{
  g_string_append (self->text, "state");
  for (guint32 a = 0; a < self->automaton->n_symbols; a++) {
    char buffer[PW_SPELLING_SIZE];
    const char *label = pw_symbol_spell (self->automaton->symbols[a], buffer);
    g_autofree char *heading = pw_labels_to_typed ((const char *[]){ label, NULL }, NULL);

    g_string_append_c (self->text, self->separator);
    append_cell (self, heading, pw_table_is_special_heading (heading));
  }
  if (self->with_epsilon)
    g_string_append_printf (self->text, "%c%s", self->separator,
                            pw_notation_empty_word (self->notation));
  g_string_append_c (self->text, '\n');
}

static void
append_row (const Writer *self, guint32 state, const char *name, gboolean as_sets)
{
  const PwAutomaton *automaton = self->automaton;
  g_autofree char *heading = pw_marked_name_format (name, pw_automaton_is_start (automaton, state),
                                                    automaton->accepting[state]);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));

  append_cell (self, heading, FALSE);
  for (guint32 a = 0; a < automaton->n_symbols + self->with_epsilon; a++) {
    guint32 n_moves;
    const PwMove *moves = pw_automaton_get_moves (
        automaton, state, a < automaton->n_symbols ? a : PW_EPSILON, &n_moves);

    g_array_set_size (rows, 0);
    for (guint32 m = 0; m < n_moves; m++)
      g_array_append_val (rows, moves[m].target);

    g_autofree char *targets =
        pw_name_index_format_targets (self->index, rows, as_sets || n_moves == 0);
    g_string_append_c (self->text, self->separator);
    append_cell (self, targets, FALSE);
  }
  g_string_append_c (self->text, '\n');
}

GBytes *
pw_table_write (const PwDiagram *diagram, const PwNotation *notation, gboolean for_pasting,
                GError **error)
{
  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);

  if (automaton == NULL || !pw_diagram_check_size (automaton->n_states, error))
    return NULL;
  /* Every line ending is read as a line feed. */
  if (pw_automaton_find_symbol (automaton, '\r') != PW_NO_SYMBOL) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
                         _ ("A table cannot have the carriage return as a symbol."));
    return NULL;
  }

  PwKind kind = pw_automaton_get_kind (automaton);
  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  g_autoptr (PwNameIndex) index = pw_name_index_new ();
  g_autoptr (GString) text = g_string_new (for_pasting ? "" : PW_CSV_BYTE_ORDER_MARK);
  /* A table needs a column, so one with no symbols gets that of the empty word. */
  Writer self = { automaton,
                  notation,
                  index,
                  text,
                  for_pasting ? '\t' : ',',
                  kind == PW_KIND_EPSILON_NFA || automaton->n_symbols == 0 };
  guint64 n_cells = (automaton->n_states + 1ULL) * (1 + automaton->n_symbols + self.with_epsilon);

  for (guint32 q = 0; q < automaton->n_states; q++)
    pw_name_index_add (index, names[q]);
  append_headings (&self);
  for (guint32 q = 0; q < automaton->n_states; q++) {
    append_row (&self, q, names[q], kind >= PW_KIND_NFA);
    if (!pw_table_check_size (text->len, n_cells, automaton->first_move[automaton->n_states],
                              error))
      return NULL;
  }
  return g_string_free_to_bytes (g_steal_pointer (&text));
}
