#include "support/Utf8.h"

#include <array>
#include <cstring>

namespace emend::inline support_impl {
namespace {

bool isContinuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

} // namespace

Utf8Character decodeLongUtf8(std::string_view text, std::size_t offset) {
  const auto first = static_cast<unsigned char>(text[offset]);
  if (first < 0xC2 || first > 0xF4)
    return {};
  const std::uint8_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  if (text.size() - offset < length)
    return {};
  char32_t code = first & 0x7FU >> length;
  for (const char byte : text.substr(offset + 1, length - 1)) {
    if (!isContinuation(byte))
      return {};
    code = code << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 5> leastOfLength{0, 0, 0x80, 0x800, 0x10000};
  if (code < leastOfLength[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
    return {};
  return {code, length, true};
}

std::size_t startOfCharacter(std::string_view text, std::size_t offset) {
  if (offset == text.size())
    return offset;
  std::size_t start = offset;
  while (start > 0 && offset - start < 3 && isContinuation(text[start]))
    --start;
  return start + decodeUtf8(text, start).length > offset ? start : offset;
}

void appendUtf8(std::string& text, char32_t code) {
  const int continuations = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[continuations] | code >> 6 * continuations);
  for (int left = continuations - 1; left >= 0; --left)
    text += static_cast<char>(0x80 | (code >> 6 * left & 0x3F));
}

std::size_t skipAscii(std::string_view text, std::size_t offset) {
  for (std::array<std::uint64_t, 4> words; text.size() - offset >= sizeof words;
       offset += sizeof words) {
    std::memcpy(words.data(), text.data() + offset, sizeof words);
    if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) != 0)
      break;
  }
  while (offset < text.size() && static_cast<unsigned char>(text[offset]) < 0x80)
    ++offset;
  return offset;
}

} // namespace emend::inline support_impl
