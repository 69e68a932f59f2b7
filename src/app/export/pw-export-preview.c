#include "pw-export-preview.h"

#include "pw-paint.h"

#define LARGEST_SCALE 1.5
#define CHECKER 8
#define MOST_CODE 12000 /* Bytes. */

/* Paints the checkerboard that shows a transparent background. */
static void
paint_checkers (cairo_t *cr, int width, int height, int size)
{
  cairo_set_source_rgb (cr, 0.9, 0.9, 0.9);
  for (int y = 0; y < height; y += size)
    for (int x = y % (2 * size); x < width; x += 2 * size)
      cairo_rectangle (cr, x, y, size, size);
  cairo_fill (cr);
}

static GdkTexture *
paint_picture (const PwScene *scene, PwRect area, double scale, int checker)
{
  int width = (int) ceil (area.width * scale), height = (int) ceil (area.height * scale);
  gsize stride = cairo_format_stride_for_width (CAIRO_FORMAT_ARGB32, width);
  guint8 *pixels = memset (g_malloc (stride * height), 0xFF, stride * height);
  cairo_surface_t *surface = cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32,
                                                                  width, height, (int) stride);
  cairo_t *cr = cairo_create (surface);

  if (checker > 0)
    paint_checkers (cr, width, height, checker);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -area.x, -area.y);
  pw_scene_paint (scene, cr, PW_PAINT_SCREEN);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);

  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, stride * height);
  return gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

static char *
write_code (const PwExportFormat *format, const PwDiagram *diagram, PwExportOptions options)
{
  options.fragment = TRUE;

  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = pw_export_write_diagram (format, diagram, &options, NULL, &error);

  if (bytes == NULL)
    return g_strdup (error->message);

  gsize size;
  const char *text = g_bytes_get_data (bytes, &size);
  GString *code = g_string_new_len (text, (gssize) MIN (size, MOST_CODE));

  if (size > MOST_CODE) {
    const char *last_break = strrchr (code->str, '\n');

    g_string_truncate (code, last_break != NULL ? last_break + 1 - code->str : 0);
    g_string_append (code, "…");
  }
  return g_string_free (code, FALSE);
}

PwExportPreview *
pw_export_preview_new (PwExportTask *task, PwPoint room, int density)
{
  PwExportPreview *self = g_new0 (PwExportPreview, 1);
  const PwDiagram *diagram = pw_export_task_get_diagram (task);

  if (task->format->write_picture == NULL) {
    self->code = write_code (task->format, diagram, task->options);
    return self;
  }

  g_autoptr (PwScene) scene = pw_export_build_scene (diagram, &task->options);

  self->area = pw_export_get_area (scene);

  double scale = fmin (MIN (room.x / self->area.width, room.y / self->area.height), LARGEST_SCALE);

  self->picture = paint_picture (scene, self->area, scale * density,
                                 task->options.transparent ? CHECKER * density : 0);
  return self;
}

void
pw_export_preview_free (gpointer data)
{
  PwExportPreview *self = data;

  g_clear_object (&self->picture);
  g_free (self->code);
  g_free (self);
}
