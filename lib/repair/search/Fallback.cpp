#include "repair/search/Fallback.h"

#include "repair/search/Sweep.h"

#include <algorithm>

namespace emend::inline repair_impl {
namespace {

constexpr std::size_t wideBeam = 32;
constexpr std::uint64_t firstWideSteps = 2'000'000;
constexpr std::uint64_t wideStepsPerToken = 8;

/// Leaves one candidate that the parser accepts, made by insertions at the end, or none.
void complete(Problem& problem, Frontier& frontier) {
  constexpr std::size_t mostFailures = 16;
  constexpr std::size_t detours = 4000;
  Completion& completion = problem.workspace.completion();
  std::vector<Candidate> unfinished = std::exchange(frontier.candidates, {});
  const auto total = [&](const Candidate& one) {
    return one.cost + completion.lowerBound(one.stack);
  };
  std::stable_sort(unfinished.begin(), unfinished.end(),
                   [&](const Candidate& a, const Candidate& b) { return total(a) < total(b); });
  unfinished.resize(std::min(unfinished.size(), mostFailures));
  for (Candidate candidate : unfinished) {
    const std::optional<std::vector<TokenClass>> inserted =
        completion.complete(candidate.stack, detours);
    if (!inserted)
      continue;
    for (const TokenClass label : *inserted) {
      const auto [cost, kind] = problem.workspace.costs().insertions()[label];
      candidate.cost += cost;
      candidate.history = problem.history.extend(
          candidate.history,
          {Operation::Insert, kind, static_cast<std::uint32_t>(problem.tokenCount)});
    }
    candidate.stack = StackPool::bottom;
    return frontier.candidates.push_back(candidate);
  }
}

} // namespace

bool repairRoughly(Problem& problem, Frontier& frontier, const Bound& bound, std::size_t width) {
  sweepBeam(problem, frontier, bound, width);
  if (bound.window().end > problem.tokenCount)
    complete(problem, frontier);
  frontier.keepCheapest();
  frontier.candidates.resize(std::min(frontier.candidates.size(), width));
  return !frontier.empty();
}

bool RegionalRepair::repair(std::size_t failure) {
  constexpr std::size_t lookBack = 24;
  constexpr std::size_t furthestBack = 256;
  constexpr std::size_t leastReach = 32;
  constexpr std::size_t greatestReach = 512;
  const bool isPrecipitated = trail_.anchor() != 0 && failure < trail_.anchor() + lookBack;
  reach_ = isPrecipitated ? std::min(2 * reach_, greatestReach) : leastReach;

  Window window =
      problem_.widen({failure - std::min(lookBack, failure - trail_.anchor()), failure + reach_});
  if (const Region* region = trail_.regionAround(window.begin))
    window.begin =
        failure - region->window.begin < furthestBack ? region->window.begin : region->window.end;
  if (window.end + lookBack >= problem_.tokenCount)
    window.end = problem_.end;

  trail_.collectGarbage();
  Frontier frontier = trail_.frontierAt(window.begin);
  const Bound bound(problem_, window, Context::KnownStack);
  problem_.witnesses.add({window, bound.anyAt(window.begin)});
  // A wide beam has steps of its own, so that a small budget still gives a good repair.
  const bool isWide = wideSteps_ < firstWideSteps + wideStepsPerToken * failure;
  const std::uint64_t spent = problem_.budget.spent();
  if (!repairRoughly(problem_, frontier, bound, isWide ? wideBeam : greedyWidth))
    return false;
  wideSteps_ += isWide ? problem_.budget.spent() - spent : 0;
  trail_.settle(window.end, std::move(frontier));
  return true;
}

Frontier rewriteAll(Problem& problem) {
  Frontier frontier = problem.start();
  Candidate& candidate = frontier.candidates.front();
  for (std::uint32_t index = 0; index < problem.tokenCount; ++index) {
    candidate.cost += problem.workspace.costs().deletion(problem.input.tokens[index].kind);
    if (candidate.cost >= infiniteCost)
      return {};
    candidate.history =
        problem.history.extend(candidate.history, {Operation::Delete, endToken, index});
  }
  if (problem.end > problem.tokenCount)
    complete(problem, frontier);
  return frontier;
}

} // namespace emend::inline repair_impl
