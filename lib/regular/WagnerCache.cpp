#include "regular/WagnerCache.h"

#include <algorithm>

namespace emend::inline regular_impl {
namespace {

/// The memory that the Interner needs for a column, apart from its cells, in cells.
constexpr std::size_t overhead = 80 / sizeof(WagnerCache::Cell);

} // namespace

WagnerCache::WagnerCache(const WagnerColumns& columns, Cell cap, std::size_t cellBudget)
    : columns_(columns), cap_(cap), height_(columns.nfa().stateCount()),
      width_(columns.classCount()),
      capacity_(std::max<std::size_t>(cellBudget / (height_ + 2 * width_ + overhead), 2)),
      scratch_(height_) {}

void WagnerCache::clear() {
  shapes_ = {};
  transitions_.clear();
}

WagnerCache::Id WagnerCache::intern(std::span<const Cell> cells) {
  const Id id = shapes_.intern({cells.data(), cells.size()});
  transitions_.resize(shapes_.size() * width_);
  return id;
}

void WagnerCache::compute(Id source, Symbol symbol, std::size_t index) {
  columns_.advance(column(source), symbol, scratch_);
  const Cell least = *std::min_element(scratch_.begin(), scratch_.end());
  for (Cell& cell : scratch_)
    if (cell != WagnerColumns::unreachable)
      cell = std::min(cell - least, cap_);
  const Id target = intern(scratch_);
  transitions_[index] = {target, least};
}

} // namespace emend::inline regular_impl
