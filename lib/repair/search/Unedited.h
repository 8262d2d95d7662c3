#pragma once

#include "repair/bounds/Bound.h"

namespace emend::inline repair_impl {

/// Takes the frontier through a window without edits, at the speed of the recogniser. If no
/// candidate gets through, the frontier ends empty and the result is the position where the last
/// one failed. If the window holds the end token, what is left are the candidates that it accepts,
/// joined into one for each cost that `mergeRule` keeps.
std::optional<std::size_t> advanceUnedited(RepairTask& task, Frontier& frontier, Window window,
                                           StartStack startStack,
                                           MergeRule mergeRule = MergeRule::AllCheapest);

} // namespace emend::inline repair_impl
