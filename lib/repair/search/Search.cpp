#include "repair/search/Search.h"

#include "repair/chart/ChartSearch.h"
#include "repair/search/Fallback.h"
#include "repair/search/NestingSearch.h"
#include "repair/search/RegionSearch.h"

namespace emend::inline repair_impl {
namespace {

/// The searches that rank get at least this many steps before the chart, which does not.
constexpr std::uint64_t stepsBeforeChart = 500'000;
/// Errors are dense once the search has spent more than this.
constexpr std::uint64_t denseSteps = 200'000;
constexpr std::uint64_t denseStepsPerToken = 200;
/// The part of the budget that one search may use.
constexpr std::uint64_t shares = 4;
constexpr std::uint64_t stepsAfterGivingUp = 500'000;

class Search {
public:
  explicit Search(RepairTask& task) : task_(task), repaired_(task), regional_(task, repaired_) {}

  Result<Solution> run() {
    while (true) {
      const std::size_t from = repaired_.position();
      const Result<std::optional<std::size_t>> stop = repaired_.advanceToFailure();
      if (!stop)
        return stop.error();
      if (!*stop)
        return finish(repaired_.frontier());
      const std::size_t failure = **stop;
      if (const Result<Done> prepared = task_.prepare(); !prepared)
        return prepared.error();
      const std::uint64_t perToken =
          task_.workspace.options.budget / RepairOptions::tokensPerBudget;
      task_.budget.earn(std::min<std::uint64_t>(perToken, UINT32_MAX) * (failure - from));
      if (repairExactly(failure))
        continue;
      if (isWholeMinimal())
        return std::move(*whole_);
      if (task_.witnesses.isHopeless())
        return noRepair(failure, "leaves no repair");
      // The proof is all but lost, so the exact search now only serves to stay near the bound.
      task_.budget.keepOnly(stepsAfterGivingUp);
      if (regional_.repair(failure))
        continue;
      if (const Frontier rewritten = rewriteAll(task_); whole_ || !rewritten.empty())
        return finish(rewritten);
      return noRepair(failure, "leaves no repair that the budget could find");
    }
  }

private:
  /// False if the failure is not repaired on the repaired, be it that a whole solution is minimal.
  bool repairExactly(std::size_t failure) {
    using Outcome = RegionSearch::Outcome;
    Budget& budget = task_.budget;
    // A run of closers is no hard region, but a great many regions that are each a little dear.
    if (budget.spent() > denseSteps + denseStepsPerToken * failure &&
        (solvesByNesting() || (budget.spent() > stepsForOneSearch() && solvesByChart())))
      return false;
    RegionSearch region(task_, repaired_, failure);
    Outcome outcome = region.resume(budget.deadlineIn(share()));
    if (outcome != Outcome::Repaired && solvesByNesting())
      return false;
    if (outcome == Outcome::Hard)
      outcome = region.resume(budget.deadlineIn(stepsForOneSearch()));
    if (outcome != Outcome::Repaired)
      solvesByChart();
    return outcome == Outcome::Repaired;
  }

  std::uint64_t share() const { return task_.workspace.options.budget / shares; }

  /// What the chart would take, if it has yet to be tried and the budget allows it.
  std::optional<std::uint64_t> chartSteps() {
    if (triedChart_)
      return std::nullopt;
    if (!chartSteps_)
      chartSteps_ = stepsForChart(task_).value_or(UINT64_MAX);
    return *chartSteps_ < task_.budget.left() ? chartSteps_ : std::nullopt;
  }

  /// The other searches may take about as long as the chart would, and must leave enough for it.
  std::uint64_t stepsForOneSearch() {
    const std::optional<std::uint64_t> chart = chartSteps();
    if (!chart)
      return share();
    return std::min(
        {share(), std::max(*chart, stepsBeforeChart), (task_.budget.left() - *chart) / 3});
  }

  bool solvesByNesting() {
    return !task_.budget.isGone() && !std::exchange(triedNesting_, true) &&
           offer(searchByNesting(task_, stepsForOneSearch()));
  }

  bool solvesByChart() {
    return chartSteps() && !std::exchange(triedChart_, true) && offer(searchByChart(task_));
  }

  /// Keeps the cheapest solution of the whole input, and says whether it is minimal.
  bool offer(std::optional<Solution> solution) {
    if (solution && (!whole_ || solution->cost < whole_->cost))
      whole_ = std::move(solution);
    provenForWhole_ = task_.witnesses.lowerBound();
    return isWholeMinimal();
  }

  bool isWholeMinimal() const { return whole_ && whole_->cost == provenForWhole_; }

  Solution finish(const Frontier& finished) {
    if (whole_ && whole_->cost < finished.leastCost())
      return std::move(*whole_);
    return solutionOf(task_, finished);
  }

  Error noRepair(std::size_t failure, const std::string& verdict) const {
    const std::string place =
        failure == task_.tokenCount
            ? "at the end of the input"
            : "at token " + std::to_string(failure + 1) + ", " +
                  task_.tables.tokens[task_.input.tokens[failure].kind].displayName;
    return {"the cost table, with the tokens that may never be inserted, " + verdict +
            " for the error " + place};
  }

  RepairTask& task_;
  RepairedPrefix repaired_;
  RegionalRepair regional_;
  bool triedNesting_ = false;
  bool triedChart_ = false;
  std::optional<std::uint64_t> chartSteps_;
  std::optional<Solution> whole_;
  Cost provenForWhole_ = 0;
};

} // namespace

Result<Solution> search(RepairTask& task) {
  // Recognition reads choices, so they are checked first. All else waits for an error.
  if (!task.input.choices.empty())
    if (const Result<Done> prepared = task.prepare(); !prepared)
      return prepared.error();
  return Search(task).run();
}

} // namespace emend::inline repair_impl
