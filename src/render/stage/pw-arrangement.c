/* A few thousand arrangements are tried: each way to place the table and the text, with each size
 * of the table's text and each place for the divider between two panes. Small text costs more the
 * smaller it is, so room goes to whatever is hardest to read. */

#include "pw-arrangement.h"

#include "pw-stage-private.h"
#include "pw-text.h"

#define PANE_MARGIN 14.0
#define BOTTOM_MARGIN 10.0
/* The longest text of a part may be set a little smaller than the rest. */
#define PLANNED_TEXT_SIZE 14.5
#define NARROWEST_TEXT 380.0
#define NARROWEST_TABLE 190.0
#define WIDTH_STEP 24 /* Text is measured at widths this far apart. */
#define MOST_WIDTHS 200
#define LARGEST_SHARE 0.68
#define SMALLEST_DRAGGED ((PwPoint){ 260, 90 })

/* Costs. Text of 13 pixels costs 1, and of 11 pixels 1.65. */
#define LARGE_ENOUGH_NAME 19.0 /* Pixels. Larger names are no better, */
#define LARGE_ENOUGH_CELL 15.0 /* nor are larger cells, unless the table is the main thing. */
/* Against a pane: level text in rows is easier to read than a diagram's. */
#define TABLE_WEIGHT 0.7
#define MAIN_TABLE_WEIGHT 2.5
#define PANE_CUT_OFF 5.0 /* A diagram that does not show whole, against any size that does. */
/* A table that could show whole always does, even if a diagram then does not. */
#define SMALL_TABLE_CUT_OFF 25.0
#define LARGE_TABLE_CUT_OFF 1.5
#define TEXT_CUT_OFF 60.0
#define SMALL_TABLE_LINES 18 /* Rows or columns: 16 states and a trap, with the headings. */
#define USEFUL_TABLE_SIZE ((PwPoint){ 420, 340 }) /* Of a table that has to scroll anyway. */

typedef struct {
  PwCut cuts[2];
  double cost; /* Text is easiest to find along the bottom. */
} Pattern;

static const Pattern patterns[] = {
  { { { PW_BLOCK_LAST_PANE, PW_SIDE_BOTTOM, PW_BLOCK_TEXT },
      { PW_BLOCK_LAST_PANE, PW_SIDE_RIGHT, PW_BLOCK_TABLE } },
    0 },
  { { { PW_BLOCK_LAST_PANE, PW_SIDE_RIGHT, PW_BLOCK_TABLE },
      { PW_BLOCK_LAST_PANE, PW_SIDE_BOTTOM, PW_BLOCK_TEXT } },
    0.02 },
  { { { PW_BLOCK_LAST_PANE, PW_SIDE_BOTTOM, PW_BLOCK_TEXT },
      { PW_BLOCK_TEXT, PW_SIDE_RIGHT, PW_BLOCK_TABLE } },
    0.04 },
  { { { PW_BLOCK_LAST_PANE, PW_SIDE_RIGHT, PW_BLOCK_TABLE },
      { PW_BLOCK_TABLE, PW_SIDE_BOTTOM, PW_BLOCK_TEXT } },
    0.1 },
  { { { PW_BLOCK_LAST_PANE, PW_SIDE_BOTTOM, PW_BLOCK_TEXT },
      { PW_BLOCK_LAST_PANE, PW_SIDE_BOTTOM, PW_BLOCK_TABLE } },
    0.15 },
};

typedef struct {
  const PwStageContent *content;
  PwPoint size;
  double text_heights[MOST_WIDTHS]; /* 0 until measured. */
  PwArrangement best;
  double cost;
} Search;

static gboolean
is_level (PwSide side)
{
  return side == PW_SIDE_TOP || side == PW_SIDE_BOTTOM;
}

static void
make_cut (PwRegions *regions, const PwCut *cut)
{
  PwRect *rest = &regions->blocks[cut->from], *strip = &regions->blocks[cut->block];
  gboolean level = is_level (cut->side);
  double size = round (cut->share * (level ? rest->height : rest->width));

  *strip = *rest;
  *(level ? &strip->height : &strip->width) = size;
  *(level ? &rest->height : &rest->width) -= size;

  PwRect *second = cut->side == PW_SIDE_TOP || cut->side == PW_SIDE_LEFT ? rest : strip;
  const PwRect *first = second == rest ? strip : rest;

  *(level ? &second->y : &second->x) += level ? first->height : first->width;
  regions->dividers[regions->n_dividers++] =
      (PwRect){ second->x, second->y, level ? second->width : 1, level ? 1 : second->height };
}

static PwRegions
begin_regions (PwPoint size)
{
  return (PwRegions){ .blocks[PW_BLOCK_LAST_PANE] = { 0, 0, size.x, size.y } };
}

PwRegions
pw_arrangement_get_regions (const PwArrangement *self, PwPoint size)
{
  PwRegions regions = begin_regions (size);

  for (guint i = 0; i < self->n_cuts; i++)
    make_cut (&regions, &self->cuts[i]);
  return regions;
}

void
pw_arrangement_drag (PwArrangement *self, PwPoint size, guint divider, PwPoint point)
{
  PwArrangement earlier = *self;
  PwCut *cut = &self->cuts[divider];

  earlier.n_cuts = divider;

  PwRect whole = pw_arrangement_get_regions (&earlier, size).blocks[cut->from];
  double length = MAX (is_level (cut->side) ? whole.height : whole.width, 1);
  double share = (is_level (cut->side) ? point.y - whole.y : point.x - whole.x) / length;
  double least =
      MIN ((is_level (cut->side) ? SMALLEST_DRAGGED.y : SMALLEST_DRAGGED.x) / length, 0.5);

  cut->share = CLAMP (cut->side == PW_SIDE_TOP || cut->side == PW_SIDE_LEFT ? share : 1 - share,
                      least, 1 - least);
}

PwRect
pw_regions_get_pane (const PwRegions *self, guint pane, guint n_panes)
{
  return self->blocks[pane + 1 < n_panes ? PW_BLOCK_FIRST_PANE : PW_BLOCK_LAST_PANE];
}

PwRect
pw_pane_get_room (PwRect area)
{
  return (PwRect){ area.x + PANE_MARGIN, area.y + PW_TITLE_HEIGHT,
                   MAX (area.width - 2 * PANE_MARGIN, 1),
                   MAX (area.height - PW_TITLE_HEIGHT - BOTTOM_MARGIN, 1) };
}

static double
get_text_cost (double pixels)
{
  return pow (PW_SMALLEST_LIT_TEXT / pixels, 3);
}

static double
get_layout_cost (const PwPaneShape *shape, PwRect area)
{
  PwRect room = pw_pane_get_room (area);
  PwPaneEstimate estimate = pw_pane_shape_estimate (shape, (PwPoint){ room.width, room.height });

  if (estimate.shown < 1)
    return PANE_CUT_OFF - log (MAX (estimate.shown, 1e-9));
  return get_text_cost (MIN (PW_NAME_FONT_SIZE * estimate.legibility, LARGE_ENOUGH_NAME));
}

const PwPaneShape *
pw_stage_content_choose_layout (const PwStageContent *self, guint pane, PwRect area)
{
  const PwPaneShape *usual = self->panes[pane][0], *other = self->panes[pane][1];

  /* The usual layout is that of the result, so the other has to be clearly better. */
  return other != NULL && 1.2 * get_layout_cost (other, area) < get_layout_cost (usual, area)
             ? other
             : usual;
}

static gboolean
is_small (const PwTableShape *table)
{
  return table->n_rows <= SMALL_TABLE_LINES && table->n_columns <= SMALL_TABLE_LINES;
}

static double
get_table_cost (const PwTableShape *table, PwRect area)
{
  double size = pw_table_shape_fit (table, (PwPoint){ area.width, area.height });
  double weight = table->is_main ? MAIN_TABLE_WEIGHT : TABLE_WEIGHT;

  if (size > 0)
    return weight * get_text_cost (table->is_main ? size : MIN (size, LARGE_ENOUGH_CELL));

  PwPoint wanted = pw_table_shape_measure (table, PW_SMALLEST_LIT_TEXT);

  if (!is_small (table))
    wanted = (PwPoint){ MIN (wanted.x, (table->is_main ? 1.6 : 1) * USEFUL_TABLE_SIZE.x),
                        MIN (wanted.y, USEFUL_TABLE_SIZE.y) };

  double shown = MIN (area.width / wanted.x, 1) * MIN (area.height / wanted.y, 1);

  return weight * get_text_cost (PW_SMALLEST_TEXT) +
         (is_small (table) ? SMALL_TABLE_CUT_OFF : LARGE_TABLE_CUT_OFF) -
         4 * log (MAX (shown, 1e-9));
}

static double
get_text_height (Search *self, double width)
{
  guint step = CLAMP (width / WIDTH_STEP, 1, MOST_WIDTHS - 1);
  double *height = &self->text_heights[step];

  for (guint i = 0, n = *height == 0 ? self->content->texts->len : 0; i < n; i++)
    *height = fmax (*height, pw_stage_measure_text (self->content->texts->pdata[i],
                                                    step * WIDTH_STEP, PLANNED_TEXT_SIZE));
  return *height + self->content->spare_text_height;
}

static double
get_cost (Search *self, const PwRegions *regions)
{
  const PwStageContent *content = self->content;
  PwRect text = regions->blocks[PW_BLOCK_TEXT];
  double missing = get_text_height (self, text.width) - text.height;
  double cost = missing > 1 ? TEXT_CUT_OFF + missing : 0;

  for (guint pane = 0; pane < content->n_panes; pane++) {
    PwRect area = pw_regions_get_pane (regions, pane, content->n_panes);

    cost += get_layout_cost (pw_stage_content_choose_layout (content, pane, area), area);
  }
  if (text.width < MIN (NARROWEST_TEXT, self->size.x) - 1)
    cost += PANE_CUT_OFF;
  return cost + (content->table != NULL
                     ? get_table_cost (content->table, regions->blocks[PW_BLOCK_TABLE])
                     : 0);
}

static gboolean
is_cut_again (const PwArrangement *self, PwBlock block)
{
  for (guint i = 0; i < self->n_cuts; i++)
    if (self->cuts[i].from == block)
      return TRUE;
  return FALSE;
}

/* The width or the height that the text or the table needs from the rectangle `from`. */
static double
measure_cut (Search *self, const PwArrangement *arrangement, const PwCut *cut, PwRect from,
             PwPoint table)
{
  gboolean is_shared = is_cut_again (arrangement, cut->block);

  if (cut->block == PW_BLOCK_TABLE)
    return is_level (cut->side) ? table.y : MAX (table.x, is_shared ? NARROWEST_TEXT : 0);
  return is_shared ? fmax (get_text_height (self, from.width - table.x), table.y)
                   : get_text_height (self, from.width);
}

/* Sizes the cuts for the text and for a table of this size. That between two panes has its share.
 */
static void
try_arrangement (Search *self, PwArrangement arrangement, PwPoint table, double cost)
{
  PwRegions regions = begin_regions (self->size);

  for (guint i = 0; i < arrangement.n_cuts; i++) {
    PwCut *cut = &arrangement.cuts[i];
    PwRect from = regions.blocks[cut->from];

    if (cut->block != PW_BLOCK_FIRST_PANE)
      cut->share = fmin (measure_cut (self, &arrangement, cut, from, table) /
                             MAX (is_level (cut->side) ? from.height : from.width, 1),
                         LARGEST_SHARE);
    make_cut (&regions, cut);
  }
  cost += get_cost (self, &regions);
  if (cost < self->cost - 1e-9) {
    self->best = arrangement;
    self->cost = cost;
  }
}

/* The first pane is cut off above or to the left, before or after each of the pattern's cuts. */
static void
try_pattern (Search *self, const Pattern *pattern, PwPoint table)
{
  guint n = self->content->table != NULL ? 2 : 1;

  if (self->content->n_panes < 2) {
    try_arrangement (self, (PwArrangement){ { pattern->cuts[0], pattern->cuts[1] }, n }, table,
                     pattern->cost);
    return;
  }

  for (guint place = n + 1; place-- > 0;)
    for (PwSide side = PW_SIDE_TOP; side <= PW_SIDE_LEFT; side++)
      for (guint percent = 18; percent <= 70; percent += 4) {
        PwArrangement arrangement = { .n_cuts = n + 1 };

        for (guint i = 0; i < n; i++)
          arrangement.cuts[i + (i >= place)] = pattern->cuts[i];
        arrangement.cuts[place] =
            (PwCut){ PW_BLOCK_LAST_PANE, side, PW_BLOCK_FIRST_PANE, percent / 100.0 };
        /* Of arrangements that are equally legible, take the one whose panes are most alike. */
        try_arrangement (self, arrangement, table,
                         pattern->cost + 0.02 * fabs (percent / 100.0 - 0.46));
      }
}

PwArrangement
pw_arrangement_choose (const PwStageContent *content, PwPoint size)
{
  static const double font_sizes[] = { 24, 21, 19, 17, 15, 14, 13, 12, 11 };
  Search self = { content, size, .cost = INFINITY };

  if (content->table == NULL) {
    try_pattern (&self, &patterns[0], (PwPoint){ 0 });
    return self.best;
  }

  for (guint i = 0; i < G_N_ELEMENTS (patterns); i++) {
    for (guint k = 0; k < G_N_ELEMENTS (font_sizes); k++) {
      PwPoint table = pw_table_shape_measure (content->table, font_sizes[k]);

      if (font_sizes[k] <= LARGE_ENOUGH_CELL + 2 || content->table->is_main)
        try_pattern (&self, &patterns[i], (PwPoint){ MAX (table.x, NARROWEST_TABLE), table.y });
    }
    if (!is_small (content->table))
      try_pattern (&self, &patterns[i], USEFUL_TABLE_SIZE);
  }
  return self.best;
}
