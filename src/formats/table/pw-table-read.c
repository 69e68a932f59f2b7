/* Reads a table whose shape is known: first the states, then the headings, then the targets. */
#include "pw-table-format.h"

#include <glib/gi18n.h>

#include "pw-alphabet.h"
#include "pw-cell-text.h"
#include "pw-decode.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-notice.h"
#include "pw-table-headings.h"
#include "pw-table-marks.h"
#include "pw-table-shape.h"
#include "pw-text.h"

#define MOST_COLUMNS (PW_MAX_SYMBOLS + 16) /* Some are for ε, marks and captions. */
#define HEAD_BYTES 4096
#define SAMPLE_BYTES 65536 /* Of a file that is too large, to tell whether it is a table. */

typedef struct {
  GStrv labels; /* NULL unless it holds targets and has a heading. */
  PwColumnKind kind;
  gboolean is_used;
  gboolean is_closure; /* It gives the ε moves, and lists each state in its own row too. */
} Column;

typedef struct {
  guint target, column;
} Move;

typedef struct {
  PwTableShape shape;
  PwDiagram *diagram;
  PwNameIndex *names;
  GArray *columns;
  GArray *starts; /* Of PwId. */
  GPtrArray *notices;
  gboolean has_accepting;
  guint64 n_transitions;
} Reader;

static void
column_clear (gpointer column)
{
  g_strfreev (((Column *) column)->labels);
}

static void
reader_clear (Reader *self)
{
  pw_table_shape_clear (&self->shape);
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_clear_pointer (&self->names, pw_name_index_free);
  g_clear_pointer (&self->columns, g_array_unref);
  g_clear_pointer (&self->starts, g_array_unref);
  g_clear_pointer (&self->notices, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

static guint
get_line (const Reader *self, guint row)
{
  return pw_table_cells_get_row (self->shape.cells, row)->line;
}

static const PwState *
get_state (const Reader *self, guint row)
{
  return pw_diagram_state_at (self->diagram, row - self->shape.header - 1);
}

/* Sets an error about a cell, in the row of a state or of the headings, and returns FALSE. */
static gboolean
fail_at (const Reader *self, guint row, guint column, const char *cause, GError **error)
{
  const char *text = pw_table_shape_get_heading (&self->shape, column)->text;
  g_autofree char *heading = *text != '\0'
                                 ? pw_decode_excerpt (text)
                                 : g_strdup_printf ("%u", self->shape.state_column + column + 2);
  g_autofree char *name =
      row > self->shape.header ? pw_decode_excerpt (get_state (self, row)->name) : NULL;

  if (name == NULL)
    /* Translators: a line number, a column's heading, then a sentence that says what is wrong. */
    g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("Line %u, column %s: %s"),
                 get_line (self, row), heading, cause);
  else
    /* Translators: a line number, a state, a column's heading, then a sentence that says what is
     * wrong. */
    g_set_error (error, PW_ERROR, PW_ERROR_INVALID, _ ("Line %u, row %s, column %s: %s"),
                 get_line (self, row), name, heading, cause);
  return FALSE;
}

static void
apply_marks (Reader *self, PwId state, gboolean is_start, gboolean accepting)
{
  if (is_start)
    g_array_append_val (self->starts, state);
  if (accepting)
    pw_diagram_set_accepting (self->diagram, state, TRUE);
  self->has_accepting |= accepting;
}

/* A star after a name is a mark, unless the table puts its stars in front. */
static gboolean
has_leading_star (const Reader *self)
{
  for (guint row = self->shape.header + 1; row < self->shape.end; row++) {
    g_autofree char *text = pw_table_shape_dup_state (&self->shape, row);
    g_auto (PwMarkedName) state = pw_marked_name_parse (text, FALSE);

    if (state.accepting)
      return TRUE;
  }
  return FALSE;
}

static gboolean
check_damage (const char *text, guint line, GError **error)
{
  g_autofree char *excerpt = pw_decode_excerpt (text);

  if (text[0] == '?' && text[1] != '\0')
    return pw_decode_fail (
        error, line,
        _ ("The ? in “%s” stands for a sign that was lost in saving. Type > for the start state and * for an accepting one, or save as CSV UTF-8."),
        excerpt);
  if (text[0] == '#' && (g_str_has_suffix (text, "?") || g_str_has_suffix (text, "!")))
    return pw_decode_fail (
        error, line,
        _ ("“%s” is a spreadsheet’s error: it took the cell for a formula. Type > or → for the start state, not ->."),
        excerpt);
  return TRUE;
}

static gboolean
read_states (Reader *self, GError **error)
{
  gboolean trailing_star = !has_leading_star (self);
  guint first = self->shape.header + 1;

  for (guint row = first; row < self->shape.end; row++) {
    g_autofree char *text = pw_table_shape_dup_state (&self->shape, row);
    g_auto (PwMarkedName) state = pw_marked_name_parse (text, trailing_star);
    guint twin = first + pw_name_index_add (self->names, state.name);

    if (!check_damage (text, get_line (self, row), error))
      return FALSE;
    if (*state.name == '\0')
      return pw_decode_fail (error, get_line (self, row), "%s",
                             _ ("This row does not begin with the name of a state."));
    if (twin != row) {
      g_autofree char *name = pw_decode_excerpt (state.name);

      return pw_decode_fail (error, get_line (self, row),
                             _ ("The state “%s” already has a row, on line %u."), name,
                             get_line (self, twin));
    }
    apply_marks (self, pw_diagram_add_state (self->diagram, state.name, (PwPoint){ 0, 0 }),
                 state.is_start, state.accepting);
  }
  return TRUE;
}

/* A heading such as "start" may be a symbol's name, and it is if the rows have that mark. */
static PwColumnKind
find_column_kind (const Reader *self, const PwTableCell *heading)
{
  PwColumnKind kind = pw_table_get_column_kind (heading->text);

  if (heading->guarded || (kind == PW_COLUMN_START && self->starts->len > 0) ||
      (kind == PW_COLUMN_ACCEPTING && self->has_accepting))
    return PW_COLUMN_TARGETS;
  return kind;
}

/* Takes `message`. */
static void
add_notice (Reader *self, char *message)
{
  g_ptr_array_add (self->notices, pw_notice_new (PW_NOTICE_TABLE, message));
}

/* Gives a notice for the first column of ε-closures, and for a symbol that looks like ε.
 * `labels` is the set of the headings' labels. */
static void
check_epsilon_columns (Reader *self, GHashTable *labels)
{
  gboolean has_epsilon = g_hash_table_contains (labels, "");

  for (guint i = 0; i < self->columns->len; i++) {
    const PwTableCell *heading = pw_table_shape_get_heading (&self->shape, i);
    Column *column = &g_array_index (self->columns, Column, i);
    g_autofree char *text = pw_decode_excerpt (heading->text);

    if (column->kind == PW_COLUMN_CLOSURE && has_epsilon) {
      add_notice (
          self,
          g_strdup_printf (
              _ ("The column “%s” is left out, because closures follow from the ε moves."), text));
      return;
    }
    if (column->kind == PW_COLUMN_CLOSURE) {
      *column = (Column){ g_strdupv ((char *[]){ (char *) "", NULL }), .is_closure = TRUE };
      add_notice (self, g_strdup_printf (_ ("The column “%s” is read as ε moves."), text));
      return;
    }
    if (column->labels != NULL && column->labels[0] != NULL && !heading->guarded && !has_epsilon &&
        pw_table_resembles_epsilon (column->labels[0]) && !g_hash_table_contains (labels, "d")) {
      add_notice (
          self,
          g_strdup_printf (
              _ ("The heading “%s” is read as a symbol. If it means the empty word, write ε or eps."),
              text));
      has_epsilon = TRUE;
    }
  }
}

static gboolean
read_headings (Reader *self, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->columns->len; i++) {
    const PwTableCell *heading = pw_table_shape_get_heading (&self->shape, i);
    Column *column = &g_array_index (self->columns, Column, i);
    g_autoptr (GError) cause = NULL;

    column->kind = find_column_kind (self, heading);
    if (column->kind != PW_COLUMN_TARGETS || *heading->text == '\0')
      continue;
    column->labels = pw_table_parse_heading (heading, &cause);
    if (column->labels == NULL)
      return fail_at (self, self->shape.header, i, cause->message, error);
    for (char **label = column->labels; *label != NULL; label++) {
      /* A column is one symbol's, so a word above it is a name. */
      if (pw_label_classify (*label, NULL, NULL) == PW_LABEL_WORD)
        pw_diagram_set_named_symbols (self->diagram, TRUE);
      if (!g_hash_table_add (seen, *label))
        return fail_at (self, self->shape.header, i, _ ("This symbol already has a column."),
                        error);
    }
  }
  check_epsilon_columns (self, seen);
  if (self->shape.header > 0 && pw_table_shape_header_is_like_row (&self->shape, self->names))
    add_notice (
        self,
        g_strdup_printf (
            _ ("Line %u is read as the headings, but its cells are also names of states. If it is a state’s row, give every column a heading."),
            get_line (self, self->shape.header)));
  return TRUE;
}

static gboolean
read_property (Reader *self, guint row, guint column, const char *text, GError **error)
{
  PwColumnKind kind = g_array_index (self->columns, Column, column).kind;
  PwState state = *get_state (self, row);
  gboolean value;

  if (kind == PW_COLUMN_CLOSURE)
    return TRUE;
  if (kind == PW_COLUMN_CAPTION) {
    state.caption = text;
    pw_diagram_put_state (self->diagram, &state);
    return TRUE;
  }
  if (!pw_table_parse_flag (text, &value))
    return fail_at (self, row, column, _ ("This column takes yes or no."), error);
  apply_marks (self, state.id, value && kind == PW_COLUMN_START,
               value && kind == PW_COLUMN_ACCEPTING);
  return TRUE;
}

static gboolean
read_cell (Reader *self, guint row, guint index, const char *text, GArray *moves, GError **error)
{
  Column *column =
      index < self->columns->len ? &g_array_index (self->columns, Column, index) : NULL;

  if (*text == '\0')
    return TRUE;
  if (column != NULL && column->kind != PW_COLUMN_TARGETS)
    return read_property (self, row, index, text, error);
  if (column == NULL || column->labels == NULL)
    return fail_at (
        self, row, index,
        _ ("This cell has no symbol above it. Put a set of states in braces, and head a column for the empty word with ε."),
        error);

  g_autoptr (GArray) targets = pw_name_index_parse_targets (self->names, text);

  for (guint i = 0; i < targets->len; i++) {
    const PwMarkedName *target = &g_array_index (targets, PwMarkedName, i);

    if (target->row == PW_NO_ROW) {
      g_autofree char *name = pw_decode_excerpt (*target->name != '\0' ? target->name : text);
      g_autofree char *cause =
          g_strdup_printf (_ ("The table has no row for the state “%s”."), name);

      return fail_at (self, row, index, cause, error);
    }
    apply_marks (self, pw_diagram_state_at (self->diagram, target->row)->id, target->is_start,
                 target->accepting);
    if (!column->is_closure || target->row != row - self->shape.header - 1)
      g_array_append_vals (moves, &(Move){ target->row, index }, 1);
  }
  column->is_used |= targets->len > 0;
  self->n_transitions += (guint64) targets->len * g_strv_length (column->labels);
  return TRUE;
}

static int
compare_targets (gconstpointer first, gconstpointer second)
{
  const Move *a = first, *b = second;

  return (a->target > b->target) - (a->target < b->target);
}

static void
add_edges (Reader *self, PwId from, GArray *moves)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  g_array_sort (moves, compare_targets);
  for (guint i = 0; i < moves->len; i++) {
    Move move = g_array_index (moves, Move, i);

    for (char **label = g_array_index (self->columns, Column, move.column).labels; *label; label++)
      g_ptr_array_add (labels, *label);
    if (i + 1 == moves->len || g_array_index (moves, Move, i + 1).target != move.target) {
      pw_diagram_add_transitions (self->diagram, from,
                                  pw_diagram_state_at (self->diagram, move.target)->id,
                                  (const char *const *) labels->pdata);
      g_ptr_array_set_size (labels, 0);
    }
  }
}

static gboolean
read_row (Reader *self, guint row, GError **error)
{
  g_auto (GStrv) texts = pw_table_shape_dup_targets (&self->shape, row);
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (Move));
  guint n_columns = self->columns->len;

  /* Aligned text with more words than columns lacks a heading, or the braces of a set. */
  if (texts == NULL && pw_table_cells_get_row (self->shape.cells, row)->n_cells > n_columns + 1)
    return read_cell (self, row, n_columns,
                      pw_table_cells_get (self->shape.cells, row, n_columns + 1)->text, moves,
                      error);
  if (texts == NULL) {
    g_autofree char *name = pw_decode_excerpt (get_state (self, row)->name);

    return pw_decode_fail (
        error, get_line (self, row),
        _ ("The row of “%s” does not have one entry under each heading. Write ∅ or - for no move, and put a set of states in braces."),
        name);
  }
  for (guint i = 0; texts[i] != NULL; i++)
    if (!read_cell (self, row, i, texts[i], moves, error))
      return FALSE;
  if (!pw_table_check_size (0, 0, self->n_transitions, error))
    return FALSE;
  add_edges (self, get_state (self, row)->id, moves);
  return TRUE;
}

/* A symbol whose column is empty still belongs to the alphabet. */
static gboolean
declare_unused_symbols (Reader *self, GError **error)
{
  g_autoptr (GPtrArray) unused = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  gboolean is_named = pw_diagram_has_named_symbols (self->diagram);

  for (guint i = 0; i < self->columns->len; i++) {
    const Column *column = &g_array_index (self->columns, Column, i);

    for (char **label = column->labels; !column->is_used && label != NULL && *label != NULL;
         label++)
      g_ptr_array_add (unused, is_named ? pw_label_to_name (*label) : g_strdup (*label));
  }

  g_autofree char *alphabet =
      pw_alphabet_add_labels ("", (const char *const *) unused->pdata, error);
  if (alphabet != NULL)
    pw_diagram_set_alphabet (self->diagram, alphabet);
  return alphabet != NULL;
}

gboolean
pw_table_check_size (gsize n_bytes, guint64 n_cells, guint64 n_transitions, GError **error)
{
  if (n_bytes <= PW_MAX_TABLE_BYTES && n_cells <= PW_MAX_TABLE_CELLS &&
      n_transitions <= PW_MAX_TABLE_TRANSITIONS)
    return TRUE;

  g_set_error (
      error, PW_ERROR, PW_ERROR_LIMIT,
      _ ("The table is too large: the limits are %u MiB, %u cells and %u transitions. The .att format has no such limits."),
      (guint) (PW_MAX_TABLE_BYTES >> 20), PW_MAX_TABLE_CELLS, PW_MAX_TABLE_TRANSITIONS);
  return FALSE;
}

static gboolean
read_table (Reader *self, GError **error)
{
  if (!pw_diagram_check_size (self->shape.end - self->shape.header - 1, error))
    return FALSE;
  if (pw_table_shape_n_columns (&self->shape) > MOST_COLUMNS) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The table has too many columns: an alphabet holds at most %u symbols."),
                 PW_MAX_SYMBOLS);
    return FALSE;
  }

  self->diagram = pw_diagram_new ();
  self->names = pw_name_index_new ();
  self->notices = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_notice_free);
  self->starts = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->columns = g_array_new (FALSE, TRUE, sizeof (Column));
  g_array_set_clear_func (self->columns, column_clear);
  g_array_set_size (self->columns, pw_table_shape_n_columns (&self->shape));

  if (!read_states (self, error) || !read_headings (self, error))
    return FALSE;
  for (guint row = self->shape.header + 1; row < self->shape.end; row++)
    if (!read_row (self, row, error))
      return FALSE;
  pw_diagram_set_starts (self->diagram, (const PwId *) self->starts->data, self->starts->len);
  if (self->shape.cells->had_signs)
    add_notice (self, g_strdup (_ (
                          "The sign − is read as marking a start state, and + an accepting one.")));
  return declare_unused_symbols (self, error);
}

/* The text of the first `limit` bytes, or NULL if they are not text. */
static char *
decode (GBytes *bytes, gsize limit)
{
  g_autoptr (GBytes) part =
      g_bytes_new_from_bytes (bytes, 0, MIN (g_bytes_get_size (bytes), limit));
  g_autofree char *text = pw_decode_text (part, NULL, NULL);

  return text != NULL ? pw_text_clean (text) : NULL;
}

gboolean
pw_table_has_marked_line (GBytes *head)
{
  g_autofree char *text = decode (head, HEAD_BYTES);
  g_auto (GStrv) lines = g_strsplit (text != NULL ? text : "", "\n", -1);

  for (char **line = lines; *line != NULL; line++) {
    g_auto (PwMarkedName) state = pw_marked_name_parse (*line + strspn (*line, " \t|,;\"'"), FALSE);

    if (state.is_start || state.accepting)
      return TRUE;
  }
  return FALSE;
}

static gboolean
is_xml (GBytes *bytes)
{
  g_autofree char *head = decode (bytes, HEAD_BYTES);

  return head != NULL && head[strspn (head, " \t\n")] == '<';
}

static void
explain_absence (const char *text, GError **error)
{
  gsize length = strcspn (text, ",;\t\n");
  const char *rest = text + strcspn (text, "\n");
  g_autofree char *first = g_strndup (text, length);

  if (text + length < rest && rest[strspn (rest, "\n")] == '\0' && pw_table_is_corner (first))
    pw_decode_fail (error, 1, "%s", _ ("The table has headings, but no row for any state."));
  else
    g_set_error_literal (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
                         _ ("This is not a transition table."));
}

PwDiagram *
pw_table_read (GBytes *bytes, GPtrArray *notices, GError **error)
{
  gsize size = g_bytes_get_size (bytes);
  g_autofree char *text =
      is_xml (bytes) ? NULL : decode (bytes, size > PW_MAX_TABLE_BYTES ? SAMPLE_BYTES : size);
  g_autoptr (GArray) declarations = text != NULL ? pw_table_take_declarations (text) : NULL;
  g_auto (Reader) self = { 0 };

  if (text == NULL || !pw_table_shape_find (&self.shape, text)) {
    explain_absence (text != NULL ? text : "", error);
    return NULL;
  }
  if (!pw_table_check_size (size, self.shape.cells->is_cut ? G_MAXUINT : 0, 0, error) ||
      !read_table (&self, error))
    return NULL;
  pw_table_apply_declarations (declarations, self.names, self.diagram, self.notices);
  if (notices != NULL)
    g_ptr_array_extend_and_steal (notices, g_steal_pointer (&self.notices));
  return g_steal_pointer (&self.diagram);
}
