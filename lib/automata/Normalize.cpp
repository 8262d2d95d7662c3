#include "automata/Normalize.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace emend::inline automata_impl {
namespace {

using State = Nfa::State;
constexpr State noState = UINT32_MAX;

/// Walks the live states depth first, giving each the arcs of all that its empty arcs reach.
class Normalizer {
public:
  explicit Normalizer(const Nfa& nfa)
      : nfa_(nfa), live_(liveStates(nfa)), closed_(nfa.stateCount()),
        seenFrom_(nfa.stateCount(), noState) {}

  Result<Nfa> run() {
    for (const State start : nfa_.starts())
      if (live_[start] && !closed_[start].visited && !walkFrom(start))
        return automatonTooLarge();
    if (postorder_.empty())
      return Error{"the language is empty"};
    return renumbered();
  }

private:
  struct Closed {
    std::vector<Nfa::Arc> arcs;
    std::size_t walked = 0;
    bool final = false;
    bool visited = false;
  };

  bool walkFrom(State start) {
    std::vector<State> path{start};
    close(start);
    while (!path.empty()) {
      if (size_ > Nfa::largestSize || steps_ > 16 * Nfa::largestSize)
        return false;
      Closed& top = closed_[path.back()];
      if (top.walked == top.arcs.size()) {
        postorder_.push_back(path.back());
        path.pop_back();
      } else if (const State next = top.arcs[top.walked++].target; !closed_[next].visited) {
        close(next);
        path.push_back(next);
      }
    }
    return true;
  }

  void close(State origin) {
    Closed& closed = closed_[origin];
    closed.visited = true;
    pending_.assign(1, origin);
    seenFrom_[origin] = origin;
    while (!pending_.empty()) {
      const State state = pending_.back();
      pending_.pop_back();
      closed.final = closed.final || nfa_.isFinal(state);
      steps_ += nfa_.arcs(state).size();
      for (const Nfa::Arc& arc : nfa_.arcs(state)) {
        if (!live_[arc.target])
          continue;
        if (!arc.isEmpty())
          closed.arcs.push_back(arc);
        else if (std::exchange(seenFrom_[arc.target], origin) != origin)
          pending_.push_back(arc.target);
      }
    }
    std::sort(closed.arcs.begin(), closed.arcs.end(), [](const Nfa::Arc& a, const Nfa::Arc& b) {
      return std::tie(a.symbols.first, a.symbols.last, a.target) <
             std::tie(b.symbols.first, b.symbols.last, b.target);
    });
    closed.arcs.erase(std::unique(closed.arcs.begin(), closed.arcs.end()), closed.arcs.end());
    size_ += 1 + closed.arcs.size();
  }

  /// The states visited, in reverse postorder.
  Nfa renumbered() const {
    Nfa result;
    std::vector<State> number(nfa_.stateCount(), noState);
    for (std::size_t index = postorder_.size(); index-- > 0;)
      number[postorder_[index]] = result.addState();
    for (const State state : postorder_) {
      if (closed_[state].final)
        result.addFinal(number[state]);
      for (const Nfa::Arc& arc : closed_[state].arcs)
        result.addArc(number[state], arc.symbols, number[arc.target]);
    }
    for (const State start : nfa_.starts())
      if (number[start] != noState)
        result.addStart(std::exchange(number[start], noState));
    return result;
  }

  const Nfa& nfa_;
  std::vector<bool> live_;
  std::vector<Closed> closed_;
  std::vector<State> seenFrom_;
  std::vector<State> pending_;
  std::vector<State> postorder_;
  std::size_t size_ = 0;
  std::size_t steps_ = 0;
};

} // namespace

std::vector<bool> liveStates(const Nfa& nfa) {
  const std::size_t count = nfa.stateCount();
  std::vector<std::uint32_t> begin(count + 1);
  for (State state = 0; state < count; ++state)
    for (const Nfa::Arc& arc : nfa.arcs(state))
      ++begin[arc.target];
  std::partial_sum(begin.begin(), begin.end(), begin.begin());
  std::vector<State> sources(begin.back());
  std::vector<State> pending;
  std::vector<bool> live(count);
  for (State state = 0; state < count; ++state) {
    for (const Nfa::Arc& arc : nfa.arcs(state))
      sources[--begin[arc.target]] = state;
    if (nfa.isFinal(state)) {
      live[state] = true;
      pending.push_back(state);
    }
  }
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (std::uint32_t index = begin[state]; index < begin[state + 1]; ++index)
      if (!live[sources[index]]) {
        live[sources[index]] = true;
        pending.push_back(sources[index]);
      }
  }
  return live;
}

Result<Nfa> normalize(const Nfa& nfa) {
  if (nfa.size() > Nfa::largestSize)
    return automatonTooLarge();
  return Normalizer(nfa).run();
}

bool isAcyclic(const Nfa& nfa) {
  for (State state = 0; state < nfa.stateCount(); ++state)
    for (const Nfa::Arc& arc : nfa.arcs(state))
      if (arc.target <= state)
        return false;
  return true;
}

Error automatonTooLarge() {
  return {"the automaton is too large: the limit is " + std::to_string(Nfa::largestSize) +
          " states and arcs"};
}

Symbol sampleOf(SymbolRange range, Symbol avoided) {
  if (range.first != range.last)
    for (const Symbol legible : WordView(U"abAB01 !"))
      if (range.contains(legible) && legible != avoided)
        return legible;
  if (range.first != avoided)
    return range.first;
  return range.first == range.last ? noSymbol : range.first + 1;
}

} // namespace emend::inline automata_impl
