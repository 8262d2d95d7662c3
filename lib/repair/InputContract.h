#pragma once

#include "emend/repair/Input.h"
#include "grammar/Tables.h"

namespace emend::inline repair_impl {

/// The most tokens that an input under repair may have.
inline constexpr std::size_t mostTokensToRepair = std::size_t{1} << 28;

/// Sees that an input keeps to what Input.h says of it. The error names the first part that does
/// not. If it `trustsTokens`, only the mends are looked at.
Result<Done> checkContract(const Input& input, const Tables& tables, bool trustsTokens = false);

} // namespace emend::inline repair_impl
