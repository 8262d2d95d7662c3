#pragma once

#include "repair/Lattice.h"
#include "repair/ranking/RankScore.h"

#include <llvm/ADT/SmallVector.h>

#include <optional>
#include <queue>
#include <tuple>
#include <vector>

namespace emend::inline repair_impl::ranking {

struct ScoredEdit {
  Edit edit;
  /// Its score if no other edit is near.
  Score score = 0;
};

/// A lattice with a score on each edit. It is filled in node by node, in order.
class ScoredLattice {
public:
  using NodeId = Lattice::NodeId;

  /// `lattice` must outlive it.
  explicit ScoredLattice(const Lattice& lattice);

  /// `added` is what the edit adds to the score of a path.
  void addEdit(const ScoredEdit& edit, Score added);
  void addUnion();

  const Lattice::Node& node(NodeId id) const { return lattice_.nodes[id]; }
  NodeId last() const { return static_cast<NodeId>(entries_.size() - 1); }
  Score ownScore(NodeId id) const { return entries_[id].edit.score; }
  /// The score of the best path to a node.
  TotalScore best(NodeId id) const { return entries_[id].best; }
  /// The last node with an edit on that path, or 0.
  NodeId lastEditOfBest(NodeId id) const { return entries_[id].lastEdit; }

  std::vector<Edit> editsOf(const llvm::SmallVectorImpl<NodeId>& path) const;

  /// The nodes, ascending, that lie on every path that scores within `beam` of the best. Between
  /// one and the next, such paths vary independently of their other parts.
  std::vector<NodeId> waists(Score beam) const;

private:
  struct Entry {
    TotalScore best = 0;
    NodeId lastEdit = 0;
    ScoredEdit edit;
  };

  const Lattice& lattice_;
  std::vector<Entry> entries_;
};

/// Lists the paths between two waists by score, on demand.
///
/// Walking back from the end, the best path takes the better side of every union. Any other path
/// is an earlier one with one more detour, taken after its last, and costs that detour's loss more.
class LatticePaths {
public:
  using NodeId = Lattice::NodeId;
  /// The nodes with edits, in input order.
  using Path = llvm::SmallVector<NodeId, 4>;

  /// Leaves out paths that score more than `beam` above the best. `lattice` must outlive it.
  LatticePaths(const ScoredLattice& lattice, NodeId from, NodeId to, TotalScore beam);

  std::optional<Path> next();

private:
  /// An edit that was walked over, and the step that led to it, which is later in the input.
  struct Step {
    NodeId node;
    std::uint32_t later;
  };
  struct Detour {
    TotalScore loss;
    NodeId node;
    std::uint32_t step;

    friend bool operator>(const Detour& a, const Detour& b) {
      return std::tie(a.loss, a.node, a.step) > std::tie(b.loss, b.node, b.step);
    }
  };
  static constexpr std::uint32_t noStep = UINT32_MAX;

  const ScoredLattice& lattice_;
  NodeId from_;
  TotalScore beam_;
  llvm::SmallVector<Step, 16> steps_;
  std::priority_queue<Detour, llvm::SmallVector<Detour, 16>, std::greater<>> detours_;
};

} // namespace emend::inline repair_impl::ranking
