#pragma once

#include "emend/repair/Input.h"
#include "repair/Course.h"
#include "repair/bounds/Depth.h"

#include <algorithm>

namespace emend::inline repair_impl {

/// Counts the brackets of an input, for the bounds that see nesting.
class BracketCounter {
public:
  /// The input keeps to its contract. All arguments outlive this.
  BracketCounter(const Tables& tables, const Input& input, const Course& course = Course::none())
      : tables_(tables), input_(input), course_(course) {
    const auto isBracket = [&](TokenKind kind) { return depthOf(kind) != Depth(); };
    for (const std::vector<TokenKind>& kinds : input.choices)
      isExact_ &= std::none_of(kinds.begin(), kinds.end(), isBracket);
    if (!input.choices.empty())
      for (const Token& token : input.tokens)
        isExact_ &= token.choice == 0 || !isBracket(token.kind);
  }

  /// False if a token with choices may be a bracket, so that no bound may rest on the counts.
  bool isExact() const { return isExact_; }

  Depth depthOf(TokenKind kind) const { return Depth(tables_.brackets[tables_.classOf[kind]]); }
  Depth depthOf(std::span<const TokenKind> kinds) const {
    Depth depth;
    for (const TokenKind kind : kinds)
      depth = depth + depthOf(kind);
    return depth;
  }

  /// The depth of a mend's tokens, less that of the tokens that give way to them.
  Depth depthAddedBy(const Mend& mend) const {
    Depth added = depthOf(mend.kinds);
    for (const Token& token : std::span(input_.tokens).subspan(mend.first, mend.count))
      added = added - depthOf(token.kind);
    return added;
  }

  /// The depth of the input's own tokens before a position. It counts on from the position that was
  /// asked for last, so it is quick for one nearby.
  Depth depthBefore(std::size_t position) {
    position = std::min(position, input_.tokens.size());
    depth_ = position > position_ ? depth_ + depthIn(position_, position)
                                  : depth_ - depthIn(position, position_);
    position_ = position;
    return depth_;
  }

private:
  Depth depthIn(std::size_t begin, std::size_t end) const {
    Depth depth;
    const auto countUpTo = [&](std::size_t stop) {
      for (; begin < stop; ++begin)
        if (const Bracket bracket = tables_.brackets[tables_.classOf[input_.tokens[begin].kind]];
            bracket.depth != 0)
          depth.of[bracket.family] += bracket.depth;
    };
    // A course does not see the kinds of tokens with choices.
    if (isExact_) {
      for (const Course::Stretch& stretch : course_.within(begin, end)) {
        countUpTo(stretch.begin);
        depth = depth + stretch.known->depth;
        begin = stretch.end;
      }
    }
    countUpTo(end);
    return depth;
  }

  const Tables& tables_;
  const Input& input_;
  const Course& course_;
  bool isExact_ = true;
  std::size_t position_ = 0;
  Depth depth_;
};

} // namespace emend::inline repair_impl
