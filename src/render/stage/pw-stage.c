#include "pw-stage-private.h"

#define TITLE_FONT_SIZE 13.0
#define TITLE_MARGIN 14.0
#define CLOSE_BUTTON_ROOM 40.0 /* The window's button for leaving is in the top right corner. */
#define CLOSEST_SCALE 3.0
#define PICK_SLACK 5.0
#define PIXELS_PER_CELL 24.0 /* Of scrolling. */
#define OVERVIEW_SIZE ((PwPoint){ 120, 80 })
#define MOST_OVERVIEW_EDGES 150

gboolean
pw_refs_contain (const GArray *refs, PwRef ref)
{
  for (guint i = 0; refs != NULL && i < refs->len; i++)
    if (g_array_index (refs, PwRef, i).id == ref.id &&
        g_array_index (refs, PwRef, i).pane == ref.pane)
      return TRUE;
  return FALSE;
}

/* A text that is longer than the composer planned for is set smaller, and if that is not enough its
 * area grows upward over what is there. */
static void
fit_text (PwStage *self)
{
  PwRect *area = &self->regions.blocks[PW_BLOCK_TEXT];
  double height = 0;

  for (int halves = 2 * PW_STAGE_TEXT_SIZE; halves >= 2 * PW_SMALLEST_LIT_TEXT; halves--) {
    self->text_size = halves / 2.0;
    height = pw_stage_measure_text (self->step, area->width, self->text_size);
    if (height <= area->height + 1)
      return;
  }

  double growth = MIN (height - area->height, area->y);

  area->y -= growth;
  area->height += growth;
}

PwStage *
pw_stage_new (PwComposer *composer, guint index, const PwStep *step)
{
  pw_composer_make_room (composer, index, step);

  PwStage *self = g_new0 (PwStage, 1);
  const PwComposition *composition = pw_composer_compose (composer, index);

  self->step = step;
  self->notation = *pw_lesson_get_notation (pw_composer_get_lesson (composer));
  self->size = composition->size;
  self->regions = composition->regions;
  if (step->table != NULL && composition->table != NULL)
    self->table =
        pw_table_layout_new (step->table, composition->table, self->regions.blocks[PW_BLOCK_TABLE]);
  fit_text (self);
  for (guint i = 0; i < step->n_panes; i++)
    pw_stage_init_pane (self, composer, index, i);
  self->balloons = pw_stage_place_balloons (self);
  return self;
}

void
pw_stage_free (PwStage *self)
{
  if (self == NULL)
    return;
  for (guint i = 0; i < self->step->n_panes; i++)
    pw_pane_animation_clear (&self->panes[i].animation);
  pw_table_layout_free (self->table);
  g_array_unref (self->balloons);
  g_free (self);
}

static void
find_views (const PwStage *self, const PwFrame *frame, PwPaneView *views)
{
  for (guint i = 0; i < self->step->n_panes; i++) {
    double zoom = exp2 (frame->zooms[i].doublings);

    views[i] = pw_stage_get_view (self, i, frame->t);
    views[i].scale *= zoom;
    views[i].offset = pw_point_add (pw_point_scale (views[i].offset, zoom), frame->zooms[i].shift);
  }
}

static PwTableFrame
get_table_frame (const PwFrame *frame)
{
  return (PwTableFrame){ frame->t, frame->table_scroll, frame->pointed, frame->has_cell_cursor,
                         frame->cell_cursor };
}

/* Zooming stops when the diagram is small or its states are huge, and panning before it is out of
 * sight. */
static void
zoom_view (PwPaneZoom *zoom, const PwPaneView *view, PwRect extent, PwPoint point, double doublings,
           PwPoint pan)
{
  PwRect shown = pw_pane_view_map (view, extent);
  PwPoint middle = pw_rect_centre (view->area);
  double out = log2 (MAX (shown.width / view->area.width, shown.height / view->area.height));
  double change = CLAMP (doublings, MIN (-1 - out, 0), MAX (log2 (CLOSEST_SCALE / view->scale), 0));

  pan.x = CLAMP (pan.x, MIN (middle.x - shown.x - shown.width, 0), MAX (middle.x - shown.x, 0));
  pan.y = CLAMP (pan.y, MIN (middle.y - shown.y - shown.height, 0), MAX (middle.y - shown.y, 0));
  zoom->doublings += change;
  zoom->shift = pw_point_add (pw_point_lerp (point, zoom->shift, exp2 (change)), pan);
}

void
pw_stage_zoom_pane (const PwStage *self, PwFrame *frame, PwPoint point, double doublings,
                    PwPoint pan)
{
  PwPaneView views[PW_MAX_PANES];
  PwTableFrame table = get_table_frame (frame);

  if (self->table != NULL && pw_rect_contains (self->regions.blocks[PW_BLOCK_TABLE], point)) {
    pw_table_layout_scroll (self->table, &table, pw_point_scale (pan, -1 / PIXELS_PER_CELL));
    frame->table_scroll = table.scroll;
    return;
  }

  find_views (self, frame, views);
  for (guint i = 0; i < self->step->n_panes; i++)
    if (pw_rect_contains (views[i].area, point))
      zoom_view (&frame->zooms[i], &views[i], self->panes[i].extent, point, doublings, pan);
}

/* Text in the row of an area's title, `indent` from its start. Returns its width. */
static double
add_to_title_row (const PwPen *pen, const char *text, PwRect area, double indent, PwTextStyle style)
{
  g_autofree char *shown =
      pw_font_shorten (text, &style, area.width - indent - TITLE_MARGIN - CLOSE_BUTTON_ROOM);
  PwPoint at = { area.x + TITLE_MARGIN + indent, area.y + PW_TITLE_HEIGHT / 2 + 1 };
  double width = pw_font_measure (shown, &style);

  pw_scene_add_box (pen->scene, (PwRect){ at.x - 7, at.y - 11, width + 14, 22 }, 6,
                    &(PwPaint){ .fill = pen->theme->background });
  pw_scene_add_text (pen->scene, shown, at, &style);
  return width;
}

double
pw_stage_add_title (const PwPen *pen, const char *title, PwRect area)
{
  if (title == NULL)
    return 0;
  return add_to_title_row (
      pen, title, area, 0,
      (PwTextStyle){ TITLE_FONT_SIZE, pen->theme->muted, PW_ALIGN_LEFT, TRUE });
}

/* What the first state that is pointed at stands for, if it is in this pane and has a caption. */
static void
add_meaning (const PwStage *self, guint pane, const PwFrame *frame, PwRect area, double indent,
             const PwPen *pen)
{
  const PwRef *first = frame->pointed != NULL && frame->pointed->len > 0
                           ? &g_array_index (frame->pointed, PwRef, 0)
                           : NULL;
  const PwTable *table = self->step->table;
  const char *meaning = first != NULL && first->pane == pane && table != NULL
                            ? pw_table_find_meaning (table, *first)
                            : NULL;

  if (meaning != NULL)
    add_to_title_row (pen, meaning, area, indent,
                      (PwTextStyle){ TITLE_FONT_SIZE + 1, pen->theme->ink, PW_ALIGN_LEFT });
}

/* The whole diagram, small and with no text, with a frame round the part that is in view. */
static void
add_overview (const PwStagePane *pane, const PwPaneView *view, const PwPen *pen)
{
  const PwDiagram *diagram = pane->animation.after;
  PwRect seen = pw_pane_view_unmap (view, view->area), all = pw_rect_union (pane->extent, seen);
  double scale = MIN (MIN (OVERVIEW_SIZE.x, view->area.width / 4) / all.width,
                      MIN (OVERVIEW_SIZE.y, view->area.height / 4) / all.height);
  PwRect box = { view->area.x + 12, view->area.y + view->area.height - 12 - all.height * scale,
                 all.width * scale, all.height * scale };
  PwPaneView small = { box, { box.x - all.x * scale, box.y - all.y * scale }, scale };
  const PwTheme *theme = pen->theme;

  pw_scene_add_box (pen->scene, pw_rect_grow (box, 5), 5,
                    &(PwPaint){ theme->background, theme->rule, 1 });
  pw_scene_push (pen->scene, &(PwGroup){ small.offset, scale, 1 });
  for (guint i = 0;
       pw_diagram_n_edges (diagram) <= MOST_OVERVIEW_EDGES && i < pw_diagram_n_edges (diagram);
       i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    pw_scene_add_line (pen->scene, pw_diagram_get_state (diagram, edge->from)->position,
                       pw_diagram_get_state (diagram, edge->to)->position,
                       &(PwPaint){ .stroke = theme->rule, .width = 1 / scale });
  }
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    pw_scene_add_circle (pen->scene, pw_diagram_state_at (diagram, i)->position,
                         MAX (PW_STATE_RADIUS, 1.2 / scale), &(PwPaint){ .fill = theme->muted });
  pw_scene_pop (pen->scene);
  pw_scene_add_box (pen->scene, pw_pane_view_map (&small, seen), 2,
                    &(PwPaint){ pw_color_fade (theme->ink, 0.06), theme->ink, 1 });
}

static void
add_pane (const PwStage *self, guint pane, const PwFrame *frame, const PwPaneView *view,
          const PwPen *pen)
{
  PwPen inner = { pen->scene, pen->theme, pen->notation, view->scale, TRUE };

  pw_scene_push (pen->scene, &(PwGroup){ view->offset, view->scale, 1, view->area });
  pw_stage_add_diagram (&(PwPanePainter){ self->step, pane, &self->panes[pane].animation,
                                          self->balloons, frame,
                                          pw_pane_view_unmap (view, view->area), &inner });
  pw_scene_pop (pen->scene);
  add_meaning (self, pane, frame, view->area,
               pw_stage_add_title (pen, self->step->panes[pane].title, view->area) + 18, pen);
  if (!self->panes[pane].shows_all && view->area.width > 1 && view->area.height > 1)
    add_overview (&self->panes[pane], view, pen);
}

static gboolean
is_gliding (const PwStage *self, const PwPaneView *views)
{
  for (guint i = 0; i < self->step->n_panes; i++) {
    PwRect rest = self->panes[i].cameras[2].area;

    if (fabs (views[i].area.width - rest.width) + fabs (views[i].area.height - rest.height) > 0.01)
      return TRUE;
  }
  return FALSE;
}

PwScene *
pw_stage_build_scene (const PwStage *self, const PwFrame *frame)
{
  const PwTheme *theme = frame->theme;
  PwPen pen = { pw_scene_new (), theme, &self->notation };
  PwRect text = self->regions.blocks[PW_BLOCK_TEXT], table = self->regions.blocks[PW_BLOCK_TABLE];
  PwTableFrame table_frame = get_table_frame (frame);
  PwPaneView views[PW_MAX_PANES] = { 0 };

  find_views (self, frame, views);
  pw_scene_push (
      pen.scene,
      &(PwGroup){ .scale = frame->magnification > 0 ? frame->magnification : 1, .opacity = 1 });
  pw_stage_add_gatherings (self, views, frame, &pen);
  for (guint i = 0; i < self->step->n_panes; i++)
    add_pane (self, i, frame, &views[i], &pen);

  /* A pane that is on its way to a new area passes behind the table. */
  if (is_gliding (self, views))
    pw_scene_add_box (pen.scene, table, 0, &(PwPaint){ .fill = theme->background });
  if (self->table != NULL) {
    pw_scene_push (pen.scene, &(PwGroup){ .scale = 1, .opacity = 1, .clip = table });
    pw_table_layout_add (self->table, &table_frame, &pen);
    pw_scene_pop (pen.scene);
  }
  for (guint i = 0; i < self->regions.n_dividers; i++)
    pw_scene_add_box (pen.scene, self->regions.dividers[i], 0, &(PwPaint){ .fill = theme->rule });

  pw_scene_add_box (
      pen.scene,
      (PwRect){ text.x + (text.x > 0), text.y + 1, text.width - (text.x > 0), text.height - 1 }, 0,
      &(PwPaint){ .fill = pw_color_mix (theme->background, theme->state_fill, 0.55) });
  pw_stage_add_text (self->step, frame->t, text, self->text_size, &pen);
  pw_scene_pop (pen.scene);
  return pen.scene;
}

void
pw_stage_add_lone_pane (const PwStep *step, guint pane, const PwPen *pen)
{
  PwPaneAnimation animation;

  pw_pane_animation_init (&animation, step, pane, pw_diagram_copy (step->panes[pane].before),
                          pw_diagram_copy (step->panes[pane].after), PW_WHOLE_STEP);
  pw_stage_add_diagram (
      &(PwPanePainter){ step, pane, &animation, .frame = &(PwFrame){ .t = 1 }, .pen = pen });
  pw_pane_animation_clear (&animation);
}

PwRect
pw_stage_find_item (const PwStage *self, const PwPaneView *views, double t, PwRef item)
{
  const PwAnimatedItem *animated =
      item.pane < self->step->n_panes
          ? pw_pane_animation_find (&self->panes[item.pane].animation, item.id)
          : NULL;

  if (animated == NULL)
    return (PwRect){ 0 };
  if (animated->ends[0] != NULL)
    return pw_pane_view_map (&views[item.pane], pw_animated_item_get_shape (animated, t).label);

  PwState state = pw_animated_item_get_state (animated, t);

  return pw_pane_view_map (&views[item.pane], pw_state_get_bounds (&state));
}

PwRect
pw_stage_locate (const PwStage *self, const PwFrame *frame, PwRef item)
{
  PwPaneView views[PW_MAX_PANES] = { 0 };

  find_views (self, frame, views);
  return pw_stage_find_item (self, views, frame->t, item);
}

PwRect
pw_stage_locate_cell (const PwStage *self, const PwFrame *frame, PwCellPlace place)
{
  PwTableFrame table = get_table_frame (frame);

  return self->table != NULL ? pw_table_layout_locate (self->table, &table, place) : (PwRect){ 0 };
}

PwRect
pw_stage_locate_pane (const PwStage *self, guint pane)
{
  return self->panes[pane].cameras[2].area;
}

gboolean
pw_stage_shows_all (const PwStage *self, guint pane)
{
  return self->panes[pane].shows_all;
}

PwRef
pw_stage_pick (const PwStage *self, const PwFrame *frame, PwPoint point)
{
  PwPaneView views[PW_MAX_PANES];
  PwRef nearest = { 0, PW_NO_ID };
  double least = PICK_SLACK;

  find_views (self, frame, views);
  for (guint pane = 0; pane < self->step->n_panes; pane++) {
    const PwPaneView *view = &views[pane];
    const GPtrArray *states = self->panes[pane].animation.states;
    PwPoint inside = pw_point_scale (pw_point_sub (point, view->offset), 1 / view->scale);

    for (guint i = 0; i < states->len && pw_rect_contains (view->area, point); i++) {
      const PwAnimatedItem *animated = states->pdata[i];
      PwState state = pw_animated_item_get_state (animated, frame->t);
      double distance = pw_state_distance (&state, inside) * view->scale;

      if (animated->state[pw_animated_item_get_change (animated, frame->t) > 0.5] != NULL &&
          distance < least) {
        least = distance;
        nearest = (PwRef){ pane, animated->id };
      }
    }
  }
  return nearest;
}

gboolean
pw_stage_pick_cell (const PwStage *self, const PwFrame *frame, PwPoint point, PwCellPlace *place)
{
  PwTableFrame table = get_table_frame (frame);

  return self->table != NULL && pw_rect_contains (self->regions.blocks[PW_BLOCK_TABLE], point) &&
         pw_table_layout_pick (self->table, &table, point, place);
}

guint
pw_stage_pick_divider (const PwStage *self, PwPoint point, gboolean *is_level)
{
  for (guint i = 0; i < self->regions.n_dividers; i++)
    if (pw_rect_contains (pw_rect_grow (self->regions.dividers[i], PICK_SLACK), point)) {
      *is_level = self->regions.dividers[i].width > self->regions.dividers[i].height;
      return i;
    }
  return G_MAXUINT;
}
