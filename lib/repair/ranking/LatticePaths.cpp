// Nodes refer only to earlier ones, so one pass in order gives the best path to each. Every other
// path differs from that in which side it takes at some unions; LatticePaths.h says how they are
// listed.
#include "repair/ranking/LatticePaths.h"

#include <algorithm>

namespace emend::inline repair_impl::ranking {

ScoredLattice::ScoredLattice(const Lattice& lattice) : lattice_(lattice) {
  entries_.reserve(lattice.nodes.size());
  entries_.emplace_back();
}

void ScoredLattice::addEdit(const ScoredEdit& edit, Score added) {
  const NodeId id = last() + 1;
  entries_.push_back({best(node(id).previous) + added, id, edit});
}

void ScoredLattice::addUnion() {
  const Lattice::Node& here = node(last() + 1);
  entries_.push_back(entries_[best(here.other) < best(here.previous) ? here.other : here.previous]);
}

std::vector<Edit> ScoredLattice::editsOf(const llvm::SmallVectorImpl<NodeId>& path) const {
  std::vector<Edit> edits;
  edits.reserve(path.size());
  for (const NodeId id : path)
    edits.push_back(entries_[id].edit.edit);
  return edits;
}

std::vector<Lattice::NodeId> ScoredLattice::waists(Score beam) const {
  // How much worse than the best path the best path through each node is.
  std::vector<TotalScore> losses(entries_.size(), TotalScore{beam} + 1);
  losses[last()] = 0;
  std::vector<NodeId> found;
  // Nodes are in topological order, so a waist is one that no arc within the beam jumps over.
  NodeId reached = last();
  for (NodeId id = last(); id > 0; --id) {
    if (losses[id] > beam)
      continue;
    if (reached == id)
      found.push_back(id);
    const auto follow = [&](NodeId earlier, TotalScore loss) {
      if (loss <= beam) {
        losses[earlier] = std::min(losses[earlier], loss);
        reached = std::min(reached, earlier);
      }
    };
    const Lattice::Node& here = node(id);
    if (here.other == Lattice::none) {
      follow(here.previous, losses[id]);
    } else {
      follow(here.previous, losses[id] + best(here.previous) - best(id));
      follow(here.other, losses[id] + best(here.other) - best(id));
    }
  }
  found.push_back(0);
  std::reverse(found.begin(), found.end());
  return found;
}

LatticePaths::LatticePaths(const ScoredLattice& lattice, NodeId from, NodeId to, TotalScore beam)
    : lattice_(lattice), from_(from), beam_(beam) {
  detours_.push({0, to, noStep});
}

std::optional<LatticePaths::Path> LatticePaths::next() {
  if (detours_.empty())
    return std::nullopt;
  auto [loss, id, step] = detours_.top();
  detours_.pop();
  while (id != from_) {
    const Lattice::Node& node = lattice_.node(id);
    if (node.other == Lattice::none) {
      steps_.push_back({id, step});
      step = static_cast<std::uint32_t>(steps_.size() - 1);
      id = node.previous;
      continue;
    }
    NodeId worse = node.other;
    id = node.previous;
    if (lattice_.best(worse) < lattice_.best(id))
      std::swap(id, worse);
    const TotalScore greaterLoss = loss + lattice_.best(worse) - lattice_.best(id);
    if (greaterLoss <= beam_)
      detours_.push({greaterLoss, worse, step});
  }
  Path path;
  for (; step != noStep; step = steps_[step].later)
    path.push_back(steps_[step].node);
  return path;
}

} // namespace emend::inline repair_impl::ranking
