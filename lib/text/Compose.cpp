#include "text/Compose.h"

#include "emend/text/PositionMap.h"
#include "text/Changes.h"

#include <algorithm>

namespace emend::inline text_impl {
namespace {

/// A fix of either repair, with the part of the once repaired text that it wrote or replaces.
struct Piece {
  TextRange between;
  Diagnostic* diagnostic = nullptr;
  bool isSecond = false;
};

/// Pieces that overlap, as one diagnostic.
Diagnostic merge(std::span<const Piece> pieces, TextRange between, std::string_view repaired,
                 const PositionMap& map) {
  std::vector<TextEdit> later;
  TextRange original = map.toOriginal(between);
  for (const Piece& piece : pieces) {
    const TextEdit& fix = *piece.diagnostic->fix;
    if (piece.isSecond)
      later.push_back(fix);
    else
      original = {std::min(original.begin, fix.range.begin), std::max(original.end, fix.range.end)};
  }
  Diagnostic merged = std::move(*pieces.front().diagnostic);
  if (pieces.front().isSecond)
    moveRanges(merged, [&](TextRange range) { return map.toOriginal(range); });
  merged.fix = TextEdit{original, ""};
  appendChanged(merged.fix->text, repaired, between, later);
  merged.doubtful |= pieces.size() > 1;
  return merged;
}

} // namespace

std::vector<Diagnostic> compose(std::vector<Diagnostic> first, std::string_view repaired,
                                std::vector<Diagnostic> second) {
  PositionMap map;
  std::vector<Piece> pieces;
  std::size_t shift = 0;
  for (Diagnostic& diagnostic : first) {
    const TextEdit& fix = *diagnostic.fix;
    map.add(fix);
    const std::size_t begin = fix.range.begin + shift;
    pieces.push_back({rangeBetween(begin, begin + fix.text.size()), &diagnostic});
    shift += fix.text.size() - (fix.range.end - fix.range.begin);
  }
  for (Diagnostic& diagnostic : second)
    pieces.push_back({diagnostic.fix->range, &diagnostic, true});
  std::stable_sort(pieces.begin(), pieces.end(), [](const Piece& one, const Piece& other) {
    return std::pair(one.between.begin, one.between.end) <
           std::pair(other.between.begin, other.between.end);
  });

  std::vector<Diagnostic> result;
  for (std::size_t begin = 0, end = 0; begin < pieces.size(); begin = end) {
    TextRange between = pieces[begin].between;
    for (end = begin + 1; end < pieces.size() && pieces[end].between.begin < between.end; ++end)
      between.end = std::max(between.end, pieces[end].between.end);
    const bool isAloneAndFirst = end == begin + 1 && !pieces[begin].isSecond;
    Diagnostic next = isAloneAndFirst ? std::move(*pieces[begin].diagnostic)
                                      : merge(std::span(pieces).subspan(begin, end - begin),
                                              between, repaired, map);
    // An offset at a deletion leads to its far side, which the previous fix may have reached.
    if (!result.empty()) {
      const std::uint32_t floor = result.back().fix->range.end;
      next.fix->range = {std::max(next.fix->range.begin, floor),
                         std::max(next.fix->range.end, floor)};
    }
    result.push_back(std::move(next));
  }
  return result;
}

} // namespace emend::inline text_impl
