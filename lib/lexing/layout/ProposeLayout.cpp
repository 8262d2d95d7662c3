// What to try when the parser fails at the start or the end of a line. Nothing here needs to know
// the grammar: each proposal is lexed and parsed before it is believed, so all the plausible moves
// are offered, and the penalties say which a person most likely meant if several work.
#include "lexing/layout/Outline.h"
#include "support/Characters.h"

#include <algorithm>
#include <cmath>

namespace emend::inline lexing_impl {
namespace {

/// A block that is moved as one edit has at most this many tokens.
constexpr std::size_t longestBlock = 100'000;
/// Where a block lost its margin, nothing shows its end, so only this many tokens are considered.
constexpr std::size_t longestLostBlock = 1000;
/// Besides the likely ends of a moved block, the first few of all its possible ends are tried.
constexpr std::size_t mostEnds = 8;

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string adviceFor(std::size_t lineCount, std::string_view margin) {
  const std::string subject = lineCount == 1 ? "this line" : "these " + counted(lineCount, "line");
  if (margin.empty())
    return subject + " should not be indented";
  const auto tabs = static_cast<std::size_t>(std::ranges::count(margin, '\t'));
  const std::size_t spaces = margin.size() - tabs;
  return subject + " should be indented by " + (tabs > 0 ? counted(tabs, "tab") : "") +
         (tabs > 0 && spaces > 0 ? " and " : "") + (spaces > 0 ? counted(spaces, "space") : "");
}

/// How far apart two margins look, to a person whose tabs are 4 or 8 columns wide.
float distanceBetween(std::string_view one, std::string_view other) {
  const auto under = [&](std::size_t tab) {
    return std::abs(static_cast<float>(widthOf(one, tab)) -
                    static_cast<float>(widthOf(other, tab)));
  };
  return std::min({under(4), under(8), 12.0F});
}

/// Proposes new margins for a failure at the start of a line.
class MarginProposer {
public:
  MarginProposer(const LayoutRules& rules, FailedLine& failed, Outline outline)
      : rules_(rules), failed_(failed), outline_(std::move(outline)), lines_(outline_.lines),
        current_(outline_.current) {}

  /// For a header that no block follows.
  void openBlock() {
    if (current_ == 0)
      return;
    const OutlineLine& header = lines_[current_ - 1];
    const std::string margin = std::string(header.margin) + outline_.step(current_);
    const bool hasLine = current_ < lines_.size();
    const std::size_t lastComment = endOfIndentedComments(header);
    const bool looksEmpty = !hasLine || lastComment > endOfLine(failed_.text, header.end) ||
                            lines_[current_].width < header.width ||
                            (lines_[current_].starter == header.starter && followsGap(current_));
    if (!rules_.filler.empty())
      failed_
          .offer(lastComment, lastComment,
                 std::string(failed_.lineBreak()) + margin + rules_.filler,
                 "this block is empty; it needs at least '" + rules_.filler + "'",
                 looksEmpty ? 0 : evenPenalty)
          .placeholder = true;
    if (!hasLine)
      return;
    const float base = looksEmpty ? evenPenalty : 0;
    const std::size_t likelyEnd = endOfLostBlock(header);
    offerShift(current_, likelyEnd, margin, base);
    offerShift(current_, current_ + 1, margin, base + 2);
    std::size_t end = current_;
    for (std::size_t count = 0; count < mostEnds && end < lines_.size(); ++count) {
      end = outline_.endOfStatement(end);
      offerShift(current_, end, margin, base + 2);
    }
  }

  /// For a line that stands where no block is, or where its statement cannot.
  void realign(bool isMisplacedStatement) {
    if (current_ == lines_.size())
      return;
    const OutlineLine& line = lines_[current_];
    const bool blamesEarlier = !isMisplacedStatement && moveEarlierLines();
    float base = isMisplacedStatement ? 2.0F : blamesEarlier ? 1.0F : 0.0F;
    std::vector<std::string_view> margins = outline_.openMargins();
    std::ranges::stable_sort(margins, {},
                             [&](auto margin) { return distanceBetween(margin, line.margin); });
    margins.resize(std::min<std::size_t>(margins.size(), 4));
    for (const std::string_view margin : margins) {
      const float penalty = base + distanceBetween(margin, line.margin) / 2;
      const std::size_t statementEnd = outline_.endOfStatement(current_);
      // A line a little to the left of its block is alone in that, and those after it are right.
      const bool isAlone = statementEnd > current_ + 1 && lines_[current_ + 1].margin == margin;
      offerShift(current_, current_ + 1, margin, penalty + (isAlone ? -1.0F : 0.5F));
      offerShift(current_, statementEnd, margin, penalty + (isMisplacedStatement ? 0 : 0.5F));
      offerShift(current_, lines_.size(), margin, penalty + (isMisplacedStatement ? 2.0F : 0));
      // These get past the lines before another slip in the same block.
      for (std::size_t end = current_ + 2; end < std::min(lines_.size(), current_ + mostEnds);
           ++end)
        offerShift(current_, end, margin, penalty + 3);
      base += 0.25F;
    }
  }

private:
  bool followsGap(std::size_t index) const {
    const std::string_view text = failed_.text;
    return afterLineEnd(text, endOfLine(text, lines_[index - 1].end)) < lines_[index].begin;
  }

  /// The end of the header's line, or of the last comment after it that is indented like a block.
  std::size_t endOfIndentedComments(const OutlineLine& header) const {
    const std::string_view gap = failed_.text.substr(0, failed_.beginOf(failed_.first));
    std::size_t last = endOfLine(gap, header.end);
    for (std::size_t end = last; end < gap.size();) {
      const std::size_t start = afterLineEnd(gap, end);
      const std::size_t content = skipBlanks(gap, start);
      end = endOfLine(gap, content);
      if (content < end && widthOf(gap.substr(start, content - start)) > header.width)
        last = end;
    }
    return last;
  }

  /// A block that lost its margin most likely runs to a blank line, to a statement that leaves it,
  /// or to another header like its own.
  std::size_t endOfLostBlock(const OutlineLine& header) const {
    for (std::size_t index = current_;;) {
      const std::size_t end = outline_.endOfStatement(index);
      if (end == lines_.size() || followsGap(end) || lines_[end].starter == header.starter ||
          std::ranges::count(rules_.leavers, lines_[index].starter) > 0)
        return end;
      index = end;
    }
  }

  /// Offers to move the lines just before the failed one to its margin. True if they look wrong.
  bool moveEarlierLines() {
    if (current_ < 2)
      return false;
    const OutlineLine& line = lines_[current_];
    std::size_t first = current_ - 1;
    if (lines_[first].width < line.width) {
      // They may have slipped out of the block that the failed line goes on with.
      while (first > 0 && current_ - first < 3 && lines_[first - 1].width == lines_[first].width)
        --first;
      if (first == 0 || lines_[first - 1].width < line.width)
        return false;
      offerShift(first, current_, line.margin, 0);
      return true;
    }
    // They may be the start of the failed line's block, and stand too far right.
    while (first > 0 && lines_[first - 1].width > line.width)
      --first;
    if (first == 0)
      return false;
    const bool isWrong =
        current_ - first <= lines_.size() - current_ &&
        line.margin == std::string(lines_[first - 1].margin) + outline_.step(first);
    offerShift(first, current_, line.margin, isWrong ? 0.0F : 4.0F);
    return isWrong;
  }

  void offerShift(std::size_t first, std::size_t end, std::string_view margin, float penalty) {
    if (margin == lines_[first].margin)
      return;
    TextEdit edit = outline_.shift(first, end, margin);
    failed_.offer(edit.range.begin, edit.range.end, std::move(edit.text),
                  adviceFor(end - first, margin), penalty);
  }

  const LayoutRules& rules_;
  FailedLine& failed_;
  const Outline outline_;
  const std::vector<OutlineLine>& lines_;
  const std::size_t current_;
};

/// Offers a backslash before the line end with this index.
void offerJoin(FailedLine& failed, std::size_t lineEnd, float penalty) {
  const std::size_t end = failed.endOf(lineEnd);
  const std::size_t lineBreak = skipBlanks(failed.text, end);
  if (lineBreak == failed.text.size() || !isLineEnd(failed.text[lineBreak]))
    return;
  const std::size_t next = skipBlanks(failed.text, afterLineEnd(failed.text, lineBreak));
  if (next == failed.text.size() || isLineEnd(failed.text[next]))
    return;
  // The lines that go on with a statement are mostly indented further.
  const bool isIndented = widthOf(failed.marginAt(next)) > widthOf(failed.marginAt(end));
  const bool endsValue = end > 0 && (mayBeInWord(failed.text[end - 1]) ||
                                     nestingOf(failed.text.substr(end - 1, 1)) < 0);
  if (!isIndented && endsValue && mayBeInWord(failed.text[next]))
    return;
  failed.offer(end, lineBreak, " \\", "missing '\\' to go on in the next line",
               penalty + (isIndented ? 0 : evenPenalty));
}

} // namespace

void proposeLayout(const LayoutRules& rules, const Lexer& lexer, const Failure& failure,
                   std::vector<Proposal>& proposals) {
  const LayoutTokens& layout = rules.tokens;
  FailedLine failed(layout, failure, proposals);
  if (failed.kind(failed.at) == layout.lineEnd)
    return offerJoin(failed, failed.at, evenPenalty - 2);
  if (failed.at > failed.first) {
    if (!failed.expects(layout.lineEnd) || !failed.openBefore(failed.at).empty())
      return;
    const std::string start =
        std::string(failed.lineBreak()).append(failed.marginAt(failed.beginOf(failed.first)));
    for (const std::string& gap : {start, start + (start.ends_with('\t') ? "\t" : "    ")})
      failed.offer(failed.endOf(failed.at - 1), failed.beginOf(failed.at), gap,
                   "a new line should start here", evenPenalty + 3);
    return;
  }

  const bool lacksBlock = failed.expects(layout.indent) && !failed.expects(layout.dedent) &&
                          !failed.expects(failed.kind(failed.first));
  const bool isBadMargin = failed.at < failed.first && failed.kind(failed.at) != layout.dedent;
  MarginProposer margins(
      rules, failed,
      Outline(layout, lexer, failure, failed, isBadMargin ? longestBlock : longestLostBlock));
  if (lacksBlock)
    return margins.openBlock();
  margins.realign(!isBadMargin);
  std::size_t lineEnd = failed.at;
  while (lineEnd > 0 && failed.kind(lineEnd) != layout.lineEnd)
    --lineEnd;
  if (lineEnd > 0)
    offerJoin(failed, lineEnd, failed.expects(failed.kind(failed.first)) ? evenPenalty : 1);
}

} // namespace emend::inline lexing_impl
