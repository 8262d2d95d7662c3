// The chart is filled one row at a time, from the last start position to the first. A row holds the
// stretches that share a start. For each of them it finds the cost of every prefix of every rule,
// from the prefix that is one symbol shorter; those costs are kept for one row only. The cubic
// part, which tries every split between a prefix and a nonterminal, runs over all later ends at
// once in vectors.
#include "repair/chart/Chart.h"

#include "repair/bounds/MinPlus.h"

#include <llvm/ADT/STLExtras.h>

namespace emend::inline repair_impl {
namespace {

using Cell = Chart::Cell;

bool lower(Cell& cell, int offered) {
  const bool isLower = offered < cell;
  cell = isLower ? static_cast<Cell>(offered) : cell;
  return isLower;
}

std::size_t roundDown(std::size_t count) {
  return count / minPlusLanes * minPlusLanes;
}

std::size_t roundUp(std::size_t count) {
  return roundDown(count + minPlusLanes - 1);
}

} // namespace

bool Chart::suits(const RepairTask& task) {
  const std::uint64_t mostCells = task.limits.chartCells;
  const std::uint64_t length = InputGraph::sizeFor(task.input) + 2 * minPlusLanes;
  const std::uint64_t symbols = task.tables.nonterminalCount;
  return length * length / 2 <= mostCells / symbols && symbols * symbols <= mostCells / 32;
}

std::uint64_t Chart::stepsFor(const RepairTask& task, const RuleTrie& trie) {
  const std::uint64_t length = InputGraph::sizeFor(task.input);
  const std::uint64_t symbols = task.tables.nonterminalCount;
  const std::uint64_t perCell = trie.prefixes.size() + trie.joins.size() * length / 200;
  return (length * length / 2 * perCell + symbols * symbols * symbols / 32) / 32;
}

Chart::Chart(RepairTask& task, const RuleTrie& trie)
    : task_(task), trie_(trie), graph_(task), ceiling_(static_cast<Cell>(task.limits.chartCeiling)),
      classCount_(task.tables.classCount), rowLength_(roundUp(graph_.size())),
      symbolsLength_(roundUp(task.tables.nonterminalCount)) {
  for (std::size_t begin = 0; begin < graph_.size(); ++begin) {
    rowOffsets_.push_back(cellsPerSymbol_ - roundDown(begin));
    cellsPerSymbol_ += rowLength_ - roundDown(begin);
  }
  cells_.assign(cellsPerSymbol_ * task.tables.nonterminalCount, ceiling_);
  prefixCosts_.resize(graph_.size() * trie.prefixes.size());
  for (std::size_t node = 0; node < graph_.size(); ++node) {
    firstArcCost_.push_back(arcCosts_.size());
    for (const InputGraph::Arc& arc : graph_[node].arcs)
      for (TokenClass label = 0; label < classCount_; ++label)
        arcCosts_.push_back(clipped(graph_.pass(arc, label).cost));
  }
  betweenTokens_ = findInsertions(task.workspace.costs().insertionCosts());
  inMends_ = findInsertions(std::vector<Cost>(classCount_, infiniteCost));
}

Chart::Insertions Chart::findInsertions(std::vector<Cost> byClass) const {
  Insertions found{{}, {0}};
  for (const Cost cost : cheapestStrings(task_.tables, std::move(byClass)))
    found.ofSymbol.push_back(clipped(cost));
  for (const auto& [parent, symbol] : llvm::drop_begin(trie_.prefixes))
    found.ofPrefix.push_back(clipped(found.ofPrefix[parent] + found.ofSymbol[symbol]));
  return found;
}

const std::vector<Cell>& Chart::wrappingsFor(Window stretch) {
  std::vector<Cell>& table =
      wrappings_[(graph_[stretch.begin].isInMend ? 2 : 0) + (graph_[stretch.end].isInMend ? 1 : 0)];
  if (!table.empty())
    return table;
  const std::size_t count = task_.tables.nonterminalCount;
  table.assign(count * symbolsLength_, ceiling_);
  for (std::size_t inner = 0; inner < count; ++inner)
    table[inner * symbolsLength_ + inner] = 0;
  for (const RuleTrie::Rule& rule : trie_.rules) {
    int after = 0;
    for (std::uint32_t prefix = rule.prefix; prefix != 0; prefix = trie_.prefixes[prefix].parent) {
      const auto [parent, symbol] = trie_.prefixes[prefix];
      if (symbol >= classCount_)
        lower(table[(symbol - classCount_) * symbolsLength_ + rule.nonterminal],
              insertionsAt(stretch.begin).ofPrefix[parent] + after);
      after = clipped(after + emptyCost(symbol, stretch.end));
    }
  }
  // Wrappings may be wrapped again, so the table is closed by Floyd and Warshall's method.
  for (std::size_t middle = 0; middle < count; ++middle)
    for (std::size_t inner = 0; inner < count; ++inner)
      minPlus({&table[inner * symbolsLength_], symbolsLength_}, &table[middle * symbolsLength_],
              table[inner * symbolsLength_ + middle]);
  return table;
}

bool Chart::fill() {
  for (std::size_t begin = graph_.size(); begin-- != 0;) {
    if (task_.budget.isGone())
      return false;
    fillRow({begin, graph_.size() - 1});
  }
  task_.budget.spend(stepsFor(task_, trie_));
  isFilled_ = true;
  return true;
}

void Chart::revisit(Window stretch) {
  assert(isFilled_);
  if (stretch.begin != row_.begin || stretch.end > row_.end)
    fillRow(stretch);
}

void Chart::fillRow(Window stretch) {
  row_ = stretch;
  joinCosts_.assign(trie_.joins.size() * rowLength_, ceiling_);
  const Insertions& empty = insertionsAt(stretch.begin);
  llvm::copy(empty.ofPrefix, &prefixCosts_[stretch.begin * trie_.prefixes.size()]);
  for (std::uint32_t symbol = classCount_; symbol < empty.ofSymbol.size(); ++symbol)
    cells_[rowStart(symbol, stretch.begin) + stretch.begin] = empty.ofSymbol[symbol];
  for (std::size_t end = stretch.begin + 1; end <= stretch.end; ++end) {
    fillCell({stretch.begin, end});
    extendJoins(end, stretch.end);
  }
}

/// Sets the cost of each prefix to the least with which it ends in an arc, read or deleted.
void Chart::takeArcs(Window stretch) {
  const std::span<const RuleTrie::Prefix> prefixes = trie_.prefixes;
  Cell* costs = &prefixCosts_[stretch.end * prefixes.size()];
  std::fill_n(costs, prefixes.size(), ceiling_);
  const Cell* next = &arcCosts_[firstArcCost_[stretch.end]];
  for (const InputGraph::Arc& arc : graph_[stretch.end].arcs) {
    const Cell* byClass = std::exchange(next, next + classCount_);
    if (arc.from < stretch.begin)
      continue;
    const Cell* shorter = &prefixCosts_[arc.from * prefixes.size()];
    const int deletion = byClass[endClass];
    for (std::size_t prefix = 0; prefix < prefixes.size(); ++prefix)
      lower(costs[prefix], shorter[prefix] + deletion);
    for (const std::uint32_t prefix : trie_.endingInToken)
      lower(costs[prefix], shorter[prefixes[prefix].parent] + byClass[prefixes[prefix].symbol]);
  }
}

/// The first pass finds the derivations in which no one nonterminal spans the whole stretch. The
/// others wrap such a derivation in insertions, and the second pass gives them to the prefixes.
void Chart::fillCell(Window stretch) {
  const std::span<const RuleTrie::Prefix> prefixes = trie_.prefixes;
  const std::vector<Cell>& emptyBefore = insertionsAt(stretch.begin).ofPrefix;
  const std::vector<Cell>& emptyAfter = insertionsAt(stretch.end).ofSymbol;
  const std::vector<Cell>& wrappings = wrappingsFor(stretch);
  Cell* costs = &prefixCosts_[stretch.end * prefixes.size()];

  takeArcs(stretch);
  for (std::size_t join = 0; join < trie_.joins.size(); ++join)
    lower(costs[trie_.joins[join]], joinCosts_[join * rowLength_ + stretch.end]);
  for (std::size_t prefix = 1; prefix < prefixes.size(); ++prefix) {
    const auto [parent, symbol] = prefixes[prefix];
    lower(costs[prefix], costs[parent] + emptyAfter[symbol]);
  }

  direct_.assign(symbolsLength_, ceiling_);
  for (const RuleTrie::Rule& rule : trie_.rules)
    lower(direct_[rule.nonterminal], costs[rule.prefix]);
  wrapped_ = direct_;
  const std::uint32_t count = task_.tables.nonterminalCount;
  for (std::uint32_t inner = 0; inner < count; ++inner)
    if (wrapped_[inner] == direct_[inner])
      minPlus(wrapped_, &wrappings[inner * symbolsLength_], direct_[inner]);
  for (std::uint32_t nonterminal = 0; nonterminal < count; ++nonterminal)
    cells_[rowStart(classCount_ + nonterminal, stretch.begin) + stretch.end] =
        wrapped_[nonterminal];

  for (std::size_t prefix = 1; prefix < prefixes.size(); ++prefix) {
    const auto [parent, symbol] = prefixes[prefix];
    const int whole =
        symbol < classCount_ ? ceiling_ : emptyBefore[parent] + wrapped_[symbol - classCount_];
    lower(costs[prefix], std::min(whole, costs[parent] + emptyAfter[symbol]));
  }
}

/// Offers, for each later end, the splits at `middle`.
void Chart::extendJoins(std::size_t middle, std::size_t end) {
  const std::size_t first = roundDown(middle);
  const std::size_t length = roundUp(end + 1) - first;
  const std::size_t from = graph_[middle].arcs.front().from;
  const int deletion = arcCosts_[firstArcCost_[middle] + endClass];
  for (std::size_t join = 0; join < trie_.joins.size(); ++join) {
    const auto [parent, symbol] = trie_.prefixes[trie_.joins[join]];
    // If the left part ends in a deletion, the split before that deletion is just as cheap.
    const Cell left = prefixCost(parent, middle);
    if (left < (from < row_.begin ? ceiling_ : clipped(prefixCost(parent, from) + deletion)))
      minPlus({&joinCosts_[join * rowLength_ + first], length},
              &cells_[rowStart(symbol, middle) + first], left);
  }
}

} // namespace emend::inline repair_impl
