#include "regular/WagnerColumns.h"

#include "automata/Normalize.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace emend::inline regular_impl {
namespace {

using Cell = WagnerColumns::Cell;
using State = Nfa::State;

Cell toCell(std::uint32_t cost) {
  return cost == SymbolCosts::never ? WagnerColumns::unreachable
                                    : std::clamp<Cell>(cost, 1, SymbolCosts::highest);
}

} // namespace

WagnerColumns::WagnerColumns(Nfa nfa, SymbolCosts costs)
    : nfa_(std::move(nfa)), costs_(std::move(costs)) {
  indexArcs();
  findClasses();
}

template <typename Price>
WagnerColumns::Offer WagnerColumns::cheapest(SymbolRange range, const Price& price) const {
  if (range.last >= costs_.symbolCount)
    return {1, sampleOf({std::max(range.first, costs_.symbolCount), range.last})};
  Offer best;
  for (Symbol symbol = range.first; symbol <= range.last; ++symbol)
    if (const Cell cost = toCell(price(symbol)); cost < best.cost)
      best = {cost, symbol};
  return best;
}

Cell WagnerColumns::deletion(Symbol symbol) const {
  return costs_.deletion && symbol < costs_.symbolCount ? toCell(costs_.deletion(symbol)) : 1;
}

WagnerColumns::Offer WagnerColumns::replacement(Symbol from, SymbolRange to) const {
  if (to.contains(from))
    return {0, from};
  if (!costs_.replacement || from >= costs_.symbolCount)
    return {1, sampleOf(to)};
  return cheapest(to, [&](Symbol symbol) { return costs_.replacement(from, symbol); });
}

void WagnerColumns::indexArcs() {
  // Lists are filled from the back. Ties then favour later ranges, which are the legible ones.
  incomingBegin_.resize(nfa_.stateCount() + 1);
  for (State state = 0; state < nfa_.stateCount(); ++state)
    for (const Nfa::Arc& arc : nfa_.arcs(state))
      ++incomingBegin_[arc.target];
  std::partial_sum(incomingBegin_.begin(), incomingBegin_.end(), incomingBegin_.begin());
  incoming_.resize(incomingBegin_.back());
  for (State state = 0; state < nfa_.stateCount(); ++state) {
    insertionsBegin_.push_back(static_cast<std::uint32_t>(insertions_.size()));
    for (const Nfa::Arc& arc : nfa_.arcs(state)) {
      const Offer insertion = costs_.insertion ? cheapest(arc.symbols, costs_.insertion)
                                               : Offer{1, sampleOf(arc.symbols)};
      insertions_.push_back(insertion.cost);
      incoming_[--incomingBegin_[arc.target]] = {arc.symbols, state, insertion};
    }
  }
}

void WagnerColumns::findClasses() {
  for (Symbol symbol = 0; symbol < costs_.symbolCount; ++symbol)
    classEnds_.push_back(symbol);
  for (const IncomingArc& arc : incoming_) {
    if (arc.symbols.first > 0)
      classEnds_.push_back(arc.symbols.first - 1);
    classEnds_.push_back(arc.symbols.last);
  }
  std::sort(classEnds_.begin(), classEnds_.end());
  classEnds_.erase(std::unique(classEnds_.begin(), classEnds_.end()), classEnds_.end());
  for (Symbol symbol = 0; symbol < smallClasses_.size(); ++symbol)
    smallClasses_[symbol] = searchClass(symbol);
}

std::uint32_t WagnerColumns::searchClass(Symbol symbol) const {
  return static_cast<std::uint32_t>(std::lower_bound(classEnds_.begin(), classEnds_.end(), symbol) -
                                    classEnds_.begin());
}

void WagnerColumns::start(std::span<Cell> column) const {
  std::fill(column.begin(), column.end(), unreachable);
  for (const State state : nfa_.starts())
    column[state] = 0;
  closeUnderInsertion(column);
}

void WagnerColumns::advance(std::span<const Cell> previous, Symbol symbol,
                            std::span<Cell> column) const {
  const Cell deleted = deletion(symbol);
  const bool priced = symbol < costs_.symbolCount;
  for (State state = 0; state < column.size(); ++state) {
    Cell best = std::min(previous[state] + deleted, unreachable);
    for (const IncomingArc& arc : arcsInto(state)) {
      const Cell cost =
          priced ? replacement(symbol, arc.symbols).cost : Cell{!arc.symbols.contains(symbol)};
      best = std::min(best, previous[arc.source] + cost);
    }
    column[state] = best;
  }
  closeUnderInsertion(column);
}

// One sweep settles all arcs that lead forward. Dijkstra's algorithm then spreads the few gains
// that came around a cycle.
void WagnerColumns::closeUnderInsertion(std::span<Cell> column) const {
  using Entry = std::pair<Cell, State>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> behind;
  const auto relax = [&](State state, State swept) {
    const Cell* insertion = insertions_.data() + insertionsBegin_[state];
    for (const Nfa::Arc& arc : nfa_.arcs(state)) {
      const Cell cost = column[state] + *insertion++;
      if (cost >= column[arc.target])
        continue;
      column[arc.target] = cost;
      if (arc.target <= swept)
        behind.emplace(cost, arc.target);
    }
  };
  for (State state = 0; state < column.size(); ++state)
    relax(state, state);
  while (!behind.empty()) {
    const auto [cost, state] = behind.top();
    behind.pop();
    if (cost == column[state])
      relax(state, UINT32_MAX);
  }
}

} // namespace emend::inline regular_impl
