// `emend check` on Python within this process, beside tree-sitter's parse of the same text.
#include "Checker.h"
#include "Inputs.h"
#include "Results.h"
#include "Timing.h"
#include "TreeSitter.h"
#include "common/TestGrammar.h"

namespace emend::bench {
namespace {

template <typename Tool>
void addComparisons(const std::string& tool) {
  add("legal/python/" + tool,
      [](benchmark::State& state) { measure<Tool>(state, pythonLanguage(), pythonFiles()); });
  add("broken/python/" + tool, [](benchmark::State& state) {
    measureEach<Tool>(state, pythonLanguage(), brokenPythonSnippets());
  });
}

const bool registered = [] {
  addComparisons<Checker>("emend");
  addComparisons<TreeSitter>("tree-sitter");
  addTarget({"Legal Python: speed against tree-sitter",
             {"legal/python/tree-sitter"},
             {"legal/python/emend"},
             Bound::AtLeast,
             15});
  return addTarget({"Broken Python: median time a snippet against tree-sitter",
                    {"broken/python/emend", "median_us"},
                    {"broken/python/tree-sitter", "median_us"},
                    Bound::AtMost,
                    2});
}();

} // namespace
} // namespace emend::bench
