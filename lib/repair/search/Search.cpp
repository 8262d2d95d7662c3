// This decides which search repairs what. The parser runs until it fails, a RegionSearch repairs
// the failure, and the parser runs on. The first region that proves hard calls in searchByNesting
// and then searchByChart, which look at the whole input and are each tried once. A failure that
// none of them repairs in time is left to a RegionalRepair. All of them add to the task's
// witnesses, so a repair that one finds can be proven minimal by another.
#include "repair/search/Search.h"

#include "repair/chart/ChartSearch.h"
#include "repair/search/Fallback.h"
#include "repair/search/NestingSearch.h"
#include "repair/search/RegionSearch.h"

namespace emend::inline repair_impl {
namespace {

Error tooManyForks(const RepairTask& task) {
  return {"the tokens with choices can be read in too many ways: they lead to more than " +
          std::to_string(task.limits.forks) + " stacks of the parser"};
}

class Search {
public:
  explicit Search(RepairTask& task) : task_(task), repaired_(task), regional_(task, repaired_) {}

  Result<Solution> run() {
    while (true) {
      const std::size_t from = repaired_.position();
      const Result<std::optional<std::size_t>> stop = repaired_.advanceToFailure();
      if (!stop)
        return stop.error();
      if (task_.hasTooManyForks)
        return tooManyForks(task_);
      if (!*stop)
        return finish(repaired_.frontier());
      const std::size_t failure = **stop;
      if (const Result<Done> prepared = task_.prepare(); !prepared)
        return prepared.error();
      const std::uint64_t perToken =
          task_.workspace.options.budget / RepairOptions::tokensPerBudget;
      task_.budget.earn(std::min<std::uint64_t>(perToken, UINT32_MAX) * (failure - from));
      RegionSearch region(task_, repaired_, failure);
      if (repairExactly(region, failure))
        continue;
      region.giveUp();
      if (isWholeMinimal())
        return std::move(*whole_);
      if (task_.witnesses.isHopeless())
        return noRepair(failure, "leaves no repair");
      // A proof is unlikely from here on, so the exact search gets few steps for later failures.
      task_.budget.keepOnly(task_.limits.stepsAfterGivingUp);
      if (regional_.repair(failure))
        continue;
      if (const Frontier rewritten = rewriteAll(task_); whole_ || !rewritten.empty())
        return finish(rewritten);
      return noRepair(failure, "leaves no repair that the budget could find");
    }
  }

private:
  /// Whether a region now repairs the failure. If none does, a search of the whole input may have
  /// found a minimal solution instead.
  bool repairExactly(RegionSearch& region, std::size_t failure) {
    using Outcome = RegionSearch::Outcome;
    Budget& budget = task_.budget;
    // Many closers in a row make many small regions, none of them hard, so try the searches of the
    // whole input early.
    if (budget.spent() > task_.limits.denseSteps + task_.limits.denseStepsPerToken * failure &&
        (solvesByNesting() || (budget.spent() > stepsForOneSearch() && solvesByChart())))
      return false;
    Outcome outcome = region.resume(budget.deadlineIn(share()));
    if (outcome != Outcome::Repaired && solvesByNesting())
      return false;
    if (outcome == Outcome::Hard)
      outcome = region.resume(budget.deadlineIn(stepsForOneSearch()));
    if (outcome != Outcome::Repaired)
      solvesByChart();
    return outcome == Outcome::Repaired;
  }

  std::uint64_t share() const { return task_.workspace.options.budget / task_.limits.budgetShares; }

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
    return std::min({share(), std::max<std::uint64_t>(*chart, task_.limits.stepsBeforeChart),
                     (task_.budget.left() - *chart) / 3});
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
    if (whole_ && (finished.empty() || whole_->cost < finished.leastCost()))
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
  Result<Solution> solution = Search(task).run();
  if (task.hasTooManyForks)
    return tooManyForks(task);
  return solution;
}

Result<Repair> bestRepair(RepairTask& task) {
  const Result<Solution> solution = search(task);
  if (!solution)
    return solution.error();
  Repair repair = chooseRepair(task, *solution);
  if (task.hasTooManyForks)
    return tooManyForks(task);
  return repair;
}

} // namespace emend::inline repair_impl
