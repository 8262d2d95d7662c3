// A witness must hold whatever comes before it, so its window is parsed with nothing known of the
// stack. The unknown part is the set of all states. Shifting a token narrows that to the states
// which the token can enter, and after a token or two the set is mostly a single state. From there
// the parser runs as usual, until a reduction pops what is known and sets are needed again.
#include "repair/search/Stepper.h"

#include <llvm/ADT/STLExtras.h>

#include <cassert>
#include <numeric>

namespace emend::inline repair_impl {

Stepper::Stepper(const Tables& tables, StackPool& pool, const SearchLimits& limits)
    : tables_(tables), pool_(pool), limits_(limits) {}

void Stepper::trim() {
  assert(pool_.holdsOnlyKnownStates());
  if (facts_.size() * tables_.classCount > limits_.setMoves) {
    sets_ = {};
    facts_.clear();
    gotos_.clear();
  }
}

llvm::ArrayRef<LrState> Stepper::membersOf(State set) {
  if (sets_.size() == 0) {
    std::vector<LrState> all(tables_.stateCount);
    std::iota(all.begin(), all.end(), LrState{0});
    sets_.intern(all);
  }
  return sets_[numberOf(set)];
}

Stepper::State Stepper::stateFor(std::vector<LrState> members) {
  makeSet(members);
  if (members.size() <= 1)
    return members.empty() ? noState : members.front();
  return tables_.stateCount + sets_.intern(members);
}

Stepper::SetFacts& Stepper::factsOf(State set) {
  if (numberOf(set) >= facts_.size())
    facts_.resize(numberOf(set) + 1);
  SetFacts& facts = facts_[numberOf(set)];
  if (facts.moves.empty()) {
    facts.moves.resize(tables_.classCount);
    for (const LrState member : membersOf(set))
      facts.approximation.push_back(tables_.approximation.stateOf[member]);
    makeSet(facts.approximation);
  }
  return facts;
}

const Stepper::Moves& Stepper::movesOf(State set, TokenClass next) {
  Moves& moves = factsOf(set).moves[next];
  if (std::exchange(moves.found, true))
    return moves;
  std::vector<LrState> targets;
  for (const LrState member : membersOf(set)) {
    const Action action = tables_.action(member, next);
    if (action.isShift())
      targets.push_back(action.target());
    // The set of all states needs no reductions, since it holds the states that they lead to.
    else if (action.isReduce() && set != StackPool::anyState &&
             !llvm::is_contained(moves.reductions, action))
      moves.reductions.push_back(action);
  }
  moves.shift = stateFor(std::move(targets));
  return moves;
}

/// One pass over the gotos answers for every nonterminal, and most are soon asked for.
const std::vector<LrState>& Stepper::statesEnteredBy(std::uint32_t nonterminal) {
  if (enteredBy_.empty()) {
    enteredBy_.resize(tables_.nonterminalCount);
    std::vector<std::uint32_t> lastNonterminal(tables_.stateCount, UINT32_MAX);
    for (const auto [symbol, target] : std::span(tables_.gotos).subspan(1))
      if (std::exchange(lastNonterminal[target], symbol) != symbol)
        enteredBy_[symbol].push_back(target);
  }
  return enteredBy_[nonterminal];
}

Stepper::State Stepper::gotoFrom(State state, std::uint32_t nonterminal) {
  if (pool_.isKnown(state)) {
    const std::uint32_t index = tables_.findGoto(static_cast<LrState>(state), nonterminal);
    return index == 0 ? noState : tables_.gotos[index].target;
  }
  const auto [known, isNew] = gotos_.tryEmplace({numberOf(state), nonterminal}, noState);
  if (isNew) {
    std::vector<LrState> targets;
    if (state == StackPool::anyState)
      targets = statesEnteredBy(nonterminal);
    else
      for (const LrState member : membersOf(state))
        if (const std::uint32_t index = tables_.findGoto(member, nonterminal))
          targets.push_back(tables_.gotos[index].target);
    known->second = stateFor(std::move(targets));
  }
  return known->second;
}

Stepper::Stacks Stepper::shift(StackId stack, TokenClass next) {
  Stacks results;
  if (pool_.isKnown(pool_.top(stack))) {
    StackPool::Machine machine = pool_.machineAt(stack);
    const Fed fed = machine.feed(next);
    if (fed == Fed::Rejected)
      return results;
    stack = pool_.stackOf(machine);
    if (fed == Fed::Shifted)
      return {stack};
  }
  shiftWhereUnknown(stack, next, results);
  return results;
}

void Stepper::shiftWhereUnknown(StackId stack, TokenClass next, Stacks& results) {
  llvm::SmallVector<StackId, 32> reached{stack};
  const auto reduce = [&](StackId from, Action reduction) {
    const StackId below = pool_.pop(from, reduction.length());
    if (const State top = gotoFrom(pool_.top(below), reduction.nonterminal()); top != noState)
      if (const StackId to = pool_.push(below, top); !llvm::is_contained(reached, to))
        reached.push_back(to);
  };
  // The members of a set can take turns at empty reductions for ever. Past a limit the stack is
  // forgotten, which lets more through and so can only weaken a bound.
  for (std::size_t done = 0; done != reached.size(); ++done) {
    if (done == limits_.reductionsPerToken)
      return results.assign(1, StackPool::bottom);
    const StackId from = reached[done];
    const State top = pool_.top(from);
    if (pool_.isKnown(top)) {
      const Action action = tables_.action(static_cast<LrState>(top), next);
      if (action.isShift())
        results.push_back(pool_.push(from, action.target()));
      else if (action.isReduce())
        reduce(from, action);
      continue;
    }
    const Moves& moves = movesOf(top, next);
    if (moves.shift != noState)
      results.push_back(pool_.push(from, moves.shift));
    for (const Action reduction : moves.reductions)
      reduce(from, reduction);
  }
}

std::span<const TokenClass> Stepper::classesAfter(StackId stack) {
  const Approximation& nfa = tables_.approximation;
  classesAfter_.resize(nfa.stateCount + 1);
  const State top = pool_.top(stack);
  const std::uint32_t state = pool_.isKnown(top) ? nfa.stateOf[top] : nfa.stateCount;
  std::vector<TokenClass>& classes = classesAfter_[state];
  if (classes.empty())
    for (TokenClass label = unknownClass + 1; label < tables_.classCount; ++label)
      if (state == nfa.stateCount || !nfa.targets(state, label).empty())
        classes.push_back(label);
  return classes;
}

} // namespace emend::inline repair_impl
