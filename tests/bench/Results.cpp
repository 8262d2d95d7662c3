#include "Results.h"

#include <algorithm>
#include <cstdio>

namespace emend::bench {
namespace {

std::vector<Target>& targets() {
  static std::vector<Target> all;
  return all;
}

} // namespace

void Results::add(const Figure& figure, double value) {
  values_[{figure.benchmark, figure.counter}].push_back(value);
}

std::optional<double> Results::find(const Figure& figure) const {
  const auto found = values_.find({figure.benchmark, figure.counter});
  return found == values_.end() ? std::nullopt : std::optional(median(found->second));
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

bool addTarget(Target target) {
  targets().push_back(std::move(target));
  return true;
}

void printTargets(const Results& results) {
  std::printf("\n%-66s %9s %9s\n", "Work", "Measured", "Target");
  for (const Target& target : targets()) {
    const bool isRatio = !target.base.benchmark.empty();
    const std::optional<double> figure = results.find(target.figure);
    const std::optional<double> base = isRatio ? results.find(target.base) : 1.0;
    if (!figure || !base)
      continue;
    const double value = *figure / *base;
    const bool atMost = target.bound == Bound::AtMost;
    const bool met = atMost ? value <= target.limit : value >= target.limit;
    const char unit = isRatio ? 'x' : ' ';
    std::printf("%-66s %8.2f%c %s %5g%c  %s\n", target.work.c_str(), value, unit,
                atMost ? "<=" : ">=", target.limit, unit, met ? "met" : "SHORT");
  }
}

} // namespace emend::bench
