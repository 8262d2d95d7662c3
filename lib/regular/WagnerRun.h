#pragma once

#include "regular/WagnerCache.h"

#include <optional>

namespace emend::inline regular_impl {

/// The forward pass and the backward trace over one input. Gives nothing if there is no correction,
/// or if the trace meets a cell that the cache has lowered. What it does give is the cheapest: the
/// table is a lower bound, and the trace is a real script of that cost.
std::optional<Correction> runWagner(const WagnerColumns& columns, WagnerCache& cache,
                                    WordView input);

} // namespace emend::inline regular_impl
