#pragma once

#include "repair/Course.h"
#include "repair/bounds/BracketCounter.h"
#include "repair/bounds/Witnesses.h"
#include "repair/ranking/Ranker.h"
#include "repair/search/Budget.h"
#include "repair/search/Frontier.h"
#include "repair/search/MendIndex.h"

#include <cassert>

namespace emend::inline repair_impl {

/// One input under repair, with what its searches share: the budget, the edits that were tried, and
/// all that has been proven.
class RepairTask {
public:
  /// `prefix` is the stack before the input, or empty if the input starts the text. This takes
  /// over the workspace's stacks, so an earlier RepairTask can search no more. Tokens that have a
  /// course come from a lexer of the library, and are not checked against their contract.
  RepairTask(Workspace& givenWorkspace, const Input& givenInput, std::span<const LrState> prefix,
             Ending ending, const Course& givenCourse = Course::none());

  Workspace& workspace;
  const Input& input;
  const Course& course;
  const Tables& tables;
  const SearchLimits& limits;
  /// The position of the end token.
  const std::size_t tokenCount;
  /// One past the last position: the end token's, or with Ending::Open the last token's.
  const std::size_t end;
  Budget budget;
  History& history;
  Witnesses witnesses;
  /// Set once the choices of tokens have passed SearchLimits::forks. Some reading was then left
  /// untried, so no result counts.
  bool hasTooManyForks = false;

  /// Checks the input against its contract. Legal input without choices never needs it.
  Result<Done> prepare();

  /// The frontier before the first token.
  Frontier start() const;
  /// Whether no bracket is open before the first token.
  bool startsAtTop() const { return startsAtTop_; }
  /// Whether the input has no prefix and no open end.
  bool isWholeText() const { return isWholeText_; }

  /// A function from a position to its token's class. A token with choices, and one that breaks
  /// the contract, has unknownClass.
  auto classAt() const {
    return [tokens = input.tokens.data(), classOf = tables.classOf.data(),
            kindCount = tables.classOf.size()](std::size_t position) {
      const std::uint32_t key = tokens[position].kind | std::uint32_t{tokens[position].choice}
                                                            << 16;
      return key < kindCount ? classOf[key] : unknownClass;
    };
  }

  // All that follows requires that prepare() has succeeded.

  /// The distinct classes that a token can be taken for at no cost, its own first.
  llvm::SmallVector<TokenClass, 4> readingsAt(std::size_t position) const;

  const MendIndex& mends() const {
    assert(prepared_);
    return prepared_->mends;
  }
  BracketCounter& brackets() {
    assert(prepared_);
    return prepared_->brackets;
  }

  Ranker& ranker();
  /// The least sum of the ranker's penalties among the edit sequences of a node of `history`.
  std::int64_t penalty(History::NodeId node);

private:
  struct Prepared {
    MendIndex mends;
    BracketCounter brackets;
  };

  std::vector<LrState> startStack_;
  bool startsAtTop_;
  bool isWholeText_;
  std::optional<Prepared> prepared_;
  std::optional<Ranker> ranker_;
};

} // namespace emend::inline repair_impl
