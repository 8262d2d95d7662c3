// Emend does not see a file's headers, so a name that the file does not declare could be anything.
// The rule is this. At each place where the parser fails, two explanations are sought: readings of
// such names, and one slip of the writer's. Then
//
// - if the readings are the likelier, they are taken, and there is no error;
// - if the slip is, the error is reported, but in doubt, so that `fix --in-place` leaves it;
// - if no reading explains the failure, or only an absurd one, the error is certain.
//
// The parser then goes on from the explanation, so that the names after an error are read rightly
// too. The repair itself is left to the library, which gets the tokens as they were read here.

#include "c/UnseenNames.h"

#include "c/ApplyReadings.h"
#include "c/Findings.h"
#include "c/Names.h"
#include "c/OtherLanguages.h"
#include "c/ReadingSearch.h"

#include <algorithm>

namespace emend::c {
namespace {

/// Readings that are odder than a slip by more than this leave no doubt.
constexpr Oddness margin = 5;
/// Readings that are this likely need not be compared with a slip.
constexpr Oddness surelyLikelier = 4;
constexpr Oddness oddestSlip = 24;
constexpr int mostUnexplained = 2;

std::string reasonFor(Seam::Kind kind) {
  switch (kind) {
  case Seam::Kind::Branch:
    return "#if branches hold parts of a statement or declaration";
  case Seam::Kind::Include:
    return "an #include stands inside a statement or declaration";
  case Seam::Kind::Splice:
    return "a backslash at the end of a line may split a token";
  default:
    return "one of the file's macros bends the syntax";
  }
}

class Rereader {
public:
  Rereader(Scan& scan, const Tables& tables, Course course, const Directives& directives,
           const OpenNames& open, const Setting& setting)
      : scan_(scan), course_(std::move(course)), directives_(directives), survey_(scan),
        headers_(setting, directives),
        readings_(survey_, directives, open, headers_, setting.dialect),
        search_(survey_, readings_), stack_(tables), surplus_(survey_.surplus()),
        skipped_(open.skipped) {}

  Verdict run(std::optional<std::size_t> failure) {
    for (; failure; failure = stack_.findFailure(survey_.tokens(), next_, course_)) {
      if (search_.isExhausted()) {
        doubtRest(directives_.hasUnseenNames ? "too many of its names may be macros" : "");
        break;
      }
      search_.spend((*failure - next_) / 4 + stack_.states().size());
      if (approach(*failure) && !explain(*failure))
        break;
    }
    Verdict verdict{.doubts = std::move(findings_).doubts(offsetOf(survey_.size()))};
    if (isLegal_ || taken_.empty())
      verdict.isLegal = isLegal_;
    if (taken_.empty())
      verdict.course = std::move(course_);
    applyReadings(scan_.tokens, taken_, skipped_);
    moveGapsPastAttributes(scan_, gaps_, std::move(skipped_));
    return verdict;
  }

private:
  std::uint32_t offsetOf(std::size_t index) const {
    return index < survey_.size() ? survey_.tokens()[index].begin
                                  : static_cast<std::uint32_t>(scan_.text.size());
  }
  std::uint32_t offsetAfterPrevious(std::size_t index) const {
    return index > 0 ? survey_.tokens()[index - 1].end : 0;
  }
  std::string mayBeMacro(std::size_t index) const {
    return "'" + std::string(survey_.wordAt(index)) + "' may be a macro" +
           (directives_.hasUnseenNames ? " or type from a header" : " that takes this");
  }

  /// Moves on to the start of the statement or declaration that fails. Returns false if it stopped
  /// sooner, to make up for a lost brace.
  bool approach(std::size_t failure) {
    std::size_t start = next_;
    std::ptrdiff_t depth = depth_;
    std::ptrdiff_t parentheses = 0;
    // What looks like the parameters of an old-style function may be declarations after a macro.
    bool mayBeParameters = false;
    std::size_t index = next_;
    for (; index < failure && !showsLostBrace(index, depth); ++index) {
      const TokenKind kind = survey_.kindAt(index);
      if (!isPunctuation(kind))
        continue;
      parentheses += (kind == LeftParenthesis) - (kind == RightParenthesis && parentheses > 0);
      if (depth == 0 && kind == RightParenthesis && parentheses == 0)
        mayBeParameters |= isSpecifier(survey_.kindAt(index + 1));
      if (depth == 0 && kind == LeftBrace &&
          isAny(survey_.kindAt(index - 1), Semicolon, RightParenthesis))
        mayBeParameters = false;
      depth += (kind == LeftBrace) - (kind == RightBrace);
      if (isAny(kind, Semicolon, LeftBrace, RightBrace) && parentheses == 0 && !mayBeParameters) {
        start = index + 1;
        depth_ = depth;
        if (depth == 0)
          beginItem(start);
      }
    }
    const bool isLost = showsLostBrace(index, depth);
    stack_.pushAll(survey_.tokens(), next_, isLost ? index : start, course_);
    next_ = isLost ? index : start;
    if (isLost)
      makeUpForBrace(depth);
    return !isLost;
  }

  void beginItem(std::size_t index) {
    item_ = index;
    looseMacro_.reset();
    isShaken_ = false;
  }

  /// The parser notices a lost brace late, and until then it would read the names as if they stood
  /// somewhere else. The layout shows it sooner: only a function's own `}` is at the left margin.
  bool showsLostBrace(std::size_t index, std::ptrdiff_t depth) const {
    if (surplus_.curly == 0 || survey_.kindAt(index) != RightBrace)
      return false;
    const bool isAtMargin = survey_.startsLine(index) && survey_.indentation(index) == 0;
    if (surplus_.curly > 0)
      return depth > 1 && isAtMargin && !endsBareBlock(index);
    return depth == 0 || (depth == 1 && survey_.indentation(index) > survey_.indentation(item_));
  }

  /// True if the `}` ends a block that belongs to no statement, and whose `{` is at the margin too.
  bool endsBareBlock(std::size_t index) const {
    for (std::ptrdiff_t open = 1; open > 0 && index > item_;) {
      const TokenKind kind = survey_.kindAt(--index);
      open += (kind == RightBrace) - (kind == LeftBrace);
    }
    return survey_.kindAt(index) == LeftBrace && survey_.startsLine(index) &&
           survey_.indentation(index) == 0 &&
           isAny(survey_.kindAt(index - 1), Semicolon, RightBrace);
  }

  void makeUpForBrace(std::ptrdiff_t depth) {
    conclude(item_, next_ + 1, doubtAboutBrackets());
    isShaken_ = true;
    depth_ = depth;
    if (surplus_.curly < 0) {
      ++surplus_.curly;
      ++next_;
    } else {
      --surplus_.curly;
      depth_ -= stack_.push(RightBrace) ? 1 : 0;
    }
  }

  /// Returns false if there is nothing more to read.
  bool explain(std::size_t failure) {
    const Stretch stretch{stack_, next_, failure};
    std::optional<Explanation> reading = search_.byReadings(stretch);
    if (reading && isLoneStatement(*reading) && headers_.read())
      return explain(failure);
    if (reading && reading->oddness <= surelyLikelier && !mayJoinLines(*reading))
      return take(*std::move(reading));
    std::optional<Explanation> slip = search_.bySlip(stretch, surplus_, oddestSlip);
    if (reading && slip && endsStatement(*slip->slip))
      reading = search_.byReadings(stretch, slip->slip->index);
    if (reading && slip && reading->oddness > slip->oddness + margin)
      reading.reset();
    const auto byOddness = [](const Reading& left, const Reading& right) {
      return left.oddness < right.oddness;
    };
    std::string doubt;
    if (reading) {
      const Reading& oddest =
          *std::max_element(reading->readings.begin(), reading->readings.end(), byOddness);
      if (oddest.oddness <= oddestPlausible && (!slip || reading->oddness <= slip->oddness))
        return take(*std::move(reading));
      // No reading makes up for a bracket that the file lacks.
      if (!isShaken_ && !(slip && depthChange(slip->slip->kind) != 0))
        doubt = mayBeMacro(oddest.first);
      reading->readings.clear();
    }
    if (headers_.read())
      return explain(failure);
    if (isFragment(slip)) {
      doubtRest("it may be a fragment for another file to include");
      return false;
    }
    if (doubt.empty() && !isShaken_)
      doubt = otherDoubt(failure, slip);
    if (!slip && !reading) {
      doubtRest(doubt);
      return skipStatement(failure);
    }
    Explanation& chosen = slip ? *slip : *reading;
    conclude(next_, chosen.end, doubt);
    return take(std::move(chosen));
  }

  /// True if it takes the only use of a name for a statement with no `;`, as a slip would look.
  bool isLoneStatement(const Explanation& found) {
    return std::any_of(found.readings.begin(), found.readings.end(), [&](const Reading& each) {
      return depth_ > 0 && each.end > each.first + 1 && each.kinds.size() == 1 &&
             each.kinds[0] == Semicolon && survey_.kindAt(each.end) != Semicolon &&
             survey_.usageAt(each.first).bare == 1;
    });
  }

  bool endsStatement(const TokenSlip& slip) const {
    return slip.isMissing && slip.kind == Semicolon && survey_.startsNewStatement(slip.index) &&
           !isAny(survey_.kindAt(slip.index), LeftBrace, String);
  }

  /// True for the reading of a name as a statement or declaration, or as nothing before one.
  bool standsAlone(const Reading& reading) const {
    return reading.kinds.empty() ? reading.first == next_ : reading.kinds[0] == Semicolon;
  }

  /// False if the explanation surely does not run a statement into the next line's.
  bool mayJoinLines(const Explanation& found) const {
    auto reading = found.readings.begin();
    for (std::size_t index = next_ + 1; index < found.end; ++index) {
      while (reading != found.readings.end() && reading->end < index)
        ++reading;
      if (reading != found.readings.end() && reading->end == index && standsAlone(*reading))
        continue;
      const TokenKind previous = survey_.kindAt(index - 1);
      if ((endsOperand(previous) || isAny(previous, TypeName, Break, Continue, Return)) &&
          survey_.kindAt(index) != LeftBrace && survey_.startsNewStatement(index))
        return true;
    }
    return false;
  }

  bool take(Explanation found) {
    for (Reading& reading : found.readings) {
      const bool isLoose = depth_ > 0 && (reading.kinds.empty() || reading.kinds[0] == Semicolon) &&
                           precedesStatement(survey_.kindAt(reading.first - 1)) &&
                           survey_.startsLine(reading.end) &&
                           survey_.kindAt(reading.end) != LeftBrace;
      if (isLoose)
        looseMacro_ = reading.first;
      taken_.push_back(std::move(reading));
    }
    for (; next_ < found.end; ++next_)
      depth_ += (survey_.kindAt(next_) == LeftBrace) - (survey_.kindAt(next_) == RightBrace);
    if (found.slip && found.slip->isMissing)
      gaps_.push_back(offsetOf(found.slip->index));
    if (found.slip && depthChange(found.slip->kind) != 0) {
      const int change = depthChange(found.slip->kind) * (found.slip->isMissing ? 1 : -1);
      surplus_.of(found.slip->kind) += change;
      depth_ += isAny(found.slip->kind, LeftBrace, RightBrace) ? change : 0;
    }
    stack_ = std::move(found.stack);
    if (stack_.allows(endToken)) {
      depth_ = 0;
      beginItem(next_);
    }
    return true;
  }

  /// Gives up on a statement that nothing explains, and goes on at the next.
  bool skipStatement(std::size_t failure) {
    std::size_t end = failure;
    while (!isAny(survey_.kindAt(end), Semicolon, LeftBrace, RightBrace, endToken))
      ++end;
    conclude(next_, end + 1, "");
    isShaken_ = true;
    const TokenKind kind = survey_.kindAt(end);
    if (!stack_.allows(StaticAssert))
      stack_.push(Semicolon);
    if (kind == LeftBrace && stack_.allows(endToken))
      stack_.push(Macro);
    if (kind != Semicolon && kind != endToken && stack_.push(kind))
      depth_ += depthChange(kind);
    next_ = end + 1;
    return kind != endToken;
  }

  /// True if the file's first tokens are out of place, and it includes nothing itself.
  bool isFragment(const std::optional<Explanation>& slip) const {
    const bool isCommonSlip =
        slip && (slip->slip->kind == Semicolon || depthChange(slip->slip->kind) != 0);
    return isLegal_ && !directives_.hasInclude && !directives_.isPreprocessed &&
           survey_.size() > 0 && !isSpecifier(survey_.kindAt(0)) &&
           (survey_.indentation(0) > 0 ||
            (next_ == 0 && directives_.hasUnseenNames && !isCommonSlip));
  }

  /// Why the file's brackets may balance for a compiler, though they do not here.
  std::string doubtAboutBrackets() const {
    if (directives_.bracketsDependOnBranches)
      return reasonFor(Seam::Kind::Branch);
    if (hasBracketMacro())
      return reasonFor(Seam::Kind::Bracket);
    return looseMacro_ && survey_.surplus().curly != 0 ? mayBeMacro(*looseMacro_) : "";
  }

  bool hasBracketMacro() const {
    return std::any_of(directives_.seams.begin(), directives_.seams.end(),
                       [](const Seam& seam) { return seam.kind == Seam::Kind::Bracket; });
  }

  /// A second macro with no arguments and a line to itself in one declaration. It may end what the
  /// first began, as a `LIST_END` after a `LIST_START` does.
  std::optional<std::size_t> closingMacro(std::size_t failure) const {
    int count = 0;
    for (std::size_t index = next_; depth_ == 0 && index <= failure && index < survey_.size();
         ++index)
      if (readings_.isMacroLike(index) && survey_.startsLine(index) &&
          survey_.startsLine(index + 1) && ++count == 2)
        return index;
    return std::nullopt;
  }

  /// What else than a reading could make a failure no error.
  std::string otherDoubt(std::size_t failure, const std::optional<Explanation>& slip) {
    search_.spend(directives_.seams.size() / 16);
    const bool isUneven = !survey_.surplus().isEven();
    if (std::string doubt = isUneven ? doubtAboutBrackets() : ""; !doubt.empty())
      return doubt;
    const bool isBracket = slip ? depthChange(slip->slip->kind) != 0 : isUneven;
    const bool isLineEnd =
        slip && slip->slip->isMissing && slip->slip->kind == Semicolon &&
        (survey_.startsLine(slip->slip->index) || survey_.kindAt(slip->slip->index) == RightBrace);
    int branches = 0;
    for (const Seam& seam : directives_.seams) {
      // A macro anywhere before an `else` in its function may hold the `if`.
      if (survey_.kindAt(failure) == Else && seam.kind == Seam::Kind::Macro && !isUneven &&
          !isLineEnd && seam.range.begin >= offsetOf(item_) && seam.range.begin < offsetOf(failure))
        return reasonFor(seam.kind);
      if (seam.range.end <= offsetOf(next_ - (next_ > 0)) ||
          seam.range.begin > offsetOf(failure + 1))
        continue;
      // One group of #if leaves two seams. More may be groups that exclude each other.
      const bool mayBeCause =
          seam.kind == Seam::Kind::Branch ? !isBracket && (!isLineEnd || ++branches > 2)
          : seam.kind == Seam::Kind::Macro
              ? !isBracket && (!isLineEnd || seam.range.begin == offsetOf(slip->slip->index - 1))
              : true;
      if (mayBeCause)
        return reasonFor(seam.kind);
    }
    if (const std::optional<std::size_t> macro = isBracket ? std::nullopt : closingMacro(failure))
      return mayBeMacro(*macro);
    if (isBracket || isLineEnd)
      return {};
    // A macro can stand for any tokens at all, such as an operator or a cast.
    std::optional<std::size_t> suspect;
    for (std::size_t index = next_; index <= failure + 1 && index < survey_.size(); ++index) {
      if (survey_.kindAt(index) == unknownToken && index <= failure)
        return {};
      const std::size_t end = survey_.afterArguments(index);
      const bool isNear = slip ? index <= failure && end >= failure : end + 2 > failure;
      if (readings_.isMacroLike(index) && (isNear || (!suspect && survey_.usageAt(index).odd > 0)))
        suspect = index;
    }
    if (!suspect && !slip && directives_.hasUnseenNames && ++unexplained_ > mostUnexplained)
      return "it has much that only macros from a header could explain";
    return suspect ? mayBeMacro(*suspect) : "";
  }

  /// Notes that there is an error among the tokens from `first` up to `end`.
  void conclude(std::size_t first, std::size_t end, std::string doubt) {
    isLegal_ = false;
    if (findings_.rest)
      return;
    const TextRange range{offsetAfterPrevious(first), offsetOf(end)};
    if (doubt.empty())
      findings_.certain.push_back(range);
    else if (survey_.surplus().isEven())
      findings_.doubted.push_back({std::move(doubt), range});
    else
      doubtRest(std::move(doubt));
  }

  /// For a doubt after which the parser may not find its feet, so that it holds to the file's end.
  /// The names that follow are still read, or each use of a macro there would be an error too.
  void doubtRest(std::string doubt) {
    isLegal_ = false;
    if (!findings_.rest && !doubt.empty())
      findings_.rest = {std::move(doubt), TextRange{offsetOf(next_), offsetOf(survey_.size())}};
  }

  Scan& scan_;
  Course course_;
  const Directives& directives_;
  Survey survey_;
  Headers headers_;
  Readings readings_;
  ReadingSearch search_;

  /// The parser before the token at `next_`, and how many braces are open there.
  ParserStack stack_;
  std::size_t next_ = 0;
  std::ptrdiff_t depth_ = 0;
  /// The brackets that no slip has yet accounted for.
  Surplus surplus_;

  /// The first token of the function or declaration in hand.
  std::size_t item_ = 0;
  /// A macro in it that stands as a statement, and so may hold a brace.
  std::optional<std::size_t> looseMacro_;
  /// True after a certain error in it that may have misled the parser.
  bool isShaken_ = false;

  /// How many statements neither a slip nor a reading explains.
  int unexplained_ = 0;
  bool isLegal_ = true;
  std::vector<Reading> taken_;
  /// As OpenNames::skipped, and the offsets of the tokens before which one is missing.
  std::vector<TextRange> skipped_;
  std::vector<std::uint32_t> gaps_;
  Findings findings_;
};

} // namespace

Verdict rereadNames(Scan& scan, const Grammar& grammar, const Directives& directives,
                    const OpenNames& open, const Setting& setting) {
  const Tables& tables = GrammarAccess::tables(grammar);
  // A text that is checked once is most often legal, and one pass needs no course.
  Course course = scan.memory != nullptr ? scan.memory->courseOf(grammar, scan.tokens) : Course();
  const std::optional<std::size_t> failure =
      ParserStack(tables).findFailure(scan.tokens, 0, course);
  if (!failure)
    return {.isLegal = true};
  // Much of C++ could pass for macros.
  if (findOtherLanguage(scan.text, scan.tokens, setting.isHeader))
    return {.isLegal = false};
  if (scan.memory == nullptr)
    course = Course(tables, scan.tokens);
  return Rereader(scan, tables, std::move(course), directives, open, setting).run(failure);
}

} // namespace emend::c
