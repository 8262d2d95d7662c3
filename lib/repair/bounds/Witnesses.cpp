#include "repair/bounds/Witnesses.h"

#include "grammar/Completion.h"

#include <algorithm>

namespace emend::inline repair_impl {
namespace {

/// How many of the witnesses end at `position` or before.
std::size_t countEndingBy(const std::vector<Witness>& witnesses, std::size_t position) {
  return std::partition_point(witnesses.begin(), witnesses.end(),
                              [&](const Witness& other) { return other.window.end <= position; }) -
         witnesses.begin();
}

} // namespace

void Witnesses::add(const Witness& witness) {
  isHopeless_ |= witness.cost >= infiniteCost;
  const std::size_t place = countEndingBy(witnesses_, witness.window.end);
  witnesses_.insert(witnesses_.begin() + static_cast<std::ptrdiff_t>(place), witness);
}

std::vector<Witness> Witnesses::within(Window window) const {
  std::vector<Witness> found;
  const std::size_t last = countEndingBy(witnesses_, window.end);
  for (std::size_t number = countEndingBy(witnesses_, window.begin); number < last; ++number)
    if (witnesses_[number].window.begin >= window.begin && !witnesses_[number].fromStart)
      found.push_back(witnesses_[number]);
  std::stable_sort(found.begin(), found.end(), [](const Witness& a, const Witness& b) {
    return a.window.begin > b.window.begin;
  });
  return found;
}

Cost Witnesses::lowerBound(std::size_t end) const {
  // Weighted interval scheduling: best[k] is the answer for the first k witnesses.
  std::vector<Cost> best{0};
  for (const Witness& witness : std::span(witnesses_).first(countEndingBy(witnesses_, end))) {
    const Cost with = best[countEndingBy(witnesses_, witness.window.begin)] + witness.cost;
    best.push_back(std::max(best.back(), std::min(with, infiniteCost)));
  }
  return best.back();
}

} // namespace emend::inline repair_impl
