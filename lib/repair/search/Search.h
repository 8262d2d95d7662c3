#pragma once

#include "repair/search/Solution.h"

namespace emend::inline repair_impl {

/// The cheapest repairs of a task, or, past the budget, good ones. What was proven is left in
/// its witnesses.
Result<Solution> search(RepairTask& task);

/// The best-ranked of them, with its bound and the evidence for that.
Result<Repair> bestRepair(RepairTask& task);

} // namespace emend::inline repair_impl
