// Runs the benchmarks, and ends with a table of their ratios against the targets.
#include "Results.h"

#include <benchmark/benchmark.h>

namespace emend::bench {
namespace {

/// Prints as usual, and keeps the figures.
class Recorder : public benchmark::ConsoleReporter {
public:
  Recorder() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      failed = failed || run.error_occurred;
      if (run.error_occurred || run.run_type != Run::RT_Iteration)
        continue;
      const benchmark::BenchmarkName& parts = run.run_name;
      const std::string name = parts.function_name + (parts.args.empty() ? "" : "/" + parts.args);
      // Processor time, unless the benchmark asked for another kind.
      const double seconds =
          parts.time_type.empty() ? run.cpu_accumulated_time : run.real_accumulated_time;
      results.add({name}, seconds / static_cast<double>(run.iterations));
      for (const auto& [counter, value] : run.counters)
        results.add({name, counter}, value);
    }
  }

  Results results;
  bool failed = false;
};

} // namespace
} // namespace emend::bench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv))
    return 2;
  emend::bench::Recorder recorder;
  benchmark::RunSpecifiedBenchmarks(&recorder);
  emend::bench::printTargets(recorder.results);
  return recorder.failed ? 1 : 0;
}
