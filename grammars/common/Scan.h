#pragma once

#include "emend/repair/Input.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace emend {

/// What a re2c scanner reads and writes.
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

  /// For a non-breaking space between tokens, which counts as a blank.
  void skipNoBreakSpace(const unsigned char* place) {
    if (!noBreakSpace)
      noBreakSpace = offsetOf(place);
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
  /// See Lexed::noBreakSpace.
  std::optional<std::uint32_t> noBreakSpace;

private:
  void grow(std::size_t offset);
  const unsigned char* addUnknown(std::size_t begin, std::size_t end);
};

constexpr bool isDigit(char byte) {
  return byte >= '0' && byte <= '9';
}
constexpr bool isLower(char byte) {
  return byte >= 'a' && byte <= 'z';
}
constexpr bool isUpper(char byte) {
  return byte >= 'A' && byte <= 'Z';
}
constexpr bool isLetter(char byte) {
  return isLower(byte) || isUpper(byte) || byte == '_';
}
constexpr bool isWordByte(char byte) {
  return isLetter(byte) || isDigit(byte);
}
constexpr bool isLineEnd(char byte) {
  return byte == '\n' || byte == '\r';
}
constexpr bool isBlank(char byte) {
  return byte == ' ' || byte == '\t';
}
constexpr bool isOneOf(char byte, std::string_view set) {
  return set.find(byte) != set.npos;
}

/// The offset of the first line end at or after `offset`, or the size of the text.
std::size_t endOfLine(std::string_view text, std::size_t offset);

/// The offset after the line end at `offset`.
std::size_t afterLineEnd(std::string_view text, std::size_t offset);

/// The offset of the first byte at or after `offset` that is no space or tab.
std::size_t skipBlanks(std::string_view text, std::size_t offset);

/// `end`, moved back over spaces and tabs but not past `begin`.
std::size_t trimBlanks(std::string_view text, std::size_t begin, std::size_t end);

/// True if a line ends in the half-open range.
bool breaksLine(std::string_view text, std::size_t begin, std::size_t end);

/// `text` with its ASCII letters in lower case.
std::string lowered(std::string_view text);

} // namespace emend
