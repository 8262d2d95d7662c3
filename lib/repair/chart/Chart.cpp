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
  const std::uint64_t length = task.tokenCount + 2 * minPlusLanes;
  const std::uint64_t symbols = task.tables.nonterminalCount;
  return length * length / 2 <= mostCells / symbols && symbols * symbols <= mostCells / 32 &&
         llvm::all_of(task.input.mends,
                      [](const Mend& mend) { return mend.count == 1 && mend.kinds.size() == 1; });
}

std::uint64_t Chart::stepsFor(const RepairTask& task, const RuleTrie& trie) {
  const std::uint64_t length = task.tokenCount + 1;
  const std::uint64_t symbols = task.tables.nonterminalCount;
  const std::uint64_t perCell = trie.prefixes.size() + trie.joins.size() * length / 200;
  return (length * length / 2 * perCell + symbols * symbols * symbols / 32) / 32;
}

Chart::Chart(RepairTask& task, const RuleTrie& trie)
    : task_(task), trie_(trie), ceiling_(static_cast<Cell>(task.limits.chartCeiling)),
      classCount_(task.tables.classCount), rowLength_(roundUp(task.tokenCount + 1)),
      symbolsLength_(roundUp(task.tables.nonterminalCount)) {
  for (std::size_t begin = 0; begin <= task.tokenCount; ++begin) {
    rowOffsets_.push_back(cellsPerSymbol_ - roundDown(begin));
    cellsPerSymbol_ += rowLength_ - roundDown(begin);
  }
  cells_.assign(cellsPerSymbol_ * task.tables.nonterminalCount, ceiling_);
  prefixCosts_.resize((task.tokenCount + 1) * trie.prefixes.size());
  for (std::size_t position = 0; position < task.tokenCount; ++position)
    for (TokenClass label = 0; label < classCount_; ++label)
      readingCosts_.push_back(clipped(readingOf(position, label).cost));
  findEmptyCosts();
  findWrappings();
}

Chart::Reading Chart::readingOf(std::size_t position, TokenClass label) const {
  if (llvm::is_contained(task_.readingsAt(position), label))
    return {0, std::nullopt};
  EditCosts& costs = task_.workspace.costs();
  const auto index = static_cast<std::uint32_t>(position);
  const auto [cost, kind] = costs.replacements(task_.input.tokens[position].kind)[label];
  const Window mends = task_.mends().startingIn({position, position + 1});
  Reading best{cost, Edit{Operation::Replace, kind, index}};
  // Going backwards lets the first of equal mends win.
  for (auto mend = static_cast<std::uint32_t>(mends.end); mend-- > mends.begin;)
    if (const Mend& offered = task_.input.mends[mend];
        costs.mend(offered) <= best.cost && task_.tables.classOf[offered.kinds[0]] == label)
      best = {costs.mend(offered), Edit{Operation::Mend, endToken, index, mend}};
  return best;
}

void Chart::findEmptyCosts() {
  for (const Cost cost : cheapestStrings(task_.tables, task_.workspace.costs().insertionCosts()))
    emptyCosts_.push_back(clipped(cost));
  emptyPrefixCosts_.assign(1, 0);
  for (const auto& [parent, symbol] : llvm::drop_begin(trie_.prefixes))
    emptyPrefixCosts_.push_back(clipped(emptyPrefixCosts_[parent] + emptyCosts_[symbol]));
}

void Chart::findWrappings() {
  const std::size_t count = task_.tables.nonterminalCount;
  wrappings_.assign(count * symbolsLength_, ceiling_);
  for (std::size_t inner = 0; inner < count; ++inner)
    wrappings_[inner * symbolsLength_ + inner] = 0;
  for (const RuleTrie::Rule& rule : trie_.rules) {
    int after = 0;
    for (std::uint32_t prefix = rule.prefix; prefix != 0; prefix = trie_.prefixes[prefix].parent) {
      const auto [parent, symbol] = trie_.prefixes[prefix];
      if (symbol >= classCount_)
        lower(wrappings_[(symbol - classCount_) * symbolsLength_ + rule.nonterminal],
              emptyPrefixCosts_[parent] + after);
      after = clipped(after + emptyCosts_[symbol]);
    }
  }
  // Floyd and Warshall.
  for (std::size_t middle = 0; middle < count; ++middle)
    for (std::size_t inner = 0; inner < count; ++inner)
      minPlus({&wrappings_[inner * symbolsLength_], symbolsLength_},
              &wrappings_[middle * symbolsLength_], wrappings_[inner * symbolsLength_ + middle]);
}

bool Chart::fill() {
  for (std::size_t begin = task_.tokenCount + 1; begin-- != 0;) {
    if (task_.budget.isGone())
      return false;
    fillRow({begin, task_.tokenCount});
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
  llvm::copy(emptyPrefixCosts_, &prefixCosts_[stretch.begin * trie_.prefixes.size()]);
  for (std::uint32_t symbol = classCount_; symbol < emptyCosts_.size(); ++symbol)
    cells_[rowStart(symbol, stretch.begin) + stretch.begin] = emptyCosts_[symbol];
  for (std::size_t end = stretch.begin + 1; end <= stretch.end; ++end) {
    fillCell({stretch.begin, end});
    extendJoins(end, stretch.end);
  }
}

/// The first pass finds the derivations in which no one nonterminal spans the whole stretch. The
/// others wrap such a derivation in insertions, and the second pass gives them to the prefixes.
void Chart::fillCell(Window stretch) {
  const std::span<const RuleTrie::Prefix> prefixes = trie_.prefixes;
  const std::size_t last = stretch.end - 1;
  const Cell* shorter = &prefixCosts_[last * prefixes.size()];
  const Cell* readings = &readingCosts_[last * classCount_];
  Cell* costs = &prefixCosts_[stretch.end * prefixes.size()];
  const int deletion = clipped(task_.workspace.costs().deletion(task_.input.tokens[last].kind));

  for (std::size_t prefix = 0; prefix < prefixes.size(); ++prefix)
    costs[prefix] = clipped(shorter[prefix] + deletion);
  for (std::size_t join = 0; join < trie_.joins.size(); ++join)
    lower(costs[trie_.joins[join]], joinCosts_[join * rowLength_ + stretch.end]);
  for (std::size_t prefix = 1; prefix < prefixes.size(); ++prefix) {
    const auto [parent, symbol] = prefixes[prefix];
    const int read = symbol < classCount_ ? shorter[parent] + readings[symbol] : ceiling_;
    lower(costs[prefix], std::min(read, costs[parent] + emptyCosts_[symbol]));
  }

  direct_.assign(symbolsLength_, ceiling_);
  for (const RuleTrie::Rule& rule : trie_.rules)
    lower(direct_[rule.nonterminal], costs[rule.prefix]);
  wrapped_ = direct_;
  const std::uint32_t count = task_.tables.nonterminalCount;
  for (std::uint32_t inner = 0; inner < count; ++inner)
    if (wrapped_[inner] == direct_[inner])
      minPlus(wrapped_, &wrappings_[inner * symbolsLength_], direct_[inner]);
  for (std::uint32_t nonterminal = 0; nonterminal < count; ++nonterminal)
    cells_[rowStart(classCount_ + nonterminal, stretch.begin) + stretch.end] =
        wrapped_[nonterminal];

  for (std::size_t prefix = 1; prefix < prefixes.size(); ++prefix) {
    const auto [parent, symbol] = prefixes[prefix];
    const int whole = symbol < classCount_
                          ? ceiling_
                          : emptyPrefixCosts_[parent] + wrapped_[symbol - classCount_];
    lower(costs[prefix], std::min(whole, costs[parent] + emptyCosts_[symbol]));
  }
}

/// Offers, for each later end, the splits at `middle`.
void Chart::extendJoins(std::size_t middle, std::size_t end) {
  const std::size_t first = roundDown(middle);
  const std::size_t length = roundUp(end + 1) - first;
  const Cost deletion = task_.workspace.costs().deletion(task_.input.tokens[middle - 1].kind);
  for (std::size_t join = 0; join < trie_.joins.size(); ++join) {
    const auto [parent, symbol] = trie_.prefixes[trie_.joins[join]];
    // If the left part ends in a deletion, the split before it does as well.
    const Cell left = prefixCost(parent, middle);
    if (left < clipped(prefixCost(parent, middle - 1) + std::int64_t{deletion}))
      minPlus({&joinCosts_[join * rowLength_ + first], length},
              &cells_[rowStart(symbol, middle) + first], left);
  }
}

} // namespace emend::inline repair_impl
