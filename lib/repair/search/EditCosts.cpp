#include "repair/search/EditCosts.h"

namespace emend::inline repair_impl {

template <typename CostOf>
std::vector<EditCosts::Offer> EditCosts::offers(CostOf costOf) const {
  std::vector<Offer> byClass(tables_.classCount);
  for (TokenKind kind = 0; kind < tables_.tokens.size(); ++kind) {
    Offer& best = byClass[tables_.classOf[kind]];
    if (const Cost cost = finite(costOf(kind)); tables_.tokens[kind].insertable && cost < best.cost)
      best = {cost, kind};
  }
  return byClass;
}

EditCosts::EditCosts(const Tables& tables, CostTable table)
    : tables_(tables), table_(std::move(table)), replacements_(tables.tokens.size()) {
  insertions_ = offers([&](TokenKind kind) { return table_.insertion(kind); });
  // Every pair of tokens is looked at for each new Repairer, so the loop keeps to locals.
  Cost lowest = CostTable::highest;
  Cost highest = 1;
  const auto note = [&](Cost cost) {
    lowest = std::min(lowest, cost);
    highest = std::max(highest, cost == CostTable::never ? 0 : cost);
  };
  note(table_.mend());
  const std::size_t count = tables.tokens.size();
  for (TokenKind kind = endToken + 1; kind < count; ++kind) {
    note(table_.deletion(kind));
    if (!tables.tokens[kind].insertable)
      continue;
    note(table_.insertion(kind));
    Cost previous = 0;
    for (std::size_t from = 0; from < count; ++from)
      if (const Cost cost = table_.replacement(static_cast<TokenKind>(from), kind);
          cost != previous)
        note(previous = cost);
  }
  lowest_ = lowest;
  highest_ = highest;
}

std::vector<Cost> EditCosts::insertionCosts() const {
  std::vector<Cost> costs;
  costs.reserve(insertions_.size());
  for (const Offer& offer : insertions_)
    costs.push_back(offer.cost);
  return costs;
}

std::span<const EditCosts::Offer> EditCosts::replacements(TokenKind from) {
  if (replacements_[from].empty())
    replacements_[from] = offers([&](TokenKind to) { return table_.replacement(from, to); });
  return replacements_[from];
}

} // namespace emend::inline repair_impl
