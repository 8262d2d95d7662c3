// The emend program as a whole: its start-up and its memory.
#include "Inputs.h"
#include "Targets.h"
#include "common/Shell.h"

#include <benchmark/benchmark.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

namespace emend::bench {
namespace {

constexpr const char* tinyFile = "int main(void) { return 0; }\n";

/// Keeps a start of the program clear of all else: no search of the PATH, and no log to open.
void startUp(benchmark::State& state, std::string program) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  std::string command = "check";
  std::string path = folder.file("tiny.c");
  valueOf(writeFile(path, tinyFile));
  const std::array<char*, 4> arguments{program.data(), command.data(), path.data(), nullptr};
  while (state.KeepRunning()) {
    pid_t child = 0;
    int status = 0;
    if (posix_spawn(&child, arguments[0], nullptr, nullptr, arguments.data(), environ) != 0 ||
        waitpid(child, &status, 0) != child || status != 0)
      state.SkipWithError("the program failed");
  }
}

/// The peak resident bytes of `emend check`, which may refuse garbage.
/// GNU time measures them, because a child of this large
/// process would start with its peak.
double peakMemory(const std::string& text) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  valueOf(writeFile(folder.file("a.c"), text));
  const ShellResult run =
      runShell("/usr/bin/time -q -f %M -o peak emend check a.c", folder.file(""));
  if (run.status > 1 && run.output.find("in another language") == std::string::npos)
    throw std::runtime_error(run.output);
  return 1024 * std::stod(valueOf(readFile(folder.file("peak"))));
}

void memory(benchmark::State& state, std::size_t tokens, std::size_t errors) {
  const std::string text = damageC(legalC(tokens), errors);
  double bytes = 0;
  while (state.KeepRunning())
    bytes = peakMemory(text) - peakMemory(tinyFile);
  state.counters["bytes"] = bytes;
  state.counters["bytes_a_token"] =
      (bytes - static_cast<double>(text.size())) / static_cast<double>(tokens);
}

void memoryForRandomTokens(benchmark::State& state) {
  while (state.KeepRunning())
    state.counters["bytes"] = peakMemory(randomC());
}

const bool registered = [] {
  using benchmark::RegisterBenchmark;
  RegisterBenchmark("start-up/true", startUp, "/bin/true")->UseRealTime();
  RegisterBenchmark("start-up/emend", startUp, EMEND_BINARY_DIR "/bin/emend")->UseRealTime();
  RegisterBenchmark("memory/legal/1000000", memory, 1'000'000, 0)->Iterations(1);
  RegisterBenchmark("memory/errors/100000", memory, 100'000, 10)->Iterations(1);
  RegisterBenchmark("memory/errors/1000000", memory, 1'000'000, 100)->Iterations(1);
  RegisterBenchmark("memory/random-tokens", memoryForRandomTokens)->Iterations(1);

  addTarget({"Ten times the tokens and errors: memory",
             {"memory/errors/1000000", "bytes"},
             {"memory/errors/100000", "bytes"},
             Bound::AtMost,
             12});
  addTarget({"Bytes a token beyond the text: legal input",
             {"memory/legal/1000000", "bytes_a_token"},
             {},
             Bound::AtMost,
             32});
  addTarget({"Bytes a token beyond the text: 100 errors, the search included",
             {"memory/errors/1000000", "bytes_a_token"},
             {},
             Bound::AtMost,
             32});
  return addTarget(
      {"Start-up against /bin/true", {"start-up/emend"}, {"start-up/true"}, Bound::AtMost, 3});
}();

} // namespace
} // namespace emend::bench
