#include "diagnostics/Excerpt.h"

#include "diagnostics/Lines.h"
#include "support/Escape.h"
#include "support/Utf8.h"
#include "support/Width.h"

#include <algorithm>

namespace emend::inline diagnostics_impl {
namespace {

constexpr std::size_t widestLine = 120;
/// What is kept before the range when a line is clipped.
constexpr std::size_t leadingCells = 60;
/// Enough bytes for the widest line, unless it is mostly combining marks.
constexpr std::size_t reach = 4 * widestLine;
constexpr std::string_view ellipsis = "...";

/// One character as it is shown.
struct Glyph {
  std::size_t offset = 0;
  std::string text;
  std::size_t cells = 0;
};

Glyph glyphAt(const SourceText& source, std::size_t offset, TextRange range) {
  const Utf8Character character = decodeUtf8(source.text(), offset);
  if (character.code == '\t') {
    const std::size_t cells = source.position(offset + 1, ColumnUnit::Display).column -
                              source.position(offset, ColumnUnit::Display).column;
    return {offset, std::string(cells, ' '), cells};
  }
  // A non-breaking space is spelt out only if it is what is wrong.
  if (character.code == 0xA0 && (offset < range.begin || offset >= range.end))
    return {offset, " ", 1};
  const std::string_view bytes = source.text().substr(offset, character.length);
  std::string shown = escapeForTerminal(bytes);
  const std::size_t cells = shown == bytes ? displayWidth(character.code) : shown.size();
  return {offset, std::move(shown), cells};
}

} // namespace

Excerpt::Excerpt(const SourceText& source, TextRange range) {
  const std::string_view text = source.text();
  const std::size_t caret = startOfCharacter(text, std::min<std::size_t>(range.begin, text.size()));
  const std::size_t lineStart = source.lineStart(caret);
  const auto endsLine = [&](std::size_t offset) {
    return offset == text.size() || !lines::lineBreakAt(text, offset).empty();
  };

  std::vector<Glyph> glyphs;
  std::size_t cells = 0;
  std::size_t end = startOfCharacter(text, caret - std::min(caret - lineStart, reach));
  for (; !endsLine(end) && end < caret + reach; end += decodeUtf8(text, end).length) {
    glyphs.push_back(glyphAt(source, end, range));
    cells += glyphs.back().cells;
    cellsBefore += end < caret ? glyphs.back().cells : 0;
  }

  auto glyph = glyphs.begin();
  for (; cells > widestLine && cellsBefore > leadingCells; ++glyph) {
    cells -= glyph->cells;
    cellsBefore -= glyph->cells;
  }
  if (glyph != glyphs.end() && glyph->offset > lineStart) {
    line = ellipsis;
    cellsBefore += ellipsis.size();
  }
  for (cells = 0; glyph != glyphs.end() && cells + glyph->cells <= widestLine; ++glyph) {
    line += glyph->text;
    cells += glyph->cells;
    cellsInside += glyph->offset >= caret && glyph->offset < range.end ? glyph->cells : 0;
  }
  if (glyph != glyphs.end() || !endsLine(end))
    line += ellipsis;
}

} // namespace emend::inline diagnostics_impl
