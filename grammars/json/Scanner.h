#pragma once

#include "lexing/Scan.h"
#include "json/Kinds.h"

namespace emend::json {

enum class Comments : bool { Forbidden, Allowed };

/// A text that ends with so many brackets open was cut off, and gets their closers in one edit.
inline constexpr std::ptrdiff_t deepNesting = 5;

enum class Soundness {
  Sound,
  /// All the text is tokens, but it was cut off, or some stand as they would in one damaged value:
  /// "a"1"b" or 12:30.
  Suspect,
  Unreadable,
};

constexpr bool isJsonSpace(char byte) {
  return isBlank(byte) || isLineEnd(byte);
}

/// Reads tokens until the text ends or is unreadable.
Soundness scanPlainly(Scan& scan, Comments comments);

/// The token that starts at `offset`. If none does, an unknown one of no length.
Token tokenAt(const Scan& scan, std::size_t offset);

/// The length of the whole comment that `text` starts with, or 0.
std::size_t commentLength(std::string_view text);

} // namespace emend::json
