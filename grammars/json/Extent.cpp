#include "json/Extent.h"

#include "lexing/Lookalikes.h"
#include "json/Scanner.h"
#include "json/Spelling.h"

#include <algorithm>
#include <optional>

namespace emend::json {
namespace {

/// How far the text after a quote is read to judge it.
constexpr std::size_t reach = 256;

bool isValue(std::string_view word) {
  return kindsOf(word) || literalFor(word) || numberFor(word);
}

/// Whether `text` starts with a lookalike of a blank, a quote or one of JSON's marks.
bool startsOddDelimiter(std::string_view text) {
  const Lookalike character = lookalikeAt(text);
  return character.length > 0 && character.ascii.size() == 1 &&
         isOneOf(character.ascii[0], " \",:;[]{}");
}

} // namespace

Quote quoteAt(std::string_view text) {
  if (text.empty() || text.starts_with("```"))
    return {};
  if (text.starts_with("\\\""))
    return {2, true};
  if (isOneOf(text[0], "\"'`"))
    return {1, text[0] == '"'};
  const Lookalike character = lookalikeAt(text);
  return character.isQuote() ? Quote{character.length, character.ascii == "\""} : Quote{};
}

bool startsComment(std::string_view text) {
  return text.starts_with("//") || text.starts_with("/*") || text.starts_with("# ");
}

bool Extents::spend(std::size_t bytes) {
  budget_ -= std::min(budget_, bytes);
  return budget_ > 0;
}

std::size_t Extents::ofComment(std::size_t begin) {
  if (text_.substr(begin, 2) == "/*" && commentsClose_) {
    if (const std::size_t length = commentLength(text_.substr(begin)))
      return begin + length;
    commentsClose_ = false;
  }
  return endOfLine(text_, begin);
}

std::size_t Extents::skipTrivia(std::size_t offset) {
  for (std::size_t from = offset;; from = offset) {
    offset = skipSpaces(text_, offset);
    if (!spend(offset - from) || !startsComment(text_.substr(offset)))
      return offset;
    offset = ofComment(offset);
    spend(offset - from);
  }
}

std::size_t Extents::findQuote(std::size_t offset, std::string_view opener) {
  const bool isDouble = quoteAt(opener).isDouble;
  const std::size_t from = offset;
  for (; offset < text_.size() && !isLineEnd(text_[offset]); ++offset) {
    const char byte = text_[offset];
    if (byte == '\\') {
      if (opener[0] == '\\' && at(offset + 1) == '"')
        break;
      offset += offset + 1 < text_.size() && !isLineEnd(text_[offset + 1]) ? 1 : 0;
      // In a string that was escaped as a whole, this is a quote inside it.
      offset += opener[0] == '\\' && text_[offset] == '\\' && at(offset + 1) == '"' ? 1 : 0;
    } else if (opener[0] == '"') {
      if (byte == '"')
        break;
    } else if (const Quote quote = quoteAt(text_.substr(offset));
               quote.length > 0 && quote.isDouble == isDouble) {
      break;
    }
  }
  spend(offset - from);
  return offset;
}

bool Extents::followsPunctuation(std::size_t offset) const {
  const std::size_t from = offset - std::min(offset, reach);
  const std::string_view before = text_.substr(from, offset - from);
  const std::size_t last = before.find_last_not_of(" \t\r\n");
  return last == before.npos || isOneOf(before[last], ",:[{");
}

std::size_t Extents::endOfWord(std::size_t begin) const {
  std::size_t end = begin;
  while (end < text_.size() && static_cast<unsigned char>(text_[end]) > ' ' &&
         !isOneOf(text_[end], "\",:;=()[]{}") && !startsComment(text_.substr(end)) &&
         !startsOddDelimiter(text_.substr(end)))
    ++end;
  return end;
}

/// Whether a key and its colon start here, with quotes or without.
bool Extents::startsKey(std::size_t offset) {
  const std::string_view rest = text_.substr(offset);
  std::size_t end = 0;
  if (const Quote quote = quoteAt(rest); quote.length > 0) {
    const std::size_t length =
        rest.starts_with("\"\"") && isLetter(at(offset + 2)) ? 2 : quote.length;
    end = findQuote(offset + length, rest);
    end += text_.substr(end, 2) == "\"\"" ? 2 : quoteAt(text_.substr(end)).length;
  } else {
    end = endOfWord(offset);
    spend(end - offset);
    end += end > offset && at(end) == '"' ? 1 : 0;
  }
  end = skipBlanks(text_.substr(0, end + reach), end);
  return end > offset && at(end) == ':' && text_.substr(end, 3) != "://";
}

bool Extents::startsSoundValue(std::size_t offset) const {
  const std::string_view near = text_.substr(offset, 32);
  const std::size_t length = std::min(near.find_first_of(" \t\r\n,]}"), near.size());
  return isOneOf(at(offset), "[{") || quoteAt(near).length > 0 ||
         (length > 0 && kindsOf(near.substr(0, length)));
}

/// Whether what follows a comma is the next item, rather than more of a sentence.
bool Extents::startsNext(std::size_t offset, Place place) {
  offset = skipBlanks(text_.substr(0, offset + reach), offset);
  if (offset == text_.size() || isOneOf(text_[offset], "]}\r\n") ||
      startsComment(text_.substr(offset)))
    return true;
  if (place != Place::Member)
    return startsSoundValue(offset);
  // The next key may be cut off.
  return startsKey(offset) ||
         (text_[offset] == '"' && findQuote(offset + 1, "\"") + 1 >= text_.size());
}

/// Whether the text from `after` on is what follows a whole value. Nearly every string ends at its
/// first quote, so that one needs less to show for it.
bool Extents::endsValue(std::size_t after, Place place, bool isFirstQuote) {
  const std::string_view near = text_.substr(0, after + reach);
  std::size_t next = skipBlanks(near, after);
  const std::size_t first = next;
  while (next < near.size() && isOneOf(near[next], "]}"))
    next = skipBlanks(near, next + 1);
  const std::string_view rest = near.substr(next);
  if (rest.empty() || isLineEnd(rest[0]) || startsComment(rest) || rest.starts_with("```"))
    return true;
  if (next > first)
    return isOneOf(rest[0], ",;)[{") || (isFirstQuote && isOneOf(rest[0], "\":"));
  switch (rest[0]) {
  case ':':
    return isFirstQuote || place != Place::Member;
  case ',':
    return isFirstQuote || startsNext(next + 1, place);
  case '+':
    next = skipTrivia(next + 1);
    return next == text_.size() || quoteAt(text_.substr(next)).length > 0;
  case '=':
    return isFirstQuote && place == Place::Key;
  case ';':
    return isFirstQuote && startsNext(next + 1, place);
  case ')':
    next = skipBlanks(near, next + 1);
    return isFirstQuote && (next == near.size() || isOneOf(near[next], ",;]}\r\n"));
  default:
    // Only a comma or a colon may be missing.
    return isFirstQuote &&
           ((startsOddDelimiter(rest) && quoteAt(rest).length == 0) ||
            (next > after && (place == Place::Member ? startsKey(next) : startsSoundValue(next))));
  }
}

/// Whether the string at `begin` lost its closing quote, so that this one opens the next string.
bool Extents::opensNextString(std::size_t quote, std::size_t begin, Place place) {
  const std::string_view before = text_.substr(begin, trimBlanks(text_, begin, quote) - begin);
  if (!before.ends_with("*/") && !before.ends_with('+') &&
      !(isOneOf(before.back(), place == Place::Member ? ",{" : ",:[{")))
    return false;
  if (place == Place::Member)
    return startsKey(quote);
  const std::string_view rest = text_.substr(quote);
  const std::size_t closer = findQuote(quote + quoteAt(rest).length, rest);
  const std::size_t length = quoteAt(text_.substr(closer)).length;
  return length > 0 && endsValue(closer + length, Place::Top, /*isFirstQuote=*/false) &&
         (place != Place::Top || skipSpaces(text_, closer + length) < text_.size() ||
          !isOneOf(before.back(), ",:"));
}

/// A string with raw line breaks ends at the next quote, if that seems to close rather than open.
StringExtent Extents::acrossLines(std::size_t begin, std::size_t lineEnd, std::string_view opener) {
  constexpr int mostLines = 200;
  std::size_t end = lineEnd;
  bool isInQuotation = false;
  for (int line = 0; line < mostLines && end < text_.size() && budget_ > 0;) {
    const std::size_t length = quoteAt(text_.substr(end)).length;
    if (length == 0) {
      end = findQuote(afterLineEnd(text_, end), opener);
      ++line;
      continue;
    }
    if (!isInQuotation && endsValue(end + length, Place::Top, false) &&
        (!followsPunctuation(end) || endsValue(end + length, Place::Member, false)))
      return {end, end + length};
    // Quoted words in the text are passed over, but a string of the document ends the search.
    if (!isInQuotation &&
        (followsPunctuation(end) || startsKey(end) || !isBlank(text_[end - 1]) ||
         trimBlanks(text_, 0, end) == 0 || isLineEnd(text_[trimBlanks(text_, 0, end) - 1])))
      break;
    isInQuotation = !isInQuotation;
    end = findQuote(end + length, opener);
  }
  // A text that was cut off inside the string has no quote left, and no closer at its end.
  if (end == text_.size() && !isOneOf(text_[text_.find_last_not_of(" \t\r\n")], "]}`") &&
      text_[trimBlanks(text_, begin, lineEnd) - 1] != ',')
    lineEnd = text_.find_last_not_of(" \t\r\n") + 1;
  end = trimBlanks(text_, begin, lineEnd);
  return {end, end};
}

StringExtent Extents::ofString(std::size_t begin, Place place) {
  const std::string_view opener = text_.substr(begin);
  const std::size_t content = begin + quoteAt(opener).length;
  // Where the string ends if no later quote is a clear end.
  std::optional<StringExtent> fallback;
  bool isInQuotation = false;
  std::ptrdiff_t depth = 0;
  std::size_t quote = content;
  for (std::size_t from = content;; from = quote + quoteAt(text_.substr(quote)).length) {
    quote = findQuote(from, opener);
    const std::size_t after = quote + quoteAt(text_.substr(quote)).length;
    if (after == quote)
      break;
    const StringExtent here{quote, after};
    const bool isFirst = from == content;
    if (isFirst && (endsValue(after, place, true) || budget_ == 0))
      return here;
    // Quotes inside brackets belong to a document that the string holds.
    for (const char byte : text_.substr(from, quote - from))
      depth = isOneOf(byte, "[{")                ? depth + 1
              : isOneOf(byte, "]}") && depth > 0 ? depth - 1
                                                 : depth;
    const bool holdsDocument = depth > 0 && isOneOf(text_[content], "[{`");
    if (!isFirst && !holdsDocument && endsValue(after, place, false)) {
      // In "say "hi", "b" this may end only the quotation, but a key after it leaves no doubt.
      if (!isInQuotation || place == Place::Member || place == Place::Key)
        return here;
      if (!fallback || fallback->contentEnd < content + 1 ||
          !endsValue(fallback->end, place, false))
        fallback = here;
    } else if (!holdsDocument && quote > content && opensNextString(quote, begin, place)) {
      const std::size_t end = trimBlanks(text_, begin, quote);
      return fallback.value_or(StringExtent{end, end});
    }
    const bool opens = (quote == content || isOneOf(text_[quote - 1], " \t([{=")) &&
                       !isSpace(at(after)) && !isInQuotation;
    if (isFirst && !opens) {
      // In "a""b" and "a" b "c", only a comma or a colon is missing.
      const Quote next = quoteAt(text_.substr(after));
      if (next.length > 0 && !endsValue(after + next.length, place, false))
        return here;
      if (opener[0] == '"' || !isLetter(at(after)))
        fallback = here;
    } else if (opens && fallback && place != Place::Member && place != Place::Top &&
               !holdsDocument && fallback->end == from) {
      return *fallback;
    } else if (isFirst && quote == content) {
      fallback = here;
    }
    isInQuotation = opens;
    if (budget_ == 0)
      return fallback.value_or(here);
  }
  return fallback ? *fallback : acrossLines(content, quote, opener);
}

/// The offset after the bracket that closes the one at `opener` on its line, or `opener`.
std::size_t Extents::endOfBrackets(std::size_t opener) {
  std::size_t depth = 0;
  for (std::size_t offset = opener; offset < text_.size() && !isLineEnd(text_[offset]) && spend(1);
       ++offset) {
    const char byte = text_[offset];
    // What has quotes or colons in it is part of the document, unless it is in parentheses.
    if (text_[opener] != '(' && isOneOf(byte, "\":"))
      break;
    depth += isOneOf(byte, "([{") ? 1 : 0;
    if (isOneOf(byte, ")]}") && --depth == 0)
      return offset + 1;
  }
  return opener;
}

std::size_t Extents::ofBareText(std::size_t begin, Place place) {
  const std::size_t firstEnd = std::max(endOfWord(begin), begin + 1);
  const bool startsWithValue = isValue(text_.substr(begin, firstEnd - begin));
  const std::size_t second = skipBlanks(text_, firstEnd);

  // Only the opening quote may be missing.
  if (const std::size_t quote = budget_ > 0 ? findQuote(begin, "\"") : begin;
      at(quote) == '"' && quote > begin && (!startsWithValue || quote == firstEnd) &&
      !followsPunctuation(quote) && text_[quote - 1] != '(' &&
      endsValue(quote + 1, place, /*isFirstQuote=*/quote == firstEnd && !isBlank(at(quote + 1))) &&
      (place != Place::Key || text_.substr(begin, quote - begin).find(':') == text_.npos))
    return quote + 1;
  if (startsWithValue && at(firstEnd) != ':' &&
      (second == firstEnd || endOfWord(second) == second || startsKey(second) ||
       startsSoundValue(second) || place == Place::Element ||
       isValue(text_.substr(second, endOfWord(second) - second))))
    return firstEnd;
  // A word before a colon is a key wherever it stands, though not as the value of another key.
  if (place != Place::Member && at(second) == ':' && !isDigit(text_[begin]) &&
      text_.substr(second, 3) != "://")
    return firstEnd;

  std::size_t end = firstEnd;
  for (std::size_t next = second; next < text_.size(); next = skipBlanks(text_, end)) {
    const std::string_view rest = text_.substr(next);
    const bool isApart = next > end;
    if (static_cast<unsigned char>(rest[0]) < ' ' || isOneOf(rest[0], ",;)]}") ||
        rest.starts_with("```") || (startsOddDelimiter(rest) && quoteAt(rest).length == 0) ||
        (startsComment(rest) && (isApart || rest[1] == '*')))
      break;
    if (isOneOf(rest[0], ":=")) {
      const std::size_t value = skipTrivia(next + 1);
      if (place == Place::Key ? !rest.starts_with("://")
                              : isOneOf(at(value), "\"[{`") && place != Place::Member)
        break;
      end = next + (rest.starts_with("://") ? 3 : 1);
    } else if (isOneOf(rest[0], "([{")) {
      const std::size_t closed = endOfBrackets(next);
      if (closed == next || (rest[0] != '(' && (isApart || place == Place::Key)))
        break;
      end = closed;
    } else if (const Quote quote = quoteAt(rest); quote.length > 0 && (isApart || quote.isDouble)) {
      // Words in quotes go on the value of a key, and a regular expression may hold any.
      if (text_[begin] != '/' && (place != Place::Member || budget_ == 0 || startsKey(next)))
        break;
      const std::size_t closer = findQuote(next + quote.length, rest);
      const std::size_t length = quoteAt(text_.substr(closer)).length;
      end = length > 0 ? closer + length : next + quote.length;
    } else {
      end = std::max(endOfWord(next), next + 1);
    }
  }
  return end;
}

} // namespace emend::json
