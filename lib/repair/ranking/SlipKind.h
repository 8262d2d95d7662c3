#pragma once

// The slips that are known in every language. lexing/slips finds them and offers each as a Mend,
// and ranking knows them by Mend::code. docs/slips.md describes them.

#include "emend/repair/Input.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace emend::inline repair_impl {

enum class SlipKind : std::uint8_t {
  MissingBrackets,
  WrongBrackets,
  NeedlessBrackets,
  WrongSeparators,
  Swapped,
  Doubled,
  Dangling,
  SplitWord,
  JoinedWords,
  MissingQuotes,
  ForeignComment,
  Wrapping,
  /// It is reported like any other token that stands in place of the right one.
  Misspelt,
};

/// By SlipKind.
inline constexpr std::array<std::string_view, 13> slipCodes = {
    "missing-brackets", "wrong-brackets", "needless-brackets", "wrong-separators",
    "swapped-tokens",   "doubled-token",  "dangling-operator", "split-word",
    "joined-words",     "missing-quotes", "foreign-comment",   "wrapped-document",
    "wrong-token"};

/// The most tokens that a slip covers, unless it is SlipKind::Wrapping.
inline constexpr std::size_t longestSlip = 256;

/// Nothing if the mend is one of a lexer's own.
inline std::optional<SlipKind> slipKindOf(const Mend& mend) {
  const auto* const found = std::find(slipCodes.begin(), slipCodes.end(), mend.code);
  if (found == slipCodes.end())
    return std::nullopt;
  return static_cast<SlipKind>(found - slipCodes.begin());
}

} // namespace emend::inline repair_impl
