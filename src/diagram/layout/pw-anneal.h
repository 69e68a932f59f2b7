/* Improving a sketch by simulated annealing. */
#pragma once

#include "pw-lattice.h"

/* Tries changes while the temperature, in units of cost, falls from `heat` to nothing, which takes
 * `n_moves` of them or that much of the sketch's `work`, whichever comes first. */
void pw_anneal (PwLattice *sketch, double heat, guint n_moves, guint64 work, GRand *rand);
