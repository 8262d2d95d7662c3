#pragma once

#include "emend/automata/Nfa.h"

#include <algorithm>
#include <set>

namespace emend::test {

/// Wagner's algorithm as his paper gives it, with the tables P and L. It departs in two ways. Paths
/// are the shortest that read something, so that a loop can accept a symbol for free; and the first
/// column is closed under insertion, so that the empty input can be corrected.
class WagnerReference {
public:
  static constexpr unsigned far = 1'000'000'000;

  explicit WagnerReference(const Nfa& nfa)
      : nfa_(nfa), count_(nfa.stateCount()), joined_(count_, std::vector<bool>(count_)),
        p_(count_, std::vector<unsigned>(count_, far)),
        l_(count_, std::vector<std::set<Symbol>>(count_)) {
    followEmptyArcs();
    takeSingleArcs();
    for (std::size_t k = 0; k < count_; ++k)
      forEachPair([&](std::size_t t, std::size_t s) {
        std::set<Symbol> symbols = l_[t][k];
        symbols.insert(l_[k][s].begin(), l_[k][s].end());
        offer(t, s, p_[t][k] + p_[k][s], symbols);
      });
  }

  /// Equations 1 to 3.
  unsigned distance(WordView input) const {
    std::vector<unsigned> f(count_, far);
    for (const Nfa::State start : nfa_.starts())
      for (std::size_t s = 0; s < count_; ++s)
        f[s] = std::min(f[s], joined_[start][s] ? 0 : p_[start][s]);
    for (const Symbol c : input) {
      std::vector<unsigned> next(count_, far);
      forEachPair(
          [&](std::size_t t, std::size_t s) { next[s] = std::min(next[s], f[t] + v(t, s, c)); });
      f = next;
    }
    unsigned best = far;
    for (Nfa::State s = 0; s < count_; ++s)
      if (nfa_.isFinal(s))
        best = std::min(best, f[s]);
    return best;
  }

private:
  template <typename Visit>
  void forEachPair(const Visit& visit) const {
    for (std::size_t t = 0; t < count_; ++t)
      for (std::size_t s = 0; s < count_; ++s)
        visit(t, s);
  }

  /// The fewest edits that turn `c` into a word that leads from `t` to `s`.
  unsigned v(std::size_t t, std::size_t s, Symbol c) const {
    return std::min(p_[t][s] - l_[t][s].contains(c), joined_[t][s] ? 1 : far);
  }

  void offer(std::size_t t, std::size_t s, unsigned length, const std::set<Symbol>& symbols) {
    if (length >= far || length > p_[t][s])
      return;
    if (length < p_[t][s])
      l_[t][s].clear();
    p_[t][s] = length;
    l_[t][s].insert(symbols.begin(), symbols.end());
  }

  void followEmptyArcs() {
    for (Nfa::State t = 0; t < count_; ++t) {
      joined_[t][t] = true;
      for (const Nfa::Arc& arc : nfa_.arcs(t))
        if (arc.isEmpty())
          joined_[t][arc.target] = true;
    }
    for (std::size_t k = 0; k < count_; ++k)
      forEachPair([&](std::size_t t, std::size_t s) {
        joined_[t][s] = joined_[t][s] || (joined_[t][k] && joined_[k][s]);
      });
  }

  void takeSingleArcs() {
    for (Nfa::State source = 0; source < count_; ++source)
      for (const Nfa::Arc& arc : nfa_.arcs(source))
        for (Symbol c = arc.symbols.first; !arc.isEmpty() && c <= arc.symbols.last; ++c)
          forEachPair([&](std::size_t t, std::size_t s) {
            if (joined_[t][source] && joined_[arc.target][s])
              offer(t, s, 1, {c});
          });
  }

  const Nfa& nfa_;
  std::size_t count_;
  std::vector<std::vector<bool>> joined_;
  std::vector<std::vector<unsigned>> p_;
  std::vector<std::vector<std::set<Symbol>>> l_;
};

} // namespace emend::test
