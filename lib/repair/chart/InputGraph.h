#pragma once

#include "repair/search/RepairTask.h"

namespace emend::inline repair_impl {

/// An input with its mends, as a graph in which every reading is a path. There is a node before
/// each token and after the last, and one between each two tokens of a mend. Arcs lead to higher
/// nodes, so a chart can treat the nodes as it would the positions of a string.
class InputGraph {
public:
  /// What it costs to pass an arc in one way, and the edit that this makes, if any.
  struct Passage {
    Cost cost = infiniteCost;
    std::optional<Edit> edit;
  };

  /// A token of the input, or one step of a mend.
  struct Arc {
    std::uint32_t from = 0;
    /// The index in Input::mends, and that in its Mend::kinds.
    std::optional<std::uint32_t> mend;
    std::uint32_t step = 0;
  };

  struct Node {
    /// The token that it stands before, or the first token of its mend.
    std::uint32_t index = 0;
    /// Nothing may be inserted inside a mend.
    bool isInMend = false;
    /// The arcs that lead here. That of a token is the first.
    llvm::SmallVector<Arc, 1> arcs;
  };

  /// The size() of the input's graph, without building it.
  static std::size_t sizeFor(const Input& input);

  explicit InputGraph(RepairTask& task);

  std::size_t size() const { return nodes_.size(); }
  const Node& operator[](std::size_t node) const { return nodes_[node]; }

  /// The cheapest way to have an arc give a token of some class, or with endClass no token.
  Passage pass(const Arc& arc, TokenClass label) const;

private:
  RepairTask& task_;
  std::vector<Node> nodes_;
};

} // namespace emend::inline repair_impl
