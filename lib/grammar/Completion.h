#pragma once

#include "emend/grammar/CostTable.h"
#include "grammar/StackPool.h"

namespace emend::inline grammar_impl {

/// Above every real sum of costs, and small enough to add to another.
inline constexpr Cost infiniteCost = 1U << 30;

/// By symbol, numbered as in Tables::Rule: the cost of inserting the cheapest string that it
/// derives. `insertion` is by class, with infiniteCost for "never". The end token is free.
std::vector<Cost> cheapestStrings(const Tables& tables, std::vector<Cost> insertion);

/// Finishes a sentence from a stack by insertions alone.
///
/// The rules give the cost exactly unless Bison resolved a conflict against them. So they serve as
/// the estimate of an A* search, and the tables decide.
class Completion {
public:
  /// `insertion` is as for cheapestStrings.
  Completion(const Tables& tables, StackPool& pool, std::vector<Cost> insertion);

  /// Call when the pool has renumbered its stacks.
  void forgetStacks();

  /// No completion costs less. Requires that every state of the stack is known.
  Cost lowerBound(StackId stack);

  /// A cheapest completion, unless there is none, or conflicts force more than about `detours`
  /// steps away from what the rules promise.
  std::optional<std::vector<TokenClass>> complete(StackId stack, std::size_t detours);

private:
  Cost costWith(StackId below, LrState top) const;
  void learn(StackId stack);

  const Tables& tables_;
  StackPool& pool_;
  std::vector<Cost> insertion_;
  /// By index in Tables::items: the cheapest string for what follows the dot.
  std::vector<Cost> restOfItem_;
  /// For each stack learnt, the cost to finish after each of its top state's gotos.
  std::vector<Cost> afterGoto_;
  /// By stack: where those costs start, or 0.
  std::vector<std::uint32_t> firstCost_;
};

} // namespace emend::inline grammar_impl
