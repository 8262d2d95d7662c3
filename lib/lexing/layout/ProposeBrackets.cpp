// A bracket that is left open hides the line ends after it, so the parser may fail many lines
// later. The author's margins still show where the statement ended: at the first line that comes
// back to the statement's own margin.
//
// If a statement has just one bracket too many or too few, that is the slip. Every place where a
// bracket could be put in or taken out is then proposed, and the ranker chooses among them.
#include "lexing/layout/Outline.h"
#include "support/Characters.h"

#include <array>
#include <cmath>

namespace emend::inline lexing_impl {
namespace {

constexpr std::string_view openers = "([{";
constexpr std::string_view closers = ")]}";
constexpr std::size_t mostLineEnds = 3;
constexpr std::size_t mostClosers = 32;
/// Of a longer statement, only the places nearest to the failure are proposed.
constexpr std::size_t mostPlaces = 48;

class BracketProposer {
public:
  explicit BracketProposer(FailedLine& line)
      : line_(line), margin_(widthOf(line.marginAt(line.beginOf(line.first)))) {}

  void propose() {
    std::size_t ends = 0;
    for (std::size_t index = line_.first + 1; index <= line_.end && ends < mostLineEnds; ++index) {
      count(index - 1);
      const std::size_t end = endOfStatement(index);
      if (end == 0)
        continue;
      // If the brackets come out even in the end, the margins were no guide.
      if (ends == 0 && (index == line_.end || !line_.openBefore(line_.end).empty()))
        balance(index == line_.end ? endOfRunOn(end) : end);
      if (end > line_.at)
        return;
      closeAll(end, static_cast<float>(ends++));
    }
  }

private:
  void count(std::size_t index) {
    const std::string_view written = line_.spelling(index);
    if (const int nesting = nestingOf(written); nesting != 0)
      surplus_[(nesting > 0 ? openers : closers).find(written[0])] += nesting;
  }

  /// If the statement seems to end before this token, the place for its last closer, or else 0.
  std::size_t endOfStatement(std::size_t index) const {
    const bool endsLine = index == line_.end;
    if (!endsLine && (!breaksLine(line_.gapBefore(index)) || nestingOf(line_.spelling(index)) < 0))
      return 0;
    const std::size_t next = widthOf(line_.marginAt(line_.beginOf(index)));
    // A colon inside braces or square brackets may well end a line.
    if (line_.spelling(index - 1) == ":" && index > line_.first + 1 &&
        (endsLine || index - 1 == line_.at || (next > margin_ && index <= line_.at)))
      return index - 1;
    const std::string_view last = line_.spelling(index - 1);
    const bool goesOn = nestingOf(last) > 0 || last == ",";
    return endsLine || (next <= margin_ && (!goesOn || index + 1 >= line_.at) && index <= line_.at)
               ? index
               : 0;
  }

  /// A statement that has lost an opener may run on in lines that are indented further, up to a
  /// closer that lacks one. Returns the index after that closer, or else `end`.
  std::size_t endOfRunOn(std::size_t end) {
    constexpr std::size_t longest = 200;
    if (surplus_ != decltype(surplus_){})
      return end;
    int depth = 0;
    for (std::size_t index = line_.end + 1; index < line_.end + longest; ++index) {
      const std::string_view written = line_.spelling(index);
      if ((depth += nestingOf(written)) < 0) {
        count(index);
        return index + 1;
      }
      if (line_.kind(index) == endToken ||
          (!written.empty() && widthOf(line_.marginAt(line_.beginOf(index))) <= margin_))
        break;
    }
    return end;
  }

  TokenKind kindOf(char mark) const {
    for (TokenKind kind = 0; kind < line_.grammar.tokenCount(); ++kind)
      if (const std::string& spelling = line_.grammar.token(kind).spelling;
          spelling.size() == 1 && spelling[0] == mark)
        return kind;
    return endToken;
  }

  void suggest(Operation operation, TokenKind kind, std::size_t index, float penalty) {
    Proposal& proposal = line_.suggest({operation, kind, static_cast<std::uint32_t>(index)});
    proposal.penalty = penalty;
    proposal.decisiveBeyond = goal_;
  }

  /// For a statement that ends before the token `end`.
  void balance(std::size_t end) {
    if (std::abs(surplus_[0]) + std::abs(surplus_[1]) + std::abs(surplus_[2]) != 1)
      return;
    goal_ = line_.endOf(end - 1);
    const std::size_t sort = surplus_[0] != 0 ? 0 : surplus_[1] != 0 ? 1 : 2;
    const bool isOpen = surplus_[sort] > 0;
    const std::string_view lacking = (isOpen ? closers : openers).substr(sort, 1);
    const std::string_view extra = (isOpen ? openers : closers).substr(sort, 1);
    const TokenKind kind = kindOf(lacking[0]);
    std::size_t places = 0;
    for (std::size_t index = std::min(end, line_.at) + 1;
         index-- > line_.first && places < mostPlaces;) {
      // Each of a run of like brackets is the same place, and makes that place likelier.
      const auto oddsOfRun = [&](std::string_view mark) {
        std::size_t start = index;
        while (start > line_.first && line_.spelling(start - 1) == mark)
          --start;
        return -std::log(static_cast<float>(index - start + 1));
      };
      const bool isLast = index == std::min(end, line_.at);
      if (index < end && line_.spelling(index) == extra &&
          (isLast || line_.spelling(index + 1) != extra))
        suggest(Operation::Delete, endToken, index, oddsOfRun(extra));
      if (kind != endToken && (isLast || line_.spelling(index) != lacking) &&
          mayStandBefore(index, isOpen)) {
        suggest(Operation::Insert, kind, index, oddsOfRun(lacking));
        ++places;
      }
    }
  }

  /// Spares the trials of a closer after an operator, and of an opener before one.
  bool mayStandBefore(std::size_t index, bool isCloser) const {
    if (isCloser && index == line_.first)
      return false;
    const std::string_view neighbour = line_.spelling(isCloser ? index - 1 : index);
    return isCloser ? neighbour != "." && neighbour != "=" : neighbour != "," && neighbour != "=";
  }

  void closeAll(std::size_t index, float penalty) {
    const std::vector<std::size_t> open = line_.openBefore(index);
    if (open.empty() || open.size() > mostClosers)
      return;
    std::string text;
    for (const std::size_t opener : open)
      text.insert(text.begin(), closerOf(line_.spelling(opener)[0]));
    const std::size_t place = line_.endOf(index - 1);
    if (open.size() > 1)
      line_.offer(place, place, text, "missing '" + text + "'", penalty).cost =
          static_cast<Cost>(open.size());
    else if (const TokenKind kind = kindOf(text[0]); kind != endToken)
      line_.suggest({Operation::Insert, kind, static_cast<std::uint32_t>(index)}).penalty = penalty;
  }

  FailedLine& line_;
  const std::size_t margin_;
  /// Where the statement that is being balanced ends.
  std::size_t goal_ = 0;
  /// For each sort of bracket, how many more have been opened than closed.
  std::array<int, 3> surplus_ = {};
};

} // namespace

void proposeBrackets(const LayoutRules& rules, const Failure& failure,
                     std::vector<Proposal>& proposals) {
  FailedLine line(rules.tokens, failure, proposals);
  if (line.at >= line.first)
    return BracketProposer(line).propose();
  // A line that seems wrongly indented may go on from one that has lost an opener.
  if (line.kind(line.at) == rules.tokens.indent && line.kind(line.at - 1) == rules.tokens.lineEnd) {
    FailedLine earlier(rules.tokens, {failure.grammar, failure.input, line.at - 1, {}}, proposals);
    BracketProposer(earlier).propose();
  }
  // Or a blank may have taken the place of its own first opener.
  const std::size_t begin = line.beginOf(line.first);
  int depth = 0;
  for (std::size_t index = line.first; index < line.end && depth >= 0; ++index)
    if ((depth += nestingOf(line.spelling(index))) < 0 && begin > 0 &&
        line.text[begin - 1] == ' ') {
      const std::string opener(1, openers[closers.find(line.spelling(index))]);
      line.offer(begin - 1, begin, opener, "missing '" + opener + "'", 3);
    }
}

} // namespace emend::inline lexing_impl
