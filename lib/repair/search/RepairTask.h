#pragma once

#include "repair/bounds/Witnesses.h"
#include "repair/ranking/Ranker.h"
#include "repair/search/Budget.h"
#include "repair/search/Frontier.h"

namespace emend::inline repair_impl {

/// One input under repair, with all that its searches share.
class RepairTask {
public:
  static constexpr std::size_t mostTokens = std::size_t{1} << 28;

  /// `prefix` is the stack before the input, or empty if the input starts the text. This takes
  /// over the workspace's stacks, so an earlier RepairTask can search no more.
  RepairTask(Workspace& givenWorkspace, const Input& givenInput, std::span<const LrState> prefix,
             Ending ending);

  Workspace& workspace;
  const Input& input;
  const Tables& tables;
  /// The position of the end token.
  const std::size_t tokenCount;
  /// One past the last position: the end token's, or with Ending::Open the last token's.
  const std::size_t end;
  Budget budget;
  History& history;
  Witnesses witnesses;

  /// Checks the input against its contract. All that follows `start` and `classAt` requires it.
  Result<Done> prepare();

  /// The frontier before the first token.
  Frontier start() const;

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

  /// The distinct classes that a token can be taken for at no cost.
  llvm::SmallVector<TokenClass, 4> readingsAt(std::size_t position) const;

  /// The indices in Input::mends of those that start in the window.
  Window mendsIn(Window window) const;
  /// The least window around this one that cuts no mend in two.
  Window widen(Window window) const;

  /// Whether Candidate::addedDepth says anything: no choice may be between brackets.
  bool countsBrackets() const { return countsBrackets_; }
  /// Whether nothing is open before the first token.
  bool startsAtTop() const { return startsAtTop_; }
  /// Whether the input has no prefix and no open end.
  bool isWholeText() const { return isWholeText_; }
  Depth depthOf(TokenKind kind) const { return Depth(tables.brackets[tables.classOf[kind]]); }
  Depth depthOf(std::span<const TokenKind> kinds) const;
  /// Of the input's own tokens before a position. It takes time in the distance from the last call.
  Depth depthBefore(std::size_t position);
  Depth depthAddedBy(const Mend& mend) const;

  Ranker& ranker();
  /// The least sum of the ranker's penalties among the edit sequences of a node of `history`.
  std::int64_t penalty(History::NodeId node);

private:
  Result<Done> checkTokens();
  Result<Done> checkMends();

  std::vector<LrState> startStack_;
  bool startsAtTop_;
  bool isWholeText_;
  bool prepared_ = false;
  bool countsBrackets_ = true;
  /// The maximal runs of tokens that overlapping mends cover, ascending; those of one token aside.
  std::vector<Window> mendedRuns_;
  std::size_t depthPosition_ = 0;
  Depth depth_;
  std::optional<Ranker> ranker_;
};

} // namespace emend::inline repair_impl
