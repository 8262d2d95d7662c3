// What a damaged string was meant to hold. No reading loses a character of its content, but for
// the part of an escape at which the text was cut off.
#include "json/Strings.h"

#include "support/Utf8.h"
#include "json/Spelling.h"

#include <algorithm>

namespace emend::json {
namespace {

const char* faultInString(std::string_view content) {
  for (std::size_t offset = 0; offset < content.size(); ++offset) {
    const char byte = content[offset];
    if (byte == '"')
      return "quote inside a string needs a backslash";
    if (isLineEnd(byte))
      return "line break inside a string must be escaped";
    if (static_cast<unsigned char>(byte) < ' ')
      return "control character inside a string must be escaped";
    offset += byte == '\\' ? 1 : 0;
  }
  return content.find('\\') == content.npos ? "string is not valid UTF-8"
                                            : "backslash starts no escape sequence";
}

/// For ""a"", ""a" and "a"". The quote after a number, as in "a 24"", means inches.
std::string_view withoutDoubledQuotes(std::string_view content, char quote) {
  std::string_view inner = content;
  if (inner.starts_with(quote))
    inner.remove_prefix(1);
  if (inner.ends_with(quote) &&
      (inner.size() < content.size() || inner.size() == 1 || !isDigit(inner[inner.size() - 2])))
    inner.remove_suffix(1);
  return inner.find(quote) == inner.npos && !inner.ends_with('\\') ? inner : content;
}

/// `content` less the quote of another kind that it may end with.
std::string_view withoutOddCloser(std::string_view content) {
  if (content.empty())
    return content;
  const std::size_t last = startOfCharacter(content, content.size() - 1);
  const std::string_view closer = content.substr(last);
  const std::string_view before = content.substr(0, last);
  // In "say 'hi', the quote has a partner.
  const bool isOdd =
      quoteAt(closer).length > 0 && !before.ends_with('\\') && before.find(closer) == before.npos;
  return isOdd ? before : content;
}

class StringReader {
public:
  StringReader(std::string_view text, Extents& extents, std::size_t begin, Place place,
               std::vector<Reading>& readings)
      : text_(text), extents_(extents), begin_(begin), place_(place), readings_(readings) {}

  std::size_t read(StringExtent extent) {
    std::size_t part = begin_;
    for (std::size_t next = 0; (next = findNextPart(part, extent)) != text_.npos;) {
      joined_ += contentOf(part, extent.contentEnd);
      part = next;
      extent = extents_.ofString(part, place_);
    }
    const bool isJoined = part != begin_;
    if (!extent.isClosed())
      return close(part, extent.end);

    const std::string_view opener = text_.substr(part, quoteAt(text_.substr(part)).length);
    const std::string content = contentOf(part, extent.contentEnd);
    const std::string_view single = withoutDoubledQuotes(content, opener[0]);
    const char* message = isJoined                         ? "JSON has no '+' to join strings"
                          : opener[0] == '\\'              ? "the quotes of a string are escaped"
                          : single.size() < content.size() ? "quote is doubled"
                          : opener == "\""                 ? faultInString(content)
                          : opener.size() > 1 ? "typographic quotes in place of plain ones"
                                              : "a string takes double quotes";
    readings_.push_back({begin_, extent.end, enquoted(joined_.append(single)), message});
    return extent.end;
  }

private:
  std::string contentOf(std::size_t part, std::size_t end) const {
    const std::size_t begin = part + quoteAt(text_.substr(part)).length;
    const std::string_view content = text_.substr(begin, std::max(end, begin) - begin);
    return text_[part] == '\\' ? unescaped(content, false) : std::string(content);
  }

  /// Where the string starts that a `+` joins to this one, or npos. If this one lacks its closing
  /// quote, the `+` is taken out of its content.
  std::size_t findNextPart(std::size_t part, StringExtent& extent) {
    std::size_t plus = extent.isClosed() ? extents_.skipTrivia(extent.end) : extent.end - 1;
    if (plus <= part || !text_.substr(plus).starts_with('+'))
      return text_.npos;
    const std::size_t next = extents_.skipTrivia(plus + 1);
    if (quoteAt(text_.substr(next)).length == 0)
      return text_.npos;
    if (!extent.isClosed())
      extent.contentEnd = trimBlanks(text_, part, plus);
    return next;
  }

  /// The closing quote may belong before any punctuation that the string took in.
  std::size_t close(std::size_t part, std::size_t end) {
    const std::size_t first = part + quoteAt(text_.substr(part)).length;
    std::string_view content = text_.substr(first, std::max(first, end) - first);
    // A key ends at its colon, and a comment or a fence after a mark is no part of the string.
    std::size_t length = place_ == Place::Key ? content.find(':') : content.npos;
    for (const std::string_view after : {",/*", ", /*", ", //", "}`", "]`"})
      if (const std::size_t found = content.find(after); found < length)
        length = found + 1;
    content = content.substr(0, trimBlanks(content, 0, std::min(length, content.size())));
    end = first + content.size();

    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < content.size(); ++place)
      if (isOneOf(content[place], ",:]}"))
        places.push_back(trimBlanks(content, 0, place));
    // A key ends at about the first, and a value at one of the last.
    if (places.size() > 6)
      places.erase(places.begin() + 2, places.end() - 4);
    const bool isCutOff = skipSpaces(text_, end) == text_.size();
    // A quote with nothing after it holds no data, so no empty item is made of it.
    if (isCutOff && content.empty() && part == begin_ &&
        (place_ == Place::Key || place_ == Place::Element)) {
      const std::size_t before = text_.find_last_not_of(" \t\r\n", begin_ - 1);
      readings_.push_back(
          {text_[before] == ',' ? before : begin_, end, "", "the text ends at an opening quote"});
      return end;
    }
    // Text that was cut off after a colon or a comma was most likely in a sentence.
    if (isCutOff && !content.empty() && !isOneOf(content.back(), "]}"))
      places.clear();
    places.push_back(content.size());
    float penalty = 0;
    for (const std::size_t place : places) {
      if (!kindsOf(content.substr(place)))
        continue;
      const std::string whole = contentOf(part, first + place);
      const bool reachesEnd = isCutOff && place == content.size();
      const std::string_view inside =
          reachesEnd ? withoutCutEscape(withoutOddCloser(whole)) : withoutOddCloser(whole);
      const bool quotesDiffer = withoutOddCloser(whole).size() < whole.size();
      readings_.push_back(
          {begin_, end, enquoted(joined_ + std::string(inside)).append(content.substr(place)),
           quotesDiffer ? "opening and closing quotes differ" : "missing closing quote", 0,
           penalty++});
    }
    return end;
  }

  std::string_view text_;
  Extents& extents_;
  std::size_t begin_;
  Place place_;
  std::vector<Reading>& readings_;
  /// The content of the parts before the last.
  std::string joined_;
};

} // namespace

std::size_t readString(const Scan& scan, Extents& extents, std::size_t begin, Place place,
                       std::vector<Reading>& readings) {
  const StringExtent extent = extents.ofString(begin, place);
  if (const Token token = tokenAt(scan, begin); token.kind == String && token.end == extent.end) {
    const std::size_t plus = skipSpaces(scan.text, extent.end);
    const bool mayJoin = plus < scan.text.size() && isOneOf(scan.text[plus], "+/");
    const std::size_t next = mayJoin ? extents.skipTrivia(plus) : plus;
    if (!scan.text.substr(next).starts_with('+') ||
        quoteAt(scan.text.substr(extents.skipTrivia(next + 1))).length == 0)
      return extent.end;
  }
  return StringReader(scan.text, extents, begin, place, readings).read(extent);
}

} // namespace emend::json
