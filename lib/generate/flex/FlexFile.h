#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend::flex {

/// A flex file, split into its patterns and its C.
struct FlexFile {
  struct Code {
    std::string text;
    std::uint32_t line = 1;
  };
  struct Rule {
    /// With the start conditions that stand before it on its line.
    std::string pattern;
    Code action;
    /// True for the action `|`.
    bool sharesNextAction = false;
  };

  /// What `patterns` has for the action of a rule, before the rule's index.
  static constexpr std::string_view marker = "EMEND_RULE_";

  /// Never fails: what is wrong with the file stays in `patterns`, for flex to find.
  static FlexFile split(std::string_view text);

  /// A flex file with the same patterns on the same lines. It has none of the user's code, and no
  /// option that names a file or changes the form of the scanner.
  std::string patterns;
  std::vector<Rule> rules;
  /// The code of the first section, that before the first rule, and the last section.
  std::vector<Code> definitions;
  std::vector<Code> prologue;
  Code epilogue;
  std::string prefix = "yy";
  bool ignoresCase = false;
  bool hasDefaultRule = true;
};

} // namespace emend::flex
