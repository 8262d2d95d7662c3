#pragma once

#include "grammar/Tables.h"

#include <llvm/ADT/ArrayRef.h>

#include <memory>
#include <vector>

namespace emend::inline repair_impl {

/// The cost of the cheapest arc between each pair of states of the approximation, at
/// [target * strideOf(tables) + source].
using ArcMatrix = std::vector<std::int16_t>;

/// Stands where there is no arc. The sum of two cells never overflows, and no real value comes near
/// half of this. Its two bytes are equal, so that a matrix is quick to fill with it.
inline constexpr std::int16_t unreachable = 0x3E3E;

/// The number of states of the approximation, rounded up to whole vectors.
std::size_t strideOf(const Tables& tables);

/// The matrix for these costs by class. The first few of a grammar are made once for all threads.
std::shared_ptr<const ArcMatrix> arcMatrixFor(const Tables& tables,
                                              llvm::ArrayRef<std::int16_t> costs);

} // namespace emend::inline repair_impl
