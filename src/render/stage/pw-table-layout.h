/* A step's table on the stage: how much room it needs, and where its cells are in the room that it
 * gets. A table that does not fit scrolls by whole cells, with its headings in view. */
#pragma once

#include "pw-figure.h"

typedef struct {
  guint row, column;
} PwCellPlace;

/* The widths of a table's columns, whatever the size of its text. */
typedef struct {
  guint n_rows, n_columns, n_heading_columns;
  gboolean is_main;
  double *widths; /* In font sizes. */
} PwTableShape;

/* Leaves room for `other` too, if it is the same kind of table; it may be NULL. Free the result
 * with pw_table_shape_free (). */
PwTableShape *pw_table_shape_new (const PwTable *table, const PwTableShape *other);
void pw_table_shape_free (PwTableShape *self);

/* The room in which all of it shows at this size of text, with its title. */
PwPoint pw_table_shape_measure (const PwTableShape *self, double font_size);

/* The largest size of text at which all of it shows in `room`; 0 when none does. */
double pw_table_shape_fit (const PwTableShape *self, PwPoint room);

typedef struct PwTableLayout PwTableLayout;

/* `table` must outlive it. `usual` is as `other` above. Free it with pw_table_layout_free (). */
PwTableLayout *pw_table_layout_new (const PwTable *table, const PwTableShape *usual, PwRect area);
void pw_table_layout_free (PwTableLayout *self);

/* How the table is seen at one moment. */
typedef struct {
  double t;
  PwPoint scroll;        /* In cells, from where the cells that the step is about are in view. */
  const GArray *pointed; /* Of PwRef; a heading that refers to one is lit. May be NULL. */
  gboolean has_cursor;
  PwCellPlace cursor; /* Of the keyboard. It is kept in view. */
} PwTableFrame;

void pw_table_layout_add (const PwTableLayout *self, const PwTableFrame *view, const PwPen *pen);

/* Empty for a cell that is out of view. */
PwRect pw_table_layout_locate (const PwTableLayout *self, const PwTableFrame *view,
                               PwCellPlace place);

/* FALSE when there is no cell at the point. */
gboolean pw_table_layout_pick (const PwTableLayout *self, const PwTableFrame *view, PwPoint point,
                               PwCellPlace *place);

/* Adds to the view's scroll, as far as the table goes. */
void pw_table_layout_scroll (const PwTableLayout *self, PwTableFrame *view, PwPoint cells);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwTableShape, pw_table_shape_free)
