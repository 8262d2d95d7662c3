#include "repair/search/Trail.h"

#include "repair/search/Coast.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline repair_impl {
namespace {

constexpr std::size_t checkpointSpacing = 1024;
constexpr std::size_t mostLiveStacks = 8'000'000;

} // namespace

Trail::Trail(Problem& problem) : problem_(problem) {
  checkpoints_.push_back({0, problem.start()});
}

Result<std::optional<std::size_t>> Trail::coastOn() {
  while (position() < problem_.end) {
    const Window stretch{position(), std::min(position() + checkpointSpacing, problem_.end)};
    Frontier next = frontier();
    if (const auto failure = coast(problem_, next, stretch, Context::KnownStack))
      return failure;
    checkpoints_.push_back({stretch.end, std::move(next)});
    collectGarbage();
    if (problem_.workspace.pool.size() > mostLiveStacks)
      return Error{"the input is nested too deeply: the parser's stack passes " +
                   std::to_string(mostLiveStacks) + " entries"};
  }
  return std::optional<std::size_t>();
}

std::vector<Region>::const_iterator Trail::firstEndingAfter(std::size_t position) const {
  return llvm::partition_point(regions_,
                               [&](const Region& region) { return region.window.end <= position; });
}

const Region* Trail::regionAround(std::size_t position) const {
  const auto region = firstEndingAfter(position);
  return region != regions_.end() && region->window.begin < position ? &*region : nullptr;
}

std::size_t Trail::freeSince(std::size_t position) const {
  const auto region = firstEndingAfter(position);
  return region == regions_.begin() ? anchor() : std::prev(region)->window.end;
}

Cost Trail::allowanceIn(Window window) const {
  Cost sum = 0;
  for (auto region = firstEndingAfter(window.begin);
       region != regions_.end() && region->window.begin < window.end; ++region)
    sum += region->allowance;
  return sum;
}

Frontier Trail::frontierAt(std::size_t position) {
  const Checkpoint& last = *std::prev(llvm::partition_point(
      checkpoints_, [&](const Checkpoint& checkpoint) { return checkpoint.position <= position; }));
  Frontier frontier = last.frontier;
  coast(problem_, frontier, {last.position, position}, Context::KnownStack);
  return frontier;
}

void Trail::commit(const Region& region, Frontier frontier) {
  regions_.erase(firstEndingAfter(region.window.begin), regions_.end());
  regions_.push_back(region);
  while (position() > region.window.begin)
    checkpoints_.pop_back();
  checkpoints_.push_back({region.window.end, std::move(frontier)});
}

void Trail::settle(std::size_t position, Frontier frontier) {
  regions_.clear();
  checkpoints_.clear();
  checkpoints_.push_back({position, std::move(frontier)});
}

void Trail::collectGarbage() {
  constexpr std::size_t slack = 100'000;
  const auto nodeCount = [&] { return problem_.workspace.pool.size() + problem_.history.size(); };
  if (nodeCount() < 2 * liveNodes_ + slack)
    return;
  std::vector<StackId*> stacks;
  std::vector<History::NodeId*> histories;
  for (Checkpoint& checkpoint : checkpoints_) {
    for (Candidate& candidate : checkpoint.frontier.candidates) {
      stacks.push_back(&candidate.stack);
      histories.push_back(&candidate.history);
    }
  }
  problem_.workspace.keepStacks(stacks);
  problem_.history.keepOnly(histories);
  liveNodes_ = nodeCount() + stacks.size();
}

} // namespace emend::inline repair_impl
