// A function is typed into a large file one character at a time, and the diagnostics are asked for
// after each: of a Document beside tree-sitter's incremental parse, and of the language server
// beside `emend check`.
#include "Inputs.h"
#include "Results.h"
#include "TreeSitter.h"
#include "common/TestGrammar.h"
#include "emend/document/Document.h"
#include "lsp/Framing.h"
#include "support/Files.h"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <malloc.h>
#include <nlohmann/json.hpp>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <ctime>
#include <random>

namespace emend::bench {
namespace {

using Json = nlohmann::json;

/// A legal file, and what is typed at `place`, on an empty line near its middle.
struct Session {
  const Language& language;
  std::string name;
  std::string text;
  std::size_t place;
  std::string_view typed;
};

std::size_t lineCount(std::string_view text) {
  return std::count(text.begin(), text.end(), '\n');
}

constexpr std::string_view cFunction = "int count_above(const int *values, int size, int limit) {\n"
                                       "  int count = 0;\n"
                                       "  for (int i = 0; i < size; i++) {\n"
                                       "    if (values[i] > limit)\n"
                                       "      count++;\n"
                                       "  }\n"
                                       "  printf(\"%d above\\n\", count);\n"
                                       "  return count;\n"
                                       "}\n";

/// A real file of at least this many lines, from Debian's libstb-dev or duktape-dev.
Session cSession(std::size_t lines) {
  const std::string text = valueOf(
      readFile(lines <= 10'000 ? "/usr/include/stb/stb.h" : "/usr/share/duktape/duktape.c"));
  return {cLanguage(), "a.c", text, text.find("\n}\n\n", text.size() / 2) + 3, cFunction};
}

/// Small programs in a row, up to a number of lines. They use no macros from unseen headers.
Session plainCSession(std::size_t lines) {
  const std::size_t sample = 100'000;
  std::string text = legalC(sample * lines / lineCount(legalC(sample)));
  const std::size_t place = text.find("\n}\n", text.size() / 2) + 3;
  return {cLanguage(), "a.c", text.insert(place, "\n"), place, cFunction};
}

/// Real files, each as a block, up to a number of lines. The longest come first.
Session luaSession(std::size_t lines) {
  Texts files = luaFiles();
  std::erase_if(files, [](const std::string& file) {
    return file.find("\nend\n") == file.npos || lineCount(file) > 6'000 || file.starts_with('#');
  });
  std::sort(files.begin(), files.end(),
            [](const auto& one, const auto& other) { return one.size() > other.size(); });
  std::string text;
  for (std::size_t next = 0; lineCount(text) < lines; ++next)
    text += "do\n" + files[next % files.size()] + "\nend\n";
  return {luaLanguage(), "a.lua", text, text.find("\nend\n\n--", text.size() / 2) + 5,
          "local function count_above(values, limit)\n"
          "  local count = 0\n"
          "  for _, value in ipairs(values) do\n"
          "    if value > limit then\n"
          "      count = count + 1\n"
          "    end\n"
          "  end\n"
          "  print(count .. \" above\")\n"
          "  return count\n"
          "end\n"};
}

using MakeSession = Session (*)(std::size_t lines);

double microseconds(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) * 1e6 + static_cast<double>(time.tv_nsec) / 1e3;
}

/// `type` takes each keystroke by its number. The figures are of `clock`.
template <typename Type>
void timeKeystrokes(benchmark::State& state, const Session& session, clockid_t clock, Type type) {
  std::vector<double> times;
  while (state.KeepRunning()) {
    for (std::size_t key = 0; key < session.typed.size(); ++key) {
      const double start = microseconds(clock);
      type(key);
      times.push_back(microseconds(clock) - start);
    }
  }
  std::sort(times.begin(), times.end());
  state.counters["median_us"] = median(times);
  state.counters["p99_us"] = times[times.size() * 99 / 100];
  state.counters["worst_us"] = times.back();
  state.counters["lines"] = static_cast<double>(lineCount(session.text));
}

TextEdit keystroke(const Session& session, std::size_t key) {
  const auto place = static_cast<std::uint32_t>(session.place + key);
  return {{place, place}, std::string(1, session.typed[key])};
}

TSPoint pointOf(const Session& session, std::size_t key) {
  const std::string before = session.text.substr(0, session.place).append(session.typed, 0, key);
  return {static_cast<std::uint32_t>(lineCount(before)),
          static_cast<std::uint32_t>(before.size() - before.rfind('\n') - 1)};
}

std::vector<TSPoint> pointsOf(const Session& session) {
  std::vector<TSPoint> points;
  for (std::size_t key = 0; key <= session.typed.size(); ++key)
    points.push_back(pointOf(session, key));
  return points;
}

void typeIntoDocument(benchmark::State& state, MakeSession make) {
  const Session session = make(10'000);
  Document document(session.language, session.text);
  const bool wasLegal = valueOf(document.diagnostics()).empty();
  timeKeystrokes(state, session, CLOCK_THREAD_CPUTIME_ID, [&](std::size_t key) {
    valueOf(document.edit(keystroke(session, key)));
    valueOf(document.diagnostics());
  });
  if (!wasLegal || !valueOf(document.diagnostics()).empty())
    state.SkipWithError("the file is not legal");
}

void typeIntoTreeSitter(benchmark::State& state, MakeSession make) {
  const Session session = make(10'000);
  const std::vector<TSPoint> points = pointsOf(session);
  std::string text = session.text;
  TreeSitter parser(session.language);
  TreeSitter::Tree tree = parser.parse(text);
  timeKeystrokes(state, session, CLOCK_THREAD_CPUTIME_ID, [&](std::size_t key) {
    const auto place = static_cast<std::uint32_t>(session.place + key);
    text.insert(place, 1, session.typed[key]);
    const TSInputEdit edit{place, place, place + 1, points[key], points[key], points[key + 1]};
    ts_tree_edit(tree.get(), &edit);
    tree = parser.parse(text, tree.get());
  });
}

/// Starts the emend program with these as its standard input and output.
pid_t startEmend(std::string command, std::string operand, int input, int output) {
  std::string program = EMEND_BINARY_DIR "/bin/emend";
  const std::array<char*, 4> arguments{program.data(), command.data(), operand.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  pid_t child = 0;
  const int failure =
      posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0)
    throw std::runtime_error("cannot start " + program);
  return child;
}

/// The times are the server's processor time, on all its threads.
void typeIntoServer(benchmark::State& state, MakeSession make) {
  const Session session = make(100'000);
  const std::vector<TSPoint> points = pointsOf(session);
  std::array<int, 2> requests{};
  std::array<int, 2> answers{};
  if (pipe2(requests.data(), O_CLOEXEC) != 0 || pipe2(answers.data(), O_CLOEXEC) != 0)
    throw std::runtime_error("cannot make a pipe");
  const pid_t server = startEmend("lsp", "--stdio", requests[0], answers[1]);
  close(requests[0]);
  close(answers[1]);
  lsp::FrameReader reader;
  const auto exchange = [&](const Json& message) {
    const std::string bytes =
        lsp::frame(message.dump(-1, ' ', false, Json::error_handler_t::replace));
    bool works = write(requests[1], bytes.data(), bytes.size()) == std::ssize(bytes);
    for (std::array<char, 4096> answer{}; works;) {
      const ssize_t count = read(answers[0], answer.data(), answer.size());
      works = count > 0;
      if (works && !reader.feed({answer.data(), static_cast<std::size_t>(count)}).empty())
        return;
    }
    throw std::runtime_error("the server has gone");
  };
  const std::string uri = "file:///" + session.name;
  exchange({{"id", 1}, {"method", "initialize"}});
  exchange({{"method", "textDocument/didOpen"},
            {"params", {{"textDocument", {{"uri", uri}, {"text", session.text}}}}}});
  clockid_t clock{};
  clock_getcpuclockid(server, &clock);
  timeKeystrokes(state, session, clock, [&](std::size_t key) {
    const Json place{{"line", points[key].row}, {"character", points[key].column}};
    const Json change{{"range", {{"start", place}, {"end", place}}},
                      {"text", keystroke(session, key).text}};
    exchange({{"method", "textDocument/didChange"},
              {"params",
               {{"textDocument", {{"uri", uri}}}, {"contentChanges", Json::array({change})}}}});
  });
  close(requests[1]);
  waitpid(server, nullptr, 0);
  close(answers[0]);
}

/// The processor time of `emend check` on the file after every fifth keystroke.
void checkWhileTyping(benchmark::State& state, MakeSession make) {
  const Session session = make(100'000);
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  const int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  std::vector<double> times;
  while (state.KeepRunning()) {
    for (std::size_t keys = 1; keys <= session.typed.size(); keys += 5) {
      valueOf(writeFile(folder.file(session.name),
                        std::string(session.text).insert(session.place, session.typed, 0, keys)));
      rusage used{};
      wait4(startEmend("check", folder.file(session.name), nothing, nothing), nullptr, 0, &used);
      times.push_back(
          static_cast<double>((used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1'000'000 +
                              used.ru_utime.tv_usec + used.ru_stime.tv_usec));
    }
  }
  close(nothing);
  state.counters["median_us"] = median(times);
}

/// Random characters of a small file are taken out and put back. The figures are the most heap in
/// use during the first and the last tenth of the edits, beyond what was in use before them.
void memoryOverEdits(benchmark::State& state) {
  constexpr int edits = 100'000;
  const auto heap = [] { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); };
  const std::string text(luaSession(0).typed);
  const double before = heap();
  Document document(luaLanguage(), text);
  std::mt19937 random(1);
  std::array<double, 10> peaks{};
  while (state.KeepRunning()) {
    for (int edit = 0; edit < edits; edit += 2) {
      const auto place = static_cast<std::uint32_t>(random() % text.size());
      for (const TextEdit& change :
           {TextEdit{{place, place + 1}, ""}, TextEdit{{place, place}, {text[place]}}}) {
        valueOf(document.edit(change));
        valueOf(document.diagnostics());
      }
      if (edit % 100 == 0) {
        valueOf(document.tree());
        valueOf(document.completionsAt(place));
        double& peak = peaks[edit * peaks.size() / edits];
        peak = std::max(peak, heap() - before);
      }
    }
  }
  state.counters["first_bytes"] = peaks.front();
  state.counters["last_bytes"] = peaks.back();
}

const bool registered = [] {
  const auto add = [](const std::string& name, auto... arguments) {
    benchmark::RegisterBenchmark(name.c_str(), arguments...)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
    return Figure{name, "median_us"};
  };
  for (const auto& [name, make] : {std::pair<std::string, MakeSession>("c", cSession),
                                   {"plain-c", plainCSession},
                                   {"lua", luaSession}}) {
    addTarget({"Typing " + name + " in 10,000 lines: median time against tree-sitter",
               add("typing/" + name + "/emend", typeIntoDocument, make),
               add("typing/" + name + "/tree-sitter", typeIntoTreeSitter, make), Bound::AtMost, 2});
    addTarget({"Typing " + name + " in 100,000 lines: the server against emend check",
               add("typing/" + name + "/server", typeIntoServer, make),
               add("typing/" + name + "/check", checkWhileTyping, make), Bound::AtMost, 0.25});
  }
  add("typing/memory", memoryOverEdits);
  return addTarget({"100,000 edits: memory in the last tenth against the first",
                    {"typing/memory", "last_bytes"},
                    {"typing/memory", "first_bytes"},
                    Bound::AtMost,
                    1.05});
}();

} // namespace
} // namespace emend::bench
