#pragma once

#include "repair/Problem.h"

namespace emend {

/// Keeps the `count` candidates with the lowest keys, and among equals the best-ranked.
void keepBest(Problem& problem, Frontier& frontier, std::size_t count,
              llvm::function_ref<Cost(const Candidate&)> keyOf);

} // namespace emend
