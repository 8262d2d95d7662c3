// These repair what the exact searches could not. They take time linear in the input and give a
// legal result, but they drop candidates freely, so their failures prove nothing. The only witness
// that they add is Wagner's distance for their window, which they need anyway.
#include "repair/search/Fallback.h"

#include "repair/search/Sweep.h"

#include <algorithm>

namespace emend::inline repair_impl {
namespace {

/// Leaves one candidate that the parser accepts, made by insertions at the end, or none.
void complete(RepairTask& task, Frontier& frontier) {
  Completion& completion = task.workspace.completion();
  std::vector<Candidate> unfinished = std::exchange(frontier.candidates, {});
  const auto total = [&](const Candidate& one) {
    return one.cost + completion.lowerBound(one.stack);
  };
  std::stable_sort(unfinished.begin(), unfinished.end(),
                   [&](const Candidate& a, const Candidate& b) { return total(a) < total(b); });
  unfinished.resize(std::min(unfinished.size(), task.limits.completions));
  for (Candidate candidate : unfinished) {
    const std::optional<std::vector<TokenClass>> inserted =
        completion.complete(candidate.stack, task.limits.detours);
    if (!inserted)
      continue;
    for (const TokenClass label : *inserted) {
      const auto [cost, kind] = task.workspace.costs().insertions()[label];
      candidate.cost += cost;
      candidate.history =
          task.history.extend(candidate.history, {Operation::Insert, kind,
                                                  static_cast<std::uint32_t>(task.tokenCount)});
    }
    candidate.stack = StackPool::bottom;
    return frontier.candidates.push_back(candidate);
  }
}

} // namespace

bool repairRoughly(RepairTask& task, Frontier& frontier, const Bound& bound, std::size_t width) {
  sweepBeam(task, frontier, bound, width);
  if (bound.window().end > task.tokenCount)
    complete(task, frontier);
  frontier.keepCheapest();
  frontier.candidates.resize(std::min(frontier.candidates.size(), width));
  return !frontier.empty();
}

bool RegionalRepair::repair(std::size_t failure) {
  const SearchLimits& limits = task_.limits;
  const std::size_t lookBack = limits.lookBack;
  const bool isPrecipitated = repaired_.anchor() != 0 && failure < repaired_.anchor() + lookBack;
  reach_ = isPrecipitated ? std::min(2 * reach_, limits.greatestReach) : limits.leastReach;

  Window window = task_.mends().widen(
      {failure - std::min(lookBack, failure - repaired_.anchor()), failure + reach_});
  if (const Region* region = repaired_.regionAround(window.begin))
    window.begin = failure - region->window.begin < limits.furthestBack ? region->window.begin
                                                                        : region->window.end;
  if (window.end + lookBack >= task_.tokenCount)
    window.end = task_.end;

  repaired_.collectGarbage();
  Frontier frontier = repaired_.frontierAt(window.begin);
  const Bound bound(task_, window, StartStack::Known);
  task_.witnesses.add({window, bound.anyAt(window.begin), Evidence::Method::Approximation});
  const bool isWide = wideSteps_ < limits.wideSteps + limits.wideStepsPerToken * failure;
  const std::uint64_t spent = task_.budget.spent();
  if (!repairRoughly(task_, frontier, bound, isWide ? limits.wideBeam : greedyWidth))
    return false;
  wideSteps_ += isWide ? task_.budget.spent() - spent : 0;
  repaired_.settle(window.end, std::move(frontier));
  return true;
}

Frontier rewriteAll(RepairTask& task) {
  Frontier frontier = task.start();
  Candidate& candidate = frontier.candidates.front();
  for (std::uint32_t index = 0; index < task.tokenCount; ++index) {
    candidate.cost += task.workspace.costs().deletion(task.input.tokens[index].kind);
    if (candidate.cost >= infiniteCost)
      return {};
    candidate.history =
        task.history.extend(candidate.history, {Operation::Delete, endToken, index});
  }
  if (task.end > task.tokenCount)
    complete(task, frontier);
  return frontier;
}

} // namespace emend::inline repair_impl
