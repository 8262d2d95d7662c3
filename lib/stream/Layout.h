#pragma once

// Ranking and diagnostics want a text with the tokens' byte ranges. These make one from whatever
// a lexer gives. They go by likelihood, and a wrong guess never changes the cost of a repair.

#include "emend/stream/detail/Stream.h"

#include <algorithm>
#include <string>
#include <string_view>

namespace emend::inline stream_impl {

using detail::Place;

/// What is known of how a token was written, and where.
struct Sighting {
  TokenKind kind = unknownToken;
  /// Empty if it is not known.
  std::string_view spelling;
  Place place;
};

/// Finds tokens in a text, in order. The ranges ascend and do not overlap, whatever it is told.
class TextLocator {
public:
  explicit TextLocator(std::string_view text) : text_(text) {}

  Token at(TokenKind kind, std::size_t begin, std::size_t end) {
    begin = std::min(std::max(begin, cursor_), text_.size());
    cursor_ = std::min(std::max(end, begin), text_.size());
    return {kind, 0, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(cursor_)};
  }

  /// Says that a token ends here.
  void pass(std::size_t end) { cursor_ = std::min(std::max(end, cursor_), text_.size()); }

  Token find(const Sighting& token);

private:
  std::size_t startOfLine(std::int64_t line);
  std::size_t findSpelling(const Sighting& token, std::size_t from, std::size_t hinted) const;
  std::size_t guessEnd(const Place& place, std::size_t begin);

  std::string_view text_;
  std::size_t cursor_ = 0;
  std::int64_t line_ = 1;
  std::size_t lineStart_ = 0;
};

/// Writes tokens out with the line breaks, indentation and spacing that their places imply.
class Sketch {
public:
  Token add(const Sighting& token);
  std::string_view text() const { return text_; }

private:
  std::string text_;
  Place last_;
};

} // namespace emend::inline stream_impl
