#pragma once

#include "BuiltIn.h"
#include "cli/TrainingData.h"
#include "emend/repair/Model.h"

namespace emend::tuning {

/// One line that says how often ranking makes the fixes. With `showsMisses`, it comes after each
/// fix that was among the cheapest repairs and not the first.
std::string measure(const Language& language, const Model& model,
                    const std::vector<cli::FixPair>& pairs, bool showsMisses);

} // namespace emend::tuning
