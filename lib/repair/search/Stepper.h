#pragma once

#include "grammar/StackPool.h"
#include "repair/SearchLimits.h"
#include "support/Interner.h"

namespace emend::inline repair_impl {

/// Takes one token from a stack that may be known only in part.
///
/// Starting from StackPool::bottom, it recognises the pieces of sentences. A state that is not
/// known is a set of those it could be; such sets are built on demand, as in the subset
/// construction, and the stack forks where their members disagree. It never rejects a piece that
/// the parser could take, which is all that a lower bound needs.
class Stepper {
public:
  using Stacks = llvm::SmallVector<StackId, 8>;

  Stepper(const Tables& tables, StackPool& pool, const SearchLimits& limits);

  /// Forgets the sets if they take too much memory. Requires that no stack of the pool has one.
  void trim();

  /// The stacks after shifting `next`: at most one if all of `stack` is known.
  Stacks shift(StackId stack, TokenClass next);

  /// The states of the approximation that stand for the top of a stack after a shift.
  std::span<const std::uint16_t> approximationOf(StackId stack) {
    const StackPool::State top = pool_.top(stack);
    if (pool_.isKnown(top)) [[likely]]
      return {&tables_.approximation.stateOf[top], 1};
    return approximationOfSet(top);
  }

  /// The classes that can follow a stack after a shift, and perhaps more, ascending.
  std::span<const TokenClass> classesAfter(StackId stack);

private:
  using State = StackPool::State;
  static constexpr State noState = StackPool::anyState - 1;

  struct Moves {
    bool found = false;
    State shift = noState;
    /// A half-open range of reductions_.
    std::uint32_t firstReduction = 0;
    std::uint32_t lastReduction = 0;
  };
  /// Each part is empty until it is first asked for.
  struct SetFacts {
    std::vector<std::uint16_t> approximation;
    /// By class.
    std::vector<Moves> moves;
    /// By nonterminal, or 0 if it has yet to be found. No goto leads to state 0.
    std::vector<State> gotos;
  };

  /// Set 0 is all states.
  std::uint32_t numberOf(State set) const {
    return set == StackPool::anyState ? 0 : set - tables_.stateCount;
  }
  llvm::ArrayRef<LrState> membersOf(State set);
  State stateFor(llvm::SmallVectorImpl<LrState>& members);
  SetFacts& factsOf(State set) {
    if (numberOf(set) >= facts_.size()) [[unlikely]]
      facts_.resize(numberOf(set) + 1);
    return facts_[numberOf(set)];
  }
  std::span<const std::uint16_t> approximationOfSet(State set);
  Moves movesOf(State set, TokenClass next);
  Moves findMoves(State set, TokenClass next);
  llvm::ArrayRef<LrState> statesEnteredBy(std::uint32_t nonterminal);
  State gotoFrom(State state, std::uint32_t nonterminal);
  State findGoto(State set, std::uint32_t nonterminal);
  void shiftWhereUnknown(StackId stack, TokenClass next, Stacks& results);

  const Tables& tables_;
  StackPool& pool_;
  const SearchLimits& limits_;
  Interner<LrState> sets_;
  std::vector<SetFacts> facts_;
  std::vector<Action> reductions_;
  std::vector<llvm::SmallVector<LrState, 4>> enteredBy_;
  /// By nonterminal, the last call of shiftWhereUnknown() that reduced to it from the bottom.
  std::vector<std::uint64_t> reducedIn_;
  std::uint64_t calls_ = 0;
  /// By state of the approximation, then one entry with every class.
  std::vector<std::vector<TokenClass>> classesAfter_;
};

} // namespace emend::inline repair_impl
