// `emend check` within this process, beside tree-sitter's parse of the same text.
#include "BuiltIn.h"
#include "Checker.h"
#include "Inputs.h"
#include "Plot.h"
#include "Results.h"
#include "Timing.h"
#include "TreeSitter.h"
#include "common/TestGrammar.h"

namespace emend::bench {
namespace {

/// Makes a new Checker for each text, as a compiler does.
class NewChecker {
public:
  explicit NewChecker(const Language& language) : language_(language) {}
  std::size_t operator()(const std::string& bytes) { return Checker(language_)(bytes); }

private:
  const Language& language_;
};

template <typename Tool>
void largeC(benchmark::State& state, std::size_t tokens, std::size_t errors) {
  measure<Tool>(state, cLanguage(), {damageC(legalC(tokens), errors)});
}

template <typename Tool>
void addComparisons(const std::string& tool) {
  add("legal/c/" + tool, largeC<Tool>, 200'000, 0);
  add("legal/lua/" + tool,
      [](benchmark::State& state) { measure<Tool>(state, luaLanguage(), luaFiles()); });
  add("broken/c/" + tool,
      [](benchmark::State& state) { measureEach<Tool>(state, cLanguage(), brokenCPrograms()); });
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
  add("broken/c/emend-new", [](benchmark::State& state) {
    measureEach<NewChecker>(state, cLanguage(), brokenCPrograms());
  });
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
             1});
  addTarget({"Broken C: mean time a file against tree-sitter",
             {"broken/c/emend", "mean_us"},
             {"broken/c/tree-sitter", "mean_us"},
             Bound::AtMost,
             1.5});
  addTarget({"Broken C, with a new corrector for each file: median against tree-sitter",
             {"broken/c/emend-new", "median_us"},
             {"broken/c/tree-sitter", "median_us"},
             Bound::AtMost,
             2});
  addTarget({"Broken C, with a new corrector for each file: mean against tree-sitter",
             {"broken/c/emend-new", "mean_us"},
             {"broken/c/tree-sitter", "mean_us"},
             Bound::AtMost,
             3});
  addTarget({"Broken C: the slowest file against the mean",
             {"broken/c/emend", "slowest_us"},
             {"broken/c/emend", "mean_us"},
             Bound::AtMost,
             100});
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
