#pragma once

#include "repair/Lattice.h"

#include <llvm/ADT/STLExtras.h>

#include <span>

namespace emend::inline repair_impl {

/// The edit sequences behind the candidates of a search: a lattice with dead ends.
class History {
public:
  /// Stands for a set of edit sequences.
  enum class NodeId : std::uint32_t {};
  static constexpr NodeId noEdits{0};

  void clear();
  std::size_t size() const { return lattice_.nodes.size(); }

  NodeId extend(NodeId previous, const Edit& edit) {
    return add({indexOf(previous), Lattice::none, edit});
  }
  NodeId unite(NodeId a, NodeId b) { return a == b ? a : add({indexOf(a), indexOf(b), {}}); }

  /// The least sum of penalties among the node's sequences.
  std::int64_t penalty(NodeId node, llvm::function_ref<std::int32_t(const Edit&)> penaltyOf);

  /// The lattice of one node's sequences.
  Lattice extract(NodeId node) const;
  /// Drops every node that none of `roots` needs, and renumbers the roots.
  void keepOnly(std::span<NodeId* const> roots);

private:
  static Lattice::NodeId indexOf(NodeId node) { return static_cast<Lattice::NodeId>(node); }
  NodeId add(const Lattice::Node& node) {
    lattice_.nodes.push_back(node);
    return static_cast<NodeId>(size() - 1);
  }
  Lattice copyReachable(std::span<NodeId* const> roots) const;

  Lattice lattice_;
  /// The answers of penalty(), by node, for the nodes that it has visited.
  std::vector<std::int64_t> penalties_{0};
};

} // namespace emend::inline repair_impl
