#include "text/TokenRepair.h"

#include "grammar/Tables.h"
#include "repair/search/EditCosts.h"

namespace emend::inline text_impl {

TokenRepairer::TokenRepairer(const Grammar& grammar, const RepairOptions& options)
    : grammar_(grammar), costs_(options.costs ? *options.costs : CostTable::ofGrammar(grammar)),
      dearestEdit_(costs_.tokenCount() == grammar.tokenCount()
                       ? EditCosts(GrammarAccess::tables(grammar), costs_).highest()
                       : 1),
      model_(options.model), repairer_(grammar, options) {}

Result<Repair> TokenRepairer::repair(const Language&, Input& input, const Recognizer* prefix,
                                     Ending ending) {
  return prefix != nullptr ? repairer_.repairFrom(*prefix, input, ending) : repairer_.repair(input);
}

std::vector<Mend> TokenRepairer::slipsNear(const Language&, const Input&, std::size_t) {
  return {};
}

Cost TokenRepairer::costOf(const Mend& mend) const {
  return costs_.mend() == CostTable::never ? CostTable::never
                                           : std::min(costs_.mend() + mend.extraCost, dearestEdit_);
}

const Model& TokenRepairer::model() {
  if (!model_)
    model_ = Model::ofGrammar(grammar_);
  return *model_;
}

} // namespace emend::inline text_impl
