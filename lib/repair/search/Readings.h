#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// The value of Repair::readings for these edits. Requires that they make the input legal.
/// If it sets RepairTask::hasTooManyForks, the result means nothing.
std::vector<TokenReading> readingsAfter(RepairTask& task, const std::vector<Edit>& edits);

} // namespace emend::inline repair_impl
