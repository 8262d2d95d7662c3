// This decides which search repairs what. The parser runs until it fails, a RegionSearch repairs
// the failure, and the parser runs on. The first region that proves hard calls in
// searchByIndentation, searchByNesting and then searchByChart, which look at the whole input and
// are each tried once. A failure that none of them repairs in time is left to a RegionalRepair. All
// of them add to the task's witnesses, so a repair that one finds can be proven minimal by another.
#include "repair/search/Search.h"

#include "repair/chart/ChartSearch.h"
#include "repair/search/Fallback.h"
#include "repair/search/IndentationSearch.h"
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
      const Result<std::optional<std::size_t>> stop = advance();
      if (!stop)
        return stop.error();
      if (task_.hasTooManyForks)
        return tooManyForks(task_);
      if (repaired_.position() == task_.end)
        return finish(repaired_.frontier());
      if (isSettled())
        return std::move(*whole_);
      const std::size_t failure = **stop;
      if (const Result<Done> prepared = task_.prepare(); !prepared)
        return prepared.error();
      const std::uint64_t perToken =
          task_.workspace.options.budget / RepairOptions::tokensPerBudget;
      if (!isIndented_)
        task_.budget.earn(std::min<std::uint64_t>(perToken, UINT32_MAX) * (failure - from));
      RegionSearch region(task_, repaired_, failure);
      if (repairExactly(region, failure))
        continue;
      region.giveUp();
      if (isWholeMinimal() || isIndented_)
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
  /// As RepairedPrefix::advanceToFailure, but it stops early if the search is settled.
  Result<std::optional<std::size_t>> advance() {
    const bool followsRegion = repaired_.position() != 0;
    while (true) {
      const bool isWatched = followsRegion && (mayTryIndentation_ || isIndented_);
      Result<std::optional<std::size_t>> stop = repaired_.advanceToFailure(
          isWatched ? repaired_.position() + task_.limits.checkpointSpacing : task_.end);
      if (!stop || *stop || repaired_.position() == task_.end || isSettled())
        return stop;
      // Repairs that stay apart for this long differ in what they leave open.
      if (repaired_.frontier().candidates.size() > 1 && settlesByIndentation())
        return stop;
    }
  }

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
    // Dense errors make each region dearer than the last, although none is hard by itself.
    const std::uint64_t deadline =
        budget.deadlineIn(budget.spent() > task_.limits.hardSteps ? stepsForOneSearch() : share());
    region.stopWhenFar(mayTryIndentation_);
    Outcome outcome = region.resume(deadline);
    region.stopWhenFar(false);
    if (outcome != Outcome::Repaired && mayTryIndentation_) {
      region.giveUp();
      if (settlesByIndentation())
        return false;
    }
    if (outcome == Outcome::Far)
      outcome = region.resume(std::min(deadline, budget.deadlineIn(share())));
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

  /// The other searches may take about as long as the chart would, or longer if that is not long,
  /// and must leave enough for it.
  std::uint64_t stepsForOneSearch() {
    const std::optional<std::uint64_t> chart = chartSteps();
    if (!chart)
      return share();
    const std::uint64_t few = task_.limits.stepsBeforeChart;
    return std::min({share(), std::max(*chart, std::clamp(4 * *chart, few, 5 * few)),
                     (task_.budget.left() - *chart) / 3});
  }

  bool settlesByIndentation() {
    if (task_.budget.isGone() || !std::exchange(mayTryIndentation_, false))
      return false;
    std::optional<IndentedSolution> found = searchByIndentation(task_, repaired_);
    if (!found)
      return false;
    // A proof would have to sweep the whole input, which takes several steps for each token.
    constexpr std::uint64_t stepsPerToken = 8;
    const std::uint64_t steps = std::uint64_t{task_.limits.stepsPerPlace} * found->places;
    const bool isFinal =
        offer(std::move(found->solution)) || steps < stepsPerToken * task_.tokenCount;
    isIndented_ = true;
    task_.budget.keepOnly(isFinal ? 0 : steps);
    return isSettled();
  }

  /// Whether the repair by indentation stands, because no steps are left to find a better one.
  bool isSettled() const { return isIndented_ && task_.budget.isGone(); }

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
    // Of two repairs that cost the same, the one by indentation is the likelier.
    if (whole_ && (finished.empty() || whole_->cost < finished.leastCost() + (isIndented_ ? 1 : 0)))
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
  bool mayTryIndentation_ = task_.tokenCount >= task_.limits.indentedTokens;
  bool isIndented_ = false;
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
