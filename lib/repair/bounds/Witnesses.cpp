// The searches leave witnesses that overlap, since a window that grows is proven again each time.
// An edit in two windows would count twice, so the bound is the greatest sum over windows that do
// not overlap. Finding it is weighted interval scheduling.
#include "repair/bounds/Witnesses.h"

#include "grammar/Completion.h"

#include <algorithm>
#include <cassert>

namespace emend::inline repair_impl {

/// How many of the witnesses end at `position` or before.
std::size_t Witnesses::countEndingBy(std::size_t position) const {
  const auto endsBy = [&](const Witness& other) { return other.window.end <= position; };
  return std::partition_point(witnesses_.begin(), witnesses_.end(), endsBy) - witnesses_.begin();
}

void Witnesses::add(const Witness& witness) {
  assert(witness.window.begin < witness.window.end);
  assert(witness.holdsForAnyStack() || witness.window.begin == 0);
  if (witness.cost == 0)
    return;
  isHopeless_ |= witness.cost >= infiniteCost;
  const std::size_t place = countEndingBy(witness.window.end);
  witnesses_.insert(witnesses_.begin() + static_cast<std::ptrdiff_t>(place), witness);
}

std::vector<Witness> Witnesses::within(Window window) const {
  std::vector<Witness> found;
  const std::size_t last = countEndingBy(window.end);
  for (std::size_t number = countEndingBy(window.begin); number < last; ++number)
    if (witnesses_[number].window.begin >= window.begin && witnesses_[number].holdsForAnyStack())
      found.push_back(witnesses_[number]);
  std::stable_sort(found.begin(), found.end(), [](const Witness& a, const Witness& b) {
    return a.window.begin > b.window.begin;
  });
  return found;
}

/// At index k, the greatest sum that the first k witnesses give.
std::vector<Cost> Witnesses::bestSums() const {
  std::vector<Cost> best{0};
  for (const Witness& witness : witnesses_) {
    const Cost with = best[countEndingBy(witness.window.begin)] + witness.cost;
    best.push_back(std::max(best.back(), std::min(with, infiniteCost)));
  }
  return best;
}

std::vector<Evidence> Witnesses::evidence() const {
  const std::vector<Cost> best = bestSums();
  std::vector<Evidence> chosen;
  for (std::size_t count = witnesses_.size(); count != 0;) {
    if (best[count] == best[count - 1]) {
      --count;
      continue;
    }
    const auto& [window, cost, method] = witnesses_[count - 1];
    chosen.push_back({static_cast<std::uint32_t>(window.begin),
                      static_cast<std::uint32_t>(window.end), cost, method});
    count = countEndingBy(window.begin);
  }
  std::reverse(chosen.begin(), chosen.end());
  return chosen;
}

} // namespace emend::inline repair_impl
