#pragma once

// Questions about single bytes, and about the blanks and line ends around an offset. They do not
// depend on the locale.

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace emend::inline support_impl {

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
/// As isWordByte, and also the bytes that some languages allow in a name: `$` and all beyond ASCII.
constexpr bool mayBeInWord(char byte) {
  return isWordByte(byte) || byte == '$' || static_cast<unsigned char>(byte) >= 0x80;
}
constexpr bool isLineEnd(char byte) {
  return byte == '\n' || byte == '\r';
}
constexpr bool isBlank(char byte) {
  return byte == ' ' || byte == '\t';
}
constexpr bool isSpace(char byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r');
}
constexpr bool isOneOf(char byte, std::string_view set) {
  return set.find(byte) != set.npos;
}

/// The offset of the first line end at or after `offset`, or the size of the text.
constexpr std::size_t endOfLine(std::string_view text, std::size_t offset) {
  while (offset < text.size() && !isLineEnd(text[offset]))
    ++offset;
  return offset;
}

/// The offset after the line end at `offset`.
constexpr std::size_t afterLineEnd(std::string_view text, std::size_t offset) {
  return std::min(text.size(), offset + (text.substr(offset, 2) == "\r\n" ? 2 : 1));
}

/// The offset of the first byte at or after `offset` that is no space or tab.
constexpr std::size_t skipBlanks(std::string_view text, std::size_t offset) {
  while (offset < text.size() && isBlank(text[offset]))
    ++offset;
  return offset;
}

/// As skipBlanks, but line ends are skipped too.
constexpr std::size_t skipSpaces(std::string_view text, std::size_t offset) {
  while (offset < text.size() && isSpace(text[offset]))
    ++offset;
  return offset;
}

/// `end`, moved back over spaces and tabs but not past `begin`.
constexpr std::size_t trimBlanks(std::string_view text, std::size_t begin, std::size_t end) {
  while (end > begin && isBlank(text[end - 1]))
    --end;
  return end;
}

/// True if a line ends in the half-open range.
constexpr bool breaksLine(std::string_view text, std::size_t begin, std::size_t end) {
  while (end > begin && !isLineEnd(text[end - 1]))
    --end;
  return end > begin;
}

constexpr bool breaksLine(std::string_view text) {
  return breaksLine(text, 0, text.size());
}

/// `text` with its ASCII letters in lower case.
inline std::string lowered(std::string_view text) {
  std::string result(text);
  for (char& byte : result)
    if (isUpper(byte))
      byte = static_cast<char>(byte - 'A' + 'a');
  return result;
}

} // namespace emend::inline support_impl
