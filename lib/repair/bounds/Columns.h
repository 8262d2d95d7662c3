#pragma once

#include "repair/SearchLimits.h"
#include "repair/bounds/ArcMatrices.h"
#include "repair/bounds/Depth.h"
#include "repair/search/EditCosts.h"
#include "support/HashMap.h"
#include "support/Interner.h"

namespace emend::inline repair_impl {

/// Makes Wagner's table also charge for the brackets that a repair leaves in the text (a Lagrangian
/// relaxation). A legal text leaves none open, so the charge can be taken off again, and what
/// remains is a bound that sees deep nesting. The default charges nothing.
struct Tilt {
  /// What one unit of cost is worth.
  std::int32_t scale = 1;
  /// For one opener of each family. At most scale * EditCosts::lowest() either way.
  Depth price;

  std::int64_t charge(const Depth& depth) const {
    std::int64_t sum = 0;
    for (std::size_t family = 0; family < depth.of.size(); ++family)
      sum += std::int64_t{price.of[family]} * depth.of[family];
    return sum;
  }
  friend bool operator==(const Tilt&, const Tilt&) = default;
};

/// The columns of Wagner's table for the approximation, from the end of the input backwards. A
/// column holds, for each NFA state, no more than the least cost to finish from there.
///
/// Less its minimum and clipped at a small cap, a column is one of few shapes. Shapes are interned
/// and steps between them remembered, so they form a lazily built DFA and most tokens cost one
/// look-up. Clipping only lowers a value, so it stays a lower bound.
class Columns {
public:
  struct Column {
    /// Shape 0 is all zeros.
    std::uint32_t shape = 0;
    /// The column's least value.
    std::int32_t least = 0;
  };

  Columns(const Tables& tables, EditCosts& costs, Tilt tilt, const SearchLimits& limits);

  const Tilt& tilt() const { return tilt_; }
  std::uint32_t shapeCount() const { return shapes_.size(); }
  /// How many shapes fit the memory that the cache may use.
  std::uint32_t shapeLimit() const;
  /// Empties the cache if it is full, which makes all columns invalid.
  void trim();

  /// The column before the end token.
  Column atEnd();
  /// The column before a token, given the one after it.
  Column before(TokenKind kind, Column after);
  /// The lower, or the higher, of two columns, state by state.
  Column lower(Column a, Column b);
  Column higher(Column a, Column b);

  /// The least value among some states, which may be none.
  std::int64_t leastAmong(Column column, std::span<const std::uint16_t> states) const {
    const Cell* cells = shapes_[column.shape].data();
    Cell least = cap_;
    for (const std::uint16_t state : states)
      least = std::min(least, cells[state]);
    return std::int64_t{column.least} + least;
  }

private:
  using Cell = std::int16_t;

  void reset();
  Cell cellFor(Cost cost, TokenClass written) const;
  const ArcMatrix& matrixFor(std::span<const EditCosts::Offer> offers);
  void closeUnderInsertion();
  Column intern(std::int64_t offset);
  Column step(TokenKind kind, std::uint32_t shape);
  template <typename Choose>
  Column combine(Column a, Column b, Choose choose);

  const Tables& tables_;
  EditCosts& costs_;
  const SearchLimits& limits_;
  Tilt tilt_;
  std::size_t stride_;
  Cell cap_;
  Interner<Cell> shapes_;
  /// By shape and kind, for an `after` whose least value is 0.
  HashMap<std::uint64_t, Column> steps_;
  Interner<Cost> matrixKeys_;
  std::vector<std::shared_ptr<const ArcMatrix>> matrices_;
  /// The column under construction.
  std::vector<Cell> cells_;
};

} // namespace emend::inline repair_impl
