#include "pw-table-layout.h"

#include "pw-stage-private.h"

#define LARGEST_FONT 17.0
#define LARGEST_MAIN_FONT 24.0
#define SCROLLING_FONT 13.0
#define MARGIN 10.0
/* In a larger table only each column's longest text is measured. */
#define MOST_MEASURED_CELLS 1000

/* In font sizes. */
#define ROW_HEIGHT 1.48
#define TALLEST_ROW 2.0
#define PADDING 0.42
#define NARROWEST 1.2
/* A column of shorter texts has room for them at the size of a lit cell. */
#define SHORT_TEXT 7.0
#define WIDEST 30.0
#define MOST_STRETCH 2.5

/* The rows or the columns: the headings are always in view, and then as many as fit. */
typedef struct {
  guint n, n_headings, n_shown; /* `n_shown` does not count the headings. */
  guint first;                  /* Of those shown, unless the user scrolls. */
  double *sizes;
  double origin;
} Lines;

struct PwTableLayout {
  const PwTable *table;
  PwRect area;
  double font_size;
  Lines rows, columns;
};

static double
measure_text (const char *text)
{
  return text != NULL ? pw_font_measure (text, &(PwTextStyle){ 1, .bold = TRUE }) : 0;
}

static double
measure_column (const PwTable *table, guint column)
{
  gboolean is_small = table->n_rows * table->n_columns <= MOST_MEASURED_CELLS;
  double width = 0;
  gsize longest = 0;

  for (guint row = 0; row < table->n_rows; row++) {
    const char *text = pw_table_cell (table, row, column)->text;

    if (text != NULL && (is_small || strlen (text) > longest)) {
      longest = strlen (text);
      width = MAX (width, measure_text (text));
    }
  }
  return CLAMP (width, NARROWEST, WIDEST);
}

PwTableShape *
pw_table_shape_new (const PwTable *table, const PwTableShape *other)
{
  PwTableShape *self = g_new (PwTableShape, 1);

  if (other != NULL && (table->stands_alone || other->n_columns != table->n_columns))
    other = NULL;
  *self =
      (PwTableShape){ MAX (table->n_rows, other != NULL ? other->n_rows : 0), table->n_columns,
                      table->n_heading_columns, table->is_main, g_new (double, table->n_columns) };
  for (guint column = 0; column < table->n_columns; column++)
    self->widths[column] =
        fmax (measure_column (table, column), other != NULL ? other->widths[column] : 0);
  return self;
}

void
pw_table_shape_free (PwTableShape *self)
{
  if (self != NULL)
    g_free (self->widths);
  g_free (self);
}

static double
get_column_width (const PwTableShape *self, guint column, double font_size)
{
  double width = self->widths[column];

  return ceil (width * (width < SHORT_TEXT ? MAX (font_size, PW_SMALLEST_LIT_TEXT) : font_size) +
               2 * PADDING * font_size);
}

PwPoint
pw_table_shape_measure (const PwTableShape *self, double font_size)
{
  PwPoint size = { 2 * MARGIN,
                   PW_TITLE_HEIGHT + self->n_rows * ceil (ROW_HEIGHT * font_size) + MARGIN / 2 };

  for (guint column = 0; column < self->n_columns; column++)
    size.x += get_column_width (self, column, font_size);
  return size;
}

double
pw_table_shape_fit (const PwTableShape *self, PwPoint room)
{
  for (int size = self->is_main ? LARGEST_MAIN_FONT : LARGEST_FONT; size >= PW_SMALLEST_TEXT;
       size--) {
    PwPoint needed = pw_table_shape_measure (self, size);

    if (needed.x <= room.x && needed.y <= room.y)
      return size;
  }
  return 0;
}

static double
sum (const double *sizes, guint n)
{
  double total = 0;

  for (guint i = 0; i < n; i++)
    total += sizes[i];
  return total;
}

/* Columns share the room to spare. Where there is too little, long texts are cut short first, and
 * then the columns after the headings get one width and scroll. */
static void
size_columns (PwTableLayout *self, const PwTableShape *shape)
{
  Lines *columns = &self->columns;
  double room = self->area.width - 2 * MARGIN, widest = 0;

  for (guint i = 0; i < columns->n; i++)
    columns->sizes[i] = get_column_width (shape, i, self->font_size);
  for (int limit = WIDEST; limit >= SHORT_TEXT + 1 && sum (columns->sizes, columns->n) > room;
       limit--)
    for (guint i = 0; i < columns->n; i++)
      columns->sizes[i] = MIN (columns->sizes[i], limit * self->font_size);

  double spare = room - sum (columns->sizes, columns->n);
  double extra = floor (MIN (spare / columns->n, MOST_STRETCH * self->font_size));

  columns->n_shown = columns->n - columns->n_headings;
  columns->origin = self->area.x + MARGIN;
  if (spare >= 0) {
    for (guint i = 0; i < columns->n; i++)
      columns->sizes[i] += extra;
    columns->origin += floor ((spare - extra * columns->n) / 2);
    return;
  }

  for (guint i = columns->n_headings; i < columns->n; i++)
    widest = MAX (widest, columns->sizes[i]);
  for (guint i = columns->n_headings; i < columns->n; i++)
    columns->sizes[i] = widest;
  room -= sum (columns->sizes, columns->n_headings);
  columns->n_shown = MIN (columns->n_shown, MAX (room / MAX (widest, 1), 1));
}

static void
size_rows (PwTableLayout *self, const PwTableShape *shape)
{
  Lines *rows = &self->rows;
  double room = self->area.height - PW_TITLE_HEIGHT - MARGIN / 2;
  double height = CLAMP (floor (room / shape->n_rows), ceil (ROW_HEIGHT * self->font_size),
                         floor (TALLEST_ROW * self->font_size));

  for (guint i = 0; i < rows->n; i++)
    rows->sizes[i] = height;
  rows->n_shown = MIN (rows->n - 1, MAX (room / height - 1, 1));
  rows->origin = self->area.y + PW_TITLE_HEIGHT;
}

/* Scrolls by half a page at a time, so that the table does not move at every step. */
static void
reveal (Lines *self, guint line)
{
  guint page = MAX (self->n_shown / 2, 1), index = line - MIN (line, self->n_headings);

  self->first = self->n_headings +
                MIN (index < self->n_shown ? 0 : (index - self->n_shown) / page * page + page,
                     self->n - self->n_headings - self->n_shown);
}

/* The cell that is filled in last, or else the first that is lit. */
static PwCellPlace
find_subject (const PwTable *table)
{
  PwCellPlace best = { 0 };
  double most = 0;

  for (guint row = 1; row < table->n_rows; row++)
    for (guint column = 0; column < table->n_columns; column++) {
      const PwCell *cell = pw_table_cell (table, row, column);
      double weight =
          (cell->tone != PW_TONE_NONE) * (column < table->n_heading_columns ? 1 : 2) + cell->shown;

      if (weight > most) {
        most = weight;
        best = (PwCellPlace){ row, column };
      }
    }
  return best;
}

PwTableLayout *
pw_table_layout_new (const PwTable *table, const PwTableShape *usual, PwRect area)
{
  g_autoptr (PwTableShape) shape = pw_table_shape_new (table, usual);
  PwTableLayout *self = g_new (PwTableLayout, 1);
  double font_size = pw_table_shape_fit (shape, (PwPoint){ area.width, area.height });
  PwCellPlace subject = find_subject (table);

  *self = (PwTableLayout){ table,
                           area,
                           font_size > 0 ? font_size : SCROLLING_FONT,
                           { table->n_rows, 1, .sizes = g_new0 (double, table->n_rows) },
                           { table->n_columns, table->n_heading_columns,
                             .sizes = g_new0 (double, table->n_columns) } };
  size_columns (self, shape);
  size_rows (self, shape);
  reveal (&self->rows, subject.row);
  reveal (&self->columns, subject.column);
  return self;
}

void
pw_table_layout_free (PwTableLayout *self)
{
  if (self == NULL)
    return;
  g_free (self->rows.sizes);
  g_free (self->columns.sizes);
  g_free (self);
}

static Lines
scroll_lines (Lines lines, double scroll, gboolean has_cursor, guint cursor)
{
  lines.first = CLAMP (lines.first + round (scroll), lines.n_headings, lines.n - lines.n_shown);
  if (has_cursor && cursor >= lines.n_headings && cursor < lines.n)
    lines.first = CLAMP (lines.first, cursor + 1 - MIN (cursor + 1, lines.n_shown), cursor);
  return lines;
}

/* The layout as it is scrolled in this frame. It shares the arrays of `self`. */
static PwTableLayout
get_scrolled (const PwTableLayout *self, const PwTableFrame *view)
{
  PwTableLayout scrolled = *self;

  scrolled.rows = scroll_lines (self->rows, view->scroll.y, view->has_cursor, view->cursor.row);
  scrolled.columns =
      scroll_lines (self->columns, view->scroll.x, view->has_cursor, view->cursor.column);
  return scrolled;
}

static guint
count_in_view (const Lines *self)
{
  return self->n_headings + self->n_shown;
}

/* The line that is at place `i` of those in view. */
static guint
get_in_view (const Lines *self, guint i)
{
  return i < self->n_headings ? i : self->first + i - self->n_headings;
}

static double
get_start (const Lines *self, guint i)
{
  return self->origin + sum (self->sizes, MIN (i, self->n_headings)) +
         sum (self->sizes + self->first, i - MIN (i, self->n_headings));
}

static PwRect
get_box (const PwTableLayout *self, guint i, guint k)
{
  return (PwRect){ get_start (&self->columns, k), get_start (&self->rows, i),
                   self->columns.sizes[get_in_view (&self->columns, k)], self->rows.sizes[0] };
}

PwRect
pw_table_layout_locate (const PwTableLayout *self, const PwTableFrame *view, PwCellPlace place)
{
  PwTableLayout scrolled = get_scrolled (self, view);

  for (guint i = 0; i < count_in_view (&scrolled.rows); i++)
    for (guint k = 0; k < count_in_view (&scrolled.columns); k++)
      if (get_in_view (&scrolled.rows, i) == place.row &&
          get_in_view (&scrolled.columns, k) == place.column)
        return get_box (&scrolled, i, k);
  return (PwRect){ 0 };
}

gboolean
pw_table_layout_pick (const PwTableLayout *self, const PwTableFrame *view, PwPoint point,
                      PwCellPlace *place)
{
  PwTableLayout scrolled = get_scrolled (self, view);

  for (guint i = 0; i < count_in_view (&scrolled.rows); i++)
    for (guint k = 0; k < count_in_view (&scrolled.columns); k++)
      if (pw_rect_contains (get_box (&scrolled, i, k), point)) {
        *place =
            (PwCellPlace){ get_in_view (&scrolled.rows, i), get_in_view (&scrolled.columns, k) };
        return !pw_table_cell (self->table, place->row, place->column)->hole;
      }
  return FALSE;
}

static double
clamp_scroll (const Lines *self, double scroll)
{
  return CLAMP (scroll, (double) self->n_headings - self->first,
                (double) self->n - self->n_shown - self->first);
}

void
pw_table_layout_scroll (const PwTableLayout *self, PwTableFrame *view, PwPoint cells)
{
  view->scroll = (PwPoint){ clamp_scroll (&self->columns, view->scroll.x + cells.x),
                            clamp_scroll (&self->rows, view->scroll.y + cells.y) };
}

static void
add_scrollbar (const Lines *lines, PwRect track, const PwPen *pen)
{
  double n = lines->n - lines->n_headings;
  double start = (lines->first - lines->n_headings) / n, length = lines->n_shown / n;

  if (lines->n_shown == n)
    return;
  if (track.height > track.width)
    track = (PwRect){ track.x, track.y + start * track.height, track.width,
                      MAX (length * track.height, 8) };
  else
    track = (PwRect){ track.x + start * track.width, track.y, MAX (length * track.width, 8),
                      track.height };
  pw_scene_add_box (pen->scene, track, 2,
                    &(PwPaint){ .fill = pw_color_fade (pen->theme->muted, 0.6) });
}

void
pw_table_layout_add (const PwTableLayout *self, const PwTableFrame *view, const PwPen *pen)
{
  PwTableLayout scrolled = get_scrolled (self, view);
  guint n_rows = count_in_view (&scrolled.rows), n_columns = count_in_view (&scrolled.columns);
  PwRect all =
      pw_rect_union (get_box (&scrolled, 0, 0), get_box (&scrolled, n_rows - 1, n_columns - 1));

  pw_stage_add_title (pen, self->table->title, self->area);
  for (guint i = 0; i < n_rows; i++)
    for (guint k = 0; k < n_columns; k++)
      pw_stage_add_cell (
          pen, self->table,
          (PwCellPlace){ get_in_view (&scrolled.rows, i), get_in_view (&scrolled.columns, k) },
          get_box (&scrolled, i, k), self->font_size, view);
  add_scrollbar (&scrolled.rows, (PwRect){ all.x + all.width + 3, all.y, 4, all.height }, pen);
  add_scrollbar (&scrolled.columns, (PwRect){ all.x, all.y + all.height + 1, all.width, 4 }, pen);
}
