#include "regular/RuleTable.h"

#include <numeric>
#include <tuple>

namespace emend::inline regular_impl {

RuleTable::RuleTable(std::vector<EditRule> rules, std::vector<bool> final)
    : rules_(std::move(rules)), final_(std::move(final)),
      begins_((final_.size() + 1) * ListCount + 1) {
  const auto placeOf = [&](const Entry& entry) {
    const EditRule& rule = entry.rule;
    const List which = rule.kind == EditRule::Kind::Insert   ? Insertions
                       : rule.first.first == rule.first.last ? SymbolReaders
                                                             : RangeReaders;
    return std::tuple(std::min<std::size_t>(rule.source, stateCount()) * ListCount + which,
                      which == SymbolReaders ? rule.first.first : 0, entry.weight);
  };
  for (const EditRule& rule : rules_) {
    entries_.push_back({rule, weightOf(rule.cost)});
    ++begins_[std::get<0>(placeOf(entries_.back())) + 1];
  }
  std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
  std::stable_sort(entries_.begin(), entries_.end(),
                   [&](const Entry& a, const Entry& b) { return placeOf(a) < placeOf(b); });
}

std::vector<EditRule> rulesOf(Metric metric, std::uint32_t state) {
  using enum EditRule::Kind;
  std::vector<EditRule> rules;
  for (const EditRule::Kind kind : {Keep, Replace, Swap, Delete, Insert})
    if (kind == Swap ? metric == Metric::Damerau
                     : kind == Keep || kind == Replace || metric != Metric::Hamming)
      rules.push_back(
          {.kind = kind, .source = state, .target = state, .cost = kind == Keep ? 0. : 1.});
  return rules;
}

Error editSystemTooLarge() {
  return {"the edit system is too large: the limit is " + std::to_string(Nfa::largestSize) +
          " states or rules"};
}

} // namespace emend::inline regular_impl
