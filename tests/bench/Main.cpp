// Runs the benchmarks, and ends with a table of their ratios against the targets.
// Beside the options of Google Benchmark, a last argument of --plot=FILE draws the plot.
#include "Inputs.h"
#include "Plot.h"
#include "support/Files.h"

#include <benchmark/benchmark.h>

#include <cstdio>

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

int main(int count, char** arguments) {
  using namespace emend::bench;
  constexpr std::string_view plotOption = "--plot=";
  const bool plots = std::string_view(arguments[count - 1]).starts_with(plotOption);
  const std::string plotPath = plots ? arguments[--count] + plotOption.size() : "";
  benchmark::Initialize(&count, arguments);
  if (benchmark::ReportUnrecognizedArguments(count, arguments))
    return 2;
  benchmark::AddCustomContext("C input", hasCorpus() ? "../shared/corpus" : "generated programs");

  Recorder recorder;
  benchmark::RunSpecifiedBenchmarks(&recorder);
  printTargets(recorder.results);
  if (plots) {
    if (const auto written = emend::writeFile(plotPath, drawPlot(recorder.results)); !written) {
      std::fprintf(stderr, "%s: %s\n", plotPath.c_str(), written.error().message.c_str());
      return 2;
    }
  }
  return recorder.failed ? 1 : 0;
}
