#pragma once

#include "regular/WagnerColumns.h"
#include "support/Interner.h"

namespace emend::inline regular_impl {

/// Wagner's columns as the states of a lazily built deterministic automaton. Each is stored once,
/// less its minimum, so that in a long input most symbols cost one look-up.
class WagnerCache {
public:
  using Cell = WagnerColumns::Cell;
  using Id = std::uint32_t;

  struct Transition {
    Id target = none;
    /// What the minimum rose by.
    Cell rise = 0;
  };

  /// Cells that exceed their column's minimum by more than `cap` are lowered to that.
  /// `columns` must outlive the cache, which holds about `cellBudget` cells.
  WagnerCache(const WagnerColumns& columns, Cell cap, std::size_t cellBudget);

  /// Once it is, clear() should soon be called.
  bool isFull() const { return shapes_.size() >= capacity_; }
  /// Makes every Id void.
  void clear();

  Id intern(std::span<const Cell> column);
  std::span<const Cell> column(Id id) const { return {shapes_[id].data(), height_}; }

  Transition follow(Id source, Symbol symbol) {
    const std::size_t index = source * width_ + columns_.classOf(symbol);
    if (transitions_[index].target == none)
      compute(source, symbol, index);
    return transitions_[index];
  }

private:
  static constexpr Id none = UINT32_MAX;

  void compute(Id source, Symbol symbol, std::size_t index);

  const WagnerColumns& columns_;
  Cell cap_;
  std::size_t height_;
  std::size_t width_;
  std::size_t capacity_;
  Interner<Cell> shapes_;
  std::vector<Transition> transitions_;
  std::vector<Cell> scratch_;
};

} // namespace emend::inline regular_impl
