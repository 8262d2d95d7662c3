#include "grammar/Reductions.h"

#include <queue>

namespace emend::inline grammar_impl {

// An endless run of reductions comes to stay above some state, just after a goto from that state.
// So it is enough to try each goto with each token.
std::optional<ReductionLoop> findReductionLoop(const Tables& tables) {
  const std::uint32_t patience = 1000 + 4 * tables.stateCount;
  std::vector<LrState> stack;
  for (LrState below = 0; below < tables.stateCount; ++below) {
    for (const Tables::Goto& step : tables.gotosOf(below)) {
      for (TokenClass next = 0; next < tables.classCount; ++next) {
        stack = {below, step.target};
        for (std::uint32_t reductions = 0;; ++reductions) {
          const Action action = tables.action(stack.back(), next);
          if (!action.isReduce() || action.length() >= stack.size())
            break;
          if (reductions == patience)
            return ReductionLoop{action.nonterminal(), next};
          stack.resize(stack.size() - action.length());
          stack.push_back(tables.gotos[tables.findGoto(stack.back(), action.nonterminal())].target);
        }
      }
    }
  }
  return std::nullopt;
}

// A stack is a path from state 0, so the shortest path to a state is the worst case.
bool canEmptyStack(const Tables& tables) {
  std::vector<std::uint32_t> shortest(tables.stateCount, UINT32_MAX);
  std::queue<LrState> pending;
  const auto reach = [&](LrState state, std::uint32_t length) {
    if (shortest[state] == UINT32_MAX) {
      shortest[state] = length;
      pending.push(state);
    }
  };
  for (reach(0, 0); !pending.empty(); pending.pop()) {
    const LrState state = pending.front();
    for (const Tables::Goto& step : tables.gotosOf(state))
      reach(step.target, shortest[state] + 1);
    for (TokenClass next = 0; next < tables.classCount; ++next) {
      const Action action = tables.action(state, next);
      if (action.isShift())
        reach(action.target(), shortest[state] + 1);
      else if (action.isReduce() && action.length() > shortest[state])
        return true;
    }
  }
  return false;
}

} // namespace emend::inline grammar_impl
