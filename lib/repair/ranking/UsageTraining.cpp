// A model keeps only the counts that many inputs share, so that it stays small and no single large
// file shapes it.
#include "repair/ranking/UsageTraining.h"

#include "repair/ranking/LineOutline.h"
#include "repair/ranking/ModelData.h"

#include <algorithm>
#include <tuple>

namespace emend::inline repair_impl::ranking {

UsageTraining::UsageTraining(const Grammar& grammar)
    : grammar_(grammar), symbols_(ModelAccess::symbolsOf(grammar)) {}

void UsageTraining::add(const Input& input) {
  const TokenLayout layout(grammar_, input, -1, INT64_MAX);
  const TokenUsage keys = TokenUsage::ofCorpus({}, symbols_);
  std::unordered_map<Key, std::uint64_t> uses;
  for (Position position = layout.begin(); position < layout.end(); ++position)
    keys.forEachKey(layout, position, [&](Key key) { ++uses[key]; });
  LineOutline outline(GrammarAccess::tables(grammar_), symbols_);
  const auto countInOutline = [&](TokenKind kind) {
    for (const Key context : outline.contexts()) {
      ++uses[context];
      ++uses[outline.keyOf(context, kind)];
    }
  };
  for (Position position = 0; layout.hasText() && position + 1 < layout.end(); ++position) {
    const Place& place = layout[position];
    countInOutline(place.kind);
    outline.take(place.kind, place.word);
    if (isBreak(layout[position + 1].gap)) {
      countInOutline(endToken);
      outline.startLine();
    }
  }
  for (const auto& [key, count] : uses) {
    tallies_[key].uses += count;
    ++tallies_[key].inputs;
  }
}

std::string UsageTraining::table() const {
  std::vector<std::pair<Key, Tally>> kept(tallies_.begin(), tallies_.end());
  std::sort(kept.begin(), kept.end(), [](const auto& one, const auto& other) {
    return std::tie(one.second.inputs, one.second.uses, one.first) >
           std::tie(other.second.inputs, other.second.uses, other.first);
  });
  kept.resize(std::min(kept.size(), mostKeys));

  // The first key has the highest count. A huge corpus is scaled down until that fits.
  const std::uint64_t divisor = kept.empty() ? 1 : kept[0].second.uses / CountTable::largest + 1;
  std::vector<std::pair<Key, std::uint32_t>> counts;
  counts.reserve(kept.size());
  for (const auto& [key, tally] : kept)
    counts.emplace_back(key, static_cast<std::uint32_t>((tally.uses + divisor - 1) / divisor));
  return storeCounts(counts);
}

std::string storeCounts(const std::vector<std::pair<Key, std::uint32_t>>& counts) {
  std::string table = CountTable::blank(counts.size() * 7 / 4);
  for (const auto& [key, count] : counts)
    CountTable::add(table, key, count);
  return table;
}

} // namespace emend::inline repair_impl::ranking
