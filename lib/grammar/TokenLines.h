#pragma once

#include "emend/grammar/Grammar.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend::inline grammar_impl {

/// A line of a settings file or a cost table, without its comment.
struct TokenLine {
  std::size_t number = 0;
  /// At least one. A word in quotes keeps its quotes and escapes, and may hold spaces.
  std::vector<std::string_view> words;

  /// The message with "line N: " before it.
  Error error(const std::string& message) const;
};

/// The words of one line, as in TokenLine::words, up to any `#` outside quotes.
Result<std::vector<std::string_view>> splitWords(std::string_view rest);

/// The lines after the first, which must be `format` and a version from 1 to `newestVersion`.
/// `text` is UTF-8, with or without a byte-order mark, and has any line ends.
Result<std::vector<TokenLine>> splitTokenLines(std::string_view text, std::string_view format,
                                               unsigned newestVersion);

/// The token that `name` names; $unknown is unknownToken. The error suggests the nearest name.
Result<TokenKind> findToken(std::span<const TokenInfo> tokens, std::string_view name);

} // namespace emend::inline grammar_impl
