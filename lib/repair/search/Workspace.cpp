#include "repair/search/Workspace.h"

#include "repair/PerGrammar.h"

#include <algorithm>
#include <cassert>

namespace emend::inline repair_impl {

Workspace::Workspace(Grammar givenGrammar, RepairOptions givenOptions,
                     const SearchLimits& givenLimits)
    : grammar(std::move(givenGrammar)), options(std::move(givenOptions)), limits(givenLimits),
      tables(GrammarAccess::tables(grammar)), pool(tables), stepper(tables, pool, limits) {
  assert(limits.tables >= 4);
}

void Workspace::beginInput() {
  pool.clear();
  history.clear();
  stepper.trim();
  if (completion_)
    completion_->forgetStacks();
}

void Workspace::keepStacks(std::span<StackId* const> roots) {
  pool.keepOnly(roots);
  stepper.trim();
  if (completion_)
    completion_->forgetStacks();
}

EditCosts& Workspace::makeCosts() {
  return costs_.emplace(tables, options.costs ? *options.costs
                                              : *perGrammar<CostTable::ofGrammar>(grammar));
}

const Model& Workspace::model() {
  if (!model_)
    model_ = options.model ? *options.model : Model::ofGrammar(grammar);
  return *model_;
}

Completion& Workspace::completion() {
  if (!completion_)
    completion_.emplace(tables, pool, costs().insertionCosts());
  return *completion_;
}

Columns& Workspace::columns(const Tilt& tilt) {
  const auto known = std::find_if(columns_.begin(), columns_.end(),
                                  [&](const Columns& other) { return other.tilt() == tilt; });
  if (known != columns_.end()) {
    columns_.splice(columns_.begin(), columns_, known);
  } else {
    if (columns_.size() == limits.tables)
      columns_.pop_back();
    columns_.emplace_front(tables, costs(), tilt, limits);
  }
  return columns_.front();
}

} // namespace emend::inline repair_impl
