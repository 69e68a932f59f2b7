/* Improving a sketch by simulated annealing. */
#pragma once

#include "pw-lattice.h"

/* Tries `n_moves` changes as the temperature, in units of cost, falls from `heat` to nothing. */
void pw_anneal (PwLattice *sketch, double heat, guint n_moves, GRand *rand);
