#include "repair/search/Solution.h"

#include "repair/search/Readings.h"

namespace emend::inline repair_impl {

Solution solutionOf(RepairTask& task, const Frontier& finished) {
  const Cost cost = finished.leastCost();
  std::optional<History::NodeId> all;
  for (const Candidate& candidate : finished.candidates)
    if (candidate.cost == cost)
      all = task.history.unite(all.value_or(candidate.history), candidate.history);
  return {task.history.extract(all.value_or(History::noEdits)), cost};
}

Repair chooseRepair(RepairTask& task, const Solution& solution) {
  Repair repair = solution.cost == 0 ? Repair() : task.ranker().choose(solution.lattice);
  repair.readings = readingsAfter(task, repair.edits);
  if (solution.cost == 0)
    return repair;
  repair.cost = solution.cost;
  repair.evidence = task.witnesses.evidence();
  for (const Evidence& part : repair.evidence)
    repair.lowerBound += part.cost;
  // Stored tables can be well formed and still hold an approximation that rejects what their parser
  // takes. Their witnesses are then false.
  if (repair.lowerBound > repair.cost) {
    repair.lowerBound = 0;
    repair.evidence.clear();
  }
  return repair;
}

} // namespace emend::inline repair_impl
