#pragma once

#include "repair/bounds/Bound.h"

namespace emend::inline repair_impl {

/// Takes the frontier through a window without edits, at the speed of the recogniser. If no
/// candidate gets through, the frontier ends empty and the result is the position where the last
/// one failed. If the window holds the end token, the candidates that it accepts are left, joined
/// as `mergeRule` says.
///
/// Past SearchLimits::forks the frontier ends empty too, and is no longer exhaustive.
std::optional<std::size_t> advanceUnedited(RepairTask& task, Frontier& frontier, Window window,
                                           StartStack startStack,
                                           MergeRule mergeRule = MergeRule::AllCheapest);

} // namespace emend::inline repair_impl
