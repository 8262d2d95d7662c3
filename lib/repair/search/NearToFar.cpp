#include "repair/search/NearToFar.h"

#include "repair/search/Search.h"
#include "repair/search/Sweep.h"

namespace emend::inline repair_impl {

NearToFar::NearToFar(Workspace& workspace, const Input& input)
    : problem_(workspace, input, {}, Ending::Final) {}

Result<Done> NearToFar::start() {
  if (Result<Done> prepared = problem_.prepare(); !prepared)
    return prepared;
  Result<Solution> solution = search(problem_);
  if (!solution)
    return solution.error();
  solution_ = std::move(*solution);
  first_ = chooseRepair(problem_, solution_);
  lowerBound_ = first_->lowerBound;
  nextCost_ = solution_.cost + 1;
  isNew(first_->edits);
  return Done{};
}

bool NearToFar::isNew(const std::vector<Edit>& edits) {
  std::uint64_t hash = 1;
  for (const TokenKind kind : applyEdits(problem_.input, edits)) {
    hash = (hash + problem_.tables.classOf[kind]) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 29;
  }
  return given_.insert(hash).second;
}

bool NearToFar::searchNextCost() {
  constexpr std::size_t width = 4096;
  paths_.reset();
  while (nextCost_ < infiniteCost) {
    // The Repairer may have served other input since the last search.
    problem_.workspace.beginInput();

    const Cost cost = nextCost_;
    const Bound bound(problem_, {0, problem_.end}, Context::KnownStack);
    Frontier frontier = problem_.start();
    const SweepResult result =
        sweep(problem_, frontier, bound,
              {cost, width, problem_.budget.deadlineIn(UINT64_MAX), Dearer::Keep});
    nextCost_ = result.nextLimit;
    if (result.outcome == SweepResult::Stopped)
      break;
    std::erase_if(frontier.candidates, [&](const Candidate& other) { return other.cost != cost; });
    if (!frontier.empty()) {
      solution_ = solutionOf(problem_, frontier);
      return true;
    }
  }
  nextCost_ = infiniteCost;
  solution_ = {};
  return false;
}

std::optional<Repair> NearToFar::next() {
  if (first_)
    return std::exchange(first_, std::nullopt);
  // Many paths may give the same tokens. Passing over them is work too.
  constexpr std::uint64_t stepsPerPath = 64;
  std::uint64_t wasted = 0;
  while (wasted <= problem_.workspace.options.budget) {
    if (!paths_)
      paths_.emplace(solution_.lattice, problem_.ranker());
    std::optional<std::vector<Edit>> edits = solution_.cost == 0 ? std::nullopt : paths_->next();
    if (!edits && !searchNextCost())
      break;
    if (edits && isNew(*edits))
      return Repair{std::move(*edits), {}, solution_.cost, lowerBound_};
    wasted += stepsPerPath + problem_.tokenCount / 4;
  }
  return std::nullopt;
}

} // namespace emend::inline repair_impl
