#pragma once

#include "repair/bounds/Depth.h"
#include "repair/search/History.h"
#include "repair/search/Workspace.h"

namespace emend::inline repair_impl {

/// The repairs of the input so far that bring the parser to one stack at one cost.
struct Candidate {
  StackId stack = StackPool::bottom;
  Cost cost = 0;
  History::NodeId history = History::noEdits;
  /// The openers that their edits have added to the input, less the closers. It means something
  /// only where the whole stack is known.
  Depth addedDepth;
};

/// The candidates at one position.
struct Frontier {
  std::vector<Candidate> candidates;
  /// True while it lacks no way to get here that the search is looking for: within a sweep, none
  /// that can keep to the limit, and between regions, none of the cheapest. Dropping a candidate
  /// that no bound has ruled out makes it false. Only if it is true does a failure prove anything.
  bool exhaustive = true;

  bool empty() const { return candidates.empty(); }
  /// Requires a candidate.
  Cost leastCost() const;
  void keepCheapest();
};

/// Which candidates stay when several reach the same stack.
enum class MergeRule {
  /// The cheapest, joined into one that has the edits of all of them.
  AllCheapest,
  /// One for each cost, so that dearer repairs can be listed too.
  EveryCost,
  /// The first of the cheapest, so that there are no ties to rank.
  FirstCheapest,
};

/// Adds candidates to a list, and joins those that reach the same stack. All Mergers of a workspace
/// share one index, so only the newest may be used.
class Merger {
public:
  Merger(Workspace& workspace, History& history, std::vector<Candidate>& candidates,
         MergeRule mergeRule);

  static constexpr std::uint32_t unchanged = UINT32_MAX;

  /// Adds the candidate, with `edit` after its history if not null. Returns its index in the list,
  /// or `unchanged` if the list had its stack at no greater cost.
  std::uint32_t add(const Candidate& candidate, const Edit* edit = nullptr);

private:
  std::uint32_t firstWith(StackId stack) const;
  void coverAllStacks();
  void index(std::uint32_t slot);

  Workspace& workspace_;
  History& history_;
  std::vector<Candidate>& candidates_;
  MergeRule mergeRule_;
  [[maybe_unused]] std::uint64_t number_;
  /// With MergeRule::EveryCost, by index: the next candidate with the same stack.
  std::vector<std::uint32_t> nextAlike_;
};

} // namespace emend::inline repair_impl
