#include "lexing/layout/Outline.h"

#include "lexing/LexerRun.h"
#include "support/Characters.h"

#include <algorithm>
#include <utility>

namespace emend::inline lexing_impl {
namespace {

constexpr std::size_t mostBehind = 2000;

} // namespace

std::size_t widthOf(std::string_view margin, std::size_t tab) {
  std::size_t width = 0;
  for (const char blank : margin)
    width += blank == '\t' ? tab - width % tab : 1;
  return width;
}

Outline::Outline(const LayoutTokens& layout, const Lexer& lexer, const Failure& failure,
                 const FailedLine& failed, std::size_t mostAhead)
    : text_(failed.text) {
  const std::span<const Token> tokens = failure.input.tokens;
  std::size_t from = failed.first - std::min(failed.first, mostBehind);
  while (from > 0 && from < failed.first && tokens[from - 1].kind != layout.lineEnd)
    ++from;
  add(layout, tokens.subspan(from, failed.first - from), 0);
  current = lines.size();
  if (failed.first == tokens.size())
    return;

  // The failure's own tokens may stop in the middle of the block.
  const std::size_t start = trimBlanks(text_, 0, failed.beginOf(failed.first));
  const std::size_t least = widthOf(failed.between(start, failed.beginOf(failed.first)));
  LexerRun run(failure.grammar, text_.substr(start));
  bool startsLine = false;
  run.pauseAt = 1;
  run.onPause = [&] {
    const Token& token = run.input.tokens.back();
    const bool isFirst = startsLine && token.begin < token.end;
    startsLine = token.kind == layout.lineEnd || (startsLine && !isFirst);
    return !isFirst || (run.input.tokens.size() < mostAhead &&
                        widthOf(failed.marginAt(start + token.begin)) >= least);
  };
  lexer(run);
  add(layout, run.input.tokens, start);
}

/// A line that the tokens do not finish is left out.
void Outline::add(const LayoutTokens& layout, std::span<const Token> tokens, std::size_t origin) {
  OutlineLine line;
  for (const Token& token : tokens) {
    const std::size_t begin = origin + token.begin;
    const std::size_t end = origin + token.end;
    if (token.kind == layout.lineEnd && line.starter != endToken) {
      line.end = end;
      lines.push_back(std::exchange(line, {}));
    } else if (begin < end && line.starter == endToken) {
      line.begin = trimBlanks(text_, 0, begin);
      line.margin = text_.substr(line.begin, begin - line.begin);
      line.width = widthOf(line.margin);
      line.starter = token.kind;
    }
    if (breaksLine(text_, begin, end))
      longTokens_.push_back({static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
  }
}

std::size_t Outline::endOfStatement(std::size_t index) const {
  std::size_t end = index + 1;
  while (end < lines.size() && lines[end].width > lines[index].width)
    ++end;
  return end;
}

std::vector<std::string_view> Outline::openMargins() const {
  std::vector<std::string_view> margins;
  std::size_t width = SIZE_MAX;
  for (std::size_t index = current; index-- > 0 && width > 0;) {
    if (lines[index].width < width) {
      width = lines[index].width;
      margins.push_back(lines[index].margin);
    }
  }
  if (width > 0)
    margins.emplace_back();
  return margins;
}

std::string Outline::step(std::size_t end) const {
  const auto stepAt = [&](std::size_t index) {
    const std::string_view outer = lines[index - 1].margin;
    const std::string_view inner = lines[index].margin;
    return inner.starts_with(outer) ? inner.substr(outer.size()) : std::string_view();
  };
  for (std::size_t index = end; index-- > 1;)
    if (!stepAt(index).empty())
      return std::string(stepAt(index));
  for (std::size_t index = current + 1; index < lines.size(); ++index)
    if (!stepAt(index).empty())
      return std::string(stepAt(index));
  return current > 0 && lines[current - 1].margin.ends_with('\t') ? "\t" : "    ";
}

bool Outline::isInToken(std::size_t lineStart) const {
  const auto next = std::ranges::partition_point(
      longTokens_, [&](TextRange range) { return range.end < lineStart; });
  return next != longTokens_.end() && next->begin < lineStart;
}

TextEdit Outline::shift(std::size_t first, std::size_t end, std::string_view margin) const {
  const OutlineLine& head = lines[first];
  std::size_t done = head.begin + head.margin.size();
  std::string moved(margin);
  const std::string_view block = text_.substr(0, lines[end - 1].end);
  for (std::size_t lineEnd = endOfLine(block, done); lineEnd < block.size();) {
    const std::size_t start = afterLineEnd(block, lineEnd);
    const std::size_t content = skipBlanks(block, start);
    lineEnd = endOfLine(block, content);
    const std::string_view own = block.substr(start, content - start);
    if (content == lineEnd || isInToken(start) || widthOf(own) < head.width)
      continue;
    moved.append(block.substr(done, start - done)).append(margin);
    if (own.starts_with(head.margin))
      moved.append(own.substr(head.margin.size()));
    else
      moved.append(widthOf(own) - head.width, ' ');
    done = content;
  }
  return {{static_cast<std::uint32_t>(head.begin), static_cast<std::uint32_t>(done)},
          std::move(moved)};
}

} // namespace emend::inline lexing_impl
