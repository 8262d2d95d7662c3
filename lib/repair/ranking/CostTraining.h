#pragma once

#include "emend/repair/Repair.h"

#include <map>
#include <string>
#include <tuple>

namespace emend::inline repair_impl::ranking {

/// Learns a cost table from broken inputs and their fixes.
class CostTraining {
public:
  /// The grammar must outlive it.
  explicit CostTraining(const Grammar& grammar) : grammar_(grammar) {}

  /// False if it teaches nothing, because the fix takes no token edit, or more than two.
  bool add(const Input& broken, const Input& fixed);

  /// The table of costsByShape(), with each edit moved by at most 1. One that the fixes often make
  /// goes down. If there are many fixes and none replaces some mark, replacing it goes up. What
  /// `bans` forbids stays forbidden.
  CostTable fit(const CostTable& bans) const;

private:
  /// An operation, the kind that it removes and the kind that it makes. The end token is neither.
  using EditKind = std::tuple<Operation, TokenKind, TokenKind>;

  bool isReplaced(TokenKind kind) const;
  Cost learn(const EditKind& edit, Cost start, Cost ban) const;

  const Grammar& grammar_;
  std::map<EditKind, std::size_t> counts_;
  std::size_t fixes_ = 0;
};

/// The text that CostTable::parse reads as this table.
std::string writeCosts(const CostTable& costs, const Grammar& grammar);

} // namespace emend::inline repair_impl::ranking
