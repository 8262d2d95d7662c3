// `emend check` within this process, beside tree-sitter's parse of the same text.
#include "BuiltIn.h"
#include "Inputs.h"
#include "Plot.h"
#include "Results.h"
#include "TreeSitter.h"
#include "common/TestGrammar.h"
#include "emend/diagnostics/Diagnostic.h"
#include "emend/repair/Repairer.h"
#include "emend/support/SourceText.h"

#include <benchmark/benchmark.h>

#include <ctime>
#include <numeric>

namespace emend::bench {
namespace {

/// All that `emend check` does between reading a file and printing its diagnostics.
class Checker {
public:
  explicit Checker(const Language& language) : language_(language), repairer_(language.grammar()) {}

  /// Returns the number of diagnostics.
  std::size_t operator()(const std::string& bytes) {
    const SourceText source = valueOf(SourceText::decode(bytes));
    const Lexed lexed = lexText(language_, source.text());
    const Repair repair = valueOf(repairer_.repair(lexed.input));
    return diagnose(language_.grammar(), lexed.input, repair).size();
  }

private:
  const Language& language_;
  Repairer repairer_;
};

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
std::vector<double> timeEach(const Texts& texts) {
  const auto now = [] {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec * 1'000'000'000 + time.tv_nsec) / 1000;
  };
  std::vector<double> least(texts.size(), std::numeric_limits<double>::infinity());
  for (int pass = 0; pass < 5; ++pass) {
    Tool tool(cLanguage());
    for (std::size_t index = 0; index < texts.size(); ++index) {
      const double start = now();
      benchmark::DoNotOptimize(tool(texts[index]));
      least[index] = std::min(least[index], now() - start);
    }
  }
  return least;
}

template <typename Tool>
void brokenC(benchmark::State& state) {
  const Texts& programs = brokenCPrograms();
  std::vector<double> times;
  while (state.KeepRunning())
    times = timeEach<Tool>(programs);
  state.counters["median_us"] = median(times);
  state.counters["mean_us"] =
      std::accumulate(times.begin(), times.end(), 0.0) / static_cast<double>(times.size());
}

template <typename Tool>
void largeC(benchmark::State& state, std::size_t tokens, std::size_t errors) {
  measure<Tool>(state, cLanguage(), {damageC(legalC(tokens), errors)});
}

template <typename Function, typename... Arguments>
void add(const std::string& name, Function function, Arguments... arguments) {
  benchmark::RegisterBenchmark(name.c_str(), function, arguments...)->Unit(benchmark::kMillisecond);
}

template <typename Tool>
void addComparisons(const std::string& tool) {
  add("legal/c/" + tool, largeC<Tool>, 200'000, 0);
  add("legal/lua/" + tool,
      [](benchmark::State& state) { measure<Tool>(state, luaLanguage(), luaFiles()); });
  add("broken/c/" + tool, brokenC<Tool>);
}

template <typename Tool>
void addCurve(const std::string& name, const std::string& label, std::size_t tokensPerError) {
  for (const std::size_t tokens : plottedSizes)
    add("size/" + name + "/" + std::to_string(tokens), largeC<Tool>, tokens,
        tokensPerError == 0 ? 0 : tokens / tokensPerError);
  addToPlot("size/" + name, label);
}

const bool registered = [] {
  addComparisons<Checker>("emend");
  addComparisons<TreeSitter>("tree-sitter");
  addCurve<Checker>("legal", "Emend, legal input", 0);
  addCurve<Checker>("errors", "Emend, an error in every 10,000 tokens", 10'000);
  addCurve<TreeSitter>("tree-sitter", "tree-sitter, legal input", 0);
  add("one-error/1000000", largeC<Checker>, 1'000'000, 1);
  add("hostile/random-tokens",
      [](benchmark::State& state) { measure<Checker>(state, cLanguage(), {randomC()}); });
  add("hostile/c-as-lua",
      [](benchmark::State& state) { measure<Checker>(state, luaLanguage(), {legalC(200'000)}); });

  addTarget({"Legal C: speed against tree-sitter",
             {"legal/c/tree-sitter"},
             {"legal/c/emend"},
             Bound::AtLeast,
             6});
  addTarget({"Legal Lua: speed against tree-sitter",
             {"legal/lua/tree-sitter"},
             {"legal/lua/emend"},
             Bound::AtLeast,
             6});
  addTarget({"Broken C: median time a file against tree-sitter",
             {"broken/c/emend", "median_us"},
             {"broken/c/tree-sitter", "median_us"},
             Bound::AtMost,
             2});
  addTarget({"Broken C: mean time a file against tree-sitter",
             {"broken/c/emend", "mean_us"},
             {"broken/c/tree-sitter", "mean_us"},
             Bound::AtMost,
             10});
  addTarget({"One error in 1,000,000 tokens: time against none",
             {"one-error/1000000"},
             {"size/legal/1000000"},
             Bound::AtMost,
             2});
  return addTarget({"Ten times the tokens and errors: time",
                    {"size/errors/1000000"},
                    {"size/errors/100000"},
                    Bound::AtMost,
                    12});
}();

} // namespace
} // namespace emend::bench
