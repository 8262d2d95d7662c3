#include "repair/Search.h"

#include "repair/ChartSearch.h"
#include "repair/Fallback.h"
#include "repair/NestingSearch.h"
#include "repair/RegionSearch.h"

namespace emend {
namespace {

/// A region that takes more steps than this is hard.
constexpr std::uint64_t easySteps = 30'000;
/// The searches that rank get at least this many steps before the chart, which does not.
constexpr std::uint64_t stepsBeforeChart = 200'000;
/// The part of the budget that one search may use.
constexpr std::uint64_t shares = 4;

class Search {
public:
  explicit Search(Problem& problem)
      : problem_(problem), trail_(problem), regional_(problem, trail_) {}

  Result<Solution> run() {
    while (true) {
      const Result<std::optional<std::size_t>> stop = trail_.coastOn();
      if (!stop)
        return stop.error();
      if (!*stop)
        return finish(trail_.frontier());
      const std::size_t failure = **stop;
      if (const Result<Done> prepared = problem_.prepare(); !prepared)
        return prepared.error();
      if (repairExactly(failure))
        continue;
      if (isWholeMinimal())
        return std::move(*whole_);
      if (problem_.witnesses.isHopeless())
        return noRepair(failure, "leaves no repair");
      if (regional_.repair(failure))
        continue;
      if (const Frontier rewritten = rewriteAll(problem_); whole_ || !rewritten.empty())
        return finish(rewritten);
      return noRepair(failure, "leaves no repair that the budget could find");
    }
  }

private:
  bool repairExactly(std::size_t failure) {
    Budget& budget = problem_.budget;
    RegionSearch region(problem_, trail_, failure);
    RegionSearch::Outcome outcome = region.resume(budget.deadlineIn(easySteps));
    if (outcome == RegionSearch::Outcome::Repaired)
      return true;
    if (budget.isGone() || problem_.witnesses.isHopeless())
      return false;

    std::uint64_t steps = problem_.workspace.options.budget / shares;
    const std::optional<std::uint64_t> chartSteps =
        triedChart_ ? std::nullopt : stepsForChart(problem_);
    const bool affordsChart = chartSteps && *chartSteps < budget.left();
    if (affordsChart)
      steps = std::min(
          {steps, std::max(*chartSteps, stepsBeforeChart), (budget.left() - *chartSteps) / 3});
    if (!std::exchange(triedNesting_, true) && offer(searchByNesting(problem_, steps)))
      return false;
    if (outcome == RegionSearch::Outcome::Paused &&
        region.resume(budget.deadlineIn(steps)) == RegionSearch::Outcome::Repaired)
      return true;
    if (affordsChart && !std::exchange(triedChart_, true))
      offer(searchByChart(problem_));
    return false;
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

} // namespace emend
