// The repairs of least cost come from the usual search. A dearer one may edit anywhere, so regions
// are no help for it: each higher cost takes one sweep of the whole input, which keeps a candidate
// for every cost at each stack.
#include "repair/search/AlternativeSearch.h"

#include "repair/search/Readings.h"
#include "repair/search/Search.h"
#include "repair/search/Sweep.h"

namespace emend::inline repair_impl {

AlternativeSearch::AlternativeSearch(Workspace& workspace, const Input& input)
    : task_(workspace, input, {}, Ending::Final) {}

Result<Done> AlternativeSearch::start() {
  if (Result<Done> prepared = task_.prepare(); !prepared)
    return prepared;
  Result<Solution> solution = search(task_);
  if (!solution)
    return solution.error();
  solution_ = std::move(*solution);
  first_ = chooseRepair(task_, solution_);
  lowerBound_ = first_->lowerBound;
  evidence_ = first_->evidence;
  nextCost_ = solution_.cost + 1;
  isNew(first_->edits);
  return Done{};
}

bool AlternativeSearch::isNew(const std::vector<Edit>& edits) {
  std::uint64_t hash = 1;
  for (const TokenKind kind : applyEdits(task_.input, edits)) {
    hash = (hash + task_.tables.classOf[kind]) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 29;
  }
  return given_.insert(hash).second;
}

bool AlternativeSearch::searchNextCost() {
  paths_.reset();
  while (nextCost_ < infiniteCost) {
    // The Repairer may have served other input since the last search.
    task_.workspace.beginInput();

    const Cost cost = nextCost_;
    const Bound bound(task_, {0, task_.end}, StartStack::Known);
    Frontier frontier = task_.start();
    const SweepResult result = sweep(
        task_, frontier, bound,
        {cost, task_.limits.sweepWidth, task_.budget.deadlineIn(UINT64_MAX), MergeRule::EveryCost});
    nextCost_ = result.nextLimit;
    if (result.outcome == SweepResult::Stopped)
      break;
    std::erase_if(frontier.candidates, [&](const Candidate& other) { return other.cost != cost; });
    if (!frontier.empty()) {
      solution_ = solutionOf(task_, frontier);
      return true;
    }
  }
  nextCost_ = infiniteCost;
  solution_ = {};
  return false;
}

std::optional<Repair> AlternativeSearch::next() {
  assert(nextCost_ != 0 && "start() has succeeded");
  if (first_)
    return std::exchange(first_, std::nullopt);
  // Many paths may give the same tokens. Passing over them is work too.
  constexpr std::uint64_t stepsPerPath = 64;
  std::uint64_t wasted = 0;
  while (wasted <= task_.workspace.options.budget) {
    if (!paths_)
      paths_.emplace(solution_.lattice, task_.ranker());
    std::optional<std::vector<Edit>> edits = solution_.cost == 0 ? std::nullopt : paths_->next();
    if (!edits && !searchNextCost())
      break;
    if (edits && isNew(*edits)) {
      Repair repair{std::move(*edits), {}, solution_.cost, lowerBound_};
      repair.readings = readingsAfter(task_, repair.edits);
      repair.evidence = evidence_;
      return task_.hasTooManyForks ? std::nullopt : std::optional(std::move(repair));
    }
    wasted += stepsPerPath + task_.tokenCount / 4;
  }
  return std::nullopt;
}

} // namespace emend::inline repair_impl
