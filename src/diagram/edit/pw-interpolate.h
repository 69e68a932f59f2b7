/* Interpolates between two layouts of one diagram, for animation. */
#pragma once

#include "pw-diagram.h"

/* A new diagram that looks like `before` at t = 0 and like `after` at t = 1. It has the items of
 * `after`; those that `before` lacks stand still. Free it with pw_diagram_free (). */
PwDiagram *pw_diagram_interpolate (const PwDiagram *before, const PwDiagram *after, double t);
