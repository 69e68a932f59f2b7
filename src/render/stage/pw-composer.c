#include "pw-stage-private.h"

#define MOST_SAMPLED_STEPS 48
/* For each of the widths below: those of the samples that need most room. */
#define MOST_KEPT_TEXTS 2
#define REPLY_HEIGHT 42.0
#define MARKS_WIDTH 2.2 /* Of → and ∗ before a name, in font sizes. */

static const double sampled_widths[] = { 400, 700, 1100 };

typedef struct {
  guint first, last; /* Steps. */
  PwStageContent content;
  PwTableShape *asked; /* Of a question whose own table needs more room; or NULL. */
  PwArrangement arrangement;
  gboolean is_dragged, is_composed;
  PwComposition composition;
} Part;

struct PwComposer {
  PwLesson *lesson;
  PwPoint size;
  gboolean practising;
  GPtrArray *parts;
};

static void
forget_composition (Part *part)
{
  for (guint i = 0; i < PW_MAX_PANES; i++)
    pw_pane_fit_clear (&part->composition.fits[i]);
  part->is_composed = FALSE;
}

static void
free_part (gpointer data)
{
  Part *part = data;

  forget_composition (part);
  for (guint i = 0; i < PW_MAX_PANES; i++)
    for (guint k = 0; k < PW_MAX_LAYOUTS; k++)
      pw_pane_shape_free (part->content.panes[i][k]);
  pw_table_shape_free (part->content.table);
  pw_table_shape_free (part->asked);
  g_ptr_array_unref (part->content.texts);
  g_free (part);
}

PwComposer *
pw_composer_new (const PwLesson *lesson, PwPoint size)
{
  PwComposer *self = g_new (PwComposer, 1);

  *self = (PwComposer){ pw_lesson_ref (lesson), size, FALSE,
                        g_ptr_array_new_with_free_func (free_part) };
  return self;
}

void
pw_composer_free (PwComposer *self)
{
  if (self == NULL)
    return;
  g_ptr_array_unref (self->parts);
  pw_lesson_free (self->lesson);
  g_free (self);
}

const PwLesson *
pw_composer_get_lesson (const PwComposer *self)
{
  return self->lesson;
}

static void
forget_compositions (PwComposer *self)
{
  for (guint i = 0; i < self->parts->len; i++)
    forget_composition (self->parts->pdata[i]);
}

void
pw_composer_set_size (PwComposer *self, PwPoint size)
{
  if (size.x != self->size.x || size.y != self->size.y)
    forget_compositions (self);
  self->size = size;
}

void
pw_composer_set_practising (PwComposer *self, gboolean practising)
{
  if (practising != self->practising)
    forget_compositions (self);
  self->practising = practising;
}

/* The first steps, which define the terms, and others evenly up to the last. */
static GPtrArray *
sample_steps (const PwLesson *lesson, guint first, guint last)
{
  GPtrArray *steps = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_step_free);
  guint n = MIN (last - first + 1, MOST_SAMPLED_STEPS), half = n / 2;

  for (guint i = 0; i < n; i++)
    g_ptr_array_add (steps, pw_lesson_build_outline (
                                lesson, i <= half ? first + i
                                                  : last - (last - first - half) * (n - 1 - i) /
                                                               (n - 1 - half)));
  return steps;
}

static void
measure_panes (PwStageContent *content, const GPtrArray *steps)
{
  const PwStep *last = steps->pdata[steps->len - 1];

  content->n_panes = last->n_panes;
  for (guint pane = 0; pane < last->n_panes; pane++) {
    PwDiagram *const *layouts = last->panes[pane].layouts;
    PwRect extent = { 0 };

    for (guint i = 0; i < steps->len; i++)
      extent = pw_rect_union (extent, ((const PwStep *) steps->pdata[i])->panes[pane].extent);
    for (guint k = 0; k < PW_MAX_LAYOUTS && (k == 0 || layouts[k] != NULL); k++)
      content->panes[pane][k] = pw_pane_shape_new (layouts[k], extent);
  }
}

/* Moves the steps with the tallest texts from `steps` to the content. */
static void
keep_tallest_texts (PwStageContent *content, GPtrArray *steps)
{
  content->texts = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_step_free);
  for (guint w = 0; w < G_N_ELEMENTS (sampled_widths); w++)
    for (guint kept = 0; kept < MOST_KEPT_TEXTS && steps->len > 0; kept++) {
      guint tallest = 0;
      double most = 0;

      for (guint i = 0; i < steps->len; i++) {
        double height =
            pw_stage_measure_text (steps->pdata[i], sampled_widths[w], PW_STAGE_TEXT_SIZE);

        if (height > most) {
          most = height;
          tallest = i;
        }
      }
      g_ptr_array_add (content->texts, g_ptr_array_steal_index (steps, tallest));
    }
}

/* The table is at its largest at the end of its part. */
static PwTableShape *
measure_table (const PwLesson *lesson, guint last)
{
  g_autoptr (PwStep) step = pw_lesson_build_step (lesson, last);

  return step->table != NULL ? pw_table_shape_new (step->table, NULL) : NULL;
}

static Part *
get_part (PwComposer *self, guint index)
{
  for (guint i = 0; i < self->parts->len; i++) {
    Part *part = self->parts->pdata[i];

    if (part->first <= index && index <= part->last)
      return part;
  }

  Part *part = g_new0 (Part, 1);

  pw_lesson_find_part (self->lesson, index, &part->first, &part->last);

  g_autoptr (GPtrArray) steps = sample_steps (self->lesson, part->first, part->last);

  measure_panes (&part->content, steps);
  keep_tallest_texts (&part->content, steps);
  part->content.table = measure_table (self->lesson, part->last);
  g_ptr_array_add (self->parts, part);
  return part;
}

static void
compose (const PwComposer *self, Part *part)
{
  PwComposition *composition = &part->composition;
  PwStageContent content = part->content;

  content.spare_text_height = self->practising ? REPLY_HEIGHT : 0;
  if (part->asked != NULL)
    content.table = part->asked;
  if (!part->is_dragged)
    part->arrangement = pw_arrangement_choose (&content, self->size);

  *composition = (PwComposition){ self->size, part->content.n_panes,
                                  pw_arrangement_get_regions (&part->arrangement, self->size),
                                  part->content.table };
  for (guint pane = 0; pane < composition->n_panes; pane++) {
    PwRect area = pw_regions_get_pane (&composition->regions, pane, composition->n_panes);
    PwRect room = pw_pane_get_room (area);

    composition->fits[pane] =
        pw_pane_fit_new (pw_stage_content_choose_layout (&part->content, pane, area),
                         (PwPoint){ room.width, room.height });
  }
  part->is_composed = TRUE;
}

const PwComposition *
pw_composer_compose (PwComposer *self, guint index)
{
  Part *part = get_part (self, index);

  if (!part->is_composed)
    compose (self, part);
  return &part->composition;
}

/* The empty cells of a question's table are given the width of its rows' names, which will fill
 * them, so that the stage does not shift from answer to answer. */
void
pw_composer_make_room (PwComposer *self, guint index, const PwStep *step)
{
  Part *part = get_part (self, index);
  gboolean has_own_table = step->is_question && step->table != NULL && step->table->stands_alone;

  if (!has_own_table && part->asked != NULL) {
    g_clear_pointer (&part->asked, pw_table_shape_free);
    forget_composition (part);
  }
  if (!has_own_table || part->asked != NULL)
    return;

  g_autoptr (PwTableShape) shape = pw_table_shape_new (step->table, NULL);
  PwRect area = pw_composer_compose (self, index)->regions.blocks[PW_BLOCK_TABLE];

  for (guint column = step->table->n_heading_columns; column < shape->n_columns; column++)
    shape->widths[column] = MAX (shape->widths[column], shape->widths[0]);
  shape->widths[0] += MARKS_WIDTH;
  if (pw_table_shape_fit (shape, (PwPoint){ area.width, area.height }) < PW_SMALLEST_LIT_TEXT) {
    part->asked = g_steal_pointer (&shape);
    forget_composition (part);
  }
}

void
pw_composer_drag_divider (PwComposer *self, guint index, guint divider, PwPoint point)
{
  Part *part = get_part (self, index);

  if (divider >= pw_composer_compose (self, index)->regions.n_dividers)
    return;
  pw_arrangement_drag (&part->arrangement, self->size, divider, point);
  part->is_dragged = TRUE;
  forget_composition (part);
}

void
pw_composer_reset_dividers (PwComposer *self, guint index)
{
  Part *part = get_part (self, index);

  part->is_dragged = FALSE;
  forget_composition (part);
}

void
pw_composer_set_lesson (PwComposer *self, const PwLesson *lesson)
{
  if (lesson == self->lesson)
    return;

  g_autoptr (PwLesson) old = self->lesson;
  guint n_old = pw_lesson_get_n_steps (old), n_new = pw_lesson_get_n_steps (lesson);

  /* Variants differ in the length of one part, so each part keeps its distance from one end. */
  self->lesson = pw_lesson_ref (lesson);
  for (guint i = self->parts->len; i-- > 0;) {
    Part *part = self->parts->pdata[i];
    guint first, last;

    pw_lesson_find_part (lesson, MIN (part->first, n_new - 1), &first, &last);
    if (first == part->first && (last == part->last || n_new - last == n_old - part->last))
      part->last = last;
    else
      g_ptr_array_remove_index (self->parts, i);
  }
}
