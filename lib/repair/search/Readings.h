#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// The value of Repair::readings for these edits. Requires that they make the input legal.
std::vector<TokenReading> readingsAfter(RepairTask& task, const std::vector<Edit>& edits);

} // namespace emend::inline repair_impl
