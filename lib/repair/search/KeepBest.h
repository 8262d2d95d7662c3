#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// Keeps the `count` candidates with the lowest keys. Among equals, those with the lowest
/// `tieBreak` stay; without one, the best-ranked. If any is dropped, the frontier is no longer
/// exhaustive.
void keepBest(RepairTask& task, Frontier& frontier, std::size_t count,
              llvm::function_ref<Cost(const Candidate&)> keyOf,
              llvm::function_ref<std::int64_t(const Candidate&)> tieBreak = nullptr);

} // namespace emend::inline repair_impl
