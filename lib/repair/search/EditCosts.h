#pragma once

#include "emend/repair/Input.h"
#include "grammar/Completion.h"

#include <algorithm>

namespace emend::inline repair_impl {

/// A cost table as the search sees it: it makes up classes, not kinds, and "never" is infiniteCost.
class EditCosts {
public:
  /// The cheapest way to make up a token of some class.
  struct Offer {
    Cost cost = infiniteCost;
    TokenKind kind = endToken;
  };

  EditCosts(const Tables& tables, CostTable table);

  const CostTable& table() const { return table_; }
  /// By class.
  std::span<const Offer> insertions() const { return insertions_; }
  std::vector<Cost> insertionCosts() const;
  /// By class.
  std::span<const Offer> replacements(TokenKind from);
  Cost deletion(TokenKind kind) const { return finite(table_.deletion(kind)); }
  Cost mend(const Mend& offered) const {
    return table_.mend() == CostTable::never
               ? infiniteCost
               : std::min(table_.mend() + offered.extraCost, highest_);
  }

  /// No edit costs less.
  Cost lowest() const { return lowest_; }
  /// No edit that is allowed costs more.
  Cost highest() const { return highest_; }

private:
  static Cost finite(Cost cost) { return cost == CostTable::never ? infiniteCost : cost; }
  template <typename CostOf>
  std::vector<Offer> offers(CostOf costOf) const;

  const Tables& tables_;
  CostTable table_;
  std::vector<Offer> insertions_;
  /// By kind, filled when first asked for.
  std::vector<std::vector<Offer>> replacements_;
  Cost lowest_ = CostTable::highest;
  Cost highest_ = 1;
};

} // namespace emend::inline repair_impl
