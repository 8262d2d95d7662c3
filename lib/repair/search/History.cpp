// A candidate's edits are one number: a node that adds an edit to an earlier node, or joins two. So
// extending a candidate copies nothing, and the ties of many regions take space in their sum and
// not in their product. Most nodes belong to candidates that failed, and are dropped by copying the
// rest.
#include "repair/search/History.h"

#include <llvm/ADT/SmallVector.h>

namespace emend::inline repair_impl {

void History::clear() {
  lattice_.nodes.resize(1);
  penalties_.resize(1);
}

std::int64_t History::penalty(NodeId id, llvm::function_ref<std::int32_t(const Edit&)> penaltyOf) {
  constexpr std::int64_t unset = INT64_MIN;
  penalties_.resize(size(), unset);
  const Lattice::NodeId node = indexOf(id);
  for (llvm::SmallVector<Lattice::NodeId, 16> pending{node}; penalties_[node] == unset;) {
    const auto& [previous, other, edit] = lattice_.nodes[pending.back()];
    if (penalties_[previous] == unset)
      pending.push_back(previous);
    else if (other == Lattice::none)
      penalties_[pending.pop_back_val()] = penalties_[previous] + penaltyOf(edit);
    else if (penalties_[other] == unset)
      pending.push_back(other);
    else
      penalties_[pending.pop_back_val()] = std::min(penalties_[previous], penalties_[other]);
  }
  return penalties_[node];
}

Lattice History::copyReachable(std::span<NodeId* const> roots) const {
  // First any number but `none` marks a node as needed; then it becomes the new number.
  constexpr Lattice::NodeId needed = 0;
  std::vector<Lattice::NodeId> renumbered(size(), Lattice::none);
  renumbered[0] = needed;
  for (const NodeId* root : roots)
    renumbered[indexOf(*root)] = needed;
  for (std::size_t number = size() - 1; number != 0; --number) {
    if (renumbered[number] == Lattice::none)
      continue;
    const Lattice::Node& node = lattice_.nodes[number];
    renumbered[node.previous] = needed;
    if (node.other != Lattice::none)
      renumbered[node.other] = needed;
  }
  Lattice kept;
  for (std::size_t number = 1; number < size(); ++number) {
    if (renumbered[number] == Lattice::none)
      continue;
    renumbered[number] = static_cast<Lattice::NodeId>(kept.nodes.size());
    Lattice::Node& node = kept.nodes.emplace_back(lattice_.nodes[number]);
    node.previous = renumbered[node.previous];
    if (node.other != Lattice::none)
      node.other = renumbered[node.other];
  }
  for (NodeId* root : roots)
    *root = NodeId{renumbered[indexOf(*root)]};
  return kept;
}

Lattice History::extract(NodeId node) const {
  NodeId* const root = &node;
  return copyReachable({&root, 1});
}

void History::keepOnly(std::span<NodeId* const> roots) {
  const Lattice kept = copyReachable(roots);
  // Copied, not moved, so that the memory is there for the next search.
  lattice_ = kept;
  penalties_.resize(1);
}

} // namespace emend::inline repair_impl
