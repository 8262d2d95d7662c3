// Strings. A plain one is a single token. An f-string is its opening quote, runs of text, the
// tokens of its fields and its closing quote; the lexer goes back and forth between its text and
// its fields, and keeps what is open on a stack.
#include "python/Scanner.h"
#include "support/Characters.h"
#include "support/Utf8.h"

#include <algorithm>
#include <cstring>

namespace emend::python {
namespace {

bool hasHexDigits(std::string_view text, std::size_t count) {
  return text.size() >= count &&
         text.substr(0, count).find_first_not_of("0123456789abcdefABCDEF") == text.npos;
}

} // namespace

Quoting Quoting::at(std::string_view text, std::size_t offset) {
  Quoting quoting;
  for (; offset < text.size() && isLetter(text[offset]); ++offset, ++quoting.prefixLength) {
    quoting.isRaw |= (text[offset] | ' ') == 'r';
    quoting.isBytes |= (text[offset] | ' ') == 'b';
  }
  quoting.quote = offset < text.size() ? text[offset] : '\0';
  quoting.isTriple = offset + 2 < text.size() && text[offset + 1] == quoting.quote &&
                     text[offset + 2] == quoting.quote;
  return quoting;
}

std::size_t escapeLength(std::string_view text, std::size_t offset, const Quoting& quoting) {
  if (offset + 1 == text.size() || static_cast<unsigned char>(text[offset + 1]) >= 0x80)
    return 1;
  const char letter = text[offset + 1];
  const std::string_view rest = text.substr(offset + 2);
  if (isLineEnd(letter))
    return afterLineEnd(text, offset + 1) - offset;
  if (quoting.isRaw || (quoting.isBytes && letter != 'x'))
    return 2;
  if (letter == 'x' || letter == 'u')
    return hasHexDigits(rest, letter == 'x' ? 2 : 4) ? 2 : 0;
  if (letter == 'U')
    return hasHexDigits(rest, 8) && rest.substr(0, 4) <= "0010" ? 2 : 0;
  if (letter != 'N')
    return 2;
  std::size_t end = 1;
  while (end < rest.size() && (isWordByte(rest[end]) || isOneOf(rest[end], " -")))
    ++end;
  return rest.starts_with('{') && end > 1 && rest.substr(end).starts_with('}') ? end + 3 : 0;
}

/// The length of what a character outside ASCII starts, in a file that is not in UTF-8.
std::size_t Scanner::pairLength(Place place) const {
  const std::size_t offset = offsetOf(place);
  const Utf8Character first = decodeUtf8(text_, offset);
  const bool standsAlone =
      dialect_.coding == Coding::Bytes || static_cast<unsigned char>(place[first.length]) < '0' ||
      (dialect_.coding == Coding::ShiftJis && first.code >= 0xA1 && first.code <= 0xDF);
  return first.length + (standsAlone ? 0U : decodeUtf8(text_, offset + first.length).length);
}

bool Scanner::closes(const Quoting& quoting, Place place) const {
  return *place == quoting.quote &&
         (!quoting.isTriple || (place[1] == quoting.quote && place[2] == quoting.quote));
}

/// Before Python 3.12, a field could hold neither a backslash nor the quote of a string around it.
bool Scanner::isBarredFromField(std::string_view text) const {
  if (strings_.empty() || dialect_.version >= 12)
    return false;
  return text.find('\\') != text.npos || std::ranges::any_of(strings_, [&](const OpenString& open) {
           const std::string closer(open.quoting.quoteLength(), open.quoting.quote);
           return text.find(closer) != text.npos;
         });
}

Scanner::Place Scanner::scanString(Place begin) {
  const Quoting quoting = Quoting::at(text_, offsetOf(begin));
  const Place end = text_.data() + text_.size();
  const char stops[] = {quoting.quote, '\\', quoting.isTriple ? '\0' : '\n', '\r', '\0'};
  const bool hasPairs = dialect_.coding >= Coding::Pairs;
  bool& lacksTriple = lacksTriple_[quoting.quote == '"' ? 1 : 0];
  bool isDamaged = false;
  Place cursor = quoting.isTriple && lacksTriple ? end : begin + quoting.openerLength();
  while (cursor != end && !closes(quoting, cursor) && (quoting.isTriple || !isLineEnd(*cursor))) {
    std::size_t length = 1;
    if (*cursor == '\\')
      length = escapeLength(text_, offsetOf(cursor), quoting);
    else if (!hasPairs)
      length = *cursor == quoting.quote ? 1 : std::strcspn(cursor, stops);
    else if (static_cast<unsigned char>(*cursor) >= 0x80)
      length = pairLength(cursor);
    isDamaged |= length == 0;
    cursor += std::max<std::size_t>(length, 1);
  }

  const bool isClosed = cursor != end && closes(quoting, cursor);
  if (isClosed)
    cursor += quoting.quoteLength();
  // A quote that starts no string in a field is where the f-string ends, with its `}` missing.
  const Place quote = begin + quoting.prefixLength;
  if (!strings_.empty() && closes(strings_.back().quoting, quote) &&
      (!isClosed || dialect_.version < 12)) {
    if (quote != begin)
      add(Name, begin, quote);
    return endFormat(quote);
  }
  if (!isClosed && quoting.isTriple) {
    lacksTriple = true;
    cursor = text_.data() + endOfLine(text_, offsetOf(begin));
  }
  const std::string_view written(begin, cursor);
  if (!isClosed || isDamaged || isBarredFromField(written) ||
      (quoting.isBytes && skipAscii(written, 0) < written.size()))
    add(unknownToken, begin, cursor);
  else
    add(quoting.isBytes ? Bytes : String, begin, cursor);
  return cursor;
}

Scanner::Place Scanner::startFormat(TokenKind kind, Place begin) {
  const Quoting quoting = Quoting::at(text_, offsetOf(begin));
  const Place cursor = begin + quoting.openerLength();
  if (isBarredFromField({begin, cursor}))
    return scanString(begin);
  add(kind, begin, cursor);
  strings_.push_back({quoting, open_.size()});
  return scanFormat(cursor);
}

/// Leaves the innermost f-string, with its closing quote if that stands at `quote`.
Scanner::Place Scanner::endFormat(Place quote) {
  const OpenString string = strings_.back();
  strings_.pop_back();
  open_.resize(string.depth);
  if (!closes(string.quoting, quote))
    return quote;
  add(FormatEnd, quote, quote + string.quoting.quoteLength());
  return quote + string.quoting.quoteLength();
}

/// Reads the text of the innermost f-string, up to a field or the string's end.
Scanner::Place Scanner::scanFormat(Place cursor) {
  const auto [quoting, depth] = strings_.back();
  const Place end = text_.data() + text_.size();
  Place begin = cursor;
  // Ends the run of text, and adds the character after it as a token.
  const auto addMark = [&](TokenKind kind) {
    if (cursor != begin)
      add(FormatText, begin, cursor);
    add(kind, cursor, cursor + 1);
    begin = ++cursor;
  };
  while (cursor != end && !closes(quoting, cursor) && (quoting.isTriple || !isLineEnd(*cursor))) {
    const bool isInSpecifier = open_.size() > depth;
    const bool isBrace = *cursor == '{' || *cursor == '}';
    if (isBrace && cursor[1] == *cursor && !isInSpecifier) {
      cursor += 2;
    } else if (*cursor == '{') {
      addMark(LeftBrace);
      open_ += field;
      return cursor;
    } else if (*cursor == '}') {
      addMark(isInSpecifier ? TokenKind{RightBrace} : unknownToken);
      open_.resize(open_.size() - (isInSpecifier ? 1 : 0));
    } else if (*cursor == '\\' && cursor[1] != '{' && cursor[1] != '}') {
      const std::size_t length = escapeLength(text_, offsetOf(cursor), quoting);
      cursor += length;
      if (length == 0)
        addMark(unknownToken);
    } else {
      const bool isPair = dialect_.coding >= Coding::Pairs && (*cursor & 0x80) != 0;
      cursor += isPair ? pairLength(cursor) : 1;
    }
  }
  if (cursor != begin)
    add(FormatText, begin, cursor);
  // A line may end between a format specifier and its `}`.
  if (open_.size() > depth && isLineEnd(*cursor) &&
      text_.substr(skipSpaces(text_, offsetOf(cursor))).starts_with('}')) {
    open_.back() = field;
    return cursor;
  }
  return endFormat(cursor);
}

} // namespace emend::python
