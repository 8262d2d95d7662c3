#include "regular/WagnerCache.h"

#include <llvm/ADT/Hashing.h>

#include <algorithm>

namespace emend::inline regular_impl {

WagnerCache::WagnerCache(const WagnerColumns& columns, Cell cap, std::size_t cellBudget)
    : columns_(columns), cap_(cap), height_(columns.nfa().stateCount()),
      width_(columns.classCount()),
      capacity_(std::max<std::size_t>(cellBudget / (height_ + 2 * width_ + 4), 2)),
      scratch_(height_) {
  clear();
}

void WagnerCache::clear() {
  count_ = 0;
  cells_.clear();
  transitions_.clear();
  slots_.assign(std::max<std::size_t>(slots_.size(), 64), none);
}

WagnerCache::Id& WagnerCache::slotOf(std::span<const Cell> cells) {
  std::size_t slot = llvm::hash_combine_range(cells.data(), cells.data() + cells.size());
  for (;; ++slot) {
    Id& id = slots_[slot & (slots_.size() - 1)];
    if (id == none || std::equal(cells.begin(), cells.end(), column(id).begin()))
      return id;
  }
}

WagnerCache::Id WagnerCache::intern(std::span<const Cell> cells) {
  if (2 * count_ >= slots_.size()) {
    slots_.assign(2 * slots_.size(), none);
    for (Id id = 0; id < count_; ++id)
      slotOf(column(id)) = id;
  }
  Id& id = slotOf(cells);
  if (id == none) {
    id = count_++;
    cells_.insert(cells_.end(), cells.begin(), cells.end());
    transitions_.resize(count_ * width_);
  }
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
