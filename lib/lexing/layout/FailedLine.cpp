#include "lexing/layout/FailedLine.h"

#include "support/Characters.h"

namespace emend::inline lexing_impl {
namespace {

/// So much of a line is looked at on each side of a failure.
constexpr std::size_t mostTokens = 4000;
constexpr std::size_t mostBytes = 20'000;

} // namespace

FailedLine::FailedLine(const LayoutTokens& layout, const Failure& failure,
                       std::vector<Proposal>& proposals)
    : grammar(failure.grammar), text(failure.input.text), at(failure.index), first(at), end(at),
      tokens_(failure.input.tokens), expected_(failure.expected), proposals_(proposals) {
  while (first > 0 && at - first < mostTokens && kind(first - 1) != layout.lineEnd)
    --first;
  while (first < tokens_.size() && spelling(first).empty() && kind(first) != layout.lineEnd)
    ++first;
  while (end < tokens_.size() && end - at < mostTokens && kind(end) != layout.lineEnd)
    ++end;
}

std::string_view FailedLine::marginAt(std::size_t offset) const {
  std::size_t start = offset;
  while (start > 0 && offset - start < mostBytes && !isLineEnd(text[start - 1]))
    --start;
  return between(start, skipBlanks(text, start));
}

std::string_view FailedLine::lineBreak() const {
  const std::string_view start = text.substr(0, mostBytes);
  const std::size_t place = endOfLine(start, 0);
  return place == start.size() ? "\n" : between(place, afterLineEnd(text, place));
}

std::vector<std::size_t> FailedLine::openBefore(std::size_t index) const {
  std::vector<std::size_t> open;
  for (std::size_t next = first; next < index; ++next) {
    const int nesting = nestingOf(spelling(next));
    if (nesting > 0)
      open.push_back(next);
    else if (nesting < 0 && !open.empty())
      open.pop_back();
  }
  return open;
}

Proposal& FailedLine::offer(std::size_t begin, std::size_t rangeEnd, std::string replacement,
                            std::string message, float penalty) {
  const TextRange range{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(rangeEnd)};
  // The same change may be offered for several reasons, of which the best counts.
  for (Proposal& known : proposals_) {
    if (known.edit.range == range && known.edit.text == replacement) {
      known.penalty = std::min(known.penalty, penalty);
      return known;
    }
  }
  proposals_.push_back({{range, std::move(replacement)}, std::move(message), penalty});
  return proposals_.back();
}

} // namespace emend::inline lexing_impl
