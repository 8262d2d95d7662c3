#pragma once

#include "emend/repair/Repairer.h"
#include "lexing/slips/Slips.h"

#include <optional>
#include <vector>

namespace emend::inline text_impl {

/// Finds the cheapest edits to tokens that have text, taking the tokens as fixed. Every search that
/// a TextRepairer makes goes through here. It differs from a Repairer in three ways: slips count as
/// single edits, the default costs are those for text, and dearer rivals can make an edit doubtful.
class TokenRepairer {
public:
  TokenRepairer(const Grammar& grammar, const RepairOptions& options);

  /// As Repairer::repairFrom, or as Repairer::repair if `prefix` is null. It may add mends to the
  /// input, and the repair refers to the input as it is then. The language has this grammar.
  Result<Repair> repair(const Language& language, Input& input, const Recognizer* prefix = nullptr,
                        Ending ending = Ending::Final, const Course& course = Course::none());

  /// The table in force: the one in the options, or else the default for text.
  const CostTable& costs() const;
  /// What the search charges for a mend; CostTable::never if mends are forbidden.
  Cost costOf(const Mend& mend) const;
  /// The model in force.
  const Model& model();

  Repairer& repairer();

private:
  slips::Vocabulary& vocabularyOf(const Language& language);
  std::vector<Mend> slipsAtLaterFailures(const Language& language, slips::SlipFinder finder,
                                         const Repair& repair, std::size_t firstFailure);

  Grammar grammar_;
  /// Legal text needs none of the rest, so the costs and the model are filled in on first use.
  mutable RepairOptions options_;
  mutable Cost dearestEdit_ = 0;
  std::optional<Repairer> repairer_;
  /// For the language that was last asked about.
  std::optional<slips::Vocabulary> vocabulary_;
};

} // namespace emend::inline text_impl
