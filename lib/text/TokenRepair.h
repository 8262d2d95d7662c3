#pragma once

#include "emend/lexing/Language.h"
#include "emend/repair/Repairer.h"

#include <optional>
#include <vector>

namespace emend::inline text_impl {

/// Finds the cheapest edits to tokens that have text, taking the tokens as fixed. Every search that
/// a TextRepairer makes goes through here.
class TokenRepairer {
public:
  TokenRepairer(const Grammar& grammar, const RepairOptions& options);

  /// As Repairer::repairFrom, or as Repairer::repair if `prefix` is null. It may add mends to the
  /// input, and the repair refers to the input as it is then. The language has this grammar.
  Result<Repair> repair(const Language& language, Input& input, const Recognizer* prefix = nullptr,
                        Ending ending = Ending::Final);

  /// The slips that could explain a failure at the token with this index, in order of Mend::first.
  /// The parser has not tried them.
  std::vector<Mend> slipsNear(const Language& language, const Input& input, std::size_t failure);

  /// The table in force.
  const CostTable& costs() const { return costs_; }
  /// What the search charges for a mend; CostTable::never if mends are forbidden.
  Cost costOf(const Mend& mend) const;
  /// The model in force.
  const Model& model();

  Repairer& repairer() { return repairer_; }

private:
  Grammar grammar_;
  CostTable costs_;
  Cost dearestEdit_;
  std::optional<Model> model_;
  Repairer repairer_;
};

} // namespace emend::inline text_impl
