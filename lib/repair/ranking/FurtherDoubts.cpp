// The search compares only the cheapest repairs. But a stray word that gets a `;` for the price of
// 1 may as well have been meant to go, for the price of 2. A search for all such repairs would take
// many times as long as the first, so this tries only single edits beside the chosen one. A rival
// is legal if it leaves the parser just as the chosen edit does a few tokens later.
//
// An edit with no rival at all may still be too unlikely to be sure; Sureness.h says when.
#include "repair/ranking/FurtherDoubts.h"

#include "repair/Advance.h"
#include "repair/Edits.h"
#include "repair/RecognizerAccess.h"
#include "repair/ranking/EditExaminer.h"
#include "repair/ranking/Sureness.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::inline repair_impl::ranking {
namespace {

/// Rivals lie this many tokens to each side of an edit.
constexpr std::uint32_t rivalReach = 2;
/// The parser's stacks are compared this many tokens after the edit.
constexpr std::uint32_t horizon = 6;
/// Past this many edits, the input is garbage and no edit of it deserves the time.
constexpr std::size_t mostEdits = 200;

using Machine = LrMachine<ArrayPlace>;

/// Tries edits to a short stretch of tokens, starting each time from the same parser.
class Stretch {
public:
  Stretch(const Recognizer& before, const Input& input, std::uint32_t begin, std::uint32_t end)
      : tables_(*RecognizerAccess::tables(before)), before_(before), input_(input), begin_(begin),
        end_(end) {}

  /// The parser at the end of the stretch, if it gets there.
  std::optional<Machine> run(const Edit& edit) const {
    Machine machine = RecognizerAccess::machine(before_);
    const std::uint32_t after = edit.index + (removesToken(edit) ? 1 : 0);
    if (keep(machine, begin_, edit.index) && (!makesUpToken(edit) || take(machine, edit.kind)) &&
        keep(machine, after, end_))
      return machine;
    return std::nullopt;
  }

  bool goOnAlike(Machine one, Machine other) const {
    if (end_ == input_.tokens.size())
      return one.finish() && other.finish();
    return one.base().index == other.base().index &&
           std::equal(one.pushed().begin(), one.pushed().end(), other.pushed().begin(),
                      other.pushed().end());
  }

private:
  bool take(Machine& machine, TokenKind kind) const {
    return machine.feed(tables_.classOf[kind]) == Fed::Shifted;
  }
  bool keep(Machine& machine, std::uint32_t first, std::uint32_t end) const {
    while (first < end && take(machine, input_.tokens[first].kind))
      ++first;
    return first >= end;
  }

  const Tables& tables_;
  const Recognizer& before_;
  const Input& input_;
  std::uint32_t begin_;
  std::uint32_t end_;
};

Cost costOf(const CostTable& costs, const Input& input, const Edit& edit) {
  if (edit.operation == Operation::Insert)
    return costs.insertion(edit.kind);
  const TokenKind written = input.tokens[edit.index].kind;
  return edit.operation == Operation::Delete ? costs.deletion(written)
                                             : costs.replacement(written, edit.kind);
}

/// The legal rivals of one edit that cost 1 more than it does, and that lose or make up a token.
std::vector<Edit> findRivals(const Tables& tables, const CostTable& costs, const Input& input,
                             const Stretch& stretch, std::uint32_t begin, const Edit& chosen) {
  std::vector<Edit> rivals;
  const std::optional<Machine> goal = stretch.run(chosen);
  if (!goal)
    return rivals;
  const Cost price = costOf(costs, input, chosen) + 1;
  const auto consider = [&](const Edit& edit) {
    if (costOf(costs, input, edit) != price)
      return;
    if (const std::optional<Machine> end = stretch.run(edit); end && stretch.goOnAlike(*end, *goal))
      rivals.push_back(edit);
  };
  const auto size = static_cast<std::uint32_t>(input.tokens.size());
  for (std::uint32_t index = begin; index <= std::min(chosen.index + rivalReach, size); ++index) {
    if (index < size)
      consider({Operation::Delete, endToken, index});
    for (const std::vector<TokenKind>& members : tables.members)
      if (!members.empty() && tables.tokens[members.front()].insertable)
        consider({Operation::Insert, members.front(), index});
  }
  return rivals;
}

/// How many of some edits lie on the line of the first. An insertion goes with the token before it.
std::size_t countOnFirstLine(const Input& input, std::span<const Edit> edits) {
  const auto offsetOf = [&](const Edit& edit) -> std::size_t {
    if (edit.operation != Operation::Insert)
      return input.tokens[edit.index].begin;
    return edit.index == 0 ? 0 : input.tokens[edit.index - 1].end;
  };
  std::size_t count = 1;
  while (count < edits.size() &&
         (input.text.empty() ||
          !breaksLine(input.text, offsetOf(edits[count - 1]), offsetOf(edits[count]))))
    ++count;
  return count;
}

/// Where the doubt about an edit belongs. Nothing if it has one already.
std::optional<std::vector<Doubt>::iterator> placeOfDoubt(Repair& repair, std::size_t number) {
  const auto place = std::partition_point(repair.doubts.begin(), repair.doubts.end(),
                                          [&](const Doubt& doubt) { return doubt.edit < number; });
  if (place != repair.doubts.end() && place->edit == number)
    return std::nullopt;
  return place;
}

void doubtForDearerRivals(Ranker& ranker, const CostTable& costs, const Course& course,
                          const Recognizer& start, Repair& repair) {
  const Grammar& grammar = ranker.examiner().grammar();
  const Input& input = ranker.examiner().input();
  const std::vector<Edit>& edits = repair.edits;
  const auto size = static_cast<std::uint32_t>(input.tokens.size());
  Recognizer parser = start;
  std::uint32_t position = 0;
  const auto advanceTo = [&](std::uint32_t end) {
    // With no readings, each token is of its own kind. One with choices only stops the course.
    for (std::size_t next = position; next < end; ++next) {
      next = advance(parser, input.tokens, next, end, course);
      if (next < end)
        parser.push(input.tokens[next].kind);
    }
    position = std::max(position, end);
  };
  for (std::size_t number = 0; number < edits.size(); ++number) {
    const Edit& edit = edits[number];
    const std::uint32_t begin = std::max(position, edit.index - std::min(edit.index, rivalReach));
    const std::uint32_t end = std::min(edit.index + horizon, size);
    const auto place = placeOfDoubt(repair, number);
    const bool standsAlone = number + 1 == edits.size() || edits[number + 1].index > end;
    if (place && standsAlone && edit.operation != Operation::Mend) {
      advanceTo(begin);
      const std::vector<Edit> rivals = findRivals(GrammarAccess::tables(grammar), costs, input,
                                                  Stretch(parser, input, begin, end), begin, edit);
      const auto best = std::min_element(rivals.begin(), rivals.end(), [&](auto& one, auto& other) {
        return ranker.penalty(one) < ranker.penalty(other);
      });
      // A keyword such as `nil` only stands in for a value, if any other value would do as well.
      const bool standsIn =
          edit.operation == Operation::Insert &&
          std::any_of(rivals.begin(), rivals.end(), [&](const Edit& rival) {
            return rival.index == edit.index && grammar.token(rival.kind).hasValue &&
                   shapeOf(GrammarAccess::tables(grammar), edit.kind) == TokenShape::Keyword;
          });
      if (best != rivals.end() &&
          (standsIn || ranker.penalty(*best) - ranker.penalty(edit) < sureMarginOverDearer))
        repair.doubts.insert(*place, {number, {*best}});
    }

    advanceTo(edit.index);
    if (edit.operation == Operation::Mend) {
      for (const TokenKind kind : input.mends[edit.mend].kinds)
        parser.push(kind);
      position += input.mends[edit.mend].count;
    }
    if (makesUpToken(edit))
      parser.push(edit.kind);
    position += removesToken(edit) ? 1 : 0;
  }
}

} // namespace

void addFurtherDoubts(Ranker& ranker, const CostTable& costs, const Course& course,
                      const Recognizer& start, Repair& repair) {
  const Input& input = ranker.examiner().input();
  const std::vector<Edit>& edits = repair.edits;
  if (edits.size() > mostEdits || edits.size() == repair.doubts.size())
    return;
  if (repair.readings.empty())
    doubtForDearerRivals(ranker, costs, course, start, repair);
  std::size_t number = 0;
  for (std::span<const Edit> rest = edits; !rest.empty();) {
    // Edits on different lines are different errors, however few tokens part them.
    std::span<const Edit> line = rest.first(countOnFirstLine(input, rest));
    const std::span<const Edit> hunk = ranker.examiner().takeHunk(line);
    rest = rest.subspan(hunk.size());
    const bool isUnlikely =
        sureMargin + warinessOf(ranker.examiner().examineAll(hunk)) > widestMargin;
    for (const std::size_t end = number + hunk.size(); number < end; ++number)
      if (const auto place = placeOfDoubt(repair, number); place && isUnlikely)
        repair.doubts.insert(*place, {number, {}});
  }
}

} // namespace emend::inline repair_impl::ranking
