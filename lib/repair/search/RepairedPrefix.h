#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// A window in which the repair may spend `allowance`.
struct Region {
  Window window;
  Cost allowance = 0;
};

/// The part of the input that the search has got through: the regions that it has repaired, which
/// do not overlap, and frontiers from which it can go again. Between regions no edit is made.
class RepairedPrefix {
public:
  explicit RepairedPrefix(RepairTask& task);

  std::size_t position() const { return checkpoints_.back().position; }
  const Frontier& frontier() const { return checkpoints_.back().frontier; }
  /// The edits before this position are final. It is 0 until settle() is called.
  std::size_t anchor() const { return checkpoints_.front().position; }

  /// Goes on without edits. Returns the position where the last candidate fails, or nothing if some
  /// reach `end` or the end of the input.
  Result<std::optional<std::size_t>> advanceToFailure(std::size_t end = SIZE_MAX);

  /// A copy that has got no further than `position`, which is not before the anchor. It collects
  /// no garbage, so this one stays valid beside it.
  RepairedPrefix branchAt(std::size_t position) const;

  std::span<const Region> regions() const { return regions_; }
  /// The region that has `position` strictly inside it, if any.
  const Region* regionAround(std::size_t position) const;
  /// Where the last region before `position` ends, or the anchor.
  std::size_t freeSince(std::size_t position) const;
  /// The sum over the regions that begin in the window.
  Cost allowanceIn(Window window) const;

  /// The frontier at a position that was passed and is inside no region.
  Frontier frontierAt(std::size_t position);

  /// Puts `region` in the place of those that it covers; `frontier` is at its end.
  void commit(const Region& region, Frontier frontier);
  /// Makes `position` the anchor, and forgets all before it.
  void settle(std::size_t position, Frontier frontier);

  /// Frees the stacks and history that only failed searches used, if there is much of it. No
  /// frontier survives but those that are kept here.
  void collectGarbage();

private:
  struct Checkpoint {
    std::size_t position;
    Frontier frontier;
  };

  std::vector<Region>::const_iterator firstEndingAfter(std::size_t position) const;

  RepairTask& task_;
  std::vector<Region> regions_;
  std::vector<Checkpoint> checkpoints_;
  std::size_t liveNodes_ = 0;
  bool isBranch_ = false;
};

} // namespace emend::inline repair_impl
