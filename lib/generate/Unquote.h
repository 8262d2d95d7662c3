#pragma once

#include "emend/support/Result.h"

#include <string>
#include <string_view>

namespace emend::inline generate_impl {

/// The bytes of a C string literal, given with its quotes.
Result<std::string> unquoteC(std::string_view literal);

} // namespace emend::inline generate_impl
