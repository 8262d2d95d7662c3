#pragma once

#include "emend/grammar/Grammar.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// One token as the lexer read it.
struct Token {
  TokenKind kind = unknownToken;
  /// If not 0, the token may also be any of Input::choices[choice - 1], at no cost.
  std::uint16_t choice = 0;
  /// Its half-open byte range in Input::text. Ranges ascend and do not overlap.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// Another reading of damaged text, such as a string with its quote put back. Taking it is one
/// edit: the tokens from `first` to `first + count - 1` give way to `kinds`.
struct Mend {
  std::uint32_t first = 0;
  /// At least 1.
  std::uint32_t count = 1;
  /// May be empty, as for a comment.
  std::vector<TokenKind> kinds;
  /// The change to Input::text that gives this reading: `text` replaces the half-open range, which
  /// lies between the start of the first of the tokens and the end of the last.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  std::string text;
  /// The diagnostic for it, such as: missing closing quote
  std::string message;
  /// How unlikely the lexer finds it, as a negated natural logarithm. Only ranking reads this.
  float penalty = 0;
  /// What it costs above CostTable::mend. The sum is capped at the table's dearest edit, so where
  /// every edit costs 1, this one does too.
  std::uint8_t extraCost = 0;
  /// True if `text` makes up a name or a value, which the user must replace.
  bool placeholder = false;
  /// The Diagnostic::code for it. If empty, that is "damaged-token".
  std::string code = {};
};

/// What a lexer made of a text.
struct Input {
  /// The UTF-8 source, not owned. Ranking reads its layout and spelling; it may be empty, and then
  /// the tokens' ranges are ignored.
  std::string_view text;
  /// Without the end token.
  std::vector<Token> tokens;
  /// See Token::choice.
  std::vector<std::vector<TokenKind>> choices;
  /// In order of Mend::first.
  std::vector<Mend> mends;
};

} // namespace emend
