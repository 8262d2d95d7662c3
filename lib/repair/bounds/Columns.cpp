// One step back over a token gives each state the cheapest of three ways on: delete the token,
// follow an arc for it, or follow another arc as a replacement. The column is then closed under
// insertions. All replacements of a token, and all insertions, are one matrix of cheapest arcs
// each, so that a step is a few passes of vector instructions.
#include "repair/bounds/Columns.h"

#include "repair/bounds/MinPlus.h"

#include <algorithm>
#include <cassert>

namespace emend::inline repair_impl {
namespace {

std::int32_t saturated(std::int64_t value) {
  return static_cast<std::int32_t>(std::min<std::int64_t>(value, infiniteCost));
}

} // namespace

Columns::Columns(const Tables& tables, EditCosts& costs, Tilt tilt, const SearchLimits& limits)
    : tables_(tables), costs_(costs), limits_(limits), tilt_(tilt), stride_(strideOf(tables)) {
  // A tilt spreads the values of the states further apart, so it needs a higher cap.
  const std::size_t cap = tilt == Tilt() ? limits.columnSpread * (costs.highest() + 1)
                                         : limits.tiltedColumnSpread * costs.highest();
  assert(static_cast<std::int32_t>(cap) * tilt.scale < unreachable / 2);
  assert(std::all_of(tilt.price.of.begin(), tilt.price.of.end(), [&](std::int32_t price) {
    return std::abs(price) <= tilt.scale * static_cast<std::int32_t>(costs.lowest());
  }));
  cap_ = static_cast<Cell>(static_cast<std::int32_t>(cap) * tilt.scale);
  reset();
}

void Columns::reset() {
  shapes_ = {};
  steps_.clear();
  shapes_.intern(std::vector<Cell>(tables_.approximation.stateCount, 0));
}

std::uint32_t Columns::shapeLimit() const {
  constexpr std::size_t overhead = 80;
  return static_cast<std::uint32_t>(limits_.columnBytes / (stride_ * sizeof(Cell) + overhead));
}

void Columns::trim() {
  if (shapeCount() > shapeLimit() || steps_.size() > limits_.columnSteps)
    reset();
}

Columns::Cell Columns::cellFor(Cost cost, TokenClass written) const {
  if (cost == infiniteCost)
    return unreachable;
  return static_cast<Cell>(std::int64_t{cost} * tilt_.scale +
                           tilt_.charge(Depth(tables_.brackets[written])));
}

/// The result is valid until the next call.
const ArcMatrix& Columns::matrixFor(std::span<const EditCosts::Offer> offers) {
  llvm::SmallVector<Cost, 128> key;
  for (const EditCosts::Offer& offer : offers)
    key.push_back(offer.cost);
  if (const std::uint32_t number = matrixKeys_.intern(key); number < matrices_.size())
    return *matrices_[number];
  if (matrices_.size() > 1 &&
      matrices_.size() * matrices_[0]->size() * sizeof(Cell) > limits_.matrixBytes) {
    matrices_.clear();
    matrixKeys_ = {};
    matrixKeys_.intern(key);
  }
  llvm::SmallVector<Cell, 128> cells;
  for (TokenClass label = 0; label < tables_.classCount; ++label)
    cells.push_back(cellFor(offers[label].cost, label));
  return *matrices_.emplace_back(arcMatrixFor(tables_, cells));
}

void Columns::closeUnderInsertion() {
  const std::uint32_t stateCount = tables_.approximation.stateCount;
  const ArcMatrix& insertions = matrixFor(costs_.insertions());
  // No insertion is negative, so a value at or above the cap lowers none that is below it.
  const int least = *std::min_element(cells_.begin(), cells_.begin() + stateCount);
  llvm::SmallVector<int, 256> spread(stateCount, least + cap_);
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::uint32_t target = 0; target < stateCount; ++target) {
      if (cells_[target] < spread[target]) {
        spread[target] = cells_[target];
        minPlus(cells_, &insertions[target * stride_], cells_[target]);
        changed = true;
      }
    }
  }
}

Columns::Column Columns::intern(std::int64_t offset) {
  cells_.resize(tables_.approximation.stateCount);
  const Cell least = *std::min_element(cells_.begin(), cells_.end());
  if (least > unreachable / 2)
    return {0, infiniteCost};
  for (Cell& cell : cells_)
    cell = static_cast<Cell>(std::min<int>(cell - least, cap_));
  return {shapes_.intern(cells_), saturated(offset + least)};
}

Columns::Column Columns::atEnd() {
  const auto [known, isNew] = steps_.tryEmplace(endToken);
  if (isNew) {
    cells_.assign(stride_, unreachable);
    for (std::uint32_t state = 0; state < tables_.approximation.stateCount; ++state)
      if (tables_.approximation.accepting[state] != 0)
        cells_[state] = 0;
    closeUnderInsertion();
    known->second = intern(0);
  }
  return known->second;
}

Columns::Column Columns::step(TokenKind kind, std::uint32_t shape) {
  const Approximation& nfa = tables_.approximation;
  const llvm::ArrayRef<Cell> after = shapes_[shape];
  const TokenClass label = tables_.classOf[kind];
  const Cell deletion = cellFor(costs_.deletion(kind), unknownClass);
  const Cell match = cellFor(0, label);
  cells_.assign(stride_, unreachable);
  for (std::uint32_t state = 0; state < nfa.stateCount; ++state) {
    int best = std::min<int>(after[state] + deletion, unreachable);
    for (const std::uint16_t target : nfa.targets(state, label))
      best = std::min(best, after[target] + match);
    cells_[state] = static_cast<Cell>(best);
  }
  const ArcMatrix& replacements = matrixFor(costs_.replacements(kind));
  for (std::uint32_t target = 0; target < nfa.stateCount; ++target)
    minPlus(cells_, &replacements[target * stride_], after[target]);
  closeUnderInsertion();
  return intern(0);
}

Columns::Column Columns::before(TokenKind kind, Column after) {
  const auto [known, isNew] =
      steps_.tryEmplace(std::uint64_t{after.shape} * tables_.tokens.size() + kind);
  if (isNew)
    known->second = step(kind, after.shape);
  return {known->second.shape, saturated(std::int64_t{after.least} + known->second.least)};
}

template <typename Choose>
Columns::Column Columns::combine(Column a, Column b, Choose choose) {
  const std::int64_t offset = choose(a.least, b.least);
  cells_.resize(tables_.approximation.stateCount);
  for (std::size_t state = 0; state < cells_.size(); ++state) {
    const std::int64_t value = choose(std::int64_t{a.least} + shapes_[a.shape][state],
                                      std::int64_t{b.least} + shapes_[b.shape][state]);
    cells_[state] = static_cast<Cell>(std::min<std::int64_t>(value - offset, cap_));
  }
  return intern(offset);
}

Columns::Column Columns::lower(Column a, Column b) {
  return combine(a, b, [](std::int64_t x, std::int64_t y) { return std::min(x, y); });
}

Columns::Column Columns::higher(Column a, Column b) {
  return combine(a, b, [](std::int64_t x, std::int64_t y) { return std::max(x, y); });
}

} // namespace emend::inline repair_impl
