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
  explicit Search(Problem& problem)
      : problem_(problem), trail_(problem), regional_(problem, trail_) {}

  Result<Solution> run() {
    while (true) {
      const std::size_t from = trail_.position();
      const Result<std::optional<std::size_t>> stop = trail_.coastOn();
      if (!stop)
        return stop.error();
      if (!*stop)
        return finish(trail_.frontier());
      const std::size_t failure = **stop;
      if (const Result<Done> prepared = problem_.prepare(); !prepared)
        return prepared.error();
      const std::uint64_t perToken =
          problem_.workspace.options.budget / RepairOptions::tokensPerBudget;
      problem_.budget.earn(std::min<std::uint64_t>(perToken, UINT32_MAX) * (failure - from));
      if (repairExactly(failure))
        continue;
      if (isWholeMinimal())
        return std::move(*whole_);
      if (problem_.witnesses.isHopeless())
        return noRepair(failure, "leaves no repair");
      // The proof is all but lost, so the exact search now only serves to stay near the bound.
      problem_.budget.keepOnly(stepsAfterGivingUp);
      if (regional_.repair(failure))
        continue;
      if (const Frontier rewritten = rewriteAll(problem_); whole_ || !rewritten.empty())
        return finish(rewritten);
      return noRepair(failure, "leaves no repair that the budget could find");
    }
  }

private:
  /// False if the failure is not repaired on the trail, be it that a whole solution is minimal.
  bool repairExactly(std::size_t failure) {
    using Outcome = RegionSearch::Outcome;
    Budget& budget = problem_.budget;
    // A run of closers is no hard region, but a great many regions that are each a little dear.
    if (budget.spent() > denseSteps + denseStepsPerToken * failure &&
        (solvesByNesting() || (budget.spent() > stepsForOneSearch() && solvesByChart())))
      return false;
    RegionSearch region(problem_, trail_, failure);
    Outcome outcome = region.resume(budget.deadlineIn(share()));
    if (outcome != Outcome::Repaired && solvesByNesting())
      return false;
    if (outcome == Outcome::Hard)
      outcome = region.resume(budget.deadlineIn(stepsForOneSearch()));
    if (outcome != Outcome::Repaired)
      solvesByChart();
    return outcome == Outcome::Repaired;
  }

  std::uint64_t share() const { return problem_.workspace.options.budget / shares; }

  /// What the chart would take, if it has yet to be tried and the budget allows it.
  std::optional<std::uint64_t> chartSteps() {
    if (triedChart_)
      return std::nullopt;
    if (!chartSteps_)
      chartSteps_ = stepsForChart(problem_).value_or(UINT64_MAX);
    return *chartSteps_ < problem_.budget.left() ? chartSteps_ : std::nullopt;
  }

  /// The other searches may take about as long as the chart would, and must leave enough for it.
  std::uint64_t stepsForOneSearch() {
    const std::optional<std::uint64_t> chart = chartSteps();
    if (!chart)
      return share();
    return std::min(
        {share(), std::max(*chart, stepsBeforeChart), (problem_.budget.left() - *chart) / 3});
  }

  bool solvesByNesting() {
    return !problem_.budget.isGone() && !std::exchange(triedNesting_, true) &&
           offer(searchByNesting(problem_, stepsForOneSearch()));
  }

  bool solvesByChart() {
    return chartSteps() && !std::exchange(triedChart_, true) && offer(searchByChart(problem_));
  }

  /// Keeps the cheapest solution of the whole input, and says whether it is minimal.
  bool offer(std::optional<Solution> solution) {
    if (solution && (!whole_ || solution->cost < whole_->cost))
      whole_ = std::move(solution);
    provenForWhole_ = problem_.witnesses.lowerBound();
    return isWholeMinimal();
  }

  bool isWholeMinimal() const { return whole_ && whole_->cost == provenForWhole_; }

  Solution finish(const Frontier& finished) {
    if (whole_ && whole_->cost < finished.leastCost())
      return std::move(*whole_);
    return solutionOf(problem_, finished);
  }

  Error noRepair(std::size_t failure, const std::string& verdict) const {
    const std::string place =
        failure == problem_.tokenCount
            ? "at the end of the input"
            : "at token " + std::to_string(failure + 1) + ", " +
                  problem_.tables.tokens[problem_.input.tokens[failure].kind].displayName;
    return {"the cost table, with the tokens that may never be inserted, " + verdict +
            " for the error " + place};
  }

  Problem& problem_;
  Trail trail_;
  RegionalRepair regional_;
  bool triedNesting_ = false;
  bool triedChart_ = false;
  std::optional<std::uint64_t> chartSteps_;
  std::optional<Solution> whole_;
  Cost provenForWhole_ = 0;
};

} // namespace

Result<Solution> search(Problem& problem) {
  // Recognition reads choices, so they are checked first. All else waits for an error.
  if (!problem.input.choices.empty())
    if (const Result<Done> prepared = problem.prepare(); !prepared)
      return prepared.error();
  return Search(problem).run();
}

} // namespace emend::inline repair_impl
