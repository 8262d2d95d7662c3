#pragma once

#include "emend/repair/Model.h"
#include "repair/Lattice.h"
#include "support/HashMap.h"

#include <memory>
#include <optional>

namespace emend::inline repair_impl {

namespace ranking {
class EditExaminer;
}

/// Judges how likely it is that the author of one input meant an edit. Made only for illegal input.
class Ranker {
public:
  /// All arguments must outlive it.
  Ranker(const Grammar& grammar, const CostTable& costs, const Model& model, const Input& input);
  Ranker(Ranker&&) noexcept;
  ~Ranker();

  /// Lower is likelier. The search asks only when it has more candidates than it can keep.
  std::int32_t penalty(const Edit& edit);
  /// How often penalty() had no answer at hand and worked one out.
  std::uint64_t editsScored() const { return editsScored_; }

  /// The best-ranked repair, with its doubts; cost and bound are left at 0. Every node of
  /// `lattice` is part of some repair.
  Repair choose(const Lattice& lattice);

  ranking::EditExaminer& examiner() { return *examiner_; }

private:
  std::unique_ptr<ranking::EditExaminer> examiner_;
  /// The latest answers of penalty(). The search asks about an edit once for each stack.
  HashMap<std::uint64_t, std::int32_t> penalties_;
  std::uint64_t editsScored_ = 0;
};

/// The paths of a lattice, best-ranked first, found on demand.
class RankedPaths {
public:
  /// Both must outlive it.
  RankedPaths(const Lattice& lattice, Ranker& ranker);
  RankedPaths(RankedPaths&&) noexcept;
  ~RankedPaths();

  std::optional<std::vector<Edit>> next();

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace emend::inline repair_impl
