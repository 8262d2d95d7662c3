#pragma once

#include "repair/Solution.h"

namespace emend {

/// The cheapest repairs of a problem, or, past the budget, good ones. What was proven is left in
/// its witnesses.
///
/// The parser runs until it fails. The search then looks back for the shortest window that no stack
/// can get through on the allowance it has so far. That window is a witness that more must be
/// spent in it, and becomes a region with that allowance, swallowing the regions that it overlaps.
/// The regions are swept again, and the parser runs on.
///
/// Regions never overlap, and each allowance is a proven lower bound for its region. So a repair
/// that keeps to the allowances is minimal, and every minimal repair keeps to them.
Result<Solution> searchByRegions(Problem& problem);

} // namespace emend
