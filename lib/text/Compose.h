#pragma once

#include "emend/diagnostics/Diagnostic.h"

namespace emend::inline text_impl {

/// Joins the diagnostics of two repairs into those of one. `repaired` is what the fixes of `first`
/// give, and `second` repairs that. Where a second fix changes what a first one wrote, the two
/// become one doubtful diagnostic. All must have fixes.
std::vector<Diagnostic> compose(std::vector<Diagnostic> first, std::string_view repaired,
                                std::vector<Diagnostic> second);

} // namespace emend::inline text_impl
