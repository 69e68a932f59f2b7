/* Improves a grid layout by simulated annealing. */
#pragma once

#include "pw-grid-layout.h"

/* Tries random moves while cooling from `temperature`, in units of cost, to 0. Stops after
 * `n_moves` moves or `work` units of PwGridLayout.work, whichever comes first. */
void pw_anneal (PwGridLayout *grid, double temperature, guint n_moves, guint64 work, GRand *rand);
