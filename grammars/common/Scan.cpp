#include "common/Scan.h"

#include "common/Lookalikes.h"

#include <algorithm>

namespace emend {

void Scan::grow(std::size_t offset) {
  constexpr std::size_t sample = 4096;
  if (tokens.size() < sample) {
    tokens.reserve(std::min(sample, std::max(2 * tokens.size(), text.size() / 2 + 1)));
    return;
  }
  // Expect the rest to be about as dense as what was read, so that tokens are seldom copied.
  const std::size_t expected = tokens.size() * text.size() / offset;
  tokens.reserve(expected + expected / 4);
}

const unsigned char* Scan::addUnknown(std::size_t begin, std::size_t end) {
  suspects.push_back(static_cast<std::uint32_t>(begin));
  add(unknownToken, at(begin), at(end));
  return at(end);
}

const unsigned char* Scan::addStray(const unsigned char* begin) {
  const std::size_t offset = offsetOf(begin);
  return addUnknown(offset, offset + strayLength(text.substr(offset)));
}

const unsigned char* Scan::addLoneQuote(const unsigned char* begin,
                                        std::initializer_list<std::string_view> commentStarts) {
  const std::size_t quote = offsetOf(begin);
  const std::size_t end = endOfLine(text, quote);
  std::size_t comment = end;
  for (const std::string_view start : commentStarts)
    comment = std::min(comment, text.substr(0, end).find(start, quote));
  if (comment == end || isOneOf(text[trimBlanks(text, quote, comment) - 1], ";,){}"))
    return addUnknown(quote, quote + 1);
  return addUnknown(quote, trimBlanks(text, quote, end));
}

const unsigned char* Scan::addUnclosed(const unsigned char* begin) {
  const std::size_t start = offsetOf(begin);
  std::size_t end = endOfLine(text, start);
  while (end < text.size()) {
    const std::size_t next = skipBlanks(text, afterLineEnd(text, end));
    if (!text.substr(next).starts_with("* "))
      break;
    end = endOfLine(text, next);
  }
  return addUnknown(start, trimBlanks(text, start, end));
}

std::size_t endOfLine(std::string_view text, std::size_t offset) {
  while (offset < text.size() && !isLineEnd(text[offset]))
    ++offset;
  return offset;
}

std::size_t afterLineEnd(std::string_view text, std::size_t offset) {
  return std::min(text.size(), offset + (text.substr(offset, 2) == "\r\n" ? 2 : 1));
}

std::size_t skipBlanks(std::string_view text, std::size_t offset) {
  while (offset < text.size() && isBlank(text[offset]))
    ++offset;
  return offset;
}

std::size_t trimBlanks(std::string_view text, std::size_t begin, std::size_t end) {
  while (end > begin && isBlank(text[end - 1]))
    --end;
  return end;
}

bool breaksLine(std::string_view text, std::size_t begin, std::size_t end) {
  while (end > begin && !isLineEnd(text[end - 1]))
    --end;
  return end > begin;
}

std::string lowered(std::string_view text) {
  std::string result(text);
  for (char& byte : result)
    if (isUpper(byte))
      byte = static_cast<char>(byte - 'A' + 'a');
  return result;
}

} // namespace emend
