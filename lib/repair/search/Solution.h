#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// Repairs of a whole input, all of one cost.
struct Solution {
  Lattice lattice;
  Cost cost = 0;
};

/// The cheapest repairs in a frontier at the end of the input. Requires a candidate.
Solution solutionOf(RepairTask& task, const Frontier& finished);

/// The best-ranked of them, with the bound that the task's witnesses prove.
Repair chooseRepair(RepairTask& task, const Solution& solution);

} // namespace emend::inline repair_impl
