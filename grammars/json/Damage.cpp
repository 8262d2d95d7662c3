#include "json/Damage.h"

#include "lexing/Lookalikes.h"
#include "json/Spelling.h"

#include <algorithm>

namespace emend::json {
namespace {

bool isValue(std::string_view word) {
  return kindsOf(word) || literalFor(word) || numberFor(word);
}

bool startsComment(std::string_view text) {
  return text.starts_with("//") || text.starts_with("/*") || text.starts_with("# ");
}

} // namespace

std::size_t DamageReader::read(std::size_t offset) {
  const std::string_view rest = text_.substr(offset);
  std::size_t end = 0;
  if (rest[0] == '"') {
    end = endOfString(offset);
  } else if (startsComment(rest)) {
    end = endOfComment(offset);
  } else if (isOneOf(rest[0], "'`")) {
    end = findQuote(offset + 1, rest[0]);
    end = text_.substr(end).starts_with(rest[0]) ? end + 1 : endOfBareText(offset);
  } else if (endOfWord(offset) > offset) {
    end = endOfBareText(offset);
  } else {
    end = offset + strayLength(rest);
  }
  const auto kinds = kindsOf(text_.substr(offset, end - offset));
  const bool isSound = kinds && kinds->size() == 1;
  if (!isSound)
    scan_.suspects.push_back(static_cast<std::uint32_t>(offset));
  scan_.add(isSound ? kinds->front() : unknownToken, scan_.at(offset), scan_.at(end));
  return end;
}

std::size_t DamageReader::endOfString(std::size_t begin) {
  // The second quote of "a"" is stray.
  if (begin > 0 && isQuote(begin - 1) && precedesPunctuation(begin))
    return begin + 1;
  const std::size_t closer = findQuote(begin + 1, '"');
  if (!isQuote(closer))
    return trimBlanks(text_, begin, endOfOpenString(closer));
  if (precedesPunctuation(closer) || isQuote(closer + 1))
    return closer + 1;
  // In "a,"b" the second quote opens the next string.
  if (followsPunctuation(closer) && isQuote(findQuote(closer + 1, '"')))
    return trimBlanks(text_, begin, closer);
  // In "say "hi" now" the string goes on.
  if (closer >= searchedForCloser_ && !isBlank(text_[closer + 1])) {
    std::size_t later = closer;
    do
      later = findQuote(later + 1, '"');
    while (isQuote(later) && !followsPunctuation(later) && !precedesPunctuation(later));
    searchedForCloser_ = later;
    if (seemsToClose(later))
      return later + 1;
  }
  return closer + 1;
}

std::size_t DamageReader::endOfOpenString(std::size_t lineEnd) const {
  constexpr int mostLines = 50;
  std::size_t end = lineEnd;
  for (int line = 0; line < mostLines && end < text_.size() && !isQuote(end); ++line)
    end = findQuote(afterLineEnd(text_, end), '"');
  return seemsToClose(end) ? end + 1 : lineEnd;
}

std::size_t DamageReader::endOfComment(std::size_t begin) {
  if (commentsClose_ && text_.substr(begin, 2) == "/*") {
    if (const std::size_t end = text_.find("*/", begin + 2); end != text_.npos)
      return end + 2;
    commentsClose_ = false;
  }
  return endOfLine(text_, begin);
}

std::size_t DamageReader::endOfBareText(std::size_t begin) {
  std::size_t end = std::max(endOfWord(begin), begin + 1);
  const std::string_view first = text_.substr(begin, end - begin);
  const bool startsWithValue = isValue(first);
  if (nextQuote_ <= begin)
    nextQuote_ = findQuote(begin, '"');
  if ((!startsWithValue || nextQuote_ == end) && seemsToClose(nextQuote_))
    return nextQuote_ + 1;
  if (startsWithValue)
    return end;
  for (;;) {
    // Words in a row are one text, and so is a URL.
    const bool isUrl = text_.substr(end, 3) == "://";
    const std::size_t next = isUrl ? end + 3 : skipBlanks(text_, end);
    const std::size_t nextEnd = endOfWord(next);
    if (nextEnd == next || isOneOf(text_[next], "'`") ||
        (!isUrl && isValue(text_.substr(next, nextEnd - next))))
      return end;
    end = nextEnd;
  }
}

std::size_t DamageReader::endOfWord(std::size_t begin) const {
  std::size_t end = begin;
  while (end < text_.size() && static_cast<unsigned char>(text_[end]) > ' ' &&
         !isOneOf(text_[end], "\",:;=()[]{}") && !startsComment(text_.substr(end)) &&
         lookalikeAt(text_.substr(end)).length == 0)
    ++end;
  return end;
}

std::size_t DamageReader::findQuote(std::size_t offset, char quote) const {
  for (; offset < text_.size() && text_[offset] != quote && !isLineEnd(text_[offset]); ++offset)
    if (text_[offset] == '\\' && offset + 1 < text_.size() && !isLineEnd(text_[offset + 1]))
      ++offset;
  return offset;
}

bool DamageReader::followsPunctuation(std::size_t quote) const {
  // Long runs of spaces are cut short, as many tokens may ask about one quote.
  const std::size_t from = quote - std::min<std::size_t>(quote, 256);
  const std::string_view before = text_.substr(from, quote - from);
  const std::size_t last = before.find_last_not_of(" \t\r\n");
  return last == before.npos || isOneOf(before[last], ",:[{");
}

bool DamageReader::precedesPunctuation(std::size_t quote) const {
  const std::string_view after = text_.substr(quote + 1, 256);
  const std::size_t next = skipBlanks(after, 0);
  return next == after.size() || isOneOf(after[next], ",:]}\r\n");
}

bool DamageReader::seemsToClose(std::size_t quote) const {
  return isQuote(quote) && precedesPunctuation(quote) && !followsPunctuation(quote);
}

} // namespace emend::json
