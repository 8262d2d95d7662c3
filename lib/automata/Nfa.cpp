#include "emend/automata/Nfa.h"

#include <cassert>

namespace emend {

Nfa Nfa::ofWord(WordView word) {
  Nfa nfa;
  State last = nfa.addState();
  nfa.addStart(last);
  for (const Symbol symbol : word) {
    const State next = nfa.addState();
    nfa.addArc(last, symbol, next);
    last = next;
  }
  nfa.addFinal(last);
  return nfa;
}

Nfa::State Nfa::addState() {
  arcs_.emplace_back();
  final_.push_back(false);
  return static_cast<State>(arcs_.size() - 1);
}

void Nfa::addArc(State source, SymbolRange symbols, State target) {
  assert(source < stateCount() && target < stateCount() && symbols.first <= symbols.last);
  arcs_[source].push_back({symbols, target});
  ++arcCount_;
}

} // namespace emend
