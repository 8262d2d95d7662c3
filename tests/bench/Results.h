#pragma once

#include "Targets.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace emend::bench {

/// What the benchmarks of one run measured.
class Results {
public:
  /// Times are in seconds.
  void add(const Figure& figure, double value);

  /// The median over the repetitions, or nothing if the benchmark did not run.
  std::optional<double> find(const Figure& figure) const;

private:
  std::map<std::pair<std::string, std::string>, std::vector<double>> values_;
};

/// Requires that there are values.
double median(std::vector<double> values);

/// Prints the targets whose figures are among `results`.
void printTargets(const Results& results);

} // namespace emend::bench
