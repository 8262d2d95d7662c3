#pragma once

#include "grammar/ParserDescription.h"
#include "lexing/Proposal.h"

#include <algorithm>

namespace emend::inline lexing_impl {

/// The penalty at which a proposal is about as likely as the best edit of one token.
inline constexpr float evenPenalty = 5;

/// The logical line on which the parser failed, for those who propose changes to it. Indices are
/// those of Failure::input, and one that is out of range stands for an empty end token.
class FailedLine {
public:
  FailedLine(const LayoutTokens& layout, const Failure& failure, std::vector<Proposal>& proposals);

  TokenKind kind(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].kind : endToken;
  }
  std::size_t beginOf(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].begin : text.size();
  }
  std::size_t endOf(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].end : text.size();
  }
  std::string_view between(std::size_t from, std::size_t to) const {
    return text.substr(from, to - from);
  }
  std::string_view spelling(std::size_t index) const {
    return between(beginOf(index), endOf(index));
  }
  /// The text of the tokens from `from` to `to`, both included.
  std::string source(std::size_t from, std::size_t to) const {
    return std::string(between(beginOf(from), endOf(to)));
  }
  /// Requires a token before this one.
  std::string_view gapBefore(std::size_t index) const {
    return between(endOf(index - 1), beginOf(index));
  }
  bool expects(TokenKind wanted) const { return std::ranges::count(expected_, wanted) > 0; }

  /// The blanks at the start of the line of text that holds an offset.
  std::string_view marginAt(std::size_t offset) const;
  /// The text's own way to end a line.
  std::string_view lineBreak() const;

  /// The brackets of this line that are open before a token, the outermost first.
  std::vector<std::size_t> openBefore(std::size_t index) const;

  /// Proposes `replacement` for a half-open range of the text.
  Proposal& offer(std::size_t begin, std::size_t rangeEnd, std::string replacement,
                  std::string message, float penalty = 0);
  /// The same for the tokens from `from` to `to`, both included.
  Proposal& rewrite(std::size_t from, std::size_t to, std::string replacement, std::string message,
                    float penalty = 0) {
    return offer(beginOf(from), endOf(to), std::move(replacement), std::move(message), penalty);
  }

  /// Proposes the edit of one token, to be ranked and worded as if the corrector had found it.
  Proposal& suggest(Edit edit) { return proposals_.emplace_back(Proposal{.tokenEdit = edit}); }

  const Grammar& grammar;
  std::string_view text;
  /// The token that the parser rejects.
  std::size_t at = 0;
  /// The line's first token that has text, and its line end. A very long line is cut short.
  std::size_t first = 0;
  std::size_t end = 0;

private:
  const std::vector<Token>& tokens_;
  std::span<const TokenKind> expected_;
  std::vector<Proposal>& proposals_;
};

/// 1 for the text of an opening bracket, -1 for that of a closing one, and otherwise 0.
constexpr int nestingOf(std::string_view spelling) {
  if (spelling.size() != 1)
    return 0;
  const char mark = spelling[0];
  return mark == '(' || mark == '[' || mark == '{'   ? 1
         : mark == ')' || mark == ']' || mark == '}' ? -1
                                                     : 0;
}

constexpr char closerOf(char opener) {
  return opener == '(' ? ')' : opener == '[' ? ']' : '}';
}

} // namespace emend::inline lexing_impl
