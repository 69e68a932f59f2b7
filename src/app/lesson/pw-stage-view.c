#include "pw-stage-view-private.h"

#include <adwaita.h>

#include "pw-settings.h"

/* A stage that is larger than this is drawn larger, though by less, so that it also holds more. */
#define USUAL_SIZE ((PwPoint){ 1366, 690 })
#define GROWTH 0.6
#define PRESENTED_MAGNIFICATION 1.1 /* On top of the whole ratio of sizes. */
#define USUAL_DPI (96.0 * 1024)
#define LEAST_SIZE 240

G_DEFINE_FINAL_TYPE (PwStageView, pw_stage_view, GTK_TYPE_WIDGET)

static void
forget_picture (PwStageView *self)
{
  g_clear_pointer (&self->renderer, pw_scene_renderer_free);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_forget_stage (PwStageView *self)
{
  g_clear_pointer (&self->stage, pw_stage_free);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* The desktop's setting for large text counts too. */
static double
choose_magnification (PwStageView *self, PwPoint size)
{
  double ratio = MAX (MIN (size.x / USUAL_SIZE.x, size.y / USUAL_SIZE.y), 1);
  int dpi;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-xft-dpi", &dpi, NULL);
  return fmax (self->presenting ? PRESENTED_MAGNIFICATION * ratio : pow (ratio, GROWTH),
               dpi / USUAL_DPI);
}

const PwStage *
pw_stage_view_get_stage (PwStageView *self)
{
  PwPoint size = self->size;

  if (self->stage != NULL || self->step == NULL || size.x < 1 || size.y < 1)
    return self->stage;

  self->frame.magnification = choose_magnification (self, size);
  pw_composer_set_size (self->composer, (PwPoint){ ceil (size.x / self->frame.magnification),
                                                   ceil (size.y / self->frame.magnification) });
  self->stage = pw_stage_new (self->composer, self->index, self->step);
  return self->stage;
}

static void
pw_stage_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                       int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = LEAST_SIZE;
}

static void
pw_stage_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwStageView *self = PW_STAGE_VIEW (widget);

  if (self->size.x != width || self->size.y != height) {
    self->size = (PwPoint){ width, height };
    g_clear_pointer (&self->renderer, pw_scene_renderer_free);
    g_clear_pointer (&self->stage, pw_stage_free);
  }

  PwRect cell = self->frame.has_cell_cursor
                    ? pw_stage_view_locate_cell (self, self->frame.cell_cursor)
                    : (PwRect){ 0 };

  gtk_widget_measure (GTK_WIDGET (self->cursor), GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL,
                      NULL);
  gtk_widget_size_allocate (
      GTK_WIDGET (self->cursor),
      &(GtkAllocation){ cell.x, cell.y, MAX (cell.width, 1), MAX (cell.height, 1) }, -1);
}

static void
pw_stage_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PwStageView *self = PW_STAGE_VIEW (widget);
  const PwStage *stage = pw_stage_view_get_stage (self);

  if (stage == NULL)
    return;

  self->frame.theme = pw_settings_get_theme ();
  if (self->renderer == NULL)
    self->renderer =
        pw_scene_renderer_new (self->size.x, self->size.y, gtk_widget_get_scale_factor (widget),
                               self->frame.theme->background);

  g_autoptr (PwScene) scene = pw_stage_build_scene (stage, &self->frame);

  pw_scene_renderer_snapshot (self->renderer, scene, snapshot);
}

static void
pw_stage_view_dispose (GObject *object)
{
  PwStageView *self = PW_STAGE_VIEW (object);

  if (self->cursor != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->cursor)));
  G_OBJECT_CLASS (pw_stage_view_parent_class)->dispose (object);
}

static void
pw_stage_view_finalize (GObject *object)
{
  PwStageView *self = PW_STAGE_VIEW (object);

  g_clear_pointer (&self->stage, pw_stage_free);
  g_clear_pointer (&self->composer, pw_composer_free);
  g_clear_pointer (&self->renderer, pw_scene_renderer_free);
  g_clear_pointer (&self->pointed, g_array_unref);
  G_OBJECT_CLASS (pw_stage_view_parent_class)->finalize (object);
}

static void
pw_stage_view_class_init (PwStageViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = pw_stage_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = pw_stage_view_finalize;
  widget_class->measure = pw_stage_view_measure;
  widget_class->size_allocate = pw_stage_view_size_allocate;
  widget_class->snapshot = pw_stage_view_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  pw_stage_view_class_init_input (widget_class);
}

static void
pw_stage_view_init (PwStageView *self)
{
  self->frame.magnification = 1;
  self->cursor = g_object_new (PW_TYPE_TABLE_CURSOR, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->cursor), GTK_WIDGET (self));
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  pw_stage_view_init_input (self);

  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (forget_picture), NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (forget_picture),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_settings_get_default (), "notify::gtk-xft-dpi",
                           G_CALLBACK (pw_stage_view_forget_stage), self, G_CONNECT_SWAPPED);
}

void
pw_stage_view_set_lesson (PwStageView *self, const PwLesson *lesson, gboolean is_variant)
{
  if (is_variant) {
    pw_composer_set_lesson (self->composer, lesson);
    return;
  }
  pw_stage_view_set_step (self, 0, NULL);
  pw_composer_free (self->composer);
  self->composer = pw_composer_new (lesson, self->size);
}

void
pw_stage_view_set_step (PwStageView *self, guint index, const PwStep *step)
{
  pw_stage_view_forget_stage (self);
  self->index = index;
  self->step = step;
  self->cell_under_pointer = NULL;
  pw_stage_view_set_pointed (self, NULL);
  pw_table_cursor_set_table (self->cursor, step != NULL ? step->table : NULL);
}

void
pw_stage_view_set_time (PwStageView *self, double t)
{
  self->frame.t = t;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_set_presenting (PwStageView *self, gboolean presenting)
{
  self->presenting = presenting;
  pw_stage_view_forget_stage (self);
}

void
pw_stage_view_set_practising (PwStageView *self, gboolean practising)
{
  pw_composer_set_practising (self->composer, practising);
  pw_stage_view_forget_stage (self);
}

void
pw_stage_view_set_pointed (PwStageView *self, GArray *refs)
{
  g_clear_pointer (&self->pointed, g_array_unref);
  self->frame.pointed = self->pointed = refs != NULL ? g_array_ref (refs) : NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_set_cursor (PwStageView *self, PwRef state)
{
  self->frame.cursor = state;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
pw_stage_view_reset_zoom (PwStageView *self)
{
  memset (self->frame.zooms, 0, sizeof self->frame.zooms);
  self->frame.table_scroll = (PwPoint){ 0 };
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static PwRect
to_pixels (PwStageView *self, PwRect r)
{
  double scale = self->frame.magnification;

  return (PwRect){ r.x * scale, r.y * scale, r.width * scale, r.height * scale };
}

PwRect
pw_stage_view_locate (PwStageView *self, PwRef item)
{
  const PwStage *stage = pw_stage_view_get_stage (self);

  return stage != NULL ? to_pixels (self, pw_stage_locate (stage, &self->frame, item))
                       : (PwRect){ 0 };
}

PwRect
pw_stage_view_locate_cell (PwStageView *self, PwCellPlace place)
{
  const PwStage *stage = pw_stage_view_get_stage (self);

  return stage != NULL ? to_pixels (self, pw_stage_locate_cell (stage, &self->frame, place))
                       : (PwRect){ 0 };
}
