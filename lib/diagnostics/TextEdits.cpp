// Turns edits of tokens into edits of text, in two passes. The first lays each one out as a person
// would. The second adds a blank wherever the result might otherwise lex differently.
//
// Between two tokens there may be comments and directives of unknown form, so new text touches one
// of the two tokens, unless all that it passes is known to be harmless.
#include "diagnostics/TextEdits.h"

#include "diagnostics/Lines.h"
#include "diagnostics/Spacing.h"

#include <algorithm>

namespace emend::inline diagnostics_impl {
namespace {

using namespace lines;

TextRange rangeOf(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

class Layout {
public:
  Layout(const Grammar& grammar, const Spacing& spacing, const Input& input,
         const std::vector<Edit>& edits, const std::vector<std::optional<Opener>>& openers)
      : grammar_(grammar), spacing_(spacing), input_(input), text_(input.text), edits_(edits),
        openers_(openers) {}

  std::vector<std::optional<TextEdit>> spellAll() {
    while (fixes_.size() < edits_.size()) {
      const Edit& edit = edits_[fixes_.size()];
      if (edit.index > nextToken_) {
        previous_ = input_.tokens[edit.index - 1].kind;
        mayBeInComment_ = false;
      }
      nextToken_ = edit.index;
      switch (edit.operation) {
      case Operation::Insert:
        insertAll(edit.index);
        break;
      case Operation::Delete:
        deleteAll(edit.index);
        break;
      case Operation::Replace:
        replace(input_.tokens[nextToken_++], edit.kind);
        break;
      case Operation::Mend:
        mend(input_.mends[edit.mend]);
        break;
      }
    }
    return std::move(fixes_);
  }

private:
  /// The text between two tokens, where a run of insertions goes.
  struct Gap {
    TextRange range;
    /// The token after it, as repaired; endToken at the end.
    TokenKind next = endToken;
    /// The last token of the run.
    TokenKind last = endToken;
    bool breaksLine = false;
  };

  const std::string& spelling(TokenKind kind) const { return grammar_.token(kind).spelling; }
  std::size_t endBefore(std::size_t index) const {
    return index == 0 ? 0 : input_.tokens[index - 1].end;
  }
  std::size_t beginAt(std::size_t index) const {
    return index == input_.tokens.size() ? text_.size() : input_.tokens[index].begin;
  }
  std::string_view gapBefore(std::size_t index) const {
    return text_.substr(endBefore(index), beginAt(index) - endBefore(index));
  }
  bool wantsBlank(TokenKind left, TokenKind right) const {
    return left != endToken && right != endToken && spacing_.isCustomary(left, right);
  }

  void add(TextRange range, std::string text) {
    range = {std::max(range.begin, done_), std::max(range.end, done_)};
    done_ = range.end;
    fixes_.emplace_back(TextEdit{range, std::move(text)});
  }

  /// Adds the fix that makes up a token, with the given text on either side.
  void makeUp(TextRange range, std::string_view before, TokenKind kind, std::string_view after) {
    if (spelling(kind).empty())
      fixes_.emplace_back();
    else
      add(range, std::string(before).append(spelling(kind)).append(after));
    previous_ = kind;
    mayBeInComment_ = false;
  }

  void replace(const Token& token, TokenKind kind) {
    makeUp({token.begin, token.end}, "", kind, "");
  }

  void mend(const Mend& mend) {
    add({mend.begin, mend.end}, mend.text);
    nextToken_ += mend.count;
    if (!mend.kinds.empty())
      previous_ = mend.kinds.back();
    // What was inside a damaged string may now be a comment that runs to the end of the line.
    const std::string rest = std::string(mend.kinds.empty() ? mend.text : "")
                                 .append(text_.substr(mend.end, endBefore(nextToken_) - mend.end));
    mayBeInComment_ =
        rest.find("//") != rest.npos || rest.find("--") != rest.npos || rest.find('#') != rest.npos;
  }

  bool edits(std::size_t number, Operation operation, std::size_t index) const {
    return number < edits_.size() && edits_[number].operation == operation &&
           edits_[number].index == index;
  }

  /// Deletes tokens that only blanks part, with the blanks or the empty line that they would leave.
  void deleteAll(std::size_t first) {
    std::size_t next = first + 1;
    while (edits(fixes_.size() + next - first, Operation::Delete, next) &&
           skipBlanks(text_, endBefore(next)) >= beginAt(next))
      ++next;
    const std::string_view upToNext = text_.substr(0, beginAt(next));
    const std::size_t from =
        std::max({trimBlanks(text_, 0, beginAt(first)), endBefore(first), std::size_t{done_}});
    const std::size_t to = skipBlanks(upToNext, endBefore(next));
    const bool followsNewText =
        from == done_ && !fixes_.empty() && fixes_.back() && !fixes_.back()->text.empty();
    const bool startsLine = !followsNewText && (from == 0 || !lineBreakAt(text_, from - 1).empty());
    const std::size_t lineBreak = lineBreakAt(upToNext, to).size();

    TextRange range = rangeOf(beginAt(first), endBefore(next));
    if (edits(fixes_.size() + next - first, Operation::Insert, next)) {
      // What is inserted takes their place.
    } else if (lineBreak > 0 || to == text_.size()) {
      range = rangeOf(from, startsLine ? to + lineBreak : to);
    } else if (startsLine || from < range.begin) {
      range = rangeOf(range.begin, to);
    }
    for (nextToken_ = static_cast<std::uint32_t>(first) + 1; nextToken_ < next; ++nextToken_)
      add(rangeOf(range.begin, beginAt(nextToken_)), "");
    add(range, "");
  }

  void insertAll(std::uint32_t index) {
    std::size_t end = fixes_.size();
    while (edits(end, Operation::Insert, index))
      ++end;
    Gap gap{rangeOf(endBefore(index), beginAt(index)), endToken, edits_[end - 1].kind,
            breaksLine(gapBefore(index))};
    if (edits(end, Operation::Replace, index))
      gap.next = edits_[end].kind;
    else if (index < input_.tokens.size())
      gap.next = input_.tokens[index].kind;
    if (index == 0)
      gap.range.begin = gap.range.end = startOfTokens();
    // The empty tokens of layout stand for the ends of lines, which new text must stay between.
    if (followsLayout(input_, index)) {
      gap.range.begin = gap.range.end;
      previous_ = endToken;
    } else if (gap.next != endToken && beginAt(index) == input_.tokens[index].end) {
      gap.next = endToken;
    }

    while (fixes_.size() < end) {
      const TokenKind kind = edits_[fixes_.size()].kind;
      const bool isLast = fixes_.size() + 1 == end;
      const std::string before = placeInsertion(gap, index, kind);
      const bool touchesNext =
          isLast && gap.range.begin == gap.range.end && spelling(gap.next) != "}";
      makeUp({gap.range.begin, gap.range.begin}, before, kind,
             touchesNext && wantsBlank(kind, gap.next) ? " " : "");
    }
  }

  /// Where the first token is, or should be.
  std::uint32_t startOfTokens() {
    if (input_.tokens.empty() && text_.find_first_not_of(" \t\r\n") == std::string_view::npos)
      return 0;
    mayBeInComment_ = input_.tokens.empty() && lineBreakAt(text_, text_.size() - 1).empty();
    return static_cast<std::uint32_t>(beginAt(0));
  }

  /// Moves the start of `gap` to where the next insertion goes, and returns the text to lead it.
  std::string placeInsertion(Gap& gap, std::uint32_t index, TokenKind kind) {
    TextRange& range = gap.range;
    const bool canJoinNext = range.begin < range.end && gap.next != endToken;
    const std::optional<Opener>& opener = openers_[fixes_.size()];
    if (opener && closesBlock(gap, index, kind, *opener)) {
      const std::string_view indentation = indentationAt(text_, beginAt(opener->head));
      if (canJoinNext && !wantsBlank(kind, gap.next) && spelling(gap.next) != "}" &&
          kind == gap.last && indentationAt(text_, range.end) == indentation) {
        range.begin = range.end;
        return "";
      }
      if (range.begin == endBefore(index))
        range.begin = static_cast<std::uint32_t>(
            skipTrailingComments(text_.substr(0, range.end), range.begin, indentation.size()));
      return std::string(lineBreakNear(text_, range.begin)).append(indentation);
    }
    if (mayBeInComment_)
      return std::string(lineBreakNear(text_, range.begin));
    const bool blank = wantsBlank(previous_, kind);
    if (canJoinNext && blank && !opener &&
        (gap.breaksLine ? startsLines(kind) : !wantsBlank(gap.last, gap.next))) {
      range.begin = range.end;
      return "";
    }
    if (opener && spelling(kind) == "}" && opener->token + 1 < index)
      return gapBefore(opener->token + 1).empty() ? "" : " ";
    return blank ? " " : "";
  }

  /// True if the closer belongs on a line of its own.
  bool closesBlock(const Gap& gap, std::uint32_t index, TokenKind kind, Opener opener) const {
    if (spacing_.linesMatter() || spelling(kind).empty() ||
        (gap.next != endToken && (!gap.breaksLine || gap.range.begin == gap.range.end)))
      return false;
    if (nearLineStart(text_, endBefore(index)).value_or(0) <= beginAt(opener.token))
      return false;
    const bool endsStatements =
        spelling(kind) == "}" && (spelling(previous_) == ";" || spelling(previous_) == "}");
    return endsStatements || mayBeInWord(spelling(kind).front()) ||
           breaksLine(gapBefore(opener.token + 1));
  }

  /// True if a token that is missing at a line break more likely starts the second line than ends
  /// the first. The file's own habit decides, judged from its start.
  bool startsLines(TokenKind kind) {
    constexpr std::size_t sample = 10'000;
    if (startsOverEnds_.empty()) {
      startsOverEnds_.resize(grammar_.tokenCount());
      for (std::size_t index = 1; index < std::min(input_.tokens.size(), sample); ++index)
        if (breaksLine(gapBefore(index))) {
          --startsOverEnds_[input_.tokens[index - 1].kind];
          ++startsOverEnds_[input_.tokens[index].kind];
        }
    }
    const std::string& before = spelling(previous_);
    if (before == ";" || before == "," || before == "{" || before == "}")
      return spelling(kind) != "{";
    return !grammar_.token(kind).hasValue && spelling(kind) != "{" && startsOverEnds_[kind] > 0;
  }

  const Grammar& grammar_;
  const Spacing& spacing_;
  const Input& input_;
  std::string_view text_;
  const std::vector<Edit>& edits_;
  const std::vector<std::optional<Opener>>& openers_;

  std::vector<std::optional<TextEdit>> fixes_;
  /// Where the latest fix ends, and the first token that no edit has passed.
  std::uint32_t done_ = 0;
  std::uint32_t nextToken_ = 0;
  /// The latest token of the repaired text; endToken at the start.
  TokenKind previous_ = endToken;
  bool mayBeInComment_ = false;
  /// By kind, how many more lines it starts than it ends. Empty until first needed.
  std::vector<int> startsOverEnds_;
};

/// Each fix answers for its join with the text before it, and with unchanged text after it.
void keepApart(const Spacing& spacing, const Input& input, const std::vector<Edit>& edits,
               std::vector<std::optional<TextEdit>>& fixes) {
  // The end of the repaired text so far: enough of it to tell a number from a name.
  constexpr std::size_t context = 64;
  std::string tail;
  const auto extend = [&](std::string_view text) {
    tail.append(text.substr(text.size() - std::min(text.size(), context)));
    tail.erase(0, tail.size() - std::min(tail.size(), context));
  };
  std::uint32_t done = 0;
  for (std::size_t index = 0; index < fixes.size(); ++index) {
    if (!fixes[index])
      continue;
    auto& [range, text] = *fixes[index];
    extend(input.text.substr(done, range.begin - done));
    done = range.end;
    // Inside its tokens, a mend is as the lexer wants it.
    bool joinsLeft = true;
    bool joinsRight =
        index + 1 == fixes.size() || !fixes[index + 1] || fixes[index + 1]->range.begin > done;
    if (edits[index].operation == Operation::Mend) {
      const Mend& mend = input.mends[edits[index].mend];
      const bool reachesEnd = range.end == input.tokens[mend.first + mend.count - 1].end;
      joinsLeft = range.begin == input.tokens[mend.first].begin;
      joinsRight &= reachesEnd || (joinsLeft && text.empty());
    }
    if (joinsLeft && spacing.fuses(tail, text))
      text.insert(0, 1, ' ');
    extend(text);
    if (joinsRight && spacing.fuses(tail, input.text.substr(done))) {
      text += ' ';
      extend(" ");
    }
  }
}

} // namespace

std::vector<std::optional<TextEdit>> spellEdits(const Grammar& grammar, const Input& input,
                                                const std::vector<Edit>& edits,
                                                const std::vector<std::optional<Opener>>& openers) {
  const Spacing spacing(grammar);
  auto fixes = Layout(grammar, spacing, input, edits, openers).spellAll();
  keepApart(spacing, input, edits, fixes);
  return fixes;
}

} // namespace emend::inline diagnostics_impl
