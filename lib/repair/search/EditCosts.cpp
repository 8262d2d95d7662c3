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
  const auto note = [&](Cost cost) {
    if (cost != CostTable::never) {
      lowest_ = std::min(lowest_, cost);
      highest_ = std::max(highest_, cost);
    }
  };
  note(table_.mend());
  for (TokenKind kind = endToken + 1; kind < tables.tokens.size(); ++kind) {
    note(table_.deletion(kind));
    if (!tables.tokens[kind].insertable)
      continue;
    note(table_.insertion(kind));
    for (TokenKind from = 0; from < tables.tokens.size(); ++from)
      note(table_.replacement(from, kind));
  }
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
