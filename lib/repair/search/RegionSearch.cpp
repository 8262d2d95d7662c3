// From a failure of the parser, this looks back for a short window that no stack can get through on
// the allowance that the window has so far. That is a witness that more must be spent there. The
// window becomes a region with the higher allowance, swallows the regions that it overlaps, and is
// swept from the real stacks. This repeats until a candidate gets through.
//
// If no short window fails, the region is taken back to the anchor, and its allowance is raised so
// that the search can go on. Such an allowance is a guess: the failure may only mean that a cap
// dropped the right candidate. So an allowance is never evidence. A witness from the start is
// recorded only for what an exhaustive frontier has shown, and the guess has no part in it.
#include "repair/search/RegionSearch.h"

#include "repair/search/KeepBest.h"
#include "support/HashMap.h"

namespace emend::inline repair_impl {

RegionSearch::RegionSearch(RepairTask& task, RepairedPrefix& repaired, std::size_t failure)
    : task_(task), repaired_(repaired), region_{task.mends().widen({failure, failure + 1}), 0},
      startedAt_(task.budget.spent()) {
  // Every cheapest way has just failed, so every way past the failure costs more.
  if (const Frontier& failed = repaired.frontier(); failed.exhaustive)
    provenFromStart_ = std::max(failed.leastCost() + 1, task.workspace.costs().lowest());
}

RegionSearch::Outcome RegionSearch::resume(std::uint64_t deadline) {
  deadline_ = deadline;
  while (!task_.budget.isPast(deadline)) {
    if (const std::optional<Outcome> stop = raiseAllowance())
      return *stop;
    if (region_.allowance >= infiniteCost)
      break;
    repaired_.collectGarbage();
    Frontier frontier = repaired_.frontierAt(region_.window.begin);
    if (task_.hasTooManyForks)
      break;
    const Cost spent = frontier.leastCost();
    const Bound bound(task_, region_.window, StartStack::Known);
    const SweepResult result = sweep(
        task_, frontier, bound, {spent + region_.allowance, task_.limits.sweepWidth, deadline});
    if (result.outcome == SweepResult::Stopped)
      break;
    if (result.outcome == SweepResult::Passed) {
      commit(std::move(frontier), spent);
      return Outcome::Repaired;
    }
    noteFailure(frontier, spent, result);
    if (++failedSweeps_ >= task_.limits.hardSweeps &&
        task_.budget.spent() - startedAt_ > task_.limits.hardSteps && !std::exchange(isHard_, true))
      return Outcome::Hard;
  }
  return Outcome::GaveUp;
}

void RegionSearch::giveUp() {
  witnessFromStart(provenFromStart_);
}

void RegionSearch::commit(Frontier frontier, Cost spentBefore) {
  frontier.keepCheapest();
  const Cost least = frontier.leastCost();
  // Only an allowance that was raised from the anchor can be more than the region needs.
  assert(least == spentBefore + region_.allowance || region_.window.begin == repaired_.anchor());
  region_.allowance = least - spentBefore;
  if (region_.window.begin == 0 && frontier.exhaustive && least > provenFromStart_)
    witnessFromStart(least);
  keepBest(task_, frontier, task_.limits.exitWidth, [](const Candidate& one) { return one.cost; });
  repaired_.commit(region_, std::move(frontier));
}

void RegionSearch::noteFailure(const Frontier& frontier, Cost spentBefore,
                               const SweepResult& result) {
  nextAllowance_ = result.nextLimit >= infiniteCost ? infiniteCost : result.nextLimit - spentBefore;
  if (!frontier.exhaustive)
    return;
  // A sweep from the start tried every way. A later one tried only those that are cheapest up to
  // the region. Any other way pays at least 1 more before it, and the proven allowance in it.
  const Cost proven =
      region_.window.begin == 0 ? result.nextLimit : spentBefore + region_.allowance + 1;
  provenFromStart_ = std::max(provenFromStart_, proven);
}

void RegionSearch::witnessFromStart(Cost cost) {
  task_.witnesses.add({{0, region_.window.end}, cost, Evidence::Method::FromStart});
}

/// The region, taken back to `begin` or as much further as regions and mends require.
Region RegionSearch::extended(std::size_t begin) const {
  begin = task_.mends().widen({begin, begin}).begin;
  if (const Region* other = repaired_.regionAround(begin))
    begin = other->window.begin;
  return {{begin, region_.window.end},
          region_.allowance + repaired_.allowanceIn({begin, region_.window.begin})};
}

/// Whether some stack gets through a window without edits. One is enough, so this goes depth first.
RegionSearch::Verdict RegionSearch::testUnedited(Window window) {
  StackPool& pool = task_.workspace.pool;
  const std::size_t tokensEnd = std::min(window.end, task_.tokenCount);
  llvm::SmallVector<std::pair<StackId, std::size_t>, 32> pending{{StackPool::bottom, window.begin}};
  HashSet<std::pair<StackId, std::size_t>> seen;
  for (std::size_t forks = 0; !pending.empty();) {
    auto [stack, position] = pending.pop_back_val();
    if (position < tokensEnd && pool.isKnown(pool.top(stack))) {
      StackPool::Machine machine = pool.machineAt(stack);
      const std::size_t from = position;
      const Fed fed = task_.course.feed(machine, position, tokensEnd, task_.classAt());
      task_.budget.spend(1 + (position - from) / 4);
      if (fed == Fed::Rejected && task_.input.tokens[position].choice == 0)
        continue;
      stack = pool.stackOf(machine);
    }
    if (position == tokensEnd) {
      if (tokensEnd == window.end || !task_.workspace.stepper.shift(stack, endClass).empty())
        return Verdict::Passes;
      continue;
    }
    for (const TokenClass reading : task_.readingsAt(position)) {
      task_.budget.spend(4);
      for (const StackId next : task_.workspace.stepper.shift(stack, reading))
        if (seen.insert({next, position + 1})) {
          pending.emplace_back(next, position + 1);
          ++forks;
        }
    }
    if (forks > task_.limits.forks)
      return Verdict::Unknown;
  }
  return Verdict::Fails;
}

/// Whether some stack gets through a region on its allowance. If none does, the allowance is raised
/// to what the region is then proven to need.
RegionSearch::Verdict RegionSearch::testFromAnyStack(Region& region) {
  if (region.allowance == 0) {
    const Verdict verdict = testUnedited(region.window);
    if (verdict == Verdict::Fails)
      region.allowance = task_.workspace.costs().lowest();
    return verdict;
  }
  Frontier frontier{{Candidate{}}};
  const Bound bound(task_, region.window, StartStack::Any);
  const SweepResult result =
      sweep(task_, frontier, bound, {region.allowance, task_.limits.proofWidth, deadline_});
  if (result.outcome != SweepResult::Failed)
    return result.outcome == SweepResult::Passed ? Verdict::Passes : Verdict::Unknown;
  region.allowance = std::max(result.nextLimit, bound.anyAt(region.window.begin));
  return Verdict::Fails;
}

/// Given that the search fails by the end of the region, finds the window that is to blame. It
/// doubles the window backwards until it fails from any stack, and then shortens it by bisection.
std::optional<RegionSearch::Outcome> RegionSearch::raiseAllowance() {
  const std::size_t anchor = repaired_.anchor();
  // Stopping at the previous region first keeps the two apart, if they can be.
  const std::size_t firstStop = repaired_.freeSince(region_.window.begin);
  std::size_t passing = region_.window.begin + 1;
  Region failing = extended(region_.window.begin);
  while (true) {
    const std::size_t begin = failing.window.begin;
    if (failing.window.size() > task_.limits.farBack && std::exchange(stopsWhenFar_, false))
      return Outcome::Far;
    // Near the anchor it is as quick to sweep from the real stack there, and that sees more.
    if (begin - anchor <= (failing.allowance == 0 ? 0 : failing.window.size() / 2)) {
      raiseFromAnchor();
      return std::nullopt;
    }
    const Verdict verdict = testFromAnyStack(failing);
    if (verdict == Verdict::Unknown)
      return Outcome::GaveUp;
    if (verdict == Verdict::Fails)
      break;
    passing = begin;
    const std::size_t further = begin - std::min(failing.window.size(), begin - anchor);
    failing = extended(begin > firstStop ? std::max(further, firstStop) : further);
  }

  // Bisection ends within this fraction of the window. Tests with edits are dear, so they end
  // sooner.
  const std::size_t precision = failing.allowance > task_.workspace.costs().lowest() ? 4 : 16;
  for (std::size_t low = failing.window.begin;
       passing - low > 1 + failing.window.size() / precision;) {
    const std::size_t middle = (low + passing) / 2;
    Region shorter = extended(middle);
    if (shorter.window.begin > failing.window.begin &&
        testFromAnyStack(shorter) != Verdict::Fails) {
      passing = middle;
      continue;
    }
    low = middle;
    if (shorter.window.begin > failing.window.begin)
      failing = shorter;
  }
  region_ = failing;
  task_.witnesses.add({region_.window, region_.allowance, Evidence::Method::AnyStack});
  return std::nullopt;
}

void RegionSearch::raiseFromAnchor() {
  const bool wasSweptFromAnchor = region_.window.begin == repaired_.anchor() && nextAllowance_ != 0;
  region_ = extended(repaired_.anchor());
  region_.allowance = wasSweptFromAnchor
                          ? nextAllowance_
                          : std::max(region_.allowance + 1, task_.workspace.costs().lowest());
  witnessFromStart(provenFromStart_);
}

} // namespace emend::inline repair_impl
