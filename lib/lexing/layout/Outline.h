#pragma once

#include "lexing/layout/FailedLine.h"
#include "lexing/layout/Layout.h"

namespace emend::inline lexing_impl {

/// The columns that some blanks fill.
std::size_t widthOf(std::string_view margin, std::size_t tab = 8);

/// A logical line.
struct OutlineLine {
  /// Where its margin starts, and where its last token ends.
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string_view margin;
  std::size_t width = 0;
  /// The kind of its first token.
  TokenKind starter = endToken;
};

/// The logical lines around a failure, and the way to move some of them sideways.
class Outline {
public:
  /// Takes the lines that lead to the failed one, and reads on from there while lines stand at
  /// least as far right as it does, for up to `mostAhead` tokens.
  Outline(const LayoutTokens& layout, const Lexer& lexer, const Failure& failure,
          const FailedLine& failed, std::size_t mostAhead);

  /// The index after the line and those that follow it further right.
  std::size_t endOfStatement(std::size_t index) const;

  /// The margins of the blocks that are open before the failed line, the innermost first.
  std::vector<std::string_view> openMargins() const;

  /// What this text adds to a margin to open a block, going by the lines before `end` if they tell.
  std::string step(std::size_t end) const;

  /// The edit that gives the line `first` this margin, and moves those up to `end` along with it.
  TextEdit shift(std::size_t first, std::size_t end, std::string_view margin) const;

  std::vector<OutlineLine> lines;
  /// The index of the failed line. At the end of the text it is the number of lines.
  std::size_t current = 0;

private:
  void add(const LayoutTokens& layout, std::span<const Token> tokens, std::size_t origin);
  bool isInToken(std::size_t lineStart) const;

  std::string_view text_;
  /// The tokens that span lines, whose text must stay as it is.
  std::vector<TextRange> longTokens_;
};

} // namespace emend::inline lexing_impl
