#include "repair/ranking/TokenLayout.h"

#include "grammar/Tables.h"
#include "repair/ranking/CountTable.h"

#include <algorithm>

namespace emend::inline repair_impl::ranking {
namespace {

constexpr std::size_t tabWidth = 4;
constexpr std::size_t deepestIndent = 10'000;
/// Words that agree this far count as the same.
constexpr std::size_t longestWord = 24;

std::string_view slice(std::string_view text, std::size_t begin, std::size_t end) {
  return begin < end && end <= text.size() ? text.substr(begin, end - begin) : std::string_view();
}

/// The offset after the last line break, or 0 if there is none.
std::size_t startOfLastLine(std::string_view text) {
  std::size_t start = text.size();
  while (start > 0 && text[start - 1] != '\n' && text[start - 1] != '\r')
    --start;
  return start;
}

std::uint16_t indentOf(std::string_view line) {
  std::size_t width = 0;
  for (const char byte : line) {
    // A non-breaking space is C2 A0.
    if (byte == ' ' || byte == '\xA0')
      ++width;
    else if (byte == '\t')
      width += tabWidth - width % tabWidth;
    else if (byte != '\xC2')
      break;
  }
  return static_cast<std::uint16_t>(std::min(width, deepestIndent));
}

/// Moves `place` on to the next token, which `between` separates from the last.
void advance(Place& place, std::string_view between, bool startsLine) {
  const std::size_t lineStart = startOfLastLine(between);
  if (lineStart == 0 && !startsLine) {
    place.gap = between.empty() ? Gap::Tight : Gap::Space;
    return;
  }
  const std::uint16_t indent = indentOf(between.substr(lineStart));
  if (indent == place.indent)
    place.gap = Gap::Level;
  else
    place.gap = indent > place.indent ? Gap::Indent : Gap::Outdent;
  place.indent = indent;
  ++place.line;
}

} // namespace

TokenLayout::TokenLayout(const Grammar& grammar, const Input& input, Position begin, Position end)
    : begin_(std::max<Position>(begin, -1)), hasText_(!input.text.empty()) {
  const std::vector<TokenInfo>& kinds = GrammarAccess::tables(grammar).tokens;
  const auto size = static_cast<Position>(input.tokens.size());
  end = std::min(end, size + 1);
  places_.reserve(end - begin_);
  Place place;
  for (Position position = begin_; position < end; ++position) {
    place.word = 0;
    if (position < 0 || position == size) {
      place.kind = endToken;
      advance(place, {}, true);
    } else {
      const Token& token = input.tokens[position];
      const std::size_t lastEnd = position == 0 ? 0 : input.tokens[position - 1].end;
      place.kind = token.kind;
      advance(place, slice(input.text, lastEnd, token.begin), position == 0);
      if (hasText_ && (kinds[token.kind].hasValue || token.kind == unknownToken))
        place.word = hashText(slice(input.text, token.begin, token.end).substr(0, longestWord));
    }
    places_.push_back(place);
  }
}

std::string_view textOfToken(const Input& input, std::size_t index) {
  return slice(input.text, input.tokens[index].begin, input.tokens[index].end);
}

} // namespace emend::inline repair_impl::ranking
