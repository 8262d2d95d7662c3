#include "repair/search/Solution.h"

namespace emend::inline repair_impl {

Solution solutionOf(Problem& problem, const Frontier& finished) {
  const Cost cost = finished.leastCost();
  History::NodeId all = Lattice::none;
  for (const Candidate& candidate : finished.candidates)
    if (candidate.cost == cost)
      all =
          all == Lattice::none ? candidate.history : problem.history.unite(all, candidate.history);
  return {problem.history.extract(all), cost};
}

Repair chooseRepair(Problem& problem, const Solution& solution) {
  if (solution.cost == 0)
    return {};
  Repair repair = problem.ranker().choose(solution.lattice);
  repair.cost = solution.cost;
  repair.lowerBound = std::max(problem.witnesses.lowerBound(), problem.workspace.costs().lowest());
  return repair;
}

} // namespace emend::inline repair_impl
