#include "grammar/StackPool.h"

#include <bit>

namespace emend::inline grammar_impl {
namespace {

constexpr std::size_t fewestSlots = 1024;

} // namespace

void StackPool::clear() {
  nodes_.assign(1, {bottom, anyState});
  rehash(fewestSlots);
}

void StackPool::rehash(std::size_t slotCount) {
  slots_.assign(slotCount, bottom);
  for (StackId stack = 1; stack < size(); ++stack) {
    std::size_t slot = slotOf(nodes_[stack]);
    while (slots_[slot] != bottom)
      slot = (slot + 1) & (slotCount - 1);
    slots_[slot] = stack;
  }
}

void StackPool::keepOnly(std::span<StackId* const> roots) {
  // First any number but `bottom` marks a stack as needed; then it becomes the new number.
  std::vector<StackId> renumbered(size(), bottom);
  for (const StackId* root : roots)
    for (StackId stack = *root; renumbered[stack] != stack; stack = nodes_[stack].below)
      renumbered[stack] = stack;
  StackId kept = 1;
  for (StackId stack = 1; stack < size(); ++stack) {
    if (renumbered[stack] != bottom) {
      nodes_[kept] = {renumbered[nodes_[stack].below], nodes_[stack].state};
      renumbered[stack] = kept++;
    }
  }
  nodes_.resize(kept);
  rehash(std::max(fewestSlots, std::bit_ceil(2 * nodes_.size() + 1)));
  for (StackId* root : roots)
    *root = renumbered[*root];
}

} // namespace emend::inline grammar_impl
