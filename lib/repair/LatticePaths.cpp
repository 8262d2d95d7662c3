#include "repair/LatticePaths.h"

#include <algorithm>

namespace emend::ranking {

ScoredLattice::ScoredLattice(const Lattice& lattice, std::vector<Edit> edits,
                             std::vector<Score> scores)
    : lattice_(lattice), edits_(std::move(edits)), scores_(std::move(scores)),
      best_(lattice.nodes.size()) {
  for (NodeId id = 1; id <= last(); ++id) {
    const Lattice::Node& here = node(id);
    best_[id] = here.other == Lattice::none ? best_[here.previous] + scores_[id]
                                            : std::min(best_[here.previous], best_[here.other]);
  }
}

std::vector<Lattice::NodeId> ScoredLattice::waists(Score beam) const {
  // How much worse than the best path the best path through each node is.
  std::vector<TotalScore> losses(best_.size(), TotalScore{beam} + 1);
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
      follow(here.previous, losses[id] + best_[here.previous] - best_[id]);
      follow(here.other, losses[id] + best_[here.other] - best_[id]);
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

} // namespace emend::ranking
