#include "lexing/Scan.h"

#include "lexing/Lookalikes.h"
#include "lexing/TextMemory.h"

#include <algorithm>

namespace emend::inline lexing_impl {

Scan::Scan(std::string_view source, TextMemory* earlier) : text(source), memory(earlier) {
  if (memory != nullptr)
    tokens = memory->takeRoom();
}

Scan::~Scan() {
  if (memory != nullptr)
    memory->giveRoom(tokens);
}

void Scan::grow(std::size_t count, std::size_t offset) {
  constexpr std::size_t sample = 4096;
  const std::size_t needed = tokens.size() + count;
  if (needed <= sample) {
    tokens.reserve(std::min(sample, std::max(2 * needed, text.size() / 2 + 1)));
    return;
  }
  // Expect the rest to be about as dense as what was read, so that tokens are seldom copied.
  const std::size_t expected = needed * text.size() / offset;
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

} // namespace emend::inline lexing_impl
