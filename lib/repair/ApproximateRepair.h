#pragma once

#include "emend/repair/Repair.h"

namespace emend::inline repair_impl {

/// The states of the approximation that the input starts in, for the grammar's start symbol.
std::vector<std::uint16_t> approximationStarts(const Grammar& grammar);

/// Wagner's correction against the grammar's regular approximation alone. The result may not be a
/// sentence, but no true repair costs less than its lowerBound. Mends are not tried. An error means
/// that the costs leave no correction, or that the input is too long.
Result<Repair> approximateRepair(const Grammar& grammar, const CostTable& costs,
                                 const Input& input);

} // namespace emend::inline repair_impl
