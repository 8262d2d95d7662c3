#pragma once

#include "emend/repair/Repair.h"

#include <cstdint>
#include <vector>

namespace emend::inline repair_impl {

/// Many repairs of one cost, sharing their common parts. A node stands for a set of edit
/// sequences; the last node stands for the repairs. Nodes refer only to earlier nodes.
///
/// Edit::kind is the first of the cheapest insertable kinds in its class; any other member of the
/// class that is insertable at that cost serves as well. Two paths may give the same tokens.
struct Lattice {
  using NodeId = std::uint32_t;
  static constexpr NodeId none = UINT32_MAX;

  struct Node {
    NodeId previous = none;
    /// If `none`, the node is each sequence of `previous` followed by `edit`. Otherwise it is the
    /// union of `previous` and `other`, and `edit` means nothing.
    NodeId other = none;
    Edit edit;
  };

  /// Node 0 is the empty sequence.
  std::vector<Node> nodes{Node{}};
};

} // namespace emend::inline repair_impl
