#pragma once

#include "repair/bounds/Bound.h"

namespace emend::inline repair_impl {

struct SweepRules {
  /// A candidate is dropped if its cost and its bound come to more than this.
  Cost limit = 0;
  /// The most candidates that go on from one position. The best by bound, then by rank, stay.
  std::size_t width = 0;
  /// For Budget::isPast.
  std::uint64_t deadline = 0;
  MergeRule mergeRule = MergeRule::AllCheapest;
};

struct SweepResult {
  enum Outcome {
    Passed,
    Failed,
    /// The deadline, or the memory that a sweep may use, came first.
    Stopped,
  };
  Outcome outcome = Stopped;
  /// The least limit that would have kept another candidate. After an exhaustive failure, no way
  /// through the window costs less.
  Cost nextLimit = infiniteCost;
};

/// Takes the frontier through the window of `bound` by every series of edits within the limit.
///
/// From StartStack::Any it serves as a proof: it keeps no history, and stops rather than drop a
/// candidate.
SweepResult sweep(RepairTask& task, Frontier& frontier, const Bound& bound,
                  const SweepRules& rules);

/// A beam no wider than this does not rank, and follows the bound wherever the parser can.
inline constexpr std::size_t greedyWidth = 3;

/// As sweep(), with no limit but the width: at each position the candidates near the best go on.
/// It takes time linear in the window, and stops before the end token. The frontier ends empty only
/// if the cost table forbids a deletion.
void sweepBeam(RepairTask& task, Frontier& frontier, const Bound& bound, std::size_t width);

} // namespace emend::inline repair_impl
