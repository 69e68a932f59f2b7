/* Improving a sketch by simulated annealing. */
#pragma once

#include "pw-grid-layout.h"

/* Tries changes while the temperature, in units of cost, falls from `temperature` to nothing, which
 * takes `n_moves` of them or that much of the sketch's `work`, whichever comes first. */
void pw_anneal (PwGridLayout *grid, double temperature, guint n_moves, guint64 work, GRand *rand);
