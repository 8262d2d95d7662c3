#include "repair/Ranker.h"

#include <algorithm>

namespace emend {

Ranker::Ranker(const Grammar&, const CostTable&, const Model&, const Input& input)
    : input_(input) {}

std::int32_t Ranker::penalty(const Edit& edit) {
  return static_cast<std::int32_t>(input_.tokens.size() - edit.index);
}

Repair Ranker::choose(const Lattice& lattice) {
  std::vector<std::int64_t> best(lattice.nodes.size());
  for (std::size_t id = 1; id < best.size(); ++id) {
    const Lattice::Node& node = lattice.nodes[id];
    best[id] = node.other == Lattice::none ? best[node.previous] + penalty(node.edit)
                                           : std::min(best[node.previous], best[node.other]);
  }
  Repair repair;
  for (std::size_t id = best.size() - 1; id != 0;) {
    const Lattice::Node& node = lattice.nodes[id];
    if (node.other == Lattice::none)
      repair.edits.push_back(node.edit);
    id = node.other != Lattice::none && best[node.other] < best[node.previous] ? node.other
                                                                               : node.previous;
  }
  std::reverse(repair.edits.begin(), repair.edits.end());
  return repair;
}

RankedPaths::RankedPaths(const Lattice& lattice, Ranker&)
    : lattice_(lattice), pending_{{static_cast<Lattice::NodeId>(lattice.nodes.size() - 1), {}}} {}

std::optional<std::vector<Edit>> RankedPaths::next() {
  if (pending_.empty())
    return std::nullopt;
  Partial path = std::move(pending_.back());
  pending_.pop_back();
  for (; path.node != 0; path.node = lattice_.nodes[path.node].previous) {
    const Lattice::Node& node = lattice_.nodes[path.node];
    if (node.other == Lattice::none)
      path.reversed.push_back(node.edit);
    else
      pending_.push_back({node.other, path.reversed});
  }
  return std::vector<Edit>(path.reversed.rbegin(), path.reversed.rend());
}

} // namespace emend
