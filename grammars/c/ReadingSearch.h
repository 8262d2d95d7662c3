#pragma once

#include "c/Readings.h"
#include "grammar/Tables.h"
#include "repair/Course.h"

namespace emend::c {

/// The stack of the parser, cheap to copy.
class ParserStack {
public:
  explicit ParserStack(const Tables& tables);

  /// As those of Recognizer.
  bool push(TokenKind kind);
  bool allows(TokenKind kind) const;

  /// The index of the first of the tokens that the parser does not take; their number if it takes
  /// all and they end too soon; and nothing if they make a sentence.
  std::optional<std::size_t> findFailure(std::span<const Token> tokens, std::size_t first,
                                         const Course& course) const;

  /// Takes the tokens from `first` up to `end`, which must not fail.
  void pushAll(std::span<const Token> tokens, std::size_t first, std::size_t end,
               const Course& course);

  std::span<const LrState> states() const { return states_; }

private:
  const Tables* tables_;
  llvm::SmallVector<LrState, 32> states_;
};

/// A token that was left out or is too many.
struct TokenSlip {
  std::size_t index = 0;
  TokenKind kind = endToken;
  bool isMissing = true;
};

/// A way to get past a failure, to the end of its statement.
struct Explanation {
  ParserStack stack;
  /// The index of the next token.
  std::size_t end = 0;
  Oddness oddness = 0;
  std::vector<Reading> readings = {};
  std::optional<TokenSlip> slip = {};
};

/// Where a search starts and what it must get past.
struct Stretch {
  const ParserStack& stack;
  std::size_t first = 0;
  std::size_t failure = 0;
};

/// Finds the least odd explanation of a failure by Dijkstra's algorithm. A node is a place in the
/// tokens with a parser's stack. The tokens as they are cost nothing, and the other readings of a
/// name and the slips are the edges that do.
class ReadingSearch {
public:
  ReadingSearch(const Survey& survey, Readings& readings);

  /// With readings alone. If `lineBreak` is set, the layout shows that a statement ends before
  /// that token, and no reading may run the two together.
  std::optional<Explanation> byReadings(const Stretch& stretch,
                                        std::optional<std::size_t> lineBreak = {});

  /// With exactly one slip, and any readings. A bracket may be the slip only if `surplus` says so.
  std::optional<Explanation> bySlip(const Stretch& stretch, Surplus surplus, Oddness most);

  /// Counts work that was done elsewhere.
  void spend(std::size_t work) { work_ += work; }
  /// The budget grows with the file, so that the time stays linear in its size.
  bool isExhausted() const { return work_ > budget_; }

private:
  class Run;

  const Survey& survey_;
  Readings& readings_;
  std::size_t work_ = 0;
  std::size_t budget_;
};

} // namespace emend::c
