#include "pw-table-fit.h"

/* Of the page. If columns must be narrower, the table is split. */
#define NARROWEST_WRAP (1.0 / 7)
#define DEALT_WRAP (1.0 / 4)

static void
clear_part (gpointer data)
{
  PwTablePart *part = data;

  g_array_unref (part->columns);
  g_array_unref (part->rows);
  g_array_unref (part->widths);
}

static double
sum_widths (const double *widths, guint n, double limit)
{
  double sum = 0;

  for (guint i = 0; i < n; i++)
    sum += MIN (widths[i], limit);
  return sum;
}

/* The largest column width with which the table fits the page. */
static double
find_limit (const double *widths, guint n, double page_width)
{
  double low = NARROWEST_WRAP * page_width, high = page_width;

  if (sum_widths (widths, n, high) <= page_width)
    return high;
  if (sum_widths (widths, n, low) > page_width)
    return DEALT_WRAP * page_width;
  while (high - low > page_width / 1000) {
    double middle = (low + high) / 2;

    *(sum_widths (widths, n, middle) <= page_width ? &low : &high) = middle;
  }
  return low;
}

static PwTablePart
make_part (const PwTable *table, const double *widths, double limit, guint first, guint end)
{
  PwTablePart part = { table, g_array_new (FALSE, FALSE, sizeof (guint)),
                       g_array_new (FALSE, FALSE, sizeof (guint)),
                       g_array_new (FALSE, FALSE, sizeof (double)) };

  for (guint column = 0; column < end; column++) {
    if (column < table->n_heading_columns || column >= first) {
      g_array_append_val (part.columns, column);
      g_array_append_vals (part.widths, &(double){ MIN (widths[column], limit) }, 1);
      part.wraps |= widths[column] > limit;
    }
  }
  for (guint row = 0; row < table->n_rows; row++) {
    gboolean has_cell = row == 0 || first == end;

    for (guint column = first; column < end; column++)
      has_cell |= !pw_table_cell (table, row, column)->hole;
    if (has_cell)
      g_array_append_val (part.rows, row);
  }
  return part;
}

GArray *
pw_table_fit (const PwTable *table, PwCellWidthFunc measure, double page_width)
{
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (PwTablePart));
  g_autofree double *widths = g_new0 (double, table->n_columns);
  guint first = table->n_heading_columns;

  g_array_set_clear_func (parts, clear_part);
  for (guint row = 0; row < table->n_rows; row++) {
    for (guint column = 0; column < table->n_columns; column++) {
      const char *text = pw_table_cell (table, row, column)->text;

      widths[column] =
          fmax (widths[column], measure (text != NULL ? text : "", row == 0 || column < first));
    }
  }

  double limit = find_limit (widths, table->n_columns, page_width);
  double room = page_width * 1.0001 - sum_widths (widths, first, limit);

  do {
    guint end = MIN (first + 1, table->n_columns);

    while (end < table->n_columns && sum_widths (widths + first, end + 1 - first, limit) <= room)
      end++;

    PwTablePart part = make_part (table, widths, limit, first, end);

    g_array_append_val (parts, part);
    first = end;
  } while (first < table->n_columns);
  return parts;
}
