// Runs a stored lexer: flex's longest match, then the rule's action. Flex knows where a match is,
// but not where a token is, and a repair needs that. So this adds three things:
// - A token that several rules read, such as a string, starts where the first of them matched.
// - What an action reports as an error becomes an unknown token, and a run of those becomes one.
// - The state is saved only where no match so far has looked at the text that follows.
#include "lexing/stored/StoredScanner.h"

#include "support/Characters.h"

#include <algorithm>
#include <utility>

namespace emend::stored {
namespace {

/// A few actions may always run without reading new text. More may take only so many steps, and
/// some for each value in the lists, as when one action closes each open block.
constexpr std::size_t freeIdleActions = 8;
constexpr std::size_t idleSteps = 20'000;
constexpr std::size_t idleStepsPerValue = 400;
/// What an action counts for beyond its instructions.
constexpr std::size_t stepsOfAction = 10;
/// A state with more values than this is saved less often, so that saving stays linear.
constexpr std::size_t smallState = 32;
/// How much unput() may put before the start of the text.
constexpr std::size_t roomToUnput = 256;

struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
};

class Scanner {
public:
  /// `parsed` is `run`, unless this scanner only looks ahead for another.
  Scanner(const StoredLexer& lexer, LexerRun& run, LexerRun& parsed, const RuleObserver& observe)
      : lexer_(lexer), run_(run), observe_(observe), machine_(lexer, parsed), text_(run.text()) {
    for (const StoredLexer::Condition& condition : lexer.conditions)
      heedsLineStart_ |= condition.start != condition.startOfLine;
  }

  void scan(bool followsHost) {
    if (run_.isResumed())
      machine_.memory().restore(run_.state());
    else
      start();
    firstDepth_ = machine_.memory().depth();
    lastIdleStep_ = idleSteps + idleStepsPerValue * firstDepth_;
    const bool hasPrologue = lexer_.code[lexer_.beforeToken].op != Op::Finish;
    while (!isOver_ && !run_.isStopped) {
      if (isBeforeToken_ && followsHost && (lexer_.parserSwitches || isAtTop()))
        followHost();
      if (std::exchange(isBeforeToken_, false) && hasPrologue)
        runWithoutMatch(lexer_.beforeToken);
      else if (position_ < text_.size())
        readMatch();
      else
        readEnd();
      keepMoving();
    }
    flushJunk();
    if (!run_.isStopped)
      run_.add(0, run_.text().size(), run_.text().size());
  }

private:
  void start() {
    run_.caution = lexer_.caution;
    machine_.run(lexer_.atStart, text_, 0, 0);
    if (lexer_.firstCodes.empty())
      return;
    run_.add(lexer_.firstCodes.front(), 0, 0);
    for (const int code : lexer_.firstCodes)
      run_.mayAlsoBe(code);
  }

  bool isAtTop() const { return !run_.isResumed() && run_.input.tokens.empty(); }

  /// Whether the parser expects the token that would be read next with this memory.
  bool leadsToExpected(const LexerMemory& memory) {
    state_.clear();
    memory.save(state_);
    LexerRun ahead(run_.grammar, text_.substr(position_));
    ahead.resume(state_);
    ahead.pauseAt = 1;
    const RuleObserver none;
    Scanner(lexer_, ahead, run_, none).scan(false);
    const auto isExpected = [&](TokenKind kind) { return run_.expectsKind(kind); };
    if (ahead.input.tokens.empty())
      return isExpected(endToken);
    const Token& token = ahead.input.tokens.front();
    return isExpected(token.kind) ||
           (token.choice != 0 && std::ranges::any_of(ahead.input.choices.front(), isExpected));
  }

  /// The parser's actions do not run here, so what they would do is told by what it then expects.
  void followHost() {
    if (leadsToExpected(machine_.memory()))
      return;
    const LexerMemory before = machine_.memory();
    for (const std::uint32_t action : lexer_.hostActions) {
      if (!machine_.run(action, text_, position_, position_).hasFailed &&
          machine_.memory() != before && leadsToExpected(machine_.memory()))
        return;
      machine_.memory() = before;
    }
  }

  void runWithoutMatch(std::uint32_t action) {
    const Mode before = mode();
    finish(machine_.run(action, text_, position_, position_), before);
  }

  /// A rule for the end runs again only if it has changed something.
  void readEnd() {
    const LexerMemory before = machine_.memory();
    const std::uint32_t rule = lexer_.conditions[before.condition].atEnd;
    seen_ = text_.size() + 1;
    runWithoutMatch(lexer_.rules[rule].action);
    isOver_ |= position_ == text_.size() && machine_.memory() == before;
  }

  void readMatch() {
    const ScanAutomaton& automaton = lexer_.automaton;
    const LexerMemory& memory = machine_.memory();
    const StoredLexer::Condition& condition = lexer_.conditions[memory.condition];
    states_.clear();
    ScanAutomaton::State state = memory.atLineStart ? condition.startOfLine : condition.start;
    for (std::size_t at = position_; at < text_.size(); ++at) {
      if ((state = automaton.step(state, text_[at])) == 0)
        break;
      states_.push_back(state);
    }
    seen_ = std::max(seen_, position_ + states_.size() + 1);
    for (std::size_t length = states_.size(); length > 0; --length)
      for (const std::uint32_t entry : automaton.accepts[states_[length - 1]])
        if (entry % 2 == 0 && tryRule(entry / 2, length))
          return;
    skipJunk();
  }

  std::size_t lengthOfHead(std::uint32_t index, std::size_t length) const {
    const StoredLexer::Rule& rule = lexer_.rules[index];
    if (rule.context == StoredLexer::Context::AfterHead)
      return std::min<std::size_t>(length, rule.length);
    if (rule.context == StoredLexer::Context::FixedTail)
      return length - std::min<std::size_t>(length, rule.length);
    for (; rule.context == StoredLexer::Context::Variable && length > 0; --length) {
      const std::vector<std::uint32_t>& entries = lexer_.automaton.accepts[states_[length - 1]];
      if (std::count(entries.begin(), entries.end(), 2 * index + 1) > 0)
        break;
    }
    return length;
  }

  /// False if the action rejects the match.
  bool tryRule(std::uint32_t rule, std::size_t length) {
    const std::size_t begin = std::min(moreFrom_, position_);
    const std::size_t end = position_ + lengthOfHead(rule, length);
    const Mode before = mode();
    if (end > begin)
      machine_.memory().atLineStart = text_[end - 1] == '\n';
    const Outcome& outcome = machine_.run(lexer_.rules[rule].action, text_, begin, end);
    if (observe_)
      observe_(rule, outcome, machine_);
    if (outcome.end == Outcome::End::Reject)
      return false;
    if (outcome.isDoubtful || outcome.includes)
      noteCaution(outcome, lexer_.rules[rule].line);
    finish(outcome, before);
    return true;
  }

  void noteCaution(const Outcome& outcome, std::uint32_t line) {
    if (!run_.caution.empty())
      return;
    run_.caution = outcome.includes ? "it includes text that was not read"
                                    : "the rule at line " + std::to_string(line) +
                                          " of the lexer is not fully understood";
  }

  /// The start condition, and how many are stacked under it.
  using Mode = std::pair<std::uint32_t, std::size_t>;
  Mode mode() {
    const LexerMemory& memory = machine_.memory();
    return {memory.condition, memory.lists[StoredLexer::conditionStack].size()};
  }

  void finish(const Outcome& outcome, Mode before) {
    const Range match{outcome.begin, outcome.matchEnd};
    const std::size_t shiftBefore = shift_;
    const std::size_t madeUpBefore = madeUpEnd_;
    seen_ = std::max(seen_, outcome.seen);
    position_ = outcome.position;
    moreFrom_ = outcome.wantsMore ? outcome.begin : SIZE_MAX;
    for (const char byte : outcome.unput)
      unput(byte);
    // Bytes that an action made up have no place in the user's text.
    const auto placed = [&](std::size_t offset) {
      return std::max(offset, madeUpBefore) - shiftBefore;
    };
    const std::size_t readEnd = madeUpEnd_ == madeUpBefore && position_ >= match.begin
                                    ? position_
                                    : std::max(outcome.position, match.begin);
    const Range own{placed(match.begin), placed(readEnd)};
    const bool isBlankText = skipSpaces(text_.substr(0, match.end), match.begin) == match.end;

    if (outcome.hasFailed || (outcome.end == Outcome::End::Abandoned && own.begin < own.end)) {
      // What is wrong with a string that a line end cuts short is its opening quote.
      addJunk(opener_ && isBlankText ? *opener_ : Range{own.begin, placed(match.end)});
      if (isBlankText || mode() != before)
        opener_.reset();
    } else if (outcome.end == Outcome::End::Stop) {
      isOver_ = true;
    } else if (outcome.end == Outcome::End::Token) {
      // A line end that closes a comment does not take the comment in.
      const bool closes = opener_ && mode() != before &&
                          !(isBlankText && run_.grammar.token(outcome.kind).spelling == "\n");
      addToken(outcome.kind, {closes ? opener_->begin : own.begin, own.end});
    } else if (opener_ && (mode() == modeAtOpener_ || mode().first == 0)) {
      opener_.reset();
    } else if (!opener_ && mode() != before && mode().first != 0) {
      opener_ = own;
      modeAtOpener_ = before;
    }
  }

  /// Flex writes such a byte over the text that it has read, and so does this, in a copy.
  void unput(char byte) {
    if (position_ > 0 && text_[position_ - 1] == byte) {
      --position_;
      return;
    }
    if (shift_ == 0) {
      copy_ = std::string(roomToUnput, ' ').append(text_);
      text_ = copy_;
      shift_ = roomToUnput;
      for (std::size_t* offset : {&position_, &seen_, &furthest_})
        *offset += shift_;
      moreFrom_ = SIZE_MAX;
    }
    madeUpEnd_ = std::max({madeUpEnd_, position_, shift_});
    if (position_ > 0)
      copy_[--position_] = byte;
  }

  void skipJunk() {
    position_ = std::max(position_, madeUpEnd_);
    isOver_ = position_ == text_.size();
    if (!isOver_) {
      addJunk({position_ - shift_, position_ - shift_ + 1});
      ++position_;
    }
  }

  /// Ends a cycle of actions that read nothing, in which the real scanner would hang.
  void keepMoving() {
    if (position_ > furthest_) {
      furthest_ = position_;
      idleActions_ = 0;
      // A cycle that fills a list must not earn itself more steps.
      const std::size_t depth = std::min(machine_.memory().depth(), firstDepth_ + position_);
      lastIdleStep_ = machine_.stepCount() + idleSteps + idleStepsPerValue * depth;
    } else if (++idleActions_ > freeIdleActions && !isOver_ &&
               machine_.stepCount() + stepsOfAction * idleActions_ > lastIdleStep_) {
      position_ = furthest_;
      skipJunk();
      furthest_ = position_;
    }
  }

  void addJunk(Range range) {
    if (junk_ && range.begin > junk_->end)
      flushJunk();
    if (junk_)
      junk_->end = std::max(junk_->end, range.end);
    else
      junk_ = range;
  }

  void flushJunk() {
    if (junk_)
      write(unknownToken, *junk_);
    junk_.reset();
  }

  void write(TokenKind kind, Range range) {
    const std::vector<Token>& tokens = run_.input.tokens;
    const std::size_t begin =
        std::max<std::size_t>(range.begin, tokens.empty() ? 0 : tokens.back().end);
    if (!run_.isStopped)
      run_.addKind(kind, begin, std::max(begin, range.end));
  }

  void addToken(TokenKind kind, Range range) {
    flushJunk();
    if (run_.isStopped)
      return;
    write(kind, range);
    for (const TokenKind other : machine_.alternatives())
      run_.addChoice(other);
    opener_.reset();
    isBeforeToken_ = true;
    if (run_.wantsState())
      offerState();
  }

  void offerState() {
    LexerMemory& memory = machine_.memory();
    const std::size_t depth = memory.depth();
    if (seen_ > position_ + 1 || position_ < madeUpEnd_ || moreFrom_ != SIZE_MAX ||
        (depth > smallState && ++tokensSinceSave_ * smallState < depth))
      return;
    tokensSinceSave_ = 0;
    memory.atLineStart &= heedsLineStart_;
    state_.clear();
    memory.save(state_);
    run_.saveState(position_ - shift_, state_);
  }

  const StoredLexer& lexer_;
  LexerRun& run_;
  const RuleObserver& observe_;
  ActionMachine machine_;
  bool heedsLineStart_ = false;

  /// The run's text, or `copy_`, in which it starts at `shift_`. The next six are offsets in it.
  std::string_view text_;
  std::size_t position_ = 0;
  std::size_t furthest_ = 0;
  /// After the last byte that any match has looked at.
  std::size_t seen_ = 0;
  /// Where yytext starts after yymore().
  std::size_t moreFrom_ = SIZE_MAX;
  /// After the last byte that unput() has changed.
  std::size_t madeUpEnd_ = 0;
  std::size_t shift_ = 0;
  std::string copy_;

  /// The match that left the last token's start condition without giving a token.
  std::optional<Range> opener_;
  Mode modeAtOpener_;
  /// An unknown token that may still grow.
  std::optional<Range> junk_;
  bool isBeforeToken_ = true;
  bool isOver_ = false;
  std::size_t idleActions_ = 0;
  std::size_t lastIdleStep_ = 0;
  std::size_t firstDepth_ = 0;
  std::size_t tokensSinceSave_ = 0;
  std::vector<ScanAutomaton::State> states_;
  std::string state_;
};

} // namespace

void scanStored(const StoredLexer& lexer, LexerRun& run, const RuleObserver& observe) {
  Scanner(lexer, run, run, observe).scan(!lexer.hostActions.empty() && !observe);
}

} // namespace emend::stored
