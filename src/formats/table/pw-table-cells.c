#include "pw-table-cells.h"

#include "pw-cell-text.h"
#include "pw-table-format.h"

#define TAB_WIDTH 8
#define BARS "|│┃║"
#define RULE_LINES "-=_─━═—"

static const char separators[] = {
  [PW_DIALECT_TABS] = '\t',  [PW_DIALECT_BARS] = '|',  [PW_DIALECT_SEMICOLONS] = ';',
  [PW_DIALECT_COMMAS] = ',', [PW_DIALECT_LATEX] = '&', [PW_DIALECT_ALIGNED] = ' ',
};

typedef struct {
  PwTableCells *table;
  GString *field;
  PwTableRow row; /* The one being read. */
  guint line;
  gboolean has_open_brace; /* A brace on this line is never closed. */
} Splitter;

static gboolean
is_one_of (const char *characters, const char *p)
{
  return *p != '\0' && g_utf8_strchr (characters, -1, g_utf8_get_char (p)) != NULL;
}

static const char *
find_line_end (const char *p)
{
  return p + strcspn (p, "\n");
}

/* Whether the line is a horizontal rule, such as |---|:-:| or ├───┼───┤. */
static gboolean
is_rule (const char *p)
{
  guint n_lines = 0;

  for (; *p != '\0' && *p != '\n'; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);

    if (is_one_of (RULE_LINES, p))
      n_lines++;
    else if (!is_one_of ("+:| \t", p) && (c < 0x2500 || c > 0x257F))
      return FALSE;
  }
  return n_lines >= 2;
}

/* Whether the line opens or closes a Markdown code block, as ```csv does. */
static gboolean
is_fence (const char *p)
{
  gsize n_ticks = strspn (p, "`~");

  for (p += n_ticks; g_ascii_isalnum (*p) || *p == ' ';)
    p++;
  return n_ticks >= 3 && (*p == '\n' || *p == '\0');
}

/* Adds `field` as a cell and empties it. */
static void
add_cell (Splitter *self, PwTableCell cell)
{
  g_autofree char *text = cell.guarded ? g_strdup (self->field->str)
                                       : pw_cell_text_trim (self->field->str, self->field->len);

  cell.text = *text != '\0' ? g_string_chunk_insert (self->table->strings, text) : "";
  self->table->is_cut |= self->table->cells->len == PW_MAX_TABLE_CELLS;
  if (!self->table->is_cut)
    g_array_append_val (self->table->cells, cell);
  g_string_truncate (self->field, 0);
}

static void
end_row (Splitter *self)
{
  GArray *cells = self->table->cells;

  while (cells->len > self->row.first &&
         *g_array_index (cells, PwTableCell, cells->len - 1).text == '\0')
    g_array_set_size (cells, cells->len - 1);
  self->row.n_cells = cells->len - self->row.first;
  if (self->row.n_cells > 0)
    g_array_append_val (self->table->rows, self->row);
  self->row = (PwTableRow){ .first = cells->len, .after_gap = self->row.n_cells == 0 };
}

/* If `p` is an opening brace that is closed on its line, returns the closing one; otherwise `p`. */
static const char *
skip_braces (Splitter *self, const char *p)
{
  guint depth = 0;

  if (*p != '{' || self->has_open_brace)
    return p;
  for (const char *q = p; *q != '\0' && *q != '\n'; q++)
    if ((depth += (*q == '{') - (*q == '}')) == 0)
      return q;
  self->has_open_brace = TRUE;
  return p;
}

/* Reads a field in CSV's double quotes, and returns its end. Returns NULL, having read nothing, if
 * the quotes are not around the whole field. */
static const char *
read_quoted (Splitter *self, const char *p, char separator)
{
  guint n_lines = 0;

  for (p++; *p != '\0' && (*p != '"' || *++p == '"'); p++) {
    g_string_append_c (self->field, *p);
    n_lines += *p == '\n';
  }

  const char *end = p + strspn (p, " ");
  if (p[-1] == '"' && (*end == separator || *end == '\n' || *end == '\0')) {
    self->line += n_lines;
    return end;
  }
  g_string_truncate (self->field, 0);
  return NULL;
}

/* A set that was typed without quotes, as in p,{p,q},r, stays one field. */
static const char *
read_plain (Splitter *self, const char *start, char separator)
{
  const char *p = start;

  for (; *p != '\0' && *p != '\n' && *p != separator; p++)
    if (separator != '\t' && *start != '\'')
      p = skip_braces (self, p);
  g_string_append_len (self->field, start, p - start);
  return p;
}

static const char *
split_fields (Splitter *self, const char *p, char separator)
{
  for (;; p++) {
    p += strspn (p, " ");

    const char *end = *p == '"' ? read_quoted (self, p, separator) : NULL;
    p = end != NULL ? end : read_plain (self, p, separator);

    gboolean guarded = self->field->str[0] == '\'';
    g_string_erase (self->field, 0, guarded);
    add_cell (self, (PwTableCell){ .guarded = guarded });
    if (*p != separator)
      return p;
  }
}

/* Removes up to four pairs of `sign`, from the outside in. */
static void
remove_pairs (GString *text, const char *sign)
{
  gssize length = (gssize) strlen (sign);

  for (guint i = 0; i < 4; i++) {
    const char *first = strstr (text->str, sign), *last = g_strrstr (text->str, sign);

    if (first == NULL || last <= first + length)
      return;

    gssize offset = first - text->str;
    g_string_erase (g_string_erase (text, last - text->str, length), offset, length);
  }
}

/* Removes the bold, code and math signs of Markdown and LaTeX, and the backslashes that escape
 * punctuation. */
static void
remove_markup (GString *text)
{
  gsize n_kept = 0;

  remove_pairs (text, "**");
  remove_pairs (text, "`");
  remove_pairs (text, "$");
  for (gsize i = 0; i < text->len; i++) {
    i += text->str[i] == '\\' && is_one_of ("*_{}[]|<>&#$`", text->str + i + 1);
    text->str[n_kept++] = text->str[i];
  }
  g_string_truncate (text, n_kept);
}

/* A line without a separator is outside the table, and gives no cells. */
static void
split_marked_up (Splitter *self, const char *p, const char *end, const char *separator_set)
{
  for (; p < end; p = g_utf8_next_char (p)) {
    if (is_one_of (separator_set, p)) {
      remove_markup (self->field);
      add_cell (self, (PwTableCell){ 0 });
      continue;
    }
    if (*p == '\\' && p + 1 < end)
      g_string_append_c (self->field, *p++);
    g_string_append_unichar (self->field, g_utf8_get_char (p));
  }
  remove_markup (self->field);
  if (self->table->cells->len > self->row.first)
    add_cell (self, (PwTableCell){ 0 });
  g_string_truncate (self->field, 0);
}

static void
split_latex (Splitter *self, const char *p, const char *end)
{
  const char *row_end = g_strstr_len (p, end - p, "\\\\");

  for (p += strspn (p, " \t"); g_str_has_prefix (p, "\\hline"); p += strspn (p, " \t"))
    p += strlen ("\\hline");
  split_marked_up (self, p, row_end != NULL ? row_end : end, "&");
}

static gboolean
is_gap (const char *p)
{
  return g_unichar_isspace (g_utf8_get_char (p)) || is_one_of (BARS, p);
}

/* Whether the text so far needs the next word: it ends in a comma, or is only a row's marks. */
static gboolean
is_unfinished (const Splitter *self)
{
  g_auto (PwMarkedName) marks = { 0 };

  if (self->field->len > 1 && self->field->str[self->field->len - 1] == ',')
    return TRUE;
  if (self->table->cells->len > self->row.first || self->field->len > 32)
    return FALSE;
  marks = pw_marked_name_parse (self->field->str, FALSE);
  return *marks.name == '\0';
}

static void
split_words (Splitter *self, const char *p, const char *end)
{
  PwTableCell cell = { 0 };

  for (guint column = 0; p < end;) {
    if (is_gap (p)) {
      column += *p == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
      p = g_utf8_next_char (p);
      continue;
    }

    const char *word = p;
    while (p < end && !is_gap (p))
      p = g_utf8_next_char (skip_braces (self, p));
    if (self->field->len == 0)
      cell.start = column;
    g_string_append_len (self->field, word, p - word);
    cell.end = column += g_utf8_strlen (word, p - word);
    if (!is_unfinished (self))
      add_cell (self, cell);
  }
  if (self->field->len > 0)
    add_cell (self, cell);
}

/* Returns the end of the row, which is a later line's if a quoted field has line breaks. */
static const char *
split_row (Splitter *self, const char *p)
{
  const char *end = find_line_end (p);

  if (self->table->dialect == PW_DIALECT_BARS)
    split_marked_up (self, p, end, BARS);
  else if (self->table->dialect == PW_DIALECT_LATEX)
    split_latex (self, p, end);
  else if (self->table->dialect == PW_DIALECT_ALIGNED)
    split_words (self, p, end);
  else
    end = split_fields (self, p, separators[self->table->dialect]);
  end_row (self);
  return end;
}

static gboolean
has_separator (const char *text, PwDialect dialect)
{
  if (dialect == PW_DIALECT_BARS &&
      (strstr (text, "│") || strstr (text, "┃") || strstr (text, "║")))
    return TRUE;
  return dialect == PW_DIALECT_ALIGNED || strchr (text, separators[dialect]) != NULL;
}

PwTableCells *
pw_table_cells_split (const char *text, PwDialect dialect)
{
  if (!has_separator (text, dialect))
    return NULL;

  PwTableCells *self = g_new (PwTableCells, 1);
  g_autoptr (GString) field = g_string_new (NULL);
  Splitter splitter = { self, field };

  *self =
      (PwTableCells){ dialect, g_array_new (FALSE, FALSE, sizeof (PwTableRow)),
                      g_array_new (FALSE, FALSE, sizeof (PwTableCell)), g_string_chunk_new (4096) };
  for (const char *p = text; *p != '\0' && !self->is_cut; p += *p == '\n') {
    splitter.row.line = ++splitter.line;
    splitter.has_open_brace = FALSE;
    p = is_rule (p) || is_fence (p) ? find_line_end (p) : split_row (&splitter, p);
  }
  return self;
}

void
pw_table_cells_free (PwTableCells *self)
{
  g_array_unref (self->rows);
  g_array_unref (self->cells);
  g_string_chunk_free (self->strings);
  g_free (self);
}

const PwTableCell *
pw_table_cells_get (const PwTableCells *self, guint row, guint column)
{
  static const PwTableCell blank = { "" };
  const PwTableRow *found = pw_table_cells_get_row (self, row);

  return column < found->n_cells ? &g_array_index (self->cells, PwTableCell, found->first + column)
                                 : &blank;
}

void
pw_table_cells_move_column (PwTableCells *self, guint first_row, guint from, guint to)
{
  GArray *moved = g_array_new (FALSE, FALSE, sizeof (PwTableCell));

  for (guint i = 0; i < self->rows->len; i++) {
    PwTableRow *row = &g_array_index (self->rows, PwTableRow, i);
    gboolean moves = i >= first_row && row->n_cells > from;
    guint first = moved->len;

    for (guint column = 0; column < row->n_cells; column++) {
      guint source = !moves || column < to || column > from ? column
                     : column == to                         ? from
                                                            : column - 1;

      g_array_append_vals (moved, pw_table_cells_get (self, i, source), 1);
    }
    row->first = first;
  }
  g_array_unref (self->cells);
  self->cells = moved;
}
