// A witness must hold whatever comes before it, so its window is parsed with nothing known of the
// stack. The unknown part is the set of all states. Shifting a token narrows that to the states
// which the token can enter, and after a token or two the set is mostly a single state. From there
// the parser runs as usual, until a reduction pops what is known and sets are needed again.
#include "repair/search/Stepper.h"

#include <llvm/ADT/BitVector.h>
#include <llvm/ADT/STLExtras.h>

#include <cassert>
#include <numeric>

namespace emend::inline repair_impl {

Stepper::Stepper(const Tables& tables, StackPool& pool, const SearchLimits& limits)
    : tables_(tables), pool_(pool), limits_(limits) {}

void Stepper::trim() {
  assert(pool_.holdsOnlyKnownStates());
  if (facts_.size() * (tables_.classCount + tables_.nonterminalCount) > limits_.setMoves) {
    sets_ = {};
    facts_.clear();
    reductions_.clear();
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

Stepper::State Stepper::stateFor(llvm::SmallVectorImpl<LrState>& members) {
  makeSet(members);
  if (members.size() <= 1)
    return members.empty() ? noState : members.front();
  return tables_.stateCount + sets_.intern(members);
}

std::span<const std::uint16_t> Stepper::approximationOfSet(State set) {
  std::vector<std::uint16_t>& states = factsOf(set).approximation;
  if (states.empty()) {
    llvm::BitVector isAmong(tables_.approximation.stateCount);
    for (const LrState member : membersOf(set))
      isAmong.set(tables_.approximation.stateOf[member]);
    states.reserve(isAmong.count());
    for (const unsigned state : isAmong.set_bits())
      states.push_back(static_cast<std::uint16_t>(state));
  }
  return states;
}

inline Stepper::Moves Stepper::movesOf(State set, TokenClass next) {
  std::vector<Moves>& moves = factsOf(set).moves;
  if (moves.empty()) [[unlikely]]
    moves.resize(tables_.classCount);
  if (!moves[next].found) [[unlikely]]
    moves[next] = findMoves(set, next);
  return moves[next];
}

Stepper::Moves Stepper::findMoves(State set, TokenClass next) {
  const auto first = static_cast<std::uint32_t>(reductions_.size());
  llvm::SmallVector<LrState, 64> targets;
  for (const LrState member : membersOf(set)) {
    const Action action = tables_.action(member, next);
    if (action.isShift() && !llvm::is_contained(targets, action.target()))
      targets.push_back(action.target());
    // The set of all states needs no reductions, since it holds the states that they lead to.
    else if (action.isReduce() && set != StackPool::anyState &&
             !llvm::is_contained(std::span(reductions_).subspan(first), action))
      reductions_.push_back(action);
  }
  return {true, stateFor(targets), first, static_cast<std::uint32_t>(reductions_.size())};
}

/// One pass over the gotos answers for every nonterminal, and most are soon asked for.
llvm::ArrayRef<LrState> Stepper::statesEnteredBy(std::uint32_t nonterminal) {
  if (enteredBy_.empty()) {
    enteredBy_.resize(tables_.nonterminalCount);
    std::vector<std::uint32_t> lastNonterminal(tables_.stateCount, UINT32_MAX);
    for (const auto [symbol, target] : std::span(tables_.gotos).subspan(1))
      if (std::exchange(lastNonterminal[target], symbol) != symbol)
        enteredBy_[symbol].push_back(target);
  }
  return enteredBy_[nonterminal];
}

inline Stepper::State Stepper::gotoFrom(State state, std::uint32_t nonterminal) {
  if (pool_.isKnown(state)) {
    const std::uint32_t index = tables_.findGoto(static_cast<LrState>(state), nonterminal);
    return index == 0 ? noState : tables_.gotos[index].target;
  }
  std::vector<State>& gotos = factsOf(state).gotos;
  if (gotos.empty()) [[unlikely]]
    gotos.resize(tables_.nonterminalCount);
  if (gotos[nonterminal] == 0) [[unlikely]]
    gotos[nonterminal] = findGoto(state, nonterminal);
  return gotos[nonterminal];
}

Stepper::State Stepper::findGoto(State set, std::uint32_t nonterminal) {
  llvm::SmallVector<LrState, 64> targets;
  if (set == StackPool::anyState)
    llvm::append_range(targets, statesEnteredBy(nonterminal));
  else
    for (const LrState member : membersOf(set))
      if (const std::uint32_t index = tables_.findGoto(member, nonterminal))
        targets.push_back(tables_.gotos[index].target);
  return stateFor(targets);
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
  reducedIn_.resize(tables_.nonterminalCount);
  const std::uint64_t call = ++calls_;
  const auto reduce = [&](StackId from, Action reduction) {
    const StackId below = pool_.pop(from, reduction.length());
    if (below == StackPool::bottom)
      reducedIn_[reduction.nonterminal()] = call;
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
    const Moves moves = movesOf(top, next);
    if (moves.shift != noState)
      results.push_back(pool_.push(from, moves.shift));
    // Most reductions pop all that is known, and many of those lead to the same stack.
    const bool isAlone = pool_.pop(from, 1) == StackPool::bottom;
    for (const Action reduction :
         std::span(reductions_)
             .subspan(moves.firstReduction, moves.lastReduction - moves.firstReduction))
      if (!isAlone || reducedIn_[reduction.nonterminal()] != call || reduction.length() == 0)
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
