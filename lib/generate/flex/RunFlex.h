#pragma once

#include "generate/flex/FlexFile.h"
#include "lexing/stored/StoredLexer.h"

namespace emend::flex {

using namespace stored;

/// What flex made of the patterns of a file.
struct FlexScanner {
  /// It has its automaton, its conditions and its rules, but no code. The rules are those of the
  /// file, then the default rule, then the default for the end of the input.
  StoredLexer lexer;
  /// By number.
  std::vector<std::string> conditionNames;
};

/// Runs $FLEX, or else `flex`, with no shell, and leaves no file behind. If flex rejects the file,
/// the error quotes its first complaint, with `path` for the name of the file.
Result<FlexScanner> runFlex(const FlexFile& file, const std::string& path);

/// Reads the C that flex wrote for FlexFile::patterns.
Result<FlexScanner> readScanner(std::string_view source, std::size_t ruleCount);

} // namespace emend::flex
