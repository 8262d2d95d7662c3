#pragma once

#include "generate/BisonGrammar.h"

#include <string_view>

namespace emend::inline generate_impl {

/// Reads what `bison --xml` wrote. The tokens are described as their names suggest, and there are
/// no directives. Every symbol, rule and state that the result mentions exists.
Result<BisonGrammar> readReport(std::string_view xml);

} // namespace emend::inline generate_impl
