#pragma once

#include "emend/grammar/Grammar.h"

#include <map>
#include <span>
#include <vector>

namespace emend::flex {

/// What the `lexer` lines of a settings file say; see docs/own-language.md.
struct LexerSettings {
  struct Rule {
    /// The pattern as the flex file has it, or the number of its line.
    std::string name;
    std::string action;
  };

  std::vector<Rule> rules;
  /// Lines of #define.
  std::string macros;
  /// Code that runs before the first token.
  std::string start;
  std::map<std::string, int> keywords;
};

/// `text` is a whole settings file, or empty. An error names the line.
Result<LexerSettings> readLexerSettings(std::string_view text, std::span<const TokenInfo> tokens);

} // namespace emend::flex
