#include "repair/search/KeepBest.h"

#include <algorithm>
#include <tuple>

namespace emend::inline repair_impl {

void keepBest(RepairTask& task, Frontier& frontier, std::size_t count,
              llvm::function_ref<Cost(const Candidate&)> keyOf,
              llvm::function_ref<std::int64_t(const Candidate&)> tieBreak) {
  const std::vector<Candidate>& candidates = frontier.candidates;
  if (candidates.size() <= count)
    return;
  task.budget.spend(2 * candidates.size());
  std::vector<Cost> keys(candidates.size());
  std::transform(candidates.begin(), candidates.end(), keys.begin(), keyOf);

  // Ranking is slow, so only the candidates that tie at the cut are ranked.
  const auto cut = static_cast<std::ptrdiff_t>(count);
  std::vector<Cost> sorted = keys;
  std::nth_element(sorted.begin(), sorted.begin() + cut, sorted.end());
  const Cost contested = sorted[count];
  const auto secondKeyOf = [&](const Candidate& candidate) {
    return tieBreak ? tieBreak(candidate) : task.penalty(candidate.history);
  };
  std::vector<std::tuple<Cost, std::int64_t, std::size_t>> order;
  for (std::size_t index = 0; index < keys.size(); ++index)
    if (keys[index] <= contested)
      order.emplace_back(keys[index], keys[index] == contested ? secondKeyOf(candidates[index]) : 0,
                         index);
  std::sort(order.begin(), order.end());

  Frontier best{{}, false};
  for (const auto& [key, penalty, index] : std::span(order).first(count))
    best.candidates.push_back(candidates[index]);
  frontier = std::move(best);
}

} // namespace emend::inline repair_impl
