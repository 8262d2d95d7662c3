#include "repair/RegionSearch.h"

#include "repair/Coast.h"
#include "repair/Fallback.h"
#include "repair/NestingSearch.h"
#include "repair/Sweep.h"
#include "repair/Trail.h"

namespace emend {
namespace {

constexpr std::size_t sweepWidth = 4096;
/// A region that has taken this many steps may be better served by searchByNesting.
constexpr std::uint64_t hardRegionSteps = 20'000;
/// The part of the budget that one region may use.
constexpr std::uint64_t regionShare = 3;

class RegionSearch {
public:
  explicit RegionSearch(Problem& problem) : problem_(problem), trail_(problem) {}

  Result<Solution> run() {
    while (true) {
      const Result<std::optional<std::size_t>> failure = trail_.coastOn();
      if (!failure)
        return failure.error();
      if (!*failure)
        return cheapestWith(trail_.frontier());
      if (const Result<Done> prepared = problem_.prepare(); !prepared)
        return prepared.error();
      const bool isRepaired = repairExactly(**failure);
      if (isImpossible_)
        return noRepair(**failure, "leaves no repair");
      if (isSolvedByNesting_)
        return std::move(*byNesting_);
      if (!isRepaired && !repairRegionally(**failure))
        return lastResort(**failure);
    }
  }

private:
  enum class Verdict { Passes, Fails, Unknown };

  /// Grows a region around the failure until its allowance is enough. False if that takes too long.
  bool repairExactly(std::size_t failure) {
    Budget& budget = problem_.budget;
    const std::uint64_t hardFrom = budget.deadlineIn(hardRegionSteps);
    deadline_ = budget.deadlineIn(std::min(budget.total(), problem_.workspace.options.budget) /
                                  regionShare);
    Region region{problem_.widen({failure, failure + 1}), 0};
    Cost nextAllowance = 0;
    bool wasExhaustive = trail_.frontier().exhaustive;
    while (!budget.isPast(deadline_) && raise(region, nextAllowance, wasExhaustive)) {
      if (!triedNesting_ && (budget.isPast(hardFrom) || isDeep(region)) && tryNesting())
        return false;
      trail_.collectGarbage();
      Frontier frontier = trail_.frontierAt(region.window.begin);
      const Cost spent = frontier.leastCost();
      const Bound bound(problem_, region.window, Context::KnownStack);
      const SweepResult result =
          sweep(problem_, frontier, bound, {spent + region.allowance, sweepWidth, deadline_});
      if (result.outcome == SweepResult::Stopped)
        break;
      if (result.outcome == SweepResult::Passed) {
        frontier.keepCheapest();
        trail_.commit(region, std::move(frontier));
        return true;
      }
      nextAllowance = result.nextLimit >= infiniteCost ? infiniteCost : result.nextLimit - spent;
      wasExhaustive = frontier.exhaustive;
    }
    if (!triedNesting_ && !isImpossible_ && !budget.isGone())
      tryNesting();
    return false;
  }

  /// Whether the region has needed several edits, and holds several unmatched brackets.
  bool isDeep(const Region& region) {
    constexpr std::int32_t several = 3;
    if (region.allowance < 2 * problem_.workspace.costs().lowest() || !problem_.countsBrackets())
      return false;
    for (const std::int32_t depth : problem_.depthBefore(problem_.end).of)
      if (std::abs(depth) >= several)
        return problem_.tokenCount < 1000;
    return false;
  }

  bool tryNesting() {
    triedNesting_ = true;
    const std::uint64_t before = problem_.budget.spent();
    byNesting_ = searchByNesting(problem_);
    const Cost least = problem_.witnesses.lowerBound();
    isImpossible_ = least >= infiniteCost;
    isSolvedByNesting_ = byNesting_ && byNesting_->cost == least;
    deadline_ = std::min(deadline_ + (problem_.budget.spent() - before), problem_.budget.total());
    return isSolvedByNesting_ || isImpossible_;
  }

  /// The region, extended back to `begin` or as much further as regions and mends require.
  Region extended(const Region& region, std::size_t begin) const {
    begin = problem_.widen({begin, begin}).begin;
    if (const Region* other = trail_.regionAround(begin))
      begin = other->window.begin;
    return {{begin, region.window.end},
            region.allowance + trail_.allowanceIn({begin, region.window.begin})};
  }

  /// Whether some stack gets through the region on its allowance. If none does, the allowance is
  /// raised to what it is then proven to need.
  Verdict test(Region& region) {
    Frontier frontier{{Candidate{}}};
    if (region.allowance == 0 && problem_.mendsIn(region.window).size() == 0) {
      if (!coast(problem_, frontier, region.window, Context::AnyStack))
        return Verdict::Passes;
      region.allowance = problem_.workspace.costs().lowest();
      return Verdict::Fails;
    }
    const Bound bound(problem_, region.window, Context::AnyStack);
    const SweepResult result =
        sweep(problem_, frontier, bound, {region.allowance, sweepWidth, deadline_});
    if (result.outcome != SweepResult::Failed)
      return result.outcome == SweepResult::Passed ? Verdict::Passes : Verdict::Unknown;
    region.allowance = std::max(result.nextLimit, bound.anyAt(region.window.begin));
    return Verdict::Fails;
  }

  /// Given that the search fails by the end of `region`, finds where the blame lies: it gallops
  /// back to a window that fails from any stack, then bisects. False if that takes too long.
  bool raise(Region& region, Cost nextAllowance, bool wasExhaustive) {
    const std::size_t anchor = trail_.anchor();
    const std::size_t firstStop = trail_.freeSince(region.window.begin);
    std::size_t passing = region.window.begin + 1;
    Region failing = extended(region, region.window.begin);
    while (true) {
      const std::size_t begin = failing.window.begin;
      // Near the anchor the real stack is as good a place to start, and needs no further proof.
      if (begin - anchor <= (failing.allowance == 0 ? 0 : failing.window.size() / 2))
        return raiseFromAnchor(region, nextAllowance, wasExhaustive);
      const Verdict verdict = test(failing);
      if (verdict == Verdict::Unknown)
        return false;
      if (verdict == Verdict::Fails)
        break;
      passing = begin;
      const std::size_t step = std::min(failing.window.size(), begin - anchor);
      failing =
          extended(region, begin > firstStop ? std::max(begin - step, firstStop) : begin - step);
    }
    const std::size_t precision = failing.allowance > problem_.workspace.costs().lowest() ? 4 : 16;
    for (std::size_t low = failing.window.begin;
         passing - low > 1 + failing.window.size() / precision;) {
      const std::size_t middle = (low + passing) / 2;
      Region shorter = extended(region, middle);
      if (shorter.window.begin <= failing.window.begin) {
        low = middle;
      } else if (test(shorter) == Verdict::Fails) {
        failing = shorter;
        low = middle;
      } else {
        passing = middle;
      }
    }
    region = failing;
    problem_.witnesses.add({region.window, region.allowance});
    isImpossible_ = region.allowance >= infiniteCost;
    return !isImpossible_;
  }

  bool raiseFromAnchor(Region& region, Cost nextAllowance, bool wasExhaustive) {
    const bool wasSweptFromAnchor = region.window.begin == trail_.anchor() && nextAllowance != 0;
    region = extended(region, trail_.anchor());
    region.allowance = wasSweptFromAnchor
                           ? nextAllowance
                           : std::max(region.allowance + 1, problem_.workspace.costs().lowest());
    const bool isProven = trail_.anchor() == 0 && wasExhaustive && isAllProven_;
    isAllProven_ &= isProven;
    if (isProven)
      problem_.witnesses.add({region.window, region.allowance, true});
    isImpossible_ = isProven && region.allowance >= infiniteCost;
    return region.allowance < infiniteCost;
  }

  /// Vilares's regional repair: a beam around the failure, over a wider region each time that a
  /// repair precipitates another error. It cannot be undone.
  bool repairRegionally(std::size_t failure) {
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
    if (window.begin != window.end)
      problem_.witnesses.add({window, bound.anyAt(window.begin)});
    if (!repairRoughly(problem_, frontier, bound, problem_.budget.isGone() ? 4 : 48))
      return false;
    trail_.settle(window.end, std::move(frontier));
    return true;
  }

  Result<Solution> lastResort(std::size_t failure) {
    const Frontier rewritten = rewriteAll(problem_);
    if (!rewritten.empty())
      return cheapestWith(rewritten);
    if (byNesting_)
      return std::move(*byNesting_);
    return noRepair(failure, "leaves no repair that was found within the budget");
  }

  Solution cheapestWith(const Frontier& finished) {
    if (byNesting_ && byNesting_->cost < finished.leastCost())
      return std::move(*byNesting_);
    return solutionOf(problem_, finished);
  }

  Error noRepair(std::size_t failure, const std::string& verdict) const {
    const std::string place =
        failure == problem_.tokenCount
            ? "at the end of the input"
            : "at token " + std::to_string(failure + 1) + ", " +
                  problem_.tables.tokens[problem_.input.tokens[failure].kind].displayName;
    return {"the cost table, with the tokens that may never be inserted, " + verdict +
            ", for the error " + place};
  }

  Problem& problem_;
  Trail trail_;
  std::uint64_t deadline_ = 0;
  std::size_t reach_ = 0;
  /// Every allowance so far is a proven lower bound.
  bool isAllProven_ = true;
  bool isImpossible_ = false;
  bool triedNesting_ = false;
  bool isSolvedByNesting_ = false;
  std::optional<Solution> byNesting_;
};

} // namespace

Result<Solution> searchByRegions(Problem& problem) {
  // Recognition reads choices, so they are checked first. All else waits for an error.
  if (!problem.input.choices.empty())
    if (const Result<Done> prepared = problem.prepare(); !prepared)
      return prepared.error();
  return RegionSearch(problem).run();
}

} // namespace emend
