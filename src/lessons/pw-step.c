#include "pw-step-builder.h"

#include "pw-geometry.h"

#define DEFAULT_SECONDS 1.5

static void
clear_cue (gpointer data)
{
  PwCue *cue = data;

  g_free (cue->text);
  g_clear_pointer (&cue->sources, g_array_unref);
}

static void
clear_witness (gpointer data)
{
  g_free (((PwWitness *) data)->word);
}

PwStep *
pw_step_new (void)
{
  PwStep *self = g_new0 (PwStep, 1);

  self->heading = g_strdup ("");
  self->sentence = g_strdup ("");
  self->duration = DEFAULT_SECONDS;
  self->cues = g_array_new (FALSE, FALSE, sizeof (PwCue));
  g_array_set_clear_func (self->cues, clear_cue);
  self->witnesses = g_array_new (FALSE, FALSE, sizeof (PwWitness));
  g_array_set_clear_func (self->witnesses, clear_witness);
  return self;
}

void
pw_step_free (PwStep *self)
{
  if (self == NULL)
    return;

  for (guint i = 0; i < self->n_panes; i++) {
    g_free (self->panes[i].title);
    pw_diagram_free (self->panes[i].before);
    pw_diagram_free (self->panes[i].after);
  }
  g_free (self->heading);
  g_free (self->sentence);
  g_array_unref (self->cues);
  pw_table_free (self->table);
  g_free (self->list_title);
  g_strfreev (self->list);
  g_clear_pointer (&self->key, g_ref_string_release);
  g_free (self->tape);
  g_array_unref (self->witnesses);
  g_free (self);
}

static int
compare_starts (gconstpointer first, gconstpointer second)
{
  const PwCue *a = first, *b = second;

  return (a->start > b->start) - (a->start < b->start);
}

static PwRect
find_item_bounds (const PwDiagram *diagram, PwId id)
{
  const PwState *state = pw_diagram_get_state (diagram, id);
  const PwEdge *edge = pw_diagram_get_edge (diagram, id);

  if (edge == NULL)
    return state != NULL ? pw_state_get_bounds (state) : (PwRect){ 0 };

  PwEdgeShape shape = pw_diagram_get_edge_shape (diagram, edge);
  PwRect ends = pw_rect_union (pw_state_get_bounds (pw_diagram_get_state (diagram, edge->from)),
                               pw_state_get_bounds (pw_diagram_get_state (diagram, edge->to)));

  return pw_rect_union (ends, pw_rect_union (pw_curve_bounds (&shape.curve), shape.label));
}

static void
widen_focus (const PwStep *self, PwRef item, PwRect *focus)
{
  const PwPane *pane = &self->panes[item.pane];

  focus[item.pane] = pw_rect_union (focus[item.pane], find_item_bounds (pane->before, item.id));
  focus[item.pane] = pw_rect_union (focus[item.pane], find_item_bounds (pane->after, item.id));
}

/* Whether the camera must keep the cue's item in view. Dimmed items and unchanged groups need not
 * be. */
static gboolean
needs_focus (const PwCue *cue)
{
  if (cue->kind == PW_CUE_LIGHT)
    return cue->tone != PW_TONE_NONE;
  if (cue->kind == PW_CUE_GROUP)
    return cue->end > 0;
  return cue->kind != PW_CUE_READ && cue->kind != PW_CUE_DIM;
}

void
pw_step_finish (PwStep *self)
{
  PwRect focus[PW_MAX_PANES] = { 0 };

  g_array_sort (self->cues, compare_starts);
  for (guint i = 0; i < self->cues->len; i++) {
    const PwCue *cue = &g_array_index (self->cues, PwCue, i);

    if (!needs_focus (cue))
      continue;
    widen_focus (self, cue->item, focus);
    for (guint k = 0; cue->sources != NULL && k < cue->sources->len; k++)
      widen_focus (self, g_array_index (cue->sources, PwRef, k), focus);
  }
  for (guint i = 0; i < self->n_panes; i++) {
    PwPane *pane = &self->panes[i];

    if (pw_rect_is_empty (pane->focus))
      pane->focus = focus[i];
    pane->extent_before = pane->extent;
    pane->focus_before = pane->focus;
  }
}

void
pw_step_set_heading (PwStep *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_free (self->heading);
  self->heading = g_strdup_vprintf (format, arguments);
  va_end (arguments);
}

void
pw_step_say (PwStep *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *said = self->sentence;
  g_autofree char *more = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  self->sentence = g_strconcat (said, *said != '\0' ? " " : "", more, NULL);
}

PwPane *
pw_step_add_pane (PwStep *self, const char *title, const PwDiagram *before, const PwDiagram *after)
{
  g_assert (self->n_panes < PW_MAX_PANES);

  PwPane *pane = &self->panes[self->n_panes++];

  pane->title = g_strdup (title);
  pane->before = pw_diagram_copy (before);
  pane->after = pw_diagram_copy (after != NULL ? after : before);
  pane->extent = pw_diagram_get_bounds (before);
  if (after != NULL)
    pane->extent = pw_rect_union (pane->extent, pw_diagram_get_bounds (after));
  return pane;
}

PwCue *
pw_step_add_cue (PwStep *self, PwCueKind kind, PwRef item, double start, double end)
{
  PwCue cue = { .kind = kind, .start = start, .end = end, .item = item };

  g_array_append_val (self->cues, cue);
  return &g_array_index (self->cues, PwCue, self->cues->len - 1);
}

PwCue *
pw_step_light (PwStep *self, PwRef item, PwTone tone, double start, double end)
{
  PwCue *cue = pw_step_add_cue (self, PW_CUE_LIGHT, item, start, end);

  cue->tone = tone;
  return cue;
}

PwCue *
pw_step_travel (PwStep *self, PwRef edge, PwTone tone, const char *text, double start, double end)
{
  pw_step_light (self, edge, tone, start, (start + end) / 2);

  PwCue *cue = pw_step_add_cue (self, PW_CUE_TOKEN, edge, start, end);

  cue->tone = tone;
  cue->text = g_strdup (text);
  return cue;
}

static void
append_ref (GArray **refs, PwRef ref)
{
  if (*refs == NULL)
    *refs = g_array_new (FALSE, FALSE, sizeof (PwRef));
  g_array_append_val (*refs, ref);
}

void
pw_cue_add_source (PwCue *self, PwRef source)
{
  append_ref (&self->sources, source);
}

void
pw_step_set_seconds (PwStep *self, double duration)
{
  self->duration = duration;
  for (guint i = 0; i < self->cues->len; i++) {
    PwCue *cue = &g_array_index (self->cues, PwCue, i);

    cue->start = MIN (cue->start / duration, 1);
    cue->end = MIN (cue->end / duration, 1);
  }
}

void
pw_step_set_list (PwStep *self, const char *title)
{
  g_free (self->list_title);
  g_strfreev (self->list);
  self->list_title = g_strdup (title);
  self->list = g_new0 (char *, 1);
}

void
pw_step_add_to_list (PwStep *self, const char *format, ...)
{
  guint length = g_strv_length (self->list);
  va_list arguments;

  self->list = g_renew (char *, self->list, length + 2);
  va_start (arguments, format);
  self->list[length] = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  self->list[length + 1] = NULL;
}

void
pw_step_add_witness (PwStep *self, const char *word, PwId first, PwId second)
{
  PwWitness witness = { g_strdup (word), { first, second } };

  g_array_append_val (self->witnesses, witness);
}

PwTable *
pw_table_new (const char *title, guint n_rows, guint n_columns, guint n_heading_columns)
{
  PwTable *self = g_new (PwTable, 1);
  gsize n_cells = (gsize) n_rows * n_columns;

  *self =
      (PwTable){ g_strdup (title), n_rows, n_columns, n_heading_columns, g_new (PwCell, n_cells) };
  for (gsize i = 0; i < n_cells; i++)
    self->cells[i] = (PwCell){ .step = G_MAXUINT };
  return self;
}

void
pw_table_free (PwTable *self)
{
  if (self == NULL)
    return;

  for (gsize i = 0; i < (gsize) self->n_rows * self->n_columns; i++) {
    g_free (self->cells[i].text);
    g_free (self->cells[i].detail);
    g_clear_pointer (&self->cells[i].refs, g_array_unref);
  }
  g_free (self->cells);
  g_free (self->title);
  g_free (self);
}

PwCell *
pw_table_set (PwTable *self, guint row, guint column, const char *text)
{
  PwCell *cell = pw_table_cell (self, row, column);

  g_free (cell->text);
  cell->text = g_strdup (text);
  return cell;
}

void
pw_cell_add_ref (PwCell *self, PwRef ref)
{
  append_ref (&self->refs, ref);
}
