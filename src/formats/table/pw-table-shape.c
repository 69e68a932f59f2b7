/* A title may hold commas and a set may hold spaces, so no single line tells the dialect or the
 * headings. Each dialect is tried with each of the first rows as its headings, and scored by the
 * cells below: a cell gains a point if it names rows of the table, and loses one if it does not.
 * The best shape is then read strictly, so a mistake gives an error and not another reading. */
#include "pw-table-shape.h"

#include "pw-table-headings.h"
#include "pw-table-marks.h"

#define MOST_HEADERS 24 /* Rows that are tried as the headings. */
#define SAMPLED_ROWS 40
#define SAMPLED_COLUMNS 40
#define LONGEST_SAMPLE 2000 /* Bytes of a cell. */
#define MISFIT 3            /* The points lost for a row or a heading that cannot be read. */

typedef struct {
  int points;
  guint n_faults, n_misfits;
  gboolean has_start;
} Score;

static guint
count_cells (const PwTableShape *self, guint row)
{
  return pw_table_cells_get_row (self->cells, row)->n_cells;
}

static const PwTableCell *
get_cell (const PwTableShape *self, guint row, guint column)
{
  return pw_table_cells_get (self->cells, row, column);
}

static gboolean
is_aligned (const PwTableShape *self)
{
  return self->cells->dialect == PW_DIALECT_ALIGNED;
}

guint
pw_table_shape_n_columns (const PwTableShape *self)
{
  return count_cells (self, self->header) - self->first_heading;
}

const PwTableCell *
pw_table_shape_get_heading (const PwTableShape *self, guint column)
{
  return get_cell (self, self->header, self->first_heading + column);
}

void
pw_table_shape_clear (PwTableShape *self)
{
  g_clear_pointer (&self->cells, pw_table_cells_free);
}

/* Whether any, or every, cell of aligned text from `first` on has a space of two or more before
 * it. */
static gboolean
has_wide_gaps (const PwTableShape *self, guint row, guint first, gboolean every)
{
  for (guint i = first; i < count_cells (self, row); i++) {
    guint before = i > 0 ? get_cell (self, row, i - 1)->end : 0;

    if ((get_cell (self, row, i)->start >= before + 2) != every)
      return !every;
  }
  return every;
}

/* Words are taken in order if there is one for each column. Otherwise, or if single spaces may be
 * inside cells, their positions decide. */
static gboolean
goes_by_position (const PwTableShape *self, guint row)
{
  if (!is_aligned (self) || count_cells (self, row) == 1)
    return FALSE;
  if (count_cells (self, row) != pw_table_shape_n_columns (self) + 1)
    return TRUE;
  return has_wide_gaps (self, self->header, self->first_heading, TRUE) &&
         has_wide_gaps (self, row, 1, FALSE) && !has_wide_gaps (self, row, 2, TRUE);
}

static int
measure_distance (const PwTableCell *a, const PwTableCell *b)
{
  return MAX ((int) a->start - (int) b->end, (int) b->start - (int) a->end);
}

/* The words of a state's name: the first, and those that follow it closely and end before the
 * first heading begins. */
static guint
count_state_cells (const PwTableShape *self, guint row)
{
  guint n = 1;

  if (!goes_by_position (self, row))
    return self->state_column + 1;
  while (n < count_cells (self, row) &&
         get_cell (self, row, n)->start == get_cell (self, row, n - 1)->end + 1 &&
         get_cell (self, row, n)->end < pw_table_shape_get_heading (self, 0)->start)
    n++;
  return n;
}

char *
pw_table_shape_dup_state (const PwTableShape *self, guint row)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0, n = count_state_cells (self, row); i < n; i++)
    g_string_append (g_string_append (text, text->len > 0 ? " " : ""),
                     get_cell (self, row, i)->text);
  return g_string_free (text, FALSE);
}

/* Puts each word under the nearest heading. Words that share one must be a single space apart. */
static gboolean
place_words (const PwTableShape *self, guint row, GPtrArray *texts)
{
  guint n_columns = pw_table_shape_n_columns (self), column = 0;
  guint first = count_state_cells (self, row);
  g_autoptr (GString) text = g_string_new (NULL);

  if (!has_wide_gaps (self, self->header, self->first_heading, TRUE))
    return FALSE;
  for (guint i = first; i < count_cells (self, row); i++) {
    const PwTableCell *word = get_cell (self, row, i);
    gboolean is_close = i > first && word->start == get_cell (self, row, i - 1)->end + 1;

    /* A word that continues a cell moves on only when it reaches the next heading. */
    for (; column + 1 < n_columns; column++) {
      int to_next = measure_distance (word, pw_table_shape_get_heading (self, column + 1));

      if (is_close && text->len > 0
              ? to_next >= 0 && word->end <= pw_table_shape_get_heading (self, column + 1)->start
              : to_next >= measure_distance (word, pw_table_shape_get_heading (self, column)) &&
                    word->start < pw_table_shape_get_heading (self, column + 1)->start)
        break;
      g_ptr_array_add (texts, g_strdup (text->str));
      g_string_truncate (text, 0);
    }
    if (text->len > 0 && !is_close)
      return FALSE;
    g_string_append (g_string_append (text, text->len > 0 ? " " : ""), word->text);
  }
  g_ptr_array_add (texts, g_strdup (text->str));
  return has_wide_gaps (self, row, 1, FALSE);
}

GStrv
pw_table_shape_dup_targets (const PwTableShape *self, guint row)
{
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  if (!goes_by_position (self, row))
    for (guint i = self->state_column + 1; i < count_cells (self, row); i++)
      g_ptr_array_add (texts, g_strdup (get_cell (self, row, i)->text));
  else if (!place_words (self, row, texts))
    return NULL;
  g_ptr_array_add (texts, NULL);
  return (GStrv) g_ptr_array_free (g_steal_pointer (&texts), FALSE);
}

/* The first cell that has more than marks. */
static guint
find_name_column (const PwTableShape *self, guint row)
{
  for (guint column = 0;; column++) {
    g_auto (PwMarkedName) state = pw_marked_name_parse (get_cell (self, row, column)->text, FALSE);

    if (*state.name != '\0' || column + 1 >= count_cells (self, row))
      return column;
  }
}

static PwNameIndex *
index_names (const PwTableShape *self)
{
  PwNameIndex *names = pw_name_index_new ();

  for (guint row = 0; row < self->cells->rows->len; row++) {
    const char *text = get_cell (self, row, find_name_column (self, row))->text;
    g_auto (PwMarkedName) state = pw_marked_name_parse (text, TRUE);

    pw_name_index_add (names, state.name);
  }
  return names;
}

/* Whether the header lacks a cell over the states' names. */
static gboolean
lacks_corner (const PwTableShape *self)
{
  guint n_rows = MIN (self->end - self->header - 1, SAMPLED_ROWS), n_longer = 0;
  const PwTableCell *first = get_cell (self, self->header, self->state_column);
  const PwTableCell *second = get_cell (self, self->header, self->state_column + 1);

  if (*first->text == '\0' || pw_table_is_corner (first->text))
    return FALSE;
  if ((g_str_equal (first->text, "a") && g_str_equal (second->text, "b")) ||
      (g_str_equal (first->text, "0") && g_str_equal (second->text, "1")))
    return TRUE;
  for (guint i = 1; i <= n_rows; i++)
    n_longer += count_cells (self, self->header + i) > count_cells (self, self->header);
  return 2 * n_longer > n_rows ||
         (is_aligned (self) && first->start > get_cell (self, self->header + 1, 0)->end);
}

/* Sets the shape's columns for this row of headings. Returns FALSE if it leaves none. */
static gboolean
set_header (PwTableShape *self, guint header)
{
  self->header = header;
  self->end = self->cells->rows->len;
  self->state_column = is_aligned (self) ? 0 : find_name_column (self, header + 1);
  self->first_heading = self->state_column + !lacks_corner (self);

  /* In aligned text, a corner such as "Present state" is several words. */
  while (is_aligned (self) && self->first_heading > 0 &&
         pw_table_is_corner (get_cell (self, header, self->first_heading)->text) &&
         get_cell (self, header, self->first_heading)->start ==
             get_cell (self, header, self->first_heading - 1)->end + 1)
    self->first_heading++;
  return self->first_heading < count_cells (self, header);
}

static gboolean
names_rows (const PwNameIndex *names, const char *text)
{
  g_autoptr (GArray) targets = pw_name_index_parse_targets (names, text);

  for (guint i = 0; i < targets->len; i++)
    if (g_array_index (targets, PwMarkedName, i).row == PW_NO_ROW)
      return FALSE;
  return TRUE;
}

/* Text below the table, such as a legend. It is prose, and names no row in a column. */
static gboolean
is_remark (const PwTableShape *self, const PwNameIndex *names, guint row)
{
  guint column = find_name_column (self, row), n_cells = count_cells (self, row);
  g_auto (PwMarkedName) state = pw_marked_name_parse (get_cell (self, row, column)->text, TRUE);

  if (!is_aligned (self) && strchr (state.name, ' ') == NULL)
    return FALSE;
  for (guint i = column + 1; i < n_cells; i++)
    if (*get_cell (self, row, i)->text != '\0' && names_rows (names, get_cell (self, row, i)->text))
      return FALSE;
  return is_aligned (self)
             ? n_cells > 1
             : n_cells == column + 1 || pw_table_cells_get_row (self->cells, row)->after_gap;
}

static void
drop_remarks (PwTableShape *self, const PwNameIndex *names)
{
  for (guint row = self->end - 1;
       row > self->header + 1 && self->cells->rows->len - row <= SAMPLED_ROWS &&
       is_remark (self, names, row);
       row--)
    if (!is_aligned (self) || pw_table_cells_get_row (self->cells, row)->after_gap)
      self->end = row;
}

static void
score_row (const PwTableShape *self, const PwNameIndex *names, guint row, Score *score)
{
  g_autofree char *text = pw_table_shape_dup_state (self, row);
  g_auto (PwMarkedName) state = pw_marked_name_parse (text, TRUE);
  g_auto (GStrv) targets = pw_table_shape_dup_targets (self, row);
  gboolean is_header =
      pw_table_is_corner (text) &&
      !pw_table_is_corner (get_cell (self, self->header, self->state_column)->text);

  score->has_start |= state.is_start;
  if (*state.name == '\0' || is_header || targets == NULL) {
    score->n_misfits++;
    return;
  }
  for (guint i = 0; targets[i] != NULL && i < SAMPLED_COLUMNS; i++) {
    const char *heading = pw_table_shape_get_heading (self, i)->text;

    if (*targets[i] == '\0' || strlen (targets[i]) > LONGEST_SAMPLE)
      continue;
    if (*heading != '\0' &&
        (names_rows (names, targets[i]) || pw_table_get_column_kind (heading) != PW_COLUMN_TARGETS))
      score->points++;
    else
      score->n_faults++;
  }
}

static gboolean
has_marks (const char *text)
{
  g_auto (PwMarkedName) state = pw_marked_name_parse (text, FALSE);

  return state.is_start || state.accepting;
}

static Score
score_shape (const PwTableShape *self, const PwNameIndex *names)
{
  Score score = { 0 };

  for (guint i = 0; i < MIN (pw_table_shape_n_columns (self), SAMPLED_COLUMNS); i++) {
    const PwTableCell *heading = pw_table_shape_get_heading (self, i);

    score.n_misfits += strlen (heading->text) > LONGEST_SAMPLE || pw_table_is_prose (heading);
  }
  for (guint row = self->header + 1; row < MIN (self->end, MOST_HEADERS + SAMPLED_ROWS); row++)
    score_row (self, names, row, &score);
  score.points -= (int) (score.n_faults + MISFIT * score.n_misfits);
  return score;
}

/* Whether there are several headings, and each is one character that is a letter or a digit. */
static gboolean
has_plain_headings (const PwTableShape *self)
{
  for (guint i = 0; i < pw_table_shape_n_columns (self); i++) {
    const char *text = pw_table_shape_get_heading (self, i)->text;

    if (!g_unichar_isalnum (g_utf8_get_char (text)) || *g_utf8_next_char (text) != '\0')
      return FALSE;
  }
  return pw_table_shape_n_columns (self) > 1;
}

/* A shape with mistakes is still taken for a table if it has other signs of one. */
static gboolean
is_plausible (const PwTableShape *self, Score score)
{
  const char *corner = get_cell (self, self->header, self->state_column)->text;

  return score.points > 0 ||
         (score.has_start && (score.n_misfits == 0 || has_plain_headings (self))) ||
         (pw_table_is_corner (corner) &&
          (score.has_start || (!is_aligned (self) && score.n_misfits == 0)));
}

/* Whether the first cell of the headings could be the name of a state. */
static gboolean
could_be_state (const PwTableShape *self)
{
  const PwTableCell *first = get_cell (self, self->header, self->state_column);

  return *first->text != '\0' && !pw_table_is_corner (first->text) &&
         !(is_aligned (self) && first->start > get_cell (self, self->header + 1, 0)->end);
}

gboolean
pw_table_shape_header_is_like_row (const PwTableShape *self, const PwNameIndex *names)
{
  if (self->first_heading == self->state_column || !could_be_state (self))
    return FALSE;
  for (guint i = 0; i < MIN (pw_table_shape_n_columns (self), SAMPLED_COLUMNS); i++)
    if (!names_rows (names, pw_table_shape_get_heading (self, i)->text))
      return FALSE;
  return TRUE;
}

/* Whether the row that is tried as the headings is a state's. Symbols of one character may be the
 * names of states too, as 0 and 1 often are. */
static gboolean
header_is_state (const PwTableShape *self, const PwNameIndex *names)
{
  guint column = find_name_column (self, self->header);
  const char *text = get_cell (self, self->header, column)->text;

  if (has_marks (text) && g_utf8_strlen (text, -1) > 1 && column <= self->state_column)
    return TRUE;
  for (guint i = 0; i < MIN (column, self->state_column); i++)
    if (has_marks (get_cell (self, self->header, i)->text) && could_be_state (self))
      return TRUE;
  return pw_table_shape_header_is_like_row (self, names) && !has_plain_headings (self) &&
         (pw_table_shape_n_columns (self) > 1 ||
          g_utf8_strlen (pw_table_shape_get_heading (self, 0)->text, -1) > 1);
}

/* Whether these are surely the headings, so that a faulty row under them is not to be taken for the
 * headings in their place. */
static gboolean
is_certain (const PwTableShape *self, Score score)
{
  const char *corner = get_cell (self, self->header, self->state_column)->text;

  if (score.n_misfits == 0 || (pw_table_is_corner (corner) && !is_aligned (self)))
    return TRUE;
  return !could_be_state (self) &&
         g_utf8_strlen (pw_table_shape_get_heading (self, 0)->text, -1) == 1;
}

/* If the first heading "State" has other headings before it, moves its column in front of them. */
static void
bring_states_forward (PwTableCells *cells)
{
  for (guint row = 0; row < MIN (cells->rows->len, MOST_HEADERS); row++) {
    guint first = G_MAXUINT;

    for (guint i = 0; i < pw_table_cells_get_row (cells, row)->n_cells; i++) {
      const char *text = pw_table_cells_get (cells, row, i)->text;

      first = *text != '\0' ? MIN (first, i) : first;
      if (i > first && g_ascii_strcasecmp (text, "state") == 0) {
        pw_table_cells_move_column (cells, row, i, first);
        return;
      }
      if (i == first && (pw_table_is_corner (text) || has_marks (text)))
        return;
    }
  }
}

/* Sets `best` to the plausible shape that scores most, if there is one. It borrows `cells`. */
static void
try_headers (PwTableCells *cells, PwTableShape *best, Score *best_score)
{
  if (cells->dialect != PW_DIALECT_ALIGNED)
    bring_states_forward (cells);
  pw_table_replace_signs (cells);

  PwTableShape shape = { cells };
  g_autoptr (PwNameIndex) names = index_names (&shape);

  for (guint header = 0; header + 1 < cells->rows->len && header < MOST_HEADERS; header++) {
    if (!set_header (&shape, header) || header_is_state (&shape, names) ||
        (best->cells != NULL && is_certain (best, *best_score) && could_be_state (&shape)))
      continue;
    drop_remarks (&shape, names);

    Score score = score_shape (&shape, names);
    if (is_plausible (&shape, score) &&
        (best->cells == NULL || score.points > best_score->points)) {
      *best = shape;
      *best_score = score;
    }
    /* Every row after a start state's is a state's too. */
    g_auto (PwMarkedName) next =
        pw_marked_name_parse (get_cell (&shape, header + 1, 0)->text, FALSE);
    if (next.is_start && best->cells != NULL)
      break;
  }
}

static gboolean
is_faultless (Score score)
{
  return score.n_faults + score.n_misfits == 0 && score.points > 0;
}

gboolean
pw_table_shape_find (PwTableShape *self, const char *text)
{
  Score best = { 0 };

  *self = (PwTableShape){ 0 };
  for (PwDialect dialect = 0; dialect < PW_N_DIALECTS; dialect++) {
    /* Almost any table can be split at spaces too, so that is not tried after a faultless shape. */
    g_autoptr (PwTableCells) cells = dialect == PW_DIALECT_ALIGNED && is_faultless (best)
                                         ? NULL
                                         : pw_table_cells_split (text, dialect);
    PwTableShape shape = { 0 };
    Score score = { 0 };

    if (cells != NULL)
      try_headers (cells, &shape, &score);
    if (shape.cells == NULL)
      continue;

    /* A faultless table that begins with a corner, as Powerset's own do, ends the search. */
    gboolean is_final = is_faultless (score) && shape.header == 0 &&
                        pw_table_is_corner (get_cell (&shape, 0, 0)->text);

    if (self->cells == NULL || score.points > best.points || is_final) {
      pw_table_shape_clear (self);
      *self = shape;
      self->cells = g_steal_pointer (&cells);
      best = score;
    }
    if (is_final)
      break;
  }
  return self->cells != NULL;
}
