#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace emend::inline support_impl {

inline constexpr char32_t replacementCharacter = 0xFFFD;

/// One character of UTF-8 text. A byte that starts no valid sequence is a character by itself.
struct Utf8Character {
  /// replacementCharacter if not valid.
  char32_t code = replacementCharacter;
  std::uint8_t length = 1;
  bool valid = false;
};

/// As decodeUtf8, for a first byte outside ASCII.
Utf8Character decodeLongUtf8(std::string_view text, std::size_t offset);

/// The character that starts at `offset`. Requires offset < text.size().
inline Utf8Character decodeUtf8(std::string_view text, std::size_t offset) {
  const auto first = static_cast<unsigned char>(text[offset]);
  return first < 0x80 ? Utf8Character{first, 1, true} : decodeLongUtf8(text, offset);
}

/// Where the character that holds the byte at `offset` starts. Requires offset <= text.size().
std::size_t startOfCharacter(std::string_view text, std::size_t offset);

/// Requires a Unicode scalar value.
void appendUtf8(std::string& text, char32_t code);

/// The offset of the first byte outside ASCII at or after `offset`, or text.size().
std::size_t skipAscii(std::string_view text, std::size_t offset);

} // namespace emend::inline support_impl
