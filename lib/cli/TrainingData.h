#pragma once

#include "emend/repair/Input.h"

#include <string>
#include <vector>

namespace emend::cli {

/// A text with a syntax error, and what its author made of it.
struct FixPair {
  std::string broken;
  std::string fixed;
};

/// Reads a file with one JSON object a line, which has the strings "broken" and "fixed". The error
/// starts with the path.
Result<std::vector<FixPair>> readFixPairs(const std::string& path);

/// Whether the parser accepts `input`, with each token taken for its first choice.
bool isLegal(const Grammar& grammar, const Input& input);

} // namespace emend::cli
