#pragma once

#include "repair/search/Solution.h"

namespace emend::inline repair_impl {

/// The cheapest repairs of a task, or, past the budget, good ones. What was proven is left in
/// its witnesses.
///
/// The parser runs until it fails, a RegionSearch repairs the failure, and the parser runs on. The
/// first region that proves hard calls in searchByNesting, then searchByChart, which look at the
/// whole input. A failure that none of them repairs in time is left to a RegionalRepair.
Result<Solution> search(RepairTask& task);

} // namespace emend::inline repair_impl
