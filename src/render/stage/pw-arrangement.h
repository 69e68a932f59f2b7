/* Sharing the stage between the panes, the table and the text. */
#pragma once

#include "pw-pane-fit.h"
#include "pw-table-layout.h"

#define PW_MAX_CUTS 3

typedef enum {
  PW_BLOCK_FIRST_PANE, /* Of two. */
  PW_BLOCK_LAST_PANE,
  PW_BLOCK_TABLE,
  PW_BLOCK_TEXT,
  PW_N_BLOCKS,
} PwBlock;

typedef enum {
  PW_SIDE_TOP,
  PW_SIDE_LEFT,
  PW_SIDE_BOTTOM,
  PW_SIDE_RIGHT,
} PwSide;

/* Takes a strip off one side of the block `from` and gives it to `block`. */
typedef struct {
  PwBlock from;
  PwSide side;
  PwBlock block;
  double share; /* Of the width or the height of `from`. */
} PwCut;

/* The last pane starts with the whole stage, and the cuts are made in order. Each is a divider that
 * the user can drag. */
typedef struct {
  PwCut cuts[PW_MAX_CUTS];
  guint n_cuts;
} PwArrangement;

typedef struct {
  PwRect blocks[PW_N_BLOCKS];   /* Empty for one that is not there. */
  PwRect dividers[PW_MAX_CUTS]; /* One pixel thick. */
  guint n_dividers;
} PwRegions;

/* What has to be shown. It owns nothing. */
typedef struct {
  guint n_panes;
  PwPaneShape *panes[PW_MAX_PANES][PW_MAX_LAYOUTS]; /* NULL where a pane has fewer layouts. */
  PwTableShape *table;                              /* Or NULL. */
  GPtrArray *texts;                                 /* The PwSteps whose text must fit. */
  double spare_text_height;
} PwStageContent;

/* The arrangement that draws the smallest text largest. */
PwArrangement pw_arrangement_choose (const PwStageContent *content, PwPoint size);

PwRegions pw_arrangement_get_regions (const PwArrangement *self, PwPoint size);

/* Moves a divider as near to `point` as leaves both of its sides some room. */
void pw_arrangement_drag (PwArrangement *self, PwPoint size, guint divider, PwPoint point);

PwRect pw_regions_get_pane (const PwRegions *self, guint pane, guint n_panes);

/* The part of a pane's area that its diagram may use. */
PwRect pw_pane_get_room (PwRect area);

/* The one of the pane's layouts that is most legible in `area`. Owned by the owner of `content`. */
const PwPaneShape *pw_stage_content_choose_layout (const PwStageContent *self, guint pane,
                                                   PwRect area);
