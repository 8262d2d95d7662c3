#pragma once

#include "repair/search/Problem.h"

namespace emend::inline repair_impl {

/// Repairs of a whole input, all of one cost.
struct Solution {
  Lattice lattice;
  Cost cost = 0;
};

/// The cheapest repairs in a frontier at the end of the input. Requires a candidate.
Solution solutionOf(Problem& problem, const Frontier& finished);

/// The best-ranked of them, with the bound that the problem's witnesses prove.
Repair chooseRepair(Problem& problem, const Solution& solution);

} // namespace emend::inline repair_impl
