#pragma once

#include "emend/repair/Input.h"

#include <cassert>
#include <cstdint>
#include <string_view>
#include <vector>

namespace emend::inline repair_impl::ranking {

/// What stands between two tokens. The last three are line breaks, named for the indentation of
/// the new line against that of the old.
enum class Gap : std::uint8_t { Tight, Space, Level, Indent, Outdent };
inline constexpr std::size_t gapCount = 5;

constexpr bool isBreak(Gap gap) {
  return gap >= Gap::Level;
}

/// The gap that is left when the token between two gaps is taken out.
constexpr Gap joinGaps(Gap first, Gap second) {
  if (first > Gap::Level && second > Gap::Level && first != second)
    return Gap::Level;
  return first > second ? first : second;
}

/// How one token is laid out.
struct Place {
  /// The hash of its text if that may vary, or else 0.
  std::uint32_t word = 0;
  /// Tokens on one line have the same number.
  std::uint32_t line = 0;
  /// The indentation of its line, in columns.
  std::uint16_t indent = 0;
  TokenKind kind = endToken;
  /// What comes before it.
  Gap gap = Gap::Level;
};

/// An index in Input::tokens. At -1 and at the size stand end tokens, each on a line of its own.
using Position = std::int64_t;

/// The places of a stretch of tokens. If the input has no text, they are all on one line.
class TokenLayout {
public:
  /// The stretch is half-open, and is clipped to the input and its two end tokens.
  TokenLayout(const Grammar& grammar, const Input& input, Position begin, Position end);

  Position begin() const { return begin_; }
  Position end() const { return begin_ + static_cast<Position>(places_.size()); }
  bool hasText() const { return hasText_; }
  const Place& operator[](Position position) const {
    assert(begin() <= position && position < end());
    return places_[position - begin_];
  }

private:
  Position begin_;
  bool hasText_;
  std::vector<Place> places_;
};

/// Empty if the input has no text.
std::string_view textOfToken(const Input& input, std::size_t index);

} // namespace emend::inline repair_impl::ranking
