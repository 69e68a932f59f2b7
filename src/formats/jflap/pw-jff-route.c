#include "pw-jff-route.h"

#include "pw-geometry.h"
#include "pw-jflap-builder.h"

#define LOOP_HEIGHT 77.0  /* JFLAP's default, from the centre to the control point. */
#define STACK_STEP 30.0   /* JFLAP's distance between the points of parallel transitions. */
#define STEEPEST_LOOP 0.9 /* Radians from straight up at which JFLAP still draws a loop well. */

const char *const pw_jff_route_kinds[] = {
  [PW_BEND_DEFAULT] = "default",
  [PW_BEND_AUTO] = "auto",
  [PW_BEND_MANUAL] = "manual",
};

PwRoute
pw_jff_route_from_control (const PwState *from, const PwState *to, PwPoint control)
{
  PwPoint source = pw_jflap_builder_round (from->position),
          target = pw_jflap_builder_round (to->position);
  PwRoute route = { .kind = PW_BEND_MANUAL };

  if (from->id == to->id) {
    route.bend = pw_point_sub (control, source);
    route.loop_angle = atan2 (route.bend.x, source.y - control.y);
  } else {
    route.bend = pw_bend_from_control (source, target, control);
  }
  return route;
}

static PwPoint
loop_control (const PwRoute *route, PwPoint centre, guint rank)
{
  PwPoint direction = { sin (route->loop_angle), -cos (route->loop_angle) };
  double height = hypot (route->bend.x, route->bend.y);

  if (-direction.y < cos (STEEPEST_LOOP))
    return PW_NOWHERE;
  /* A stored offset in another direction is out of date: the loop has been turned since. */
  if (height < PW_STATE_RADIUS ||
      pw_point_distance (route->bend, pw_point_scale (direction, height)) > 0.01)
    height = LOOP_HEIGHT;

  PwPoint control = pw_point_add (centre, pw_point_scale (direction, height));
  return (PwPoint){ control.x, control.y - STACK_STEP * rank };
}

static PwPoint
curve_control (const PwRoute *route, PwPoint from, PwPoint to, guint rank)
{
  double step = STACK_STEP / MAX (pw_point_distance (from, to), 1);
  PwPoint bend = { route->bend.x, route->bend.y + (route->bend.y < 0 ? -step : step) * rank };

  return pw_bend_to_control (from, to, bend);
}

PwPoint
pw_jff_route_to_control (const PwRoute *route, const PwState *from, const PwState *to, guint rank)
{
  PwPoint source = pw_jflap_builder_round (from->position),
          target = pw_jflap_builder_round (to->position);
  PwPoint control = from->id == to->id ? loop_control (route, source, rank)
                                       : curve_control (route, source, target, rank);

  if (isnan (control.x))
    return control;
  return pw_jflap_builder_round (
      (PwPoint){ CLAMP (control.x, -PW_MAX_COORDINATE, PW_MAX_COORDINATE),
                 CLAMP (control.y, -PW_MAX_COORDINATE, PW_MAX_COORDINATE) });
}
