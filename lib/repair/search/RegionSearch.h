#pragma once

#include "repair/search/RepairedPrefix.h"
#include "repair/search/Sweep.h"

namespace emend::inline repair_impl {

/// Repairs one failure of the parser at least cost, by growing a region around it.
class RegionSearch {
public:
  enum class Outcome {
    /// The region is now the last of the repaired prefix.
    Repaired,
    /// The allowance keeps rising, so another search may do better. This is said only once, and
    /// resume() can go on after it.
    Hard,
    /// The cause lies more than SearchLimits::farBack before the failure. This is said once, if
    /// stopWhenFar() has asked for it, and resume() can go on after it.
    Far,
    GaveUp,
  };

  /// `failure` is where RepairedPrefix::advanceToFailure has just stopped.
  RegionSearch(RepairTask& task, RepairedPrefix& repaired, std::size_t failure);

  void stopWhenFar(bool stops) { stopsWhenFar_ = stops; }
  Outcome resume(std::uint64_t deadline);
  /// Adds to the witnesses what has been proven so far, if the failure is left to another search.
  void giveUp();

private:
  enum class Verdict { Passes, Fails, Unknown };

  Region extended(std::size_t begin) const;
  Verdict testUnedited(Window window);
  Verdict testFromAnyStack(Region& region);
  /// Nothing if the search can go on.
  std::optional<Outcome> raiseAllowance();
  void raiseFromAnchor();
  void commit(Frontier frontier, Cost spentBefore);
  void noteFailure(const Frontier& frontier, Cost spentBefore, const SweepResult& result);
  void witnessFromStart(Cost cost);

  RepairTask& task_;
  RepairedPrefix& repaired_;
  Region region_;
  std::uint64_t deadline_ = 0;
  std::uint64_t startedAt_;
  std::size_t failedSweeps_ = 0;
  bool isHard_ = false;
  bool stopsWhenFar_ = false;
  /// The least allowance with which the last sweep would have gone differently, or 0 before any.
  Cost nextAllowance_ = 0;
  /// What every way from the start of the input to the end of the region is proven to cost.
  Cost provenFromStart_ = 0;
};

} // namespace emend::inline repair_impl
