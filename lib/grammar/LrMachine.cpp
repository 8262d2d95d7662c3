#include "grammar/LrMachine.h"

namespace emend::inline grammar_impl {

LrState findShortcut(const Tables& tables, LrState below, std::uint32_t gotoIndex,
                     TokenClass next) {
  LrState state = tables.gotos[gotoIndex].target;
  for (Action action = tables.action(state, next); action.isReduce() && action.length() == 1;
       action = tables.action(state, next))
    state = tables.gotos[tables.findGoto(below, action.nonterminal())].target;
  std::atomic_ref(tables.shortcuts.get()[std::size_t{gotoIndex} * tables.classCount + next])
      .store(state, std::memory_order_relaxed);
  return state;
}

llvm::SmallVector<LrState, 2> initialStack(const Tables& tables, TokenKind startToken) {
  const Action action = tables.action(0, tables.classOf[startToken]);
  if (startToken == endToken || !action.isShift())
    return {LrState{0}};
  return {LrState{0}, action.target()};
}

} // namespace emend::inline grammar_impl
