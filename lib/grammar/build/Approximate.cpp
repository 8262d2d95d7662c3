#include "grammar/build/Approximate.h"

#include "grammar/build/Partition.h"
#include "support/HashMap.h"

#include <llvm/ADT/BitVector.h>

namespace emend::inline grammar_impl {
namespace {

using StateSet = std::vector<std::uint16_t>;
constexpr std::uint32_t absent = UINT32_MAX;

/// Where reductions can lead when nothing is known of the stack below the top state.
class Landings {
public:
  explicit Landings(const Tables& tables)
      : tables_(tables), predecessors_(tables.stateCount), setsWith_(tables.stateCount) {
    for (LrState state = 0; state < tables.stateCount; ++state) {
      for (TokenClass label = 0; label < tables.classCount; ++label)
        if (const Action action = tables.action(state, label); action.isShift())
          predecessors_[action.target()].push_back(state);
      for (const Tables::Goto& step : tables.gotosOf(state))
        predecessors_[step.target].push_back(state);
    }
    for (StateSet& states : predecessors_)
      makeSet(states);
  }

  /// The number of the set of states that can be on top after this reduction.
  std::uint32_t after(LrState state, Action reduction) {
    const auto [known, isNew] = numbers_.tryEmplace({state, reduction.bits()}, 0);
    if (isNew)
      known->second = add(state, reduction);
    return known->second;
  }

  std::uint32_t setCount() const { return sets_.size(); }
  const std::vector<std::uint32_t>& setsWith(LrState state) const { return setsWith_[state]; }

private:
  std::uint32_t add(LrState state, Action reduction) {
    llvm::BitVector level(tables_.stateCount);
    level.set(state);
    for (std::uint32_t popped = 0; popped < reduction.length(); ++popped) {
      llvm::BitVector below(tables_.stateCount);
      for (const unsigned above : level.set_bits())
        for (const LrState predecessor : predecessors_[above])
          below.set(predecessor);
      level = std::move(below);
    }
    StateSet tops;
    for (const unsigned below : level.set_bits())
      if (const auto index = tables_.findGoto(static_cast<LrState>(below), reduction.nonterminal()))
        tops.push_back(tables_.gotos[index].target);
    makeSet(tops);
    const std::uint32_t unused = sets_.size();
    const std::uint32_t number = sets_.intern(tops);
    if (number == unused)
      for (const LrState top : tops)
        setsWith_[top].push_back(number);
    return number;
  }

  const Tables& tables_;
  std::vector<StateSet> predecessors_;
  Interner<std::uint16_t> sets_;
  std::vector<std::vector<std::uint32_t>> setsWith_;
  HashMap<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> numbers_;
};

/// For each state, the states that shifting `label` can enter. It walks backwards from each such
/// target, of which a token has few, rather than forwards from each state.
std::vector<StateSet> shiftTargets(const Tables& tables, Landings& landings, TokenClass label) {
  std::vector<std::pair<LrState, LrState>> shifts;
  std::vector<std::pair<std::uint32_t, LrState>> reductions;
  for (LrState state = 0; state < tables.stateCount; ++state) {
    const Action action = tables.action(state, label);
    if (action.isShift())
      shifts.emplace_back(action.target(), state);
    else if (action.isReduce())
      reductions.emplace_back(landings.after(state, action), state);
  }
  std::sort(shifts.begin(), shifts.end());
  std::vector<StateSet> reducingTo(landings.setCount());
  for (const auto& [set, state] : reductions)
    reducingTo[set].push_back(state);

  std::vector<StateSet> targets(tables.stateCount);
  std::vector<std::uint32_t> lastTarget(landings.setCount(), absent);
  for (const auto& [target, shifter] : shifts) {
    for (StateSet pending{shifter}; !pending.empty();) {
      const LrState state = pending.back();
      pending.pop_back();
      targets[state].push_back(target);
      for (const std::uint32_t set : landings.setsWith(state))
        if (std::exchange(lastTarget[set], target) != target)
          pending.insert(pending.end(), reducingTo[set].begin(), reducingTo[set].end());
    }
  }
  return targets;
}

/// The NFA before bisimilar states are merged.
Approximation followShifts(const Tables& tables) {
  llvm::BitVector entered(tables.stateCount);
  entered.set(0);
  for (const Action action : tables.actions)
    if (action.isShift())
      entered.set(action.target());
  Approximation nfa;
  nfa.stateOf.resize(tables.stateCount);
  for (const unsigned state : entered.set_bits())
    nfa.stateOf[state] = static_cast<std::uint16_t>(nfa.stateCount++);

  Landings landings(tables);
  Interner<std::uint16_t> sets;
  sets.intern({});
  for (TokenClass label = 0; label < tables.classCount; ++label) {
    std::vector<StateSet> targets = shiftTargets(tables, landings, label);
    for (const unsigned state : entered.set_bits()) {
      if (label == endClass)
        nfa.accepting.push_back(!std::exchange(targets[state], {}).empty());
      for (std::uint16_t& target : targets[state])
        target = nfa.stateOf[target];
      nfa.arcs.push_back(sets.intern(targets[state]));
    }
  }
  nfa.sets = sets.all();
  return nfa;
}

Approximation mergeBisimilar(const Approximation& nfa, std::uint32_t classCount) {
  std::vector<std::uint32_t> blockOf(nfa.accepting.begin(), nfa.accepting.end());
  Interner<std::uint16_t> mergedSets;
  std::vector<std::uint32_t> mergedSetOf;
  const auto mergeSets = [&] {
    mergedSets = {};
    mergedSetOf.clear();
    for (StateSet set : nfa.sets) {
      for (std::uint16_t& state : set)
        state = static_cast<std::uint16_t>(blockOf[state]);
      makeSet(set);
      mergedSetOf.push_back(mergedSets.intern(set));
    }
  };
  Approximation merged;
  merged.stateCount =
      refinePartition(blockOf, mergeSets, [&](std::uint32_t state, auto& signature) {
        for (std::uint32_t label = 0; label < classCount; ++label)
          signature.push_back(mergedSetOf[nfa.arcs[label * nfa.stateCount + state]]);
      });
  mergeSets();
  merged.sets = mergedSets.all();
  merged.accepting.resize(merged.stateCount);
  merged.arcs.resize(std::size_t{classCount} * merged.stateCount);
  for (std::uint32_t state = 0; state < nfa.stateCount; ++state) {
    merged.accepting[blockOf[state]] = nfa.accepting[state];
    for (std::uint32_t label = 0; label < classCount; ++label)
      merged.arcs[label * merged.stateCount + blockOf[state]] =
          mergedSetOf[nfa.arcs[label * nfa.stateCount + state]];
  }
  for (const std::uint16_t state : nfa.stateOf)
    merged.stateOf.push_back(static_cast<std::uint16_t>(blockOf[state]));
  return merged;
}

} // namespace

Approximation approximate(const Tables& tables) {
  return mergeBisimilar(followShifts(tables), tables.classCount);
}

} // namespace emend::inline grammar_impl
