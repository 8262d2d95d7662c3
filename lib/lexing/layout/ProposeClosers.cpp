// A bracket that is left open hides the line ends after it, so the parser may fail many lines
// later. The author's margins still show where the statement ended: at the first line that comes
// back to the statement's own margin.
#include "lexing/layout/Outline.h"
#include "support/Characters.h"

namespace emend::inline lexing_impl {
namespace {

constexpr std::size_t mostPlaces = 3;
constexpr std::size_t mostClosers = 32;

void closeBefore(FailedLine& failed, std::size_t index, float penalty) {
  const std::vector<std::size_t> open = failed.openBefore(index);
  if (open.empty() || open.size() > mostClosers)
    return;
  std::string closers;
  for (auto opener = open.rbegin(); opener != open.rend(); ++opener)
    closers += closerOf(failed.spelling(*opener)[0]);
  if (open.size() == 1)
    for (TokenKind kind = 0; kind < failed.grammar.tokenCount(); ++kind)
      if (failed.grammar.token(kind).spelling == closers)
        return void(
            failed.suggest({Operation::Insert, kind, static_cast<std::uint32_t>(index)}).penalty =
                penalty);
  const std::size_t place = failed.endOf(index - 1);
  failed.offer(place, place, closers, "missing '" + closers + "'", penalty).cost =
      static_cast<Cost>(open.size());
}

} // namespace

void proposeClosers(const LayoutRules& rules, const Failure& failure,
                    std::vector<Proposal>& proposals) {
  FailedLine failed(rules.tokens, failure, proposals);
  const std::size_t margin = widthOf(failed.marginAt(failed.beginOf(failed.first)));
  std::size_t places = 0;
  for (std::size_t index = failed.first + 1; index <= failed.at && places < mostPlaces; ++index) {
    const bool endsLine = failed.kind(index) == rules.tokens.lineEnd;
    if (!endsLine &&
        (!breaksLine(failed.gapBefore(index)) || nestingOf(failed.spelling(index)) < 0))
      continue;
    if (failed.spelling(index - 1) == ":" && index > failed.first + 1)
      closeBefore(failed, index - 1, static_cast<float>(places++));
    else if (endsLine || widthOf(failed.marginAt(failed.beginOf(index))) <= margin)
      closeBefore(failed, index, static_cast<float>(places++));
  }
}

} // namespace emend::inline lexing_impl
