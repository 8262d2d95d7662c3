// With many unmatched brackets a region would grow by one edit at a time, among countless ties. But
// the tilted tables know nearly the whole cost in advance, so one sweep of the input under them
// stays narrow. Its limit starts at their bound, and rises with each sweep that fails without
// dropping a candidate. If none passes, a beam under the same tables finds a repair that is close.
#include "repair/search/NestingSearch.h"

#include "repair/search/Fallback.h"
#include "repair/search/Sweep.h"

namespace emend::inline repair_impl {
namespace {

/// About what one candidate costs at one position.
constexpr std::uint64_t stepsPerCandidate = 32;

} // namespace

std::optional<Solution> searchByNesting(RepairTask& task, std::uint64_t steps) {
  if (task.tokenCount > task.limits.nestingTokens || !task.brackets().isExact() ||
      task.brackets().depthBefore(task.end) == Depth())
    return std::nullopt;
  const Window all{0, task.end};
  Bound bound(task, all, StartStack::Known);
  if (!bound.addTilts())
    return std::nullopt;
  const StackId start = task.start().candidates.front().stack;
  Cost least = bound.at(0, task.workspace.stepper.approximationOf(start), {});
  task.witnesses.add({all, least, Evidence::Method::Nesting});
  least = task.witnesses.lowerBound();

  const std::uint64_t deadline = task.budget.deadlineIn(steps);
  const std::size_t width = std::clamp<std::size_t>(steps / 2 / stepsPerCandidate / all.size(), 1,
                                                    task.limits.sweepWidth);
  while (least < infiniteCost) {
    Frontier frontier = task.start();
    const SweepResult result = sweep(task, frontier, bound, {least, width, deadline});
    if (result.outcome == SweepResult::Passed)
      return solutionOf(task, frontier);
    if (result.outcome == SweepResult::Stopped || !frontier.exhaustive)
      break;
    least = result.nextLimit;
    task.witnesses.add({all, least, Evidence::Method::Nesting});
  }
  // Where unmatched brackets are few and far between, regions do better than one long beam.
  if (task.budget.isGone() ||
      static_cast<std::size_t>(bound.unmatched(Depth())) * task.limits.tokensPerBracket <
          all.size())
    return std::nullopt;
  Frontier frontier = task.start();
  if (!repairRoughly(task, frontier, bound,
                     std::clamp<std::size_t>(width / 8, 1, task.limits.nestingBeam)))
    return std::nullopt;
  return solutionOf(task, frontier);
}

} // namespace emend::inline repair_impl
