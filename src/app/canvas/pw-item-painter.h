/* Paints a list of a diagram's items, so that a large picture can be painted in batches. */
#pragma once

#include "pw-figure.h"
#include "pw-index.h"
#include "pw-view-transform.h"

typedef enum {
  PW_MARK_SELECTED = 1 << 0,
  PW_MARK_HIGHLIGHTED = 1 << 1,
  PW_MARK_UNCACHED = 1 << 2, /* Changing from frame to frame, and so kept out of cached pictures. */
  PW_MARK_OVERLAID = 1 << 3, /* Painted anew on each frame, over the cached pictures. */
} PwMark;

/* All that decides how the items look. */
typedef struct {
  PwIndex *index;
  GArray *marks; /* A byte of PwMarks for each id; it may end early. */
  const PwTheme *theme;
  PwNotation notation;
  gboolean shows_captions;
} PwItemPainter;

/* In the order in which they are painted. */
typedef enum {
  PW_PASS_EDGES,
  PW_PASS_STATES,
  PW_PASS_LABELS,
  PW_N_PASSES,
} PwPass;

PwMark pw_item_painter_get_marks (const PwItemPainter *self, PwId id);
void pw_item_painter_set_mark (PwItemPainter *self, PwId id, PwMark mark, gboolean set);

/* Paints one pass of the items on a context whose units are the view's pixels. Ids that are no
 * longer in the diagram are skipped. */
void pw_item_painter_paint (const PwItemPainter *self, cairo_t *cr, const PwViewTransform *view,
                            PwPass pass, const PwId *ids, guint n_ids);

/* Paints a scene that is in the diagram's coordinates. */
void pw_view_transform_paint (const PwViewTransform *view, const PwScene *scene, cairo_t *cr);
