/* A scene: a list of shapes, painted in order. The screen and every picture format are painted from
 * one. It copies what it is given and refers to nothing, so it can be handed to another thread. */
#pragma once

#include "pw-font.h"
#include "pw-geometry.h"

typedef struct PwScene PwScene;

/* Lines have round ends and joins. */
typedef struct {
  PwColor fill, stroke;
  double width;     /* Of the stroke. */
  double dash, gap; /* The stroke is solid when `gap` is 0. A `dash` of 0 makes dots. */
} PwPaint;

/* A point p of the group's shapes lands at offset + scale × p. */
typedef struct {
  PwPoint offset;
  double scale;
  double
      opacity; /* Below 1 it is slow to paint; fade the shapes' own colours where that will do. */
  PwRect clip; /* In the coordinates outside the group; empty for none. */
} PwGroup;

/* Free it with pw_scene_free (). */
PwScene *pw_scene_new (void);
void pw_scene_free (PwScene *self);

/* The radius of the corners is reduced to fit, so a large one makes a pill. */
void pw_scene_add_box (PwScene *self, PwRect box, double radius, const PwPaint *paint);
void pw_scene_add_circle (PwScene *self, PwPoint centre, double radius, const PwPaint *paint);
void pw_scene_add_polygon (PwScene *self, const PwPoint *points, guint n_points,
                           const PwPaint *paint);

/* These are stroked and never filled. */
void pw_scene_add_curve (PwScene *self, const PwCurve *curve, const PwPaint *paint);
void pw_scene_add_line (PwScene *self, PwPoint from, PwPoint to, const PwPaint *paint);

/* Plain text of one line or more, PW_LINE_HEIGHT apart. `at` is the middle of its height, and its
 * centre, left or right side as the style says. */
void pw_scene_add_text (PwScene *self, const char *text, PwPoint at, const PwTextStyle *style);

/* Groups nest, and each push needs its pop. */
void pw_scene_push (PwScene *self, const PwGroup *group);
void pw_scene_pop (PwScene *self);

/* Adds a copy of all of `other`. */
void pw_scene_append (PwScene *self, const PwScene *other);

/* Round all that shows, strokes and text included; empty for an empty scene. */
PwRect pw_scene_get_bounds (const PwScene *self);

/* What painters read. */

typedef enum {
  PW_SHAPE_BOX,
  PW_SHAPE_POLYGON,
  PW_SHAPE_CURVE,
  PW_SHAPE_TEXT,
  PW_SHAPE_PUSH,
  PW_SHAPE_POP,
} PwShapeKind;

typedef struct {
  PwShapeKind kind;
  PwPaint paint; /* Of a box, a polygon or a curve. */
  union {
    struct {
      PwRect rect;
      double radius;
    } box;
    struct {
      const PwPoint *points;
      guint n_points;
    } polygon;
    PwCurve curve;
    struct {
      const char *line; /* One line, not empty. */
      PwPoint at;
      PwTextStyle style;
    } text;
    PwGroup group;
  };
} PwShape;

guint pw_scene_n_shapes (const PwScene *self);
/* Owned by the scene, and valid until a shape is added. */
const PwShape *pw_scene_shape_at (const PwScene *self, guint index);

/* Round a box, a polygon, a curve or text, in the coordinates of its group. Quick, and never too
 * small, but loose on curves and text. */
PwRect pw_shape_get_reach (const PwShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwScene, pw_scene_free)
