#pragma once

#include "repair/search/Solution.h"

#include <unordered_set>

namespace emend::inline repair_impl {

/// Lists the repairs of an input by cost, then by rank (Bradford's order). Each cost has one
/// lattice, which is searched for only when the last is used up.
class AlternativeSearch {
public:
  AlternativeSearch(Workspace& workspace, const Input& input);

  /// Finds the best repair. Required before next().
  Result<Done> start();
  std::optional<Repair> next();

private:
  bool isNew(const std::vector<Edit>& edits);
  bool searchNextCost();

  RepairTask task_;
  std::optional<Repair> first_;
  Cost lowerBound_ = 0;
  std::vector<Evidence> evidence_;
  Cost nextCost_ = 0;
  Solution solution_;
  std::optional<RankedPaths> paths_;
  /// Hashes of the sequences of classes given so far.
  std::unordered_set<std::uint64_t> given_;
};

} // namespace emend::inline repair_impl
