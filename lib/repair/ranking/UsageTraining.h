#pragma once

#include "repair/ranking/TokenUsage.h"

#include <unordered_map>

namespace emend::inline repair_impl::ranking {

/// Counts the usage in a corpus of legal inputs, for ModelParts::usage.
class UsageTraining {
public:
  static constexpr std::size_t mostKeys = 24'000;

  /// The grammar must outlive it.
  explicit UsageTraining(const Grammar& grammar);

  void add(const Input& input);

  /// The table of the keys that the most inputs have. The order of the inputs does not matter.
  std::string table() const;

private:
  struct Tally {
    std::uint64_t uses = 0;
    std::uint32_t inputs = 0;
  };

  const Grammar& grammar_;
  std::vector<std::uint32_t> symbols_;
  std::unordered_map<Key, Tally> tallies_;
};

/// The bytes of a CountTable that holds these numbers. If any must be dropped, it is a late one.
std::string storeCounts(const std::vector<std::pair<Key, std::uint32_t>>& counts);

} // namespace emend::inline repair_impl::ranking
