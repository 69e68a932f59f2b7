/* The routes that a person makes by hand. Each is PW_BEND_MANUAL, and none is stored. */
#pragma once

#include "pw-diagram.h"

/* The edge's route once its point nearest `grip` is pulled by `offset`. An edge that comes within
 * `reach` of straight or of even snaps to it, and a loop to an eighth of a turn. */
PwRoute pw_bend_pull (const PwDiagram *diagram, const PwEdge *edge, PwPoint grip, PwPoint offset,
                      double reach);

/* The edge's route one key press further toward `offset`. A loop turns clockwise for right or
 * down, and back for left or up. */
PwRoute pw_bend_nudge (const PwDiagram *diagram, const PwEdge *edge, PwPoint offset);

/* The edge's route with the label as near to `point` as it can sit. */
PwRoute pw_bend_place_label (const PwDiagram *diagram, const PwEdge *edge, PwPoint point);
