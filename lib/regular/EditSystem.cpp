#include "regular/RuleTable.h"

#include <numeric>

namespace emend {

EditSystem::EditSystem(Metric metric)
    : table_(std::make_shared<RuleTable>(rulesOf(metric, 0), std::vector<bool>{true})),
      metric_(metric) {}

Result<EditSystem> EditSystem::create(std::vector<EditRule> rules,
                                      std::span<const std::uint32_t> finalStates) {
  if (finalStates.empty())
    return Error{"the edit system has no final state"};
  std::uint32_t lastState = *std::max_element(finalStates.begin(), finalStates.end());
  for (const EditRule& rule : rules) {
    if (!(rule.cost >= 0 && rule.cost <= EditRule::highestCost))
      return Error{rule.cost < 0 ? "a cost is negative" : "a cost is too high"};
    for (const SymbolRange range : {rule.first, rule.second})
      if (range.first > range.last || range.last > lastSymbol)
        return Error{"a rule has an invalid range of symbols"};
    lastState =
        std::max({lastState, rule.target, rule.source == EditRule::anyState ? 0 : rule.source});
  }
  if (lastState >= Nfa::largestSize || rules.size() > Nfa::largestSize)
    return editSystemTooLarge();
  std::vector<bool> final(lastState + 1);
  for (const std::uint32_t state : finalStates)
    final[state] = true;
  return EditSystem(std::make_shared<RuleTable>(std::move(rules), std::move(final)));
}

std::span<const EditRule> EditSystem::rules() const {
  return table_->rules();
}

std::size_t EditSystem::stateCount() const {
  return table_->stateCount();
}

bool EditSystem::isFinal(std::uint32_t state) const {
  return table_->isFinal(state);
}

} // namespace emend
