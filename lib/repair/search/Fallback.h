#pragma once

#include "repair/bounds/Bound.h"
#include "repair/search/RepairedPrefix.h"

namespace emend::inline repair_impl {

/// Takes the frontier through the window of `bound` by a good repair that need not be the best: a
/// beam of the given width, then, if the window holds the end token, the cheapest completion.
/// Leaves only the cheapest candidates; false if there are none.
bool repairRoughly(RepairTask& task, Frontier& frontier, const Bound& bound, std::size_t width);

/// Vilares's regional repair: a beam around a failure, which reaches further each time that a
/// repair precipitates another error. The search cannot go back behind it.
class RegionalRepair {
public:
  RegionalRepair(RepairTask& task, RepairedPrefix& repaired) : task_(task), repaired_(repaired) {}

  /// Moves the repaired prefix past the failure; false if no candidate gets there.
  bool repair(std::size_t failure);

private:
  RepairTask& task_;
  RepairedPrefix& repaired_;
  std::size_t reach_ = 0;
  std::uint64_t wideSteps_ = 0;
};

/// The last resort, for a parser with stacks that cannot be completed: deletes every token and
/// inserts the cheapest sentence. Empty if the cost table forbids that.
Frontier rewriteAll(RepairTask& task);

} // namespace emend::inline repair_impl
