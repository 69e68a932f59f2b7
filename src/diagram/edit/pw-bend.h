/* Computes routes for bending an edge or moving its label by hand. Each result is PW_BEND_MANUAL,
 * and the diagram is not changed. */
#pragma once

#include "pw-diagram.h"

/* The route after dragging the curve's point nearest `grip` by `offset`. Within `reach`, an edge
 * snaps to a straight or a symmetric shape, and a loop to a multiple of 45 degrees. */
PwRoute pw_bend_pull (const PwDiagram *diagram, const PwEdge *edge, PwPoint grip, PwPoint offset,
                      double reach);

/* The edge's route one key press further toward `offset`. A loop turns clockwise for right or
 * down, and back for left or up. */
PwRoute pw_bend_nudge (const PwDiagram *diagram, const PwEdge *edge, PwPoint offset);

/* The edge's route with the label as near to `point` as it can sit. */
PwRoute pw_bend_place_label (const PwDiagram *diagram, const PwEdge *edge, PwPoint point);
