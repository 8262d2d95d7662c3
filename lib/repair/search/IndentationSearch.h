#pragma once

#include "repair/search/RepairedPrefix.h"
#include "repair/search/Solution.h"

namespace emend::inline repair_impl {

struct IndentedSolution {
  Solution solution;
  /// How many separate windows of the input it repairs.
  std::size_t places = 0;
};

/// Repairs the whole input so that its unclosed blocks end where the indentation says. It goes on
/// from a copy of `repaired`. There is no solution if the input is short or has no such blocks, or
/// if closing them does not help.
///
/// It adds what it proves to the task's witnesses. The solution is minimal only if they say so.
std::optional<IndentedSolution> searchByIndentation(RepairTask& task,
                                                    const RepairedPrefix& repaired);

} // namespace emend::inline repair_impl
