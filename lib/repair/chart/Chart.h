#pragma once

#include "repair/chart/RuleTrie.h"
#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// For every nonterminal and every stretch of the input, the least cost of editing the stretch into
/// something that the nonterminal derives (Aho and Peterson's method). It takes cubic time and
/// quadratic memory, whatever the cost. It knows the rules alone, so where conflicts take sentences
/// away from the parser it gives a lower bound.
class Chart {
public:
  using Cell = std::int16_t;

  /// The cheapest way to have a token of some class at a position.
  struct Reading {
    Cost cost = infiniteCost;
    std::optional<Edit> edit;
  };

  /// Whether the chart fits its memory, and every mend is one token for another.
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

  Reading readingOf(std::size_t position, TokenClass label) const;
  /// The cost of making up the whole of a symbol.
  Cell emptyCost(std::uint32_t symbol) const { return emptyCosts_[symbol]; }

private:
  /// Where the row's cell 0 would be. Only those from about `begin` on are stored.
  std::size_t rowStart(std::uint32_t symbol, std::size_t begin) const {
    return (symbol - classCount_) * cellsPerSymbol_ + rowOffsets_[begin];
  }
  Cell clipped(std::int64_t cost) const {
    return static_cast<Cell>(std::min<std::int64_t>(cost, ceiling_));
  }
  void findEmptyCosts();
  void findWrappings();
  void fillRow(Window stretch);
  void fillCell(Window stretch);
  void extendJoins(std::size_t middle, std::size_t end);

  RepairTask& task_;
  const RuleTrie& trie_;
  Cell ceiling_;
  bool isFilled_ = false;
  std::uint32_t classCount_;
  /// Lengths rounded up to whole vectors: of a row, and of a list by nonterminal.
  std::size_t rowLength_;
  std::size_t symbolsLength_;
  std::size_t cellsPerSymbol_ = 0;
  std::vector<std::size_t> rowOffsets_;
  std::vector<Cell> cells_;

  /// By symbol, and by prefix.
  std::vector<Cell> emptyCosts_;
  std::vector<Cell> emptyPrefixCosts_;
  /// At [inner * symbolsLength_ + outer]: the insertions that make one nonterminal into another.
  std::vector<Cell> wrappings_;
  /// At [position * classCount_ + class].
  std::vector<Cell> readingCosts_;

  /// The rest is about the stretches that begin where `row_` does.
  Window row_;
  std::vector<Cell> prefixCosts_;
  /// At [join * rowLength_ + end]: the best split that has been seen so far.
  std::vector<Cell> joinCosts_;
  std::vector<Cell> direct_;
  std::vector<Cell> wrapped_;
};

} // namespace emend::inline repair_impl
