// How time and memory grow with the text and its errors, through a stored lexer that has modes.
#include "Targets.h"
#include "Timing.h"
#include "common/Shell.h"
#include "emend/text/TextCorrector.h"

namespace emend::bench {
namespace {

constexpr std::size_t bytesPerError = 4000;

std::string planFile(const std::string& name) {
  return EMEND_SOURCE_DIR "/tests/own/plan/" + name;
}

const CompiledGrammar& plan() {
  static const CompiledGrammar compiled =
      valueOf(compileGrammar({.grammar = planFile("plan.y"), .lexer = planFile("plan.l")}));
  return compiled;
}

/// The examples in a row, again and again, less marks that are evenly spread. All but the ')'
/// switch the lexer's mode.
std::string damagedPlan(std::size_t errors) {
  std::string examples;
  for (const char* name : {"queue", "store", "web"})
    examples += valueOf(readFile(planFile("examples/") + name + ".plan"));
  std::string text;
  while (text.size() < errors * bytesPerError)
    text += examples;
  constexpr std::array marks{";\n", "\";", "= ", ");", ">;", "{\n"};
  for (std::size_t error = 0; error < errors; ++error)
    text.at(text.find(marks[error % marks.size()], error * bytesPerError)) = ' ';
  return text;
}

class Corrector {
public:
  explicit Corrector(const Language& language) : corrector_(language) {}
  std::size_t operator()(const std::string& text) {
    return valueOf(corrector_.correct(text)).diagnostics.size();
  }

private:
  TextCorrector corrector_;
};

void timeThroughModes(benchmark::State& state, std::size_t errors) {
  measure<Corrector>(state, valueOf(Language::ofGrammar(plan().grammar)), {damagedPlan(errors)});
}

/// The peak resident bytes of `emend check`. GNU time measures them, because a child of this large
/// process would start with its peak.
double peakWithPlan(const std::string& text) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  valueOf(writeFile(folder.file("plan.tables"), plan().tables));
  valueOf(writeFile(folder.file("a.plan"), text));
  const ShellResult run = runShell(
      "/usr/bin/time -q -f %M -o peak emend check --tables plan.tables a.plan", folder.file(""));
  if (run.status > 1)
    throw std::runtime_error(run.output);
  return 1024 * std::stod(valueOf(readFile(folder.file("peak"))));
}

void memoryThroughModes(benchmark::State& state, std::size_t errors) {
  while (state.KeepRunning())
    state.counters["bytes"] = peakWithPlan(damagedPlan(errors)) - peakWithPlan("");
}

const bool registered = [] {
  for (const std::size_t errors : {60, 600}) {
    add("modes/time/" + std::to_string(errors), timeThroughModes, errors);
    benchmark::RegisterBenchmark(("modes/memory/" + std::to_string(errors)).c_str(),
                                 memoryThroughModes, errors)
        ->Iterations(1);
  }
  const std::string work = "Ten times the text and errors, a lexer with modes: ";
  addTarget({work + "time", {"modes/time/600"}, {"modes/time/60"}, Bound::AtMost, 12});
  return addTarget({work + "memory",
                    {"modes/memory/600", "bytes"},
                    {"modes/memory/60", "bytes"},
                    Bound::AtMost,
                    12});
}();

} // namespace
} // namespace emend::bench
