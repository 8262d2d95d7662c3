// A region that grows must be swept again from its new start, so the search needs the frontier at
// any earlier position. Frontiers are kept only after each region and at regular checkpoints. No
// edit is made between those, so any other frontier is found by running on from the one before it.
#include "repair/search/RepairedPrefix.h"

#include "repair/search/Unedited.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline repair_impl {

RepairedPrefix::RepairedPrefix(RepairTask& task) : task_(task) {
  checkpoints_.push_back({0, task.start()});
}

Result<std::optional<std::size_t>> RepairedPrefix::advanceToFailure(std::size_t end) {
  end = std::min(end, task_.end);
  while (position() < end) {
    const std::size_t stop = task_.course.cutFrom(position() + task_.limits.checkpointSpacing);
    const Window stretch{position(), std::min(stop, end)};
    Frontier next = frontier();
    if (const auto failure = advanceUnedited(task_, next, stretch, StartStack::Known))
      return failure;
    checkpoints_.push_back({stretch.end, std::move(next)});
    collectGarbage();
    if (task_.workspace.pool.size() > task_.limits.liveStacks)
      return Error{"the input is nested too deeply: the parser's stack passes " +
                   std::to_string(task_.limits.liveStacks) + " entries"};
  }
  return std::optional<std::size_t>();
}

RepairedPrefix RepairedPrefix::branchAt(std::size_t position) const {
  assert(position >= anchor());
  RepairedPrefix branch = *this;
  branch.isBranch_ = true;
  branch.regions_.erase(branch.firstEndingAfter(position), branch.regions_.end());
  while (branch.position() > position)
    branch.checkpoints_.pop_back();
  return branch;
}

std::vector<Region>::const_iterator RepairedPrefix::firstEndingAfter(std::size_t position) const {
  return llvm::partition_point(regions_,
                               [&](const Region& region) { return region.window.end <= position; });
}

const Region* RepairedPrefix::regionAround(std::size_t position) const {
  const auto region = firstEndingAfter(position);
  return region != regions_.end() && region->window.begin < position ? &*region : nullptr;
}

std::size_t RepairedPrefix::freeSince(std::size_t position) const {
  const auto region = firstEndingAfter(position);
  return region == regions_.begin() ? anchor() : std::prev(region)->window.end;
}

Cost RepairedPrefix::allowanceIn(Window window) const {
  Cost sum = 0;
  for (auto region = firstEndingAfter(window.begin);
       region != regions_.end() && region->window.begin < window.end; ++region)
    sum += region->allowance;
  return sum;
}

Frontier RepairedPrefix::frontierAt(std::size_t position) {
  assert(position >= anchor() && regionAround(position) == nullptr);
  const Checkpoint& last = *std::prev(llvm::partition_point(
      checkpoints_, [&](const Checkpoint& checkpoint) { return checkpoint.position <= position; }));
  Frontier frontier = last.frontier;
  advanceUnedited(task_, frontier, {last.position, position}, StartStack::Known);
  return frontier;
}

void RepairedPrefix::commit(const Region& region, Frontier frontier) {
  assert(region.window.begin >= anchor() && regionAround(region.window.begin) == nullptr);
  assert(!frontier.empty());
  regions_.erase(firstEndingAfter(region.window.begin), regions_.end());
  regions_.push_back(region);
  while (position() > region.window.begin)
    checkpoints_.pop_back();
  checkpoints_.push_back({region.window.end, std::move(frontier)});
}

void RepairedPrefix::settle(std::size_t position, Frontier frontier) {
  regions_.clear();
  checkpoints_.clear();
  checkpoints_.push_back({position, std::move(frontier)});
}

void RepairedPrefix::collectGarbage() {
  const auto nodeCount = [&] { return task_.workspace.pool.size() + task_.history.size(); };
  if (isBranch_ || nodeCount() < 2 * liveNodes_ + task_.limits.garbageSlack)
    return;
  std::vector<StackId*> stacks;
  std::vector<History::NodeId*> histories;
  for (Checkpoint& checkpoint : checkpoints_) {
    for (Candidate& candidate : checkpoint.frontier.candidates) {
      stacks.push_back(&candidate.stack);
      histories.push_back(&candidate.history);
    }
  }
  task_.workspace.keepStacks(stacks);
  task_.history.keepOnly(histories);
  liveNodes_ = nodeCount() + stacks.size();
}

} // namespace emend::inline repair_impl
