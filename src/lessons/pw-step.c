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

static void
clear_span (gpointer data)
{
  g_free (((PwSpan *) data)->text);
}

static GArray *
spans_new (void)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (PwSpan));

  g_array_set_clear_func (spans, clear_span);
  return spans;
}

static void
clear_line (gpointer data)
{
  g_array_unref (((PwWorkingLine *) data)->spans);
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
  self->working = g_array_new (FALSE, FALSE, sizeof (PwWorkingLine));
  g_array_set_clear_func (self->working, clear_line);
  self->key = spans_new ();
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
    for (guint k = 0; k < PW_MAX_LAYOUTS; k++)
      pw_diagram_free (self->panes[i].layouts[k]);
  }
  g_free (self->heading);
  g_free (self->sentence);
  g_array_unref (self->cues);
  pw_table_free (self->table);
  g_array_unref (self->working);
  g_array_unref (self->key);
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

void
pw_step_finish (PwStep *self)
{
  g_array_sort (self->cues, compare_starts);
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

void
pw_pane_set_layouts (PwPane *self, const PwDiagram *first, const PwDiagram *other)
{
  self->layouts[0] = pw_diagram_copy (first);
  self->layouts[1] = other != NULL ? pw_diagram_copy (other) : NULL;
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
  pw_step_light (self, edge, tone, start, (start + end) / 2)->text = g_strdup (text);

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
  for (guint i = 0; i < self->working->len; i++) {
    PwWorkingLine *line = &g_array_index (self->working, PwWorkingLine, i);

    line->shown = MIN (line->shown / duration, 1);
  }
}

void
pw_step_begin_line (PwStep *self, double shown)
{
  PwWorkingLine line = { spans_new (), shown };

  g_array_append_val (self->working, line);
}

static void
append_span (PwStep *self, PwSpan span)
{
  g_array_append_val (g_array_index (self->working, PwWorkingLine, self->working->len - 1).spans,
                      span);
}

void
pw_step_write (PwStep *self, PwTone tone, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  append_span (self, (PwSpan){ g_strdup_vprintf (format, arguments), tone });
  va_end (arguments);
}

void
pw_step_write_group (PwStep *self, guint color, const char *text)
{
  append_span (self, (PwSpan){ g_strdup (text), PW_TONE_NONE, color });
}

void
pw_step_add_key (PwStep *self, PwTone tone, guint color, const char *meaning)
{
  PwSpan entry = { g_strdup (meaning), tone, color };

  g_array_append_val (self->key, entry);
}

char *
pw_working_line_to_text (const PwWorkingLine *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self->spans->len; i++)
    g_string_append (text, g_array_index (self->spans, PwSpan, i).text);
  return g_string_free (text, FALSE);
}

char *
pw_step_to_text (const PwStep *self)
{
  GString *text = g_string_new (self->sentence);

  for (guint i = 0; i < self->working->len; i++) {
    g_autofree char *line =
        pw_working_line_to_text (&g_array_index (self->working, PwWorkingLine, i));

    g_string_append_printf (text, "\n%s", line);
  }
  return g_string_free (text, FALSE);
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

const char *
pw_table_find_meaning (const PwTable *self, PwRef state)
{
  for (guint row = 0; row < self->n_rows; row++)
    for (guint column = 0; column < (row == 0 ? self->n_columns : self->n_heading_columns);
         column++) {
      const PwCell *cell = pw_table_cell (self, row, column);
      const PwRef *ref = cell->refs != NULL ? &g_array_index (cell->refs, PwRef, 0) : NULL;

      if (cell->detail != NULL && ref != NULL && ref->id == state.id && ref->pane == state.pane)
        return cell->detail;
    }
  return NULL;
}
