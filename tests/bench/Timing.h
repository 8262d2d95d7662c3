#pragma once

// How a tool is timed on texts. A tool is made from a language, and called with each text.

#include "Inputs.h"
#include "Results.h"
#include "emend/lexing/Language.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <ctime>
#include <limits>
#include <numeric>

namespace emend::bench {

/// Each pass starts with empty caches, as a run of the program does.
template <typename Tool>
void measure(benchmark::State& state, const Language& language, const Texts& texts) {
  std::size_t bytes = 0;
  std::size_t errors = 0;
  while (state.KeepRunning()) {
    Tool tool(language);
    errors = 0;
    for (const std::string& text : texts) {
      errors += tool(text);
      bytes += text.size();
    }
  }
  state.SetBytesProcessed(bytes);
  state.counters["errors"] = static_cast<double>(errors);
}

/// The microseconds of processor time for each text: the least of five passes over them all.
template <typename Tool>
std::vector<double> timeEach(const Language& language, const Texts& texts) {
  const auto now = [] {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec * 1'000'000'000 + time.tv_nsec) / 1000;
  };
  std::vector<double> least(texts.size(), std::numeric_limits<double>::infinity());
  for (int pass = 0; pass < 5; ++pass) {
    Tool tool(language);
    for (std::size_t index = 0; index < texts.size(); ++index) {
      const double start = now();
      benchmark::DoNotOptimize(tool(texts[index]));
      least[index] = std::min(least[index], now() - start);
    }
  }
  return least;
}

template <typename Tool>
void measureEach(benchmark::State& state, const Language& language, const Texts& texts) {
  std::vector<double> times;
  while (state.KeepRunning())
    times = timeEach<Tool>(language, texts);
  state.counters["median_us"] = median(times);
  state.counters["mean_us"] =
      std::accumulate(times.begin(), times.end(), 0.0) / static_cast<double>(times.size());
  state.counters["slowest_us"] = *std::max_element(times.begin(), times.end());
}

template <typename Function, typename... Arguments>
void add(const std::string& name, Function function, Arguments... arguments) {
  benchmark::RegisterBenchmark(name.c_str(), function, arguments...)->Unit(benchmark::kMillisecond);
}

} // namespace emend::bench
