#include "pw-scene.h"

#include "pw-text.h"

#define INVISIBLE 0.004 /* Less alpha than one part in 255. */
#define BLOCK_SIZE 4096

struct PwScene {
  GArray *shapes;
  GPtrArray *blocks; /* Hold the shapes' text and points, which never move. */
  char *room;        /* What is free of the last block. */
  gsize room_left;
};

PwScene *
pw_scene_new (void)
{
  PwScene *self = g_new0 (PwScene, 1);

  self->shapes = g_array_new (FALSE, FALSE, sizeof (PwShape));
  self->blocks = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
pw_scene_free (PwScene *self)
{
  if (self == NULL)
    return;
  g_array_unref (self->shapes);
  g_ptr_array_unref (self->blocks);
  g_free (self);
}

/* A copy that lasts as long as the scene, followed by a zero byte. */
static gpointer
keep (PwScene *self, gconstpointer data, gsize size)
{
  gsize needed = (size / sizeof (double) + 1) * sizeof (double);

  if (needed > self->room_left) {
    self->room_left = MAX (needed, BLOCK_SIZE);
    self->room = g_malloc (self->room_left);
    g_ptr_array_add (self->blocks, self->room);
  }

  char *copy = memcpy (self->room, data, size);

  copy[size] = '\0';
  self->room += needed;
  self->room_left -= needed;
  return copy;
}

static void
add_painted (PwScene *self, PwShape *shape, const PwPaint *paint)
{
  if (paint->fill.alpha >= INVISIBLE && shape->kind != PW_SHAPE_CURVE)
    shape->paint.fill = paint->fill;
  if (paint->stroke.alpha >= INVISIBLE && paint->width > 0)
    shape->paint =
        (PwPaint){ shape->paint.fill, paint->stroke, paint->width, paint->dash, paint->gap };
  if (shape->paint.fill.alpha > 0 || shape->paint.stroke.alpha > 0)
    g_array_append_vals (self->shapes, shape, 1);
}

void
pw_scene_add_box (PwScene *self, PwRect box, double radius, const PwPaint *paint)
{
  double largest = MIN (box.width, box.height) / 2;

  if (largest > 0)
    add_painted (self, &(PwShape){ PW_SHAPE_BOX, .box = { box, CLAMP (radius, 0, largest) } },
                 paint);
}

void
pw_scene_add_circle (PwScene *self, PwPoint centre, double radius, const PwPaint *paint)
{
  pw_scene_add_box (self, pw_rect_around (centre, (PwPoint){ 2 * radius, 2 * radius }), radius,
                    paint);
}

void
pw_scene_add_polygon (PwScene *self, const PwPoint *points, guint n_points, const PwPaint *paint)
{
  g_return_if_fail (n_points >= 3);

  const PwPoint *kept = keep (self, points, n_points * sizeof (PwPoint));

  add_painted (self, &(PwShape){ PW_SHAPE_POLYGON, .polygon = { kept, n_points } }, paint);
}

void
pw_scene_add_curve (PwScene *self, const PwCurve *curve, const PwPaint *paint)
{
  add_painted (self, &(PwShape){ PW_SHAPE_CURVE, .curve = *curve }, paint);
}

void
pw_scene_add_line (PwScene *self, PwPoint from, PwPoint to, const PwPaint *paint)
{
  PwCurve line = { { from, pw_point_lerp (from, to, 1.0 / 3), pw_point_lerp (from, to, 2.0 / 3),
                     to } };

  pw_scene_add_curve (self, &line, paint);
}

void
pw_scene_add_text (PwScene *self, const char *text, PwPoint at, const PwTextStyle *style)
{
  double leading = PW_LINE_HEIGHT * style->size;

  if (style->color.alpha < INVISIBLE || style->size < 0.01)
    return;

  for (const char *p = strchr (text, '\n'); p != NULL; p = strchr (p + 1, '\n'))
    at.y -= leading / 2;
  for (const char *p = text; *p != '\0'; p += *p == '\n') {
    gsize length = strcspn (p, "\n");

    if (length > 0) {
      char *line = g_strdelimit (keep (self, p, length), "\t\r", ' ');

      g_array_append_vals (self->shapes, &(PwShape){ PW_SHAPE_TEXT, .text = { line, at, *style } },
                           1);
    }
    p += length;
    at.y += leading;
  }
}

void
pw_scene_push (PwScene *self, const PwGroup *group)
{
  PwShape shape = { PW_SHAPE_PUSH, .group = *group };

  /* Cairo gives up for good on a transform that cannot be inverted. */
  shape.group.scale = MAX (group->scale, 1e-9);
  g_array_append_val (self->shapes, shape);
}

void
pw_scene_pop (PwScene *self)
{
  g_array_append_vals (self->shapes, &(PwShape){ PW_SHAPE_POP }, 1);
}

void
pw_scene_append (PwScene *self, const PwScene *other)
{
  for (guint i = 0; i < other->shapes->len; i++) {
    PwShape shape = *pw_scene_shape_at (other, i);

    if (shape.kind == PW_SHAPE_TEXT)
      shape.text.line = keep (self, shape.text.line, strlen (shape.text.line));
    else if (shape.kind == PW_SHAPE_POLYGON)
      shape.polygon.points =
          keep (self, shape.polygon.points, shape.polygon.n_points * sizeof (PwPoint));
    g_array_append_val (self->shapes, shape);
  }
}

guint
pw_scene_n_shapes (const PwScene *self)
{
  return self->shapes->len;
}

const PwShape *
pw_scene_shape_at (const PwScene *self, guint index)
{
  return &g_array_index (self->shapes, PwShape, index);
}

static PwRect
points_bounds (const PwPoint *points, guint n_points)
{
  PwPoint low = points[0], high = low;

  for (guint i = 1; i < n_points; i++) {
    low = (PwPoint){ MIN (low.x, points[i].x), MIN (low.y, points[i].y) };
    high = (PwPoint){ MAX (high.x, points[i].x), MAX (high.y, points[i].y) };
  }
  return (PwRect){ low.x, low.y, high.x - low.x, high.y - low.y };
}

static PwRect
text_bounds (const PwShape *shape, double width)
{
  const PwTextStyle *style = &shape->text.style;
  PwPoint size = { style->max_width > 0 ? MIN (width, style->max_width) : width,
                   PW_LINE_HEIGHT * style->size };
  PwRect bounds = pw_rect_around (shape->text.at, size);

  if (style->align != PW_ALIGN_CENTRE)
    bounds.x += style->align == PW_ALIGN_LEFT ? size.x / 2 : -size.x / 2;
  return bounds;
}

PwRect
pw_shape_get_reach (const PwShape *shape)
{
  PwRect bounds;

  if (shape->kind == PW_SHAPE_TEXT)
    return text_bounds (shape, 1.5 * strlen (shape->text.line) * shape->text.style.size);
  if (shape->kind == PW_SHAPE_BOX)
    bounds = shape->box.rect;
  else if (shape->kind == PW_SHAPE_POLYGON)
    bounds = points_bounds (shape->polygon.points, shape->polygon.n_points);
  else
    bounds = points_bounds (shape->curve.p, G_N_ELEMENTS (shape->curve.p));
  return pw_rect_grow (bounds, shape->paint.width / 2);
}

static PwRect
shape_bounds (const PwShape *shape)
{
  if (shape->kind == PW_SHAPE_TEXT)
    return text_bounds (shape, pw_font_measure (shape->text.line, &shape->text.style));
  if (shape->kind == PW_SHAPE_CURVE)
    return pw_rect_grow (pw_curve_bounds (&shape->curve), shape->paint.width / 2);
  return pw_shape_get_reach (shape);
}

/* Where the bounds of a group's shapes land outside it. */
static PwRect
leave_group (const PwGroup *group, PwRect inside)
{
  PwRect clip = group->clip;
  PwRect r = { group->offset.x + group->scale * inside.x, group->offset.y + group->scale * inside.y,
               group->scale * inside.width, group->scale * inside.height };

  if (pw_rect_is_empty (clip))
    return r;
  if (!pw_rect_overlaps (r, clip))
    return (PwRect){ 0 };

  double x = MAX (r.x, clip.x), y = MAX (r.y, clip.y);
  return (PwRect){ x, y, MIN (r.x + r.width, clip.x + clip.width) - x,
                   MIN (r.y + r.height, clip.y + clip.height) - y };
}

PwRect
pw_scene_get_bounds (const PwScene *self)
{
  typedef struct {
    const PwGroup *group;
    PwRect outside;
  } Level;
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (Level));
  PwRect bounds = { 0 };

  for (guint i = 0; i < self->shapes->len; i++) {
    const PwShape *shape = pw_scene_shape_at (self, i);

    if (shape->kind == PW_SHAPE_PUSH) {
      g_array_append_vals (levels, &(Level){ &shape->group, bounds }, 1);
      bounds = (PwRect){ 0 };
    } else if (shape->kind == PW_SHAPE_POP) {
      const Level *level = &g_array_index (levels, Level, levels->len - 1);

      bounds = pw_rect_union (level->outside, leave_group (level->group, bounds));
      g_array_set_size (levels, levels->len - 1);
    } else {
      bounds = pw_rect_union (bounds, shape_bounds (shape));
    }
  }
  return bounds;
}
