#pragma once

#include "repair/search/RepairedPrefix.h"

namespace emend::inline repair_impl {

/// Repairs one failure of the parser at least cost, by growing a region around it.
///
/// It looks back from the failure for a short window that no stack can get through on the allowance
/// that the window has so far. That is a witness that more must be spent there. The window becomes
/// a region with the higher allowance, swallowing the regions that it overlaps, and is swept from
/// the real stacks. This repeats until a candidate gets through.
///
/// Regions never overlap, and each allowance is a proven lower bound for its region. So a repair
/// that keeps to the allowances is minimal, and every minimal repair keeps to them.
class RegionSearch {
public:
  enum class Outcome {
    /// The region is on the repaired.
    Repaired,
    /// The allowance keeps rising, so another search may do better. Said once; resume() goes on.
    Hard,
    GaveUp,
  };

  RegionSearch(RepairTask& task, RepairedPrefix& repaired, std::size_t failure);

  Outcome resume(std::uint64_t deadline);

private:
  enum class Verdict { Passes, Fails, Unknown };

  Region extended(std::size_t begin) const;
  Verdict test(Region& region);
  bool raise();
  void raiseFromAnchor();

  RepairTask& task_;
  RepairedPrefix& repaired_;
  Region region_;
  std::uint64_t deadline_ = 0;
  std::uint64_t startedAt_;
  std::size_t failedSweeps_ = 0;
  bool isHard_ = false;
  /// From the last sweep that failed: the least allowance that would differ, or 0 before any.
  Cost nextAllowance_ = 0;
  bool wasExhaustive_;
};

} // namespace emend::inline repair_impl
