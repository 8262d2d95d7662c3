// The fixes of `emend fix` beside Clang's own fix-its, on the broken C programs that no model was
// trained on. Both are judged by gcc, and by the fix that the program's author made.
//
// Clang is measured twice. `clang-once` applies the fix-its of its errors, as `-Xclang -fixit
// -Xclang -fix-what-you-can` does. `clang-repeated` is the most that a patient user gets: an error
// with no fix-it takes that of its first note that has one, and Clang runs again until it offers
// no more. Warnings are off, since their fix-its change text that the author left alone.
#include "Targets.h"
#include "TokenClasses.h"
#include "common/Repository.h"
#include "common/Shell.h"

#include <benchmark/benchmark.h>
#include <nlohmann/json.hpp>

#include <cstdio>
#include <fstream>
#include <map>

namespace emend::bench {
namespace {

constexpr int mostRoundsOfClang = 10;

/// What a command prints for a file `a.c` that holds `text`. The tools repeat many such runs.
const ShellResult& runOn(const std::string& text, const std::string& command) {
  static const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  static std::map<std::pair<std::string, std::string>, ShellResult> known;
  const auto [entry, isNew] = known.try_emplace({text, command});
  if (!isNew)
    return entry->second;
  // This is runShell less its wait for the disk, which would take most of the time.
  std::ofstream(folder.file("a.c"), std::ios::binary) << text;
  const std::string script = "cd " + shellWord(folder.file("")) + " && " + command;
  entry->second.status = valueOf(runProgram({"sh", "-c", script}, folder.file("log")));
  entry->second.output = valueOf(readFile(folder.file("log")));
  return entry->second;
}

struct FixIt {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string text;

  friend bool operator==(const FixIt&, const FixIt&) = default;
};

/// Clang's lines end in LF, CRLF or CR, and its columns count bytes.
std::size_t offsetAt(const std::string& text, std::size_t line, std::size_t column) {
  std::size_t at = 0;
  for (; line > 1 && at < text.size(); ++at)
    line -= text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n') ? 1 : 0;
  return std::min(at + column - 1, text.size());
}

/// Reads a line such as: fix-it:"a.c":{3:12-3:12}:";"
std::optional<FixIt> parseFixIt(const std::string& line, const std::string& text) {
  std::size_t place[4] = {};
  int start = 0;
  std::sscanf(line.c_str(), "fix-it:\"a.c\":{%zu:%zu-%zu:%zu}:\"%n", place, place + 1, place + 2,
              place + 3, &start);
  if (start == 0)
    return std::nullopt;
  FixIt fix{offsetAt(text, place[0], place[1]), offsetAt(text, place[2], place[3]), ""};
  for (auto at = static_cast<std::size_t>(start); at + 1 < line.size(); ++at) {
    if (line[at] != '\\') {
      fix.text += line[at];
    } else if (std::isdigit(static_cast<unsigned char>(line[++at])) != 0) {
      fix.text += static_cast<char>(std::stoi(line.substr(at, 3), nullptr, 8));
      at += 2;
    } else {
      fix.text += line[at] == 'n' ? '\n' : line[at] == 't' ? '\t' : line[at];
    }
  }
  return fix;
}

/// The fix-its are applied here, since Clang's own -fixit would also rewrite headers.
std::string withFixItsOfClang(const std::string& text, bool takesNotes) {
  const ShellResult& run =
      runOn(text, "clang -fsyntax-only -std=gnu11 -Wno-everything -ferror-limit=0 "
                  "-fno-show-source-location -fdiagnostics-parseable-fixits a.c");
  std::vector<FixIt> fixes;
  bool errorHasFix = false;
  bool isWanted = false;
  for (const std::string& line : linesOf(run.output)) {
    if (const std::optional<FixIt> fix = parseFixIt(line, text)) {
      if (isWanted && std::find(fixes.begin(), fixes.end(), *fix) == fixes.end())
        fixes.push_back(*fix);
      errorHasFix = true;
    } else if (line.starts_with("note: ")) {
      isWanted = takesNotes && !errorHasFix;
    } else if (line.starts_with("error: ") || line.starts_with("fatal error: ")) {
      isWanted = true;
      errorHasFix = false;
    }
  }
  std::stable_sort(fixes.begin(), fixes.end(),
                   [](const FixIt& one, const FixIt& other) { return one.begin < other.begin; });
  std::string fixed;
  std::size_t done = 0;
  for (const FixIt& fix : fixes) {
    if (fix.begin < done)
      continue;
    fixed.append(text, done, fix.begin - done).append(fix.text);
    done = fix.end;
  }
  return fixed.append(text, done);
}

std::string fixByClangOnce(const std::string& text) {
  return withFixItsOfClang(text, false);
}

/// Only a round in which the errors offer nothing takes the notes, which are mere guesses.
std::string fixByClangRepeated(const std::string& broken) {
  std::string text = broken;
  for (int round = 0; round < mostRoundsOfClang; ++round) {
    const std::string next = withFixItsOfClang(text, false);
    text = next != text ? next : withFixItsOfClang(text, true);
  }
  return text;
}

std::string fixByEmend(const std::string& text) {
  return runOn(text, shellWord(EMEND_BINARY_DIR "/bin/emend") + " fix a.c 2> /dev/null").output;
}

bool hasSyntaxError(const ShellResult& runOfGcc) {
  for (const char* start :
       {"expected ", "stray ", "missing terminating", "'else' without", "unterminated comment"})
    if (runOfGcc.output.find(std::string("error: ") + start) != std::string::npos)
      return true;
  return false;
}

void judgeFixes(benchmark::State& state, std::string (*fix)(const std::string&)) {
  const Result<std::string> corpus = readFile(sourcePath("../shared/corpus/c-errors.jsonl"));
  const bool hasCompilers = runOn("", "command -v clang && command -v gcc").status == 0;
  std::map<std::string, double> counts;
  while (state.KeepRunning()) {
    if (!corpus || !hasCompilers) {
      state.SetLabel(corpus ? "skipped: needs clang and gcc" : "skipped: needs ../shared/corpus");
      continue;
    }
    const std::vector<std::string> lines = linesOf(*corpus);
    for (std::size_t index = 1; index < lines.size(); index += 2) {
      const nlohmann::json pair = nlohmann::json::parse(lines[index]);
      const std::string broken = pair.at("broken");
      const std::string authors = pair.at("fixed");
      const std::string fixed = fix(broken);
      const ShellResult& gcc = runOn(fixed, "LC_ALL=C gcc -fsyntax-only -std=gnu11 -w a.c");
      const bool isAuthors = tokenClassesOfC(fixed) == tokenClassesOfC(authors);
      ++state.counters["files"].value;
      counts["changed"] += fixed != broken ? 1 : 0;
      counts["parses"] += hasSyntaxError(gcc) ? 0 : 1;
      counts["compiles"] += gcc.status == 0 ? 1 : 0;
      counts["as_author"] += isAuthors ? 1 : 0;
      // Clang offers a fix only where it is confident, so these files are its own ground.
      if (fixByClangOnce(broken) != broken) {
        ++state.counters["files_clang_fixes"].value;
        state.counters["as_author_of_those"].value += isAuthors ? 1 : 0;
      }
    }
  }
  if (!counts.empty() && counts["changed"] == 0)
    return state.SkipWithError("no file got a fix, so the tool's output was not understood");
  for (const auto& [name, count] : counts)
    state.counters[name + "_percent"] = 100 * count / state.counters["files"];
}

const bool registered = [] {
  for (const auto& [name, fix] : {std::pair{"fixes/c/emend", &fixByEmend},
                                  {"fixes/c/clang-once", &fixByClangOnce},
                                  {"fixes/c/clang-repeated", &fixByClangRepeated}})
    benchmark::RegisterBenchmark(name, judgeFixes, fix)->Iterations(1);
  return addTarget({"Broken C: the author's fix, against Clang's fix-its",
                    {"fixes/c/emend", "as_author_percent"},
                    {"fixes/c/clang-repeated", "as_author_percent"},
                    Bound::AtLeast,
                    1});
}();

} // namespace
} // namespace emend::bench
