#pragma once

#include "repair/chart/InputGraph.h"
#include "repair/chart/RuleTrie.h"

namespace emend::inline repair_impl {

/// For every nonterminal and every stretch of the input, the least cost of editing the stretch into
/// something that the nonterminal derives (Aho and Peterson's method). It takes cubic time and
/// quadratic memory, whatever the cost. It knows the rules alone, so where conflicts take sentences
/// away from the parser it gives a lower bound. A stretch runs from one node of graph() to another.
class Chart {
public:
  using Cell = std::int16_t;

  /// Whether the chart fits its memory.
  static bool suits(const RepairTask& task);
  /// About the steps that fill() spends.
  static std::uint64_t stepsFor(const RepairTask& task, const RuleTrie& trie);

  Chart(RepairTask& task, const RuleTrie& trie);

  /// Costs are clipped at this.
  Cell ceiling() const { return ceiling_; }

  /// False if the search is cancelled first.
  bool fill();

  /// `symbol` is a nonterminal's. All that follows requires fill().
  Cell cost(std::uint32_t symbol, Window stretch) const {
    assert(isFilled_ && symbol >= classCount_);
    return cells_[rowStart(symbol, stretch.begin) + stretch.end];
  }

  /// Makes prefixCost() answer for the stretches that begin and lie within this one.
  void revisit(Window stretch);
  Cell prefixCost(std::uint32_t prefix, std::size_t end) const {
    return prefixCosts_[end * trie_.prefixes.size() + prefix];
  }

  const InputGraph& graph() const { return graph_; }
  /// The cost of making up the whole of a symbol at a node.
  Cell emptyCost(std::uint32_t symbol, std::size_t node) const {
    return insertionsAt(node).ofSymbol[symbol];
  }

private:
  /// What it costs to make up each symbol, and each prefix.
  struct Insertions {
    std::vector<Cell> ofSymbol;
    std::vector<Cell> ofPrefix;
  };

  const Insertions& insertionsAt(std::size_t node) const {
    return graph_[node].isInMend ? inMends_ : betweenTokens_;
  }
  /// Where the row's cell 0 would be. Only those from about `begin` on are stored.
  std::size_t rowStart(std::uint32_t symbol, std::size_t begin) const {
    return (symbol - classCount_) * cellsPerSymbol_ + rowOffsets_[begin];
  }
  Cell clipped(std::int64_t cost) const {
    return static_cast<Cell>(std::min<std::int64_t>(cost, ceiling_));
  }
  Insertions findInsertions(std::vector<Cost> byClass) const;
  const std::vector<Cell>& wrappingsFor(Window stretch);
  void takeArcs(Window stretch);
  void fillRow(Window stretch);
  void fillCell(Window stretch);
  void extendJoins(std::size_t middle, std::size_t end);

  RepairTask& task_;
  const RuleTrie& trie_;
  InputGraph graph_;
  Cell ceiling_;
  bool isFilled_ = false;
  std::uint32_t classCount_;
  /// Lengths rounded up to whole vectors: of a row, and of a list by nonterminal.
  std::size_t rowLength_;
  std::size_t symbolsLength_;
  std::size_t cellsPerSymbol_ = 0;
  std::vector<std::size_t> rowOffsets_;
  std::vector<Cell> cells_;

  Insertions betweenTokens_;
  Insertions inMends_;
  /// At [inner * symbolsLength_ + outer]: the insertions that make one nonterminal into another.
  /// There is one table for each case of which ends of the stretch lie in a mend.
  std::array<std::vector<Cell>, 4> wrappings_;
  /// The costs of InputGraph::pass by class, for each arc in turn, and where those of a node start.
  std::vector<Cell> arcCosts_;
  std::vector<std::size_t> firstArcCost_;

  /// The rest is about the stretches that begin where `row_` does.
  Window row_;
  std::vector<Cell> prefixCosts_;
  /// At [join * rowLength_ + end]: the best split that has been seen so far.
  std::vector<Cell> joinCosts_;
  std::vector<Cell> direct_;
  std::vector<Cell> wrapped_;
};

} // namespace emend::inline repair_impl
