#pragma once

#include "emend/repair/Model.h"
#include "emend/repair/Recognizer.h"
#include "emend/repair/Repair.h"

namespace emend::inline repair_impl::ranking {

/// Adds a doubt to each edit of `repair` that has none, if one slightly dearer edit nearby would do
/// as well and ranks about as high, or if a larger change is likely. A doubt of the second sort has
/// no rival. `start` is the parser before the input.
void addFurtherDoubts(const Grammar& grammar, const CostTable& costs, const Model& model,
                      const Input& input, const Recognizer& start, Repair& repair);

} // namespace emend::inline repair_impl::ranking
