#include "pw-bend.h"

#include "pw-geometry.h"

#define SAMPLES 40
#define LOOP_LENGTH 50.0              /* From a state's centre to the tip of a loop, roughly. */
#define NUDGE_TURN (G_PI / 12 / 10.0) /* Radians for each unit of a nudge. */
#define MAX_BEND 4.0                  /* In chord lengths. */
#define MAX_LABEL_SHIFT 0.35

static PwRoute
manual_route (const PwDiagram *diagram, const PwEdge *edge)
{
  PwRoute route = pw_diagram_resolve_route (diagram, edge);

  route.kind = PW_BEND_MANUAL;
  return route;
}

static double
nearest_parameter (const PwCurve *curve, PwPoint point)
{
  double best = 0.5;

  for (guint i = 0; i <= SAMPLES; i++)
    if (pw_point_distance (pw_curve_point (curve, (double) i / SAMPLES), point) <
        pw_point_distance (pw_curve_point (curve, best), point))
      best = (double) i / SAMPLES;
  return best;
}

static double
bearing (PwPoint centre, PwPoint point)
{
  return atan2 (point.x - centre.x, centre.y - point.y);
}

PwRoute
pw_bend_pull (const PwDiagram *diagram, const PwEdge *edge, PwPoint grip, PwPoint offset,
              double reach)
{
  PwPoint from = pw_diagram_get_state (diagram, edge->from)->position;
  PwPoint to = pw_diagram_get_state (diagram, edge->to)->position;
  PwRoute route = manual_route (diagram, edge);

  if (edge->from == edge->to) {
    double angle =
        route.loop_angle + bearing (from, pw_point_add (grip, offset)) - bearing (from, grip);
    double even = G_PI_4 * round (angle / G_PI_4);

    route.loop_angle =
        remainder (fabs (angle - even) * LOOP_LENGTH < reach ? even : angle, 2 * G_PI);
    return route;
  }

  /* The point at t moves 2t(1-t) times as far as the control point. */
  PwCurve curve = pw_diagram_get_edge_shape (diagram, edge).curve;
  double nearest = nearest_parameter (&curve, grip), t = CLAMP (nearest, 0.25, 0.75);
  PwPoint control = pw_point_add (pw_bend_to_control (from, to, route.bend),
                                  pw_point_scale (offset, 1 / (2 * t * (1 - t))));
  PwPoint bend = pw_bend_from_control (from, to, control);
  double slack = 2 * reach / MAX (pw_point_distance (from, to), 1);

  route.bend.y = fabs (bend.y) < slack ? 0 : CLAMP (bend.y, -MAX_BEND, MAX_BEND);

  /* A flat curve whose control point lay past an end would double back on itself. */
  double widest = MIN (0.5 + fabs (route.bend.y), 4 * fabs (route.bend.y));
  route.bend.x = fabs (bend.x) < 2 * slack ? 0 : CLAMP (bend.x, -widest, widest);
  return route;
}

PwRoute
pw_bend_nudge (const PwDiagram *diagram, const PwEdge *edge, PwPoint offset)
{
  PwPoint from = pw_diagram_get_state (diagram, edge->from)->position;
  PwPoint to = pw_diagram_get_state (diagram, edge->to)->position;
  PwRoute route = manual_route (diagram, edge);
  PwPoint control =
      pw_point_add (pw_bend_to_control (from, to, route.bend), pw_point_scale (offset, 2));
  double bend = pw_bend_from_control (from, to, control).y;

  if (edge->from == edge->to)
    route.loop_angle = remainder (route.loop_angle + (offset.x + offset.y) * NUDGE_TURN, 2 * G_PI);
  else
    route.bend.y = fabs (bend) < 1e-9 ? 0 : CLAMP (bend, -MAX_BEND, MAX_BEND);
  return route;
}

PwRoute
pw_bend_place_label (const PwDiagram *diagram, const PwEdge *edge, PwPoint point)
{
  const PwState *from = pw_diagram_get_state (diagram, edge->from);
  const PwState *to = pw_diagram_get_state (diagram, edge->to);
  PwRoute route = manual_route (diagram, edge), best = route;
  double least = INFINITY;

  for (int i = -SAMPLES; i <= SAMPLES; i++)
    for (int inner = 0; inner < 2; inner++) {
      route.label_shift = MAX_LABEL_SHIFT * i / SAMPLES;
      route.label_inner = inner;

      PwRect label = pw_route_get_shape (&route, from, to, edge->label_size).label;
      double distance = pw_point_distance (pw_rect_centre (label), point);

      if (distance < least) {
        least = distance;
        best = route;
      }
    }
  return best;
}
