#include "stream/Layout.h"

#include "support/Characters.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace emend::inline stream_impl {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
/// How far past its predecessor a spelling is looked for, which keeps the work linear.
constexpr std::size_t farthestSearch = 4096;
constexpr std::int64_t widestIndentation = 120;

bool isQuote(char c) {
  return c == '"' || c == '\'';
}

/// True if `spelling` stands at `at`, in either case, and not as the start of a longer word.
bool standsAt(std::string_view text, std::size_t at, std::string_view spelling) {
  const auto alike = [](char a, char b) { return llvm::toLower(a) == llvm::toLower(b); };
  if (at > text.size() || spelling.size() > text.size() - at ||
      !std::equal(spelling.begin(), spelling.end(), text.begin() + at, alike))
    return false;
  const std::size_t end = at + spelling.size();
  return end == text.size() || !llvm::isAlpha(spelling.front()) || !mayBeInWord(text[end]);
}

/// The length of the word, number, string or sign that starts `text`, which is not empty.
std::size_t lexemeLength(std::string_view text) {
  std::size_t end = 1;
  if (mayBeInWord(text[0])) {
    while (end < text.size() && (mayBeInWord(text[end]) || (isDigit(text[0]) && text[end] == '.')))
      ++end;
  } else if (isQuote(text[0])) {
    text = text.substr(0, farthestSearch);
    while (end < text.size() && text[end] != text[0] && text[end] != '\n')
      end += text[end] == '\\' ? 2 : 1;
    return end < text.size() && text[end] == text[0] ? end + 1 : 1;
  }
  return end;
}

} // namespace

/// Lines are only ever walked forwards, so an earlier line gives the start of the current one.
std::size_t TextLocator::startOfLine(std::int64_t line) {
  while (line_ < line && lineStart_ < text_.size()) {
    lineStart_ = std::min(text_.find('\n', lineStart_), text_.size() - 1) + 1;
    ++line_;
  }
  return lineStart_;
}

std::size_t TextLocator::findSpelling(const Sighting& token, std::size_t from,
                                      std::size_t hinted) const {
  const std::size_t next = token.spelling.front() == '\n' ? nowhere : skipSpaces(text_, from);
  // Columns may count from 0 or 1, and bytes, characters or cells: trust them only if they fit.
  for (const std::size_t at : {next, hinted, hinted + 1})
    if (at >= from && standsAt(text_, at, token.spelling))
      return at;
  for (std::size_t at = from; at < std::min(text_.size(), from + farthestSearch); ++at) {
    if (standsAt(text_, at, token.spelling))
      return at;
    if (text_[at] == '\n' && token.place.line > 0)
      break;
  }
  return nowhere;
}

std::size_t TextLocator::guessEnd(const Place& place, std::size_t begin) {
  if (begin == text_.size())
    return begin;
  const std::size_t end = begin + lexemeLength(text_.substr(begin));
  if (place.line > 0 && place.endLine > place.line && place.endColumn > 1)
    return std::max(end,
                    startOfLine(place.endLine) + static_cast<std::size_t>(place.endColumn - 1));
  if (end > begin + 1 || mayBeInWord(text_[begin]) || place.endColumn <= place.column)
    return end;
  return begin + static_cast<std::size_t>(place.endColumn - place.column);
}

Token TextLocator::find(const Sighting& token) {
  const Place& place = token.place;
  // A lexer that counts a line as it passes the break puts that token on the next line.
  const bool isBreak = token.spelling.starts_with('\n');
  const std::size_t lineStart = startOfLine(isBreak ? place.line - 1 : place.line);
  const std::size_t from = std::max(cursor_, lineStart);
  const bool hasColumn = place.line == line_ && place.column > 0;
  const std::size_t hinted =
      hasColumn ? std::max(from, lineStart + static_cast<std::size_t>(place.column - 1)) : from;
  if (!token.spelling.empty())
    if (const std::size_t begin = findSpelling(token, from, hinted); begin != nowhere)
      return at(token.kind, begin, begin + token.spelling.size());

  std::size_t begin = skipSpaces(text_, from);
  const bool mayBeComment =
      begin < text_.size() && !mayBeInWord(text_[begin]) && !isQuote(text_[begin]);
  if (mayBeComment && hinted > begin + 1 && hinted < text_.size())
    begin = skipSpaces(text_, hinted);
  return at(token.kind, begin, guessEnd(place, begin));
}

Token Sketch::add(const Sighting& token) {
  const Place& place = token.place;
  const std::int64_t lastLine = std::max(last_.line, last_.endLine);
  if (place.line > lastLine) {
    if (!text_.empty())
      text_.append(place.line > lastLine + 1 ? 2 : 1, '\n');
    text_.append(std::clamp<std::int64_t>(place.column - 1, 0, widestIndentation), ' ');
  } else if (place.column == 0 || place.column != last_.endColumn) {
    text_ += ' ';
  }
  last_ = place;
  const auto begin = static_cast<std::uint32_t>(text_.size());
  text_ += token.spelling;
  return {token.kind, 0, begin, static_cast<std::uint32_t>(text_.size())};
}

} // namespace emend::inline stream_impl
