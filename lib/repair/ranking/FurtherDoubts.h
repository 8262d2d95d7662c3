#pragma once

#include "emend/repair/Recognizer.h"
#include "emend/repair/Repair.h"
#include "repair/Course.h"
#include "repair/ranking/Ranker.h"

namespace emend::inline repair_impl::ranking {

/// Adds a doubt to each edit of `repair` that has none, if one slightly dearer edit nearby would do
/// as well and ranks about as high, or if a larger change is likely. A doubt of the second sort has
/// no rival. `start` is the parser before the ranker's input, and `course` that of its tokens.
void addFurtherDoubts(Ranker& ranker, const CostTable& costs, const Course& course,
                      const Recognizer& start, Repair& repair);

} // namespace emend::inline repair_impl::ranking
