// The input is its own corpus. It is counted in sections, and only where an edit is asked about.
#include "repair/ranking/Neighbourhood.h"

namespace emend::inline repair_impl::ranking {
namespace {

/// How far beyond the section usage is counted. No hunk that starts in the section goes further.
constexpr Position countedReach = 512;

} // namespace

Neighbourhood::Neighbourhood(const Grammar& grammar, const Input& input, Position section)
    : tables_(GrammarAccess::tables(grammar)), section_(section),
      layout_(grammar, input, section * sectionLength - reach,
              (section + 1) * sectionLength + reach),
      counts_(countUsage()), usage_(TokenUsage::ofInput(CountTable(counts_))) {}

const BlockLayout& Neighbourhood::blocks(std::uint8_t family) {
  if (!blocks_[family])
    blocks_[family].emplace(tables_, layout_, family);
  return *blocks_[family];
}

std::string Neighbourhood::countUsage() const {
  const Position start = section_ * sectionLength;
  const Position end = std::min(start + sectionLength + countedReach, layout_.end());
  // A short last section borrows from the one before.
  const Position begin = std::max(std::min(start - countedReach, end - reach), layout_.begin());
  const Position length = end - begin;
  // Tokens bring ever fewer new keys.
  std::string counts = CountTable::blank(std::min(12 * length, 2 * length + 8192));
  const TokenUsage keys = TokenUsage::ofInput({});
  for (Position position = begin; position < end; ++position)
    keys.forEachKey(layout_, position, [&](Key key) { CountTable::add(counts, key, 1); });
  return counts;
}

} // namespace emend::inline repair_impl::ranking
