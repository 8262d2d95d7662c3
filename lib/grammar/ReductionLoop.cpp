#include "grammar/ReductionLoop.h"

namespace emend {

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

} // namespace emend
