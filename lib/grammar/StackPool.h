#pragma once

#include "grammar/LrMachine.h"

#include <llvm/ADT/DenseMapInfo.h>

#include <cassert>
#include <optional>

namespace emend::inline grammar_impl {

/// A parser stack in a StackPool. Equal stacks have equal numbers.
enum class StackId : std::uint32_t {};

/// For tables that are indexed by stack.
constexpr std::uint32_t indexOf(StackId stack) {
  return static_cast<std::uint32_t>(stack);
}

/// Parser stacks that share their lower parts (hash-consing). They hold states and no positions,
/// so two repairs that bring the parser to the same stack meet there.
class StackPool {
public:
  /// An LrState, or from Tables::stateCount on, a stand-in for a state that is not known.
  using State = std::uint32_t;

  /// Below every stack. Nothing is known of its state.
  static constexpr StackId bottom{0};
  static constexpr State anyState = UINT32_MAX;

  explicit StackPool(const Tables& tables) : tables_(tables) { clear(); }

  void clear();
  /// Stacks are numbered below this, each after the one below it.
  std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }

  State top(StackId stack) const { return nodes_[indexOf(stack)].state; }
  bool isKnown(State state) const { return state < tables_.stateCount; }
  /// Looks at every stack, so it is meant for assertions.
  bool holdsOnlyKnownStates() const;

  /// Popping `bottom` leaves `bottom`.
  StackId pop(StackId stack, std::size_t count) const {
    for (; count != 0; --count)
      stack = nodes_[indexOf(stack)].below;
    return stack;
  }

  StackId push(StackId below, State state) {
    std::size_t slot = slotOf({below, state});
    for (; slots_[slot] != bottom; slot = (slot + 1) & (slots_.size() - 1))
      if (const Node& node = nodes_[indexOf(slots_[slot])];
          node.below == below && node.state == state)
        return slots_[slot];
    const StackId stack = slots_[slot] = StackId{size()};
    nodes_.push_back({below, state});
    if (2 * nodes_.size() > slots_.size())
      rehash(2 * slots_.size());
    return stack;
  }

  StackId pushAll(StackId stack, std::span<const LrState> states) {
    for (const LrState state : states)
      stack = push(stack, state);
    return stack;
  }

  /// The Base of an LrMachine.
  struct Place {
    const StackPool* pool;
    StackId stack;

    LrState state() const { return static_cast<LrState>(pool->top(stack)); }
    bool descend(std::size_t count) {
      ++pool->descents_;
      const StackId lower = pool->pop(stack, count);
      if (!pool->isKnown(pool->top(lower)))
        return false;
      stack = lower;
      return true;
    }
    std::optional<Place> below() const {
      const StackId lower = pool->pop(stack, 1);
      return pool->isKnown(pool->top(lower)) ? std::optional(Place{pool, lower}) : std::nullopt;
    }
  };
  using Machine = LrMachine<Place>;

  /// Requires that the top state is known.
  Machine machineAt(StackId stack) const {
    assert(isKnown(top(stack)));
    return {tables_, Place{this, stack}};
  }
  StackId stackOf(const Machine& machine) {
    return pushAll(machine.base().stack, machine.pushed());
  }

  /// How many reductions of machines have reached into the pool so far. Under right recursion one
  /// token can trigger as many as the stack is deep, so those who limit their work count these too.
  std::uint64_t descents() const { return descents_; }

  /// Drops every stack that none of `roots` needs, and renumbers the roots.
  void keepOnly(std::span<StackId* const> roots);

private:
  struct Node {
    StackId below;
    State state;
  };

  std::size_t slotOf(Node node) const {
    const std::uint64_t key = std::uint64_t{node.state} << 32 | indexOf(node.below);
    return (key ^ key >> 19) * 0x9E3779B97F4A7C15 >> 32 & (slots_.size() - 1);
  }
  void rehash(std::size_t slotCount);

  const Tables& tables_;
  std::vector<Node> nodes_;
  /// Open addressing; the size is a power of two.
  std::vector<StackId> slots_;
  mutable std::uint64_t descents_ = 0;
};

} // namespace emend::inline grammar_impl

/// Lets a stack be the key of a HashMap.
template <>
struct llvm::DenseMapInfo<emend::StackId> {
  static emend::StackId getEmptyKey() { return emend::StackId{UINT32_MAX}; }
  static emend::StackId getTombstoneKey() { return emend::StackId{UINT32_MAX - 1}; }
  static unsigned getHashValue(emend::StackId stack) { return emend::indexOf(stack) * 37U; }
  static bool isEqual(emend::StackId a, emend::StackId b) { return a == b; }
};
