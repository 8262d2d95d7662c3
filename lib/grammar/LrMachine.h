#pragma once

#include "grammar/Tables.h"

#include <llvm/ADT/SmallVector.h>

#include <atomic>

namespace emend::inline grammar_impl {

enum class Fed {
  Shifted,
  Rejected,
  /// A reduction reached below what is known of the stack.
  Blocked,
};

/// Finds and stores an entry of Tables::shortcuts.
LrState findShortcut(const Tables& tables, LrState below, std::uint32_t gotoIndex, TokenClass next);

/// Runs the parser's tables on a stack that it leaves untouched, keeping what it pushes to itself.
/// `Base` is a place in that stack: `state()` is the state there, and `descend(count)` moves down,
/// or returns false and stays if it cannot.
template <typename Base>
class LrMachine {
public:
  /// Far above the end tokens that any sensible rules ask for.
  static constexpr int mostEndTokens = 256;

  LrMachine(const Tables& tables, Base base) : tables_(tables), base_(base) {
    states_.resize_for_overwrite(states_.capacity());
    states_[0] = base_.state();
  }

  /// The stack is now base() with pushed() on top.
  const Base& base() const { return base_; }
  std::span<const LrState> pushed() const { return {states_.data() + 1, height_}; }

  /// Takes the tokens `classAt(position)` up to `end`. If one is not shifted, `position` is left at
  /// it, and the reductions that it triggered stay done.
  template <typename ClassAt>
  Fed feed(std::size_t& position, std::size_t end, ClassAt classAt) {
    // Locals, so that stores to the stack do not make the compiler reload them.
    const Action* const actions = tables_.actions.data();
    const std::uint32_t* const gotoIndex = tables_.gotoIndex.data();
    LrState* const shortcuts = tables_.shortcuts.get();
    const std::size_t classCount = tables_.classCount;
    const std::size_t nonterminalCount = tables_.nonterminalCount;
    LrState* states = states_.data();
    std::size_t room = states_.size();
    std::size_t height = height_;
    std::size_t at = position;
    LrState state = states[height];

    const auto push = [&](LrState pushedState) {
      if (++height == room) [[unlikely]] {
        room *= 2;
        states_.resize_for_overwrite(room);
        states = states_.data();
      }
      states[height] = state = pushedState;
    };
    const auto stop = [&](Fed reason) {
      height_ = height;
      position = at;
      return reason;
    };

    for (; at < end; ++at) {
      const TokenClass next = classAt(at);
      Action action = actions[state * classCount + next];
      while (action.isReduce()) {
        if (action.length() <= height) [[likely]] {
          height -= action.length();
        } else {
          if (!base_.descend(action.length() - height))
            return stop(Fed::Blocked);
          height = 0;
          states[0] = base_.state();
        }
        const LrState below = states[height];
        const std::uint32_t index = gotoIndex[below * nonterminalCount + action.nonterminal()];
        const LrState known =
            std::atomic_ref(shortcuts[index * classCount + next]).load(std::memory_order_relaxed);
        push(known != 0 ? known : findShortcut(tables_, below, index, next));
        action = actions[state * classCount + next];
      }
      if (!action.isShift())
        return stop(Fed::Rejected);
      push(action.target());
    }
    return stop(Fed::Shifted);
  }

  Fed feed(TokenClass next) {
    std::size_t position = 0;
    return feed(position, 1, [next](std::size_t) { return next; });
  }

  /// Pops `count` states and pushes others. The state that is then below those must be known.
  void replaceTop(std::size_t count, std::span<const LrState> states) {
    if (count > height_) {
      base_.descend(count - height_);
      states_[0] = base_.state();
    }
    height_ -= std::min(count, height_);
    if (height_ + states.size() >= states_.size())
      states_.resize_for_overwrite(2 * (height_ + states.size()));
    for (const LrState state : states)
      states_[++height_] = state;
  }

  /// Whether the parser accepts if the input ends here. A lexer repeats the end token, and rules
  /// may use it, so it is fed as often as it is shifted.
  bool finish() {
    for (int fed = 0; fed < mostEndTokens && feed(endClass) == Fed::Shifted; ++fed)
      if (states_[height_] == tables_.acceptState)
        return true;
    return false;
  }

private:
  const Tables& tables_;
  Base base_;
  /// The first is base_.state().
  llvm::SmallVector<LrState, 64> states_;
  std::size_t height_ = 0;
};

/// The parser's stack before the input: state 0, and that of the start token if there is one.
llvm::SmallVector<LrState, 2> initialStack(const Tables& tables, TokenKind startToken);

} // namespace emend::inline grammar_impl
