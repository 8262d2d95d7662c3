#pragma once

#include "emend/grammar/Grammar.h"
#include "lexing/stored/StoredLexer.h"

#include <set>

namespace emend::flex {

/// What a lexer does with examples of all its patterns.
struct Survey {
  struct Sighting {
    std::string text;
    /// The rule that gave the token, and the start condition that the text was read in.
    std::uint32_t rule = 0;
    std::uint32_t condition = 0;
    /// True if the token is more than the match of one rule.
    bool isComposite = false;
  };

  /// Also sets the roles of the lexer's rules.
  static Survey of(stored::StoredLexer& lexer, const Grammar& grammar);

  /// By TokenKind, texts that are just that token.
  std::vector<std::vector<Sighting>> sightings;
  /// The tokens that the lexer gave at all, even with no text.
  std::set<TokenKind> given;
  /// The rules that were seen to depend on something unknown.
  std::set<std::uint32_t> doubtful;
};

/// Texts that make good placeholders, the best first. The survey tries each.
inline constexpr std::string_view preferredPlaceholders[] = {
    "missing_name", "0", "0.0", "\"\"", "' '", "''", "missing", "MissingName", "MISSING_NAME"};

} // namespace emend::flex
