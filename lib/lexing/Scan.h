#pragma once

#include "emend/repair/Input.h"
#include "support/Characters.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace emend::inline lexing_impl {

/// What a re2c scanner reads and what it writes.
class Scan {
public:
  /// `source` must be followed by a NUL.
  explicit Scan(std::string_view source) : text(source) {}

  const unsigned char* at(std::size_t offset) const {
    return reinterpret_cast<const unsigned char*>(text.data()) + offset;
  }
  std::uint32_t offsetOf(const unsigned char* place) const {
    return static_cast<std::uint32_t>(place - at(0));
  }
  std::string_view spelling(const Token& token) const {
    return {text.data() + token.begin, token.end - token.begin};
  }

  [[gnu::always_inline]] void add(TokenKind kind, const unsigned char* begin,
                                  const unsigned char* end) {
    if (tokens.size() == tokens.capacity()) [[unlikely]]
      grow(offsetOf(end));
    Token& token = tokens.emplace_back();
    token.kind = kind;
    token.begin = offsetOf(begin);
    token.end = offsetOf(end);
  }

  // Each of the following adds an unknown token that starts at `begin`, and returns its end.

  /// For text that starts no token: one character, a run of odd spaces or of unreadable bytes, or
  /// a string in typographic quotes.
  const unsigned char* addStray(const unsigned char* begin);

  /// For a quote that nothing closes. The token is the quote alone, unless the line goes on with
  /// one of `commentStarts` where a comment is unlikely, as in a URL: then it takes the whole rest.
  const unsigned char* addLoneQuote(const unsigned char* begin,
                                    std::initializer_list<std::string_view> commentStarts);

  /// For a comment or long string that nothing closes. The token takes the rest of the line, and
  /// any lines after it that start with `*`.
  const unsigned char* addUnclosed(const unsigned char* begin);

  std::string_view text;
  std::vector<Token> tokens;
  /// Where each token starts that mends should be sought for: every unknown one, and legal
  /// ones that often come from a slip, such as a string that runs straight into a word.
  std::vector<std::uint32_t> suspects;

private:
  void grow(std::size_t offset);
  const unsigned char* addUnknown(std::size_t begin, std::size_t end);
};

} // namespace emend::inline lexing_impl
