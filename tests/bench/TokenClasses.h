#pragma once

#include <string_view>
#include <vector>

namespace emend::bench {

/// The tokens of a C text, as a judge of fixes compares them. It shares no code with Emend's lexer.
/// Comments and directives are left out. All names count as one class, as do all numbers, all
/// strings, and each group of keywords or operators that no parser tells apart.
std::vector<std::string_view> tokenClassesOfC(std::string_view text);

} // namespace emend::bench
