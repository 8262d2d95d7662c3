#include "grammar/StackPool.h"

#include <algorithm>
#include <bit>

namespace emend::inline grammar_impl {
namespace {

constexpr std::size_t fewestSlots = 1024;

} // namespace

void StackPool::clear() {
  nodes_.assign(1, {bottom, anyState});
  rehash(fewestSlots);
}

bool StackPool::holdsOnlyKnownStates() const {
  return std::all_of(nodes_.begin() + 1, nodes_.end(),
                     [&](const Node& node) { return isKnown(node.state); });
}

void StackPool::rehash(std::size_t slotCount) {
  slots_.assign(slotCount, bottom);
  for (std::uint32_t index = 1; index < size(); ++index) {
    std::size_t slot = slotOf(nodes_[index]);
    while (slots_[slot] != bottom)
      slot = (slot + 1) & (slotCount - 1);
    slots_[slot] = StackId{index};
  }
}

void StackPool::keepOnly(std::span<StackId* const> roots) {
  // First any number but `bottom` marks a stack as needed; then it becomes the new number.
  std::vector<StackId> renumbered(size(), bottom);
  for (const StackId* root : roots)
    for (StackId stack = *root; renumbered[indexOf(stack)] != stack; stack = pop(stack, 1))
      renumbered[indexOf(stack)] = stack;
  std::uint32_t kept = 1;
  for (std::uint32_t index = 1; index < size(); ++index) {
    if (renumbered[index] != bottom) {
      nodes_[kept] = {renumbered[indexOf(nodes_[index].below)], nodes_[index].state};
      renumbered[index] = StackId{kept++};
    }
  }
  nodes_.resize(kept);
  rehash(std::max(fewestSlots, std::bit_ceil(2 * nodes_.size() + 1)));
  for (StackId* root : roots)
    *root = renumbered[indexOf(*root)];
}

} // namespace emend::inline grammar_impl
