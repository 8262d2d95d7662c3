// Gives layout to a lexer that knows nothing of it. The lexer skips blanks, line ends and comments
// as for a free-form language. A filter behind it looks at the text between each two tokens, and
// adds a line end and the changes of block where a line breaks outside brackets.
#include "grammar/Tables.h"
#include "lexing/layout/FailedLine.h"
#include "lexing/layout/Indenter.h"
#include "lexing/layout/Layout.h"
#include "support/Characters.h"

namespace emend::inline lexing_impl {
namespace {

/// One run of a lexer through the filter.
class LayoutFilter {
public:
  LayoutFilter(const LayoutTokens& layout, LexerRun& outer)
      : layout_(layout), outer_(outer), text_(outer.text()), inner_(outer.grammar, text_),
        indenter_(layout) {}

  void run(const Lexer& lexer) {
    const std::string_view innerState = indenter_.restore(outer_.state());
    if (outer_.isResumed())
      inner_.resume(innerState);
    if (outer_.wantsState())
      inner_.keepCheckpoints();
    isInLine_ = outer_.isResumed();
    inner_.pauseAt = 1;
    // The last token may yet be given choices, so each is passed on when the next one comes.
    inner_.onPause = [&] { return passUpTo(inner_.input.tokens.size() - 1); };
    lexer(inner_);
    if (!inner_.isStopped && passUpTo(inner_.input.tokens.size()) && endLine() &&
        indenter_.closeBlocks(outer_))
      outer_.add(0, text_.size(), text_.size());
  }

private:
  bool passUpTo(std::size_t end) {
    for (; passed_ < end; ++passed_) {
      saveState();
      if (!pass(inner_.input.tokens[passed_]))
        return false;
    }
    return true;
  }

  /// Passes on a state that the lexer saved right at the end of a token outside brackets. From
  /// there, the filter sees the whole gap before the next token.
  void saveState() {
    const std::vector<Checkpoint>& checkpoints = inner_.checkpoints;
    for (; saved_ < checkpoints.size() && checkpoints[saved_].tokenCount <= passed_; ++saved_) {
      const Checkpoint& checkpoint = checkpoints[saved_];
      if (depth_ == 0 && isInLine_ && checkpoint.offset == lastEnd_)
        outer_.saveState(lastEnd_, indenter_.save() + checkpoint.state);
    }
  }

  bool pass(const Token& token) {
    // Layout that the lexer finds by itself would come twice.
    if (layout_.has(token.kind))
      return true;
    const std::optional<std::size_t> start = startOfLine(token.begin);
    if (start && depth_ == 0) {
      const char* cursor = text_.data() + *start;
      if (!endLine() || !indenter_.startLine(outer_, Margin::skip(cursor), token.begin))
        return false;
    }
    isInLine_ = true;
    lastEnd_ = token.end;
    depth_ = std::max(0, depth_ + nestingOf(text_.substr(token.begin, token.end - token.begin)));
    const bool goesOn = outer_.addKind(token.kind, token.begin, token.end);
    if (token.choice != 0)
      for (const TokenKind kind : inner_.input.choices[token.choice - 1])
        outer_.addChoice(kind);
    return goesOn;
  }

  /// Where the line of a token starts, unless the token goes on with a logical line.
  std::optional<std::size_t> startOfLine(std::size_t offset) const {
    while (offset > lastEnd_ && !isLineEnd(text_[offset - 1]))
      --offset;
    if (!isInLine_)
      return offset;
    const std::size_t mark = skipBlanks(text_, lastEnd_);
    const bool isJoined = mark + 1 < offset && text_[mark] == '\\' && isLineEnd(text_[mark + 1]) &&
                          afterLineEnd(text_, mark + 1) == offset;
    return offset == lastEnd_ || isJoined ? std::nullopt : std::optional(offset);
  }

  bool endLine() { return !isInLine_ || outer_.addKind(layout_.lineEnd, lastEnd_, lastEnd_); }

  const LayoutTokens layout_;
  LexerRun& outer_;
  const std::string_view text_;
  LexerRun inner_;
  Indenter indenter_;
  /// How many of the lexer's tokens and checkpoints have been dealt with.
  std::size_t passed_ = 0;
  std::size_t saved_ = 0;
  std::size_t lastEnd_ = 0;
  int depth_ = 0;
  bool isInLine_ = false;
};

/// A token that can be a whole line of a block. Keywords that do nothing come first, then a value.
std::string fillerOf(const Grammar& grammar) {
  const Tables& tables = GrammarAccess::tables(grammar);
  const Approximation& automaton = tables.approximation;
  const auto isLine = [&](TokenKind kind) {
    for (std::uint32_t state = 0; state < automaton.stateCount; ++state)
      for (const std::uint16_t inBlock :
           automaton.targets(state, tables.classOf[tables.layout.indent]))
        for (const std::uint16_t after : automaton.targets(inBlock, tables.classOf[kind]))
          if (!automaton.targets(after, tables.classOf[tables.layout.lineEnd]).empty())
            return true;
    return false;
  };
  std::string filler;
  for (TokenKind kind = 0; kind < grammar.tokenCount(); ++kind) {
    const TokenInfo& token = grammar.token(kind);
    const std::string word = lowered(token.spelling);
    const bool doesNothing = word == "pass" || word == "skip" || word == "nop" || word == "discard";
    if (token.insertable && (doesNothing || (token.hasValue && filler.empty())) && isLine(kind))
      filler = token.spelling;
  }
  return filler;
}

} // namespace

void addLayout(LanguageParts& parts) {
  const LayoutTokens layout = GrammarAccess::tables(parts.grammar).layout;
  if (layout.lineEnd == endToken || parts.hasLayout || !parts.lexer)
    return;
  parts.hasLayout = true;
  parts.lexer = [layout, lexer = std::move(parts.lexer)](TokenWriter& writer) {
    LayoutFilter(layout, LexerRun::of(writer)).run(lexer);
  };
  parts.propose = [rules = LayoutRules{layout, fillerOf(parts.grammar)}, lexer = parts.lexer,
                   own = std::move(parts.propose)](const Failure& failure,
                                                   std::vector<Proposal>& proposals) {
    if (own)
      own(failure, proposals);
    proposeLayout(rules, lexer, failure, proposals);
    proposeBrackets(rules, failure, proposals);
  };
}

} // namespace emend::inline lexing_impl
