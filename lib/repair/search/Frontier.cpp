// What the parser does next depends only on its stack. So of two candidates with one stack, the
// dearer can never win, and two of equal cost can go on as one. That keeps the search from growing
// with the number of ways to repair the input so far.
#include "repair/search/Frontier.h"

#include <cassert>

namespace emend::inline repair_impl {

Cost Frontier::leastCost() const {
  assert(!empty());
  Cost least = infiniteCost;
  for (const Candidate& candidate : candidates)
    least = std::min(least, candidate.cost);
  return least;
}

void Frontier::keepCheapest() {
  if (empty())
    return;
  const Cost least = leastCost();
  std::erase_if(candidates, [&](const Candidate& candidate) { return candidate.cost > least; });
}

Merger::Merger(Workspace& workspace, History& history, std::vector<Candidate>& candidates,
               MergeRule mergeRule)
    : workspace_(workspace), history_(history), candidates_(candidates), mergeRule_(mergeRule),
      number_(++workspace.mergerCount) {
  coverAllStacks();
  if (mergeRule_ == MergeRule::EveryCost)
    for (const Candidate& candidate : candidates_)
      workspace_.frontierSlots[indexOf(candidate.stack)] = unchanged;
  for (std::uint32_t slot = 0; slot < candidates_.size(); ++slot)
    index(slot);
}

/// The index is never cleared. An entry counts only if the candidate that it points at has the
/// stack.
inline std::uint32_t Merger::firstWith(StackId stack) const {
  const std::vector<std::uint32_t>& slots = workspace_.frontierSlots;
  const std::uint32_t slot = slots[indexOf(stack)];
  return slot < candidates_.size() && candidates_[slot].stack == stack ? slot : unchanged;
}

inline void Merger::coverAllStacks() {
  if (workspace_.frontierSlots.size() < workspace_.pool.size()) [[unlikely]]
    workspace_.frontierSlots.resize(workspace_.pool.size() + 1024, unchanged);
}

inline void Merger::index(std::uint32_t slot) {
  const StackId stack = candidates_[slot].stack;
  if (mergeRule_ == MergeRule::EveryCost) [[unlikely]]
    nextAlike_.push_back(firstWith(stack) < slot ? firstWith(stack) : unchanged);
  workspace_.frontierSlots[indexOf(stack)] = slot;
}

std::uint32_t Merger::add(const Candidate& candidate, const Edit* edit) {
  assert(number_ == workspace_.mergerCount);
  coverAllStacks();
  std::uint32_t slot = firstWith(candidate.stack);
  if (mergeRule_ == MergeRule::EveryCost)
    while (slot != unchanged && candidates_[slot].cost != candidate.cost)
      slot = nextAlike_[slot];
  const Cost margin = mergeRule_ == MergeRule::FirstCheapest ? 1 : 0;
  if (slot != unchanged && candidates_[slot].cost < candidate.cost + margin)
    return unchanged;

  const History::NodeId node = edit ? history_.extend(candidate.history, *edit) : candidate.history;
  if (slot == unchanged) {
    slot = static_cast<std::uint32_t>(candidates_.size());
    candidates_.push_back(candidate);
    index(slot);
  } else if (candidates_[slot].cost == candidate.cost) {
    candidates_[slot].history = history_.unite(candidates_[slot].history, node);
    return unchanged;
  } else {
    candidates_[slot] = candidate;
  }
  candidates_[slot].history = node;
  return slot;
}

} // namespace emend::inline repair_impl
