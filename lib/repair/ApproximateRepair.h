#pragma once

#include "emend/repair/Repair.h"
#include "repair/Course.h"

namespace emend::inline repair_impl {

/// The states of the approximation that the input starts in, for the grammar's start symbol.
std::vector<std::uint16_t> approximationStarts(const Grammar& grammar);

/// Wagner's correction against the grammar's regular approximation alone. The result may not be a
/// sentence, but no true repair costs less than its lowerBound. Mends are not tried. An error means
/// that the costs leave no correction, or that the input is too long.
Result<Repair> approximateRepair(const Grammar& grammar, const CostTable& costs,
                                 const Input& input);

/// Pairs of neighbouring tokens that stand side by side in no sentence, and share no token.
struct Misfits {
  /// Each pair needs an edit of its own.
  std::size_t count = 0;
  /// How many of them differ in the classes of their tokens.
  std::size_t kinds = 0;
  /// The index of the first token of the first.
  std::size_t first = 0;
};

/// Tells garbage from text with slips before any search, at about one look-up for each token. It
/// passes over tokens that have choices or lie in a mend. The input must keep to its contract.
Misfits countMisfits(const Grammar& grammar, const Input& input,
                     const Course& course = Course::none());

} // namespace emend::inline repair_impl
