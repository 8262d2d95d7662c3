#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend::flex {

/// A token of C or C++.
struct CToken {
  enum class Kind : std::uint8_t { Name, Number, String, Mark };

  bool is(std::string_view spelling) const { return kind != Kind::String && text == spelling; }
  bool isName() const { return kind == Kind::Name; }
  bool opens() const { return is("(") || is("[") || is("{"); }
  bool closes() const { return is(")") || is("]") || is("}"); }

  Kind kind = Kind::Mark;
  /// As it is written; for a string, the bytes that it stands for.
  std::string text;
  /// For a number, which a character constant is too.
  std::int64_t number = 0;
  bool startsLine = false;
  bool followsSpace = false;
};

using CTokens = std::span<const CToken>;

/// Never fails. A quote that nothing closes ends with its line.
std::vector<CToken> splitC(std::string_view text);

/// The index of the bracket that closes the one at `opener`, or the number of tokens.
std::size_t closerOf(CTokens tokens, std::size_t opener);

/// The index of the first `mark` outside brackets, from `from` on, or the number of tokens.
std::size_t findOutsideBrackets(CTokens tokens, std::string_view mark, std::size_t from = 0);

/// The parts between the commas that stand outside brackets. There is none if there is no token.
std::vector<CTokens> splitAtCommas(CTokens tokens);

/// The tokens between the bracket at `opener` and its closer.
CTokens inside(CTokens tokens, std::size_t opener);

/// Whether `word` is one of those in `list`, which has a space before and after each.
bool isAmong(std::string_view word, std::string_view list);

} // namespace emend::flex
