#include "repair/search/RegionSearch.h"

#include "repair/search/KeepBest.h"
#include "repair/search/Sweep.h"
#include "repair/search/Unedited.h"

namespace emend::inline repair_impl {
namespace {

constexpr std::size_t proofWidth = 50'000;
constexpr std::size_t sweepWidth = 4096;
/// The most candidates that go on after a region. More come only of garbage, and are all as bad.
constexpr std::size_t exitWidth = 512;
/// A region is hard after this many failed sweeps and this many steps.
constexpr std::size_t hardSweeps = 2;
constexpr std::uint64_t hardSteps = 20'000;

} // namespace

RegionSearch::RegionSearch(RepairTask& task, RepairedPrefix& repaired, std::size_t failure)
    : task_(task), repaired_(repaired), region_{task.widen({failure, failure + 1}), 0},
      startedAt_(task.budget.spent()), wasExhaustive_(repaired.frontier().exhaustive) {}

RegionSearch::Outcome RegionSearch::resume(std::uint64_t deadline) {
  deadline_ = deadline;
  while (!task_.budget.isPast(deadline) && raise() && region_.allowance < infiniteCost) {
    repaired_.collectGarbage();
    Frontier frontier = repaired_.frontierAt(region_.window.begin);
    const Cost spent = frontier.leastCost();
    const Bound bound(task_, region_.window, StartStack::Known);
    const SweepResult result =
        sweep(task_, frontier, bound, {spent + region_.allowance, sweepWidth, deadline});
    if (result.outcome == SweepResult::Stopped)
      break;
    if (result.outcome == SweepResult::Passed) {
      frontier.keepCheapest();
      keepBest(task_, frontier, exitWidth, [](const Candidate& one) { return one.cost; });
      repaired_.commit(region_, std::move(frontier));
      return Outcome::Repaired;
    }

    nextAllowance_ = result.nextLimit >= infiniteCost ? infiniteCost : result.nextLimit - spent;
    wasExhaustive_ = frontier.exhaustive;
    if (++failedSweeps_ >= hardSweeps && task_.budget.spent() - startedAt_ > hardSteps &&
        !std::exchange(isHard_, true))
      return Outcome::Hard;
  }
  return Outcome::GaveUp;
}

/// The region, taken back to `begin` or as much further as regions and mends require.
Region RegionSearch::extended(std::size_t begin) const {
  begin = task_.widen({begin, begin}).begin;
  if (const Region* other = repaired_.regionAround(begin))
    begin = other->window.begin;
  return {{begin, region_.window.end},
          region_.allowance + repaired_.allowanceIn({begin, region_.window.begin})};
}

/// Whether some stack gets through a region on its allowance. If none does, the allowance is raised
/// to what the region is then proven to need.
RegionSearch::Verdict RegionSearch::test(Region& region) {
  Frontier frontier{{Candidate{}}};
  if (region.allowance == 0) {
    if (!advanceUnedited(task_, frontier, region.window, StartStack::Any))
      return Verdict::Passes;
    region.allowance = task_.workspace.costs().lowest();
    return Verdict::Fails;
  }
  const Bound bound(task_, region.window, StartStack::Any);
  const SweepResult result =
      sweep(task_, frontier, bound, {region.allowance, proofWidth, deadline_});
  if (result.outcome != SweepResult::Failed)
    return result.outcome == SweepResult::Passed ? Verdict::Passes : Verdict::Unknown;
  region.allowance = std::max(result.nextLimit, bound.anyAt(region.window.begin));
  return Verdict::Fails;
}

/// Given that the search fails by the end of the region, finds where the blame lies: it gallops
/// back to a window that fails from any stack, then bisects. False if that takes too long.
bool RegionSearch::raise() {
  const std::size_t anchor = repaired_.anchor();
  // Stopping at the previous region first keeps the two apart, if they can be.
  const std::size_t firstStop = repaired_.freeSince(region_.window.begin);
  std::size_t passing = region_.window.begin + 1;
  Region failing = extended(region_.window.begin);
  while (true) {
    const std::size_t begin = failing.window.begin;
    // Near the anchor the real stack is as good a place to start, and needs no further proof.
    if (begin - anchor <= (failing.allowance == 0 ? 0 : failing.window.size() / 2)) {
      raiseFromAnchor();
      return true;
    }
    const Verdict verdict = test(failing);
    if (verdict == Verdict::Unknown)
      return false;
    if (verdict == Verdict::Fails)
      break;
    passing = begin;
    const std::size_t further = begin - std::min(failing.window.size(), begin - anchor);
    failing = extended(begin > firstStop ? std::max(further, firstStop) : further);
  }

  const std::size_t precision = failing.allowance > task_.workspace.costs().lowest() ? 4 : 16;
  for (std::size_t low = failing.window.begin;
       passing - low > 1 + failing.window.size() / precision;) {
    const std::size_t middle = (low + passing) / 2;
    Region shorter = extended(middle);
    if (shorter.window.begin > failing.window.begin && test(shorter) != Verdict::Fails) {
      passing = middle;
      continue;
    }
    low = middle;
    if (shorter.window.begin > failing.window.begin)
      failing = shorter;
  }
  region_ = failing;
  task_.witnesses.add({region_.window, region_.allowance});
  return true;
}

void RegionSearch::raiseFromAnchor() {
  const bool wasSweptFromAnchor = region_.window.begin == repaired_.anchor() && nextAllowance_ != 0;
  region_ = extended(repaired_.anchor());
  // A failure says that the allowances are too low only if each is known to be no higher than
  // it must be, and if no candidate was dropped on the way.
  const bool isProven = repaired_.anchor() == 0 && wasExhaustive_ &&
                        task_.witnesses.lowerBound(region_.window.end) >= region_.allowance;
  region_.allowance = wasSweptFromAnchor
                          ? nextAllowance_
                          : std::max(region_.allowance + 1, task_.workspace.costs().lowest());
  if (isProven)
    task_.witnesses.add({region_.window, region_.allowance, true});
}

} // namespace emend::inline repair_impl
