#pragma once

#include "repair/search/Solution.h"

namespace emend::inline repair_impl {

/// Searches the whole input at once, under the bounds that see nesting. That suits input whose main
/// fault is unmatched brackets, where regions would grow by one edit at a time.
///
/// It adds what it proves to the task's witnesses. The solution, if there is one, is minimal
/// only if they say so.
std::optional<Solution> searchByNesting(RepairTask& task, std::uint64_t steps);

} // namespace emend::inline repair_impl
