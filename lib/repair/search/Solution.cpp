#include "repair/search/Solution.h"

#include "repair/search/Readings.h"

namespace emend::inline repair_impl {

Solution solutionOf(RepairTask& task, const Frontier& finished) {
  const Cost cost = finished.leastCost();
  History::NodeId all = Lattice::none;
  for (const Candidate& candidate : finished.candidates)
    if (candidate.cost == cost)
      all = all == Lattice::none ? candidate.history : task.history.unite(all, candidate.history);
  return {task.history.extract(all), cost};
}

Repair chooseRepair(RepairTask& task, const Solution& solution) {
  Repair repair = solution.cost == 0 ? Repair() : task.ranker().choose(solution.lattice);
  repair.readings = readingsAfter(task, repair.edits);
  if (solution.cost == 0)
    return repair;
  repair.cost = solution.cost;
  repair.lowerBound = std::max(task.witnesses.lowerBound(), task.workspace.costs().lowest());
  return repair;
}

} // namespace emend::inline repair_impl
