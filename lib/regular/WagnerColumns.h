#pragma once

#include "emend/regular/Wagner.h"

#include <array>

namespace emend::inline regular_impl {

/// Computes Wagner's table. Column j holds, for each state, the least cost of editing the first j
/// symbols of the input into a word that leads there.
class WagnerColumns {
public:
  using Cell = std::uint32_t;
  /// Two of these still fit in a cell.
  static constexpr Cell unreachable = 0x7FFF'FFFF;

  /// The symbol of a range that is cheapest to write, and what that costs.
  struct Offer {
    Cell cost = unreachable;
    Symbol symbol = noSymbol;
  };

  struct IncomingArc {
    SymbolRange symbols;
    Nfa::State source = 0;
    Offer insertion;
  };

  /// Requires a normalized automaton.
  WagnerColumns(Nfa nfa, SymbolCosts costs);

  const Nfa& nfa() const { return nfa_; }
  std::span<const IncomingArc> arcsInto(Nfa::State state) const {
    return {incoming_.data() + incomingBegin_[state], incoming_.data() + incomingBegin_[state + 1]};
  }

  /// Symbols of one class have the same effect on every column.
  std::size_t classCount() const { return classEnds_.size() + 1; }
  std::uint32_t classOf(Symbol symbol) const {
    return symbol < smallClasses_.size() ? smallClasses_[symbol] : searchClass(symbol);
  }

  /// No edit that is allowed costs more.
  Cell dearestEdit() const { return costs_.symbolCount == 0 ? 1 : SymbolCosts::highest; }
  Cell deletion(Symbol symbol) const;
  /// Free if `to` contains `from`.
  Offer replacement(Symbol from, SymbolRange to) const;

  /// Column 0.
  void start(std::span<Cell> column) const;
  /// The column that follows `previous` when `symbol` is read.
  void advance(std::span<const Cell> previous, Symbol symbol, std::span<Cell> column) const;

private:
  template <typename Price>
  Offer cheapest(SymbolRange range, const Price& price) const;
  void indexArcs();
  void findClasses();
  std::uint32_t searchClass(Symbol symbol) const;
  void closeUnderInsertion(std::span<Cell> column) const;

  Nfa nfa_;
  SymbolCosts costs_;
  std::vector<IncomingArc> incoming_;
  std::vector<std::uint32_t> incomingBegin_;
  /// The cost of inserting along each arc, in the automaton's order.
  std::vector<Cell> insertions_;
  std::vector<std::uint32_t> insertionsBegin_;
  std::vector<Symbol> classEnds_;
  std::array<std::uint32_t, 256> smallClasses_{};
};

} // namespace emend::inline regular_impl
