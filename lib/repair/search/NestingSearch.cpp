#include "repair/search/NestingSearch.h"

#include "repair/search/Fallback.h"
#include "repair/search/Sweep.h"

namespace emend::inline repair_impl {
namespace {

/// The tilted tables take 24 bytes a token.
constexpr std::size_t mostTokens = 1'000'000;
/// About what one candidate costs at one position.
constexpr std::uint64_t stepsPerCandidate = 32;
/// Tokens for each unmatched bracket.
constexpr std::int64_t sparseBrackets = 100;

} // namespace

std::optional<Solution> searchByNesting(RepairTask& task, std::uint64_t steps) {
  if (task.tokenCount > mostTokens || !task.countsBrackets() ||
      task.depthBefore(task.end) == Depth())
    return std::nullopt;
  const Window all{0, task.end};
  Bound bound(task, all, StartStack::Known);
  if (!bound.addTilts())
    return std::nullopt;
  const StackId start = task.start().candidates.front().stack;
  Cost least = bound.at(0, task.workspace.stepper.approximationOf(start), {});
  least = std::max(least, task.witnesses.lowerBound());
  task.witnesses.add({all, least, true});

  const std::uint64_t deadline = task.budget.deadlineIn(steps);
  const std::size_t width =
      std::clamp<std::size_t>(steps / 2 / stepsPerCandidate / all.size(), 1, 4096);
  while (least < infiniteCost) {
    Frontier frontier = task.start();
    const SweepResult result = sweep(task, frontier, bound, {least, width, deadline});
    if (result.outcome == SweepResult::Passed)
      return solutionOf(task, frontier);
    if (result.outcome == SweepResult::Stopped || !frontier.exhaustive)
      break;
    least = result.nextLimit;
    task.witnesses.add({all, least, true});
  }
  // Where unmatched brackets are few and far between, regions do better than one long beam.
  if (task.budget.isGone() ||
      bound.unmatched(Depth()) * sparseBrackets < static_cast<std::int64_t>(all.size()))
    return std::nullopt;
  Frontier frontier = task.start();
  if (!repairRoughly(task, frontier, bound, std::clamp<std::size_t>(width / 8, 1, 64)))
    return std::nullopt;
  return solutionOf(task, frontier);
}

} // namespace emend::inline repair_impl
