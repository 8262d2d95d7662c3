#pragma once

#include "emend/repair/Repairer.h"

#include <span>

namespace emend::cli {

/// A line for `emend tokens --method rearrangement`.
struct RearrangeRequest {
  const Input& input;
  /// As the user wrote them.
  std::span<const std::string> names;
  /// How many more sentences to give after the nearest.
  std::uint64_t alternatives = 0;
  std::uint64_t budget = 0;
  bool asJson = false;
};

/// Reports the grammar's nearest sentences under Bradford's distance, and returns whether the line
/// is legal. If the budget yields none, the ordinary repair stands in, with the bound reached.
Result<bool> rearrangeTokens(const Grammar& grammar, Repairer& repairer,
                             const RearrangeRequest& request, std::string& output);

} // namespace emend::cli
