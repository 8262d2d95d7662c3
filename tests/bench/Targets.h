#pragma once

#include <string>

namespace emend::bench {

enum class Bound { AtMost, AtLeast };

/// One figure of one benchmark.
struct Figure {
  /// As the benchmark was registered, with its arguments: "legal/c/emend".
  std::string benchmark;
  /// One of its counters. If empty, its time for an iteration.
  std::string counter;
};

/// A row of the table that ends a run: `figure`, or its ratio to `base` if that names a benchmark.
/// The row is left out if its benchmarks did not run.
struct Target {
  std::string work;
  Figure figure;
  Figure base;
  Bound bound = Bound::AtMost;
  double limit = 0;
};

/// Returns true, so that it can initialise a constant beside the benchmarks that it speaks of.
bool addTarget(Target target);

} // namespace emend::bench
