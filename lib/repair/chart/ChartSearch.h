#pragma once

#include "repair/search/Solution.h"

namespace emend::inline repair_impl {

/// About the steps that searchByChart would spend, or nothing if it cannot serve this task.
std::optional<std::uint64_t> stepsForChart(const RepairTask& task);

/// Solves a short input with a Chart, however many edits it needs. The cost goes to the task's
/// witnesses. The result is one repair of that cost, not ranked, unless the parser rejects it.
/// Requires that stepsForChart has a value.
std::optional<Solution> searchByChart(RepairTask& task);

} // namespace emend::inline repair_impl
