// toyc: parse, check, generate, run.
#include "Checker.h"
#include "Machine.h"
#include "Parse.h"
#include "Server.h"
#include "emend/diagnostics/Render.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <memory>

namespace toy {
namespace {

constexpr const char* usage = R"(usage: toyc [--check | --run-repaired] FILE
       toyc --lsp

Compiles a toy program and runs it. FILE may be - for standard input.

  --check         only report errors
  --run-repaired  run a program whose syntax had to be repaired, too
  --lsp           serve an editor by the Language Server Protocol

Exit status: 0 if all went well; 1 if the program has an error, repaired or not, or fails as it
runs; 2 if it could not be read, or its output could not be written.
)";

enum Status { Success, ProgramIsWrong, CouldNotProcess };
enum class Mode { Run, Check, RunRepaired };

constexpr std::size_t largestFileInMebibytes = 128;
constexpr std::size_t mostErrorsShown = 50;

/// Prints a message with its control characters spelt out, as it may quote a file's name.
Status fail(const std::string& message) {
  std::fputs("toyc: error: ", stderr);
  for (const unsigned char byte : message)
    std::fprintf(stderr, byte < ' ' || byte == 0x7F ? "\\x%02X" : "%c", byte);
  std::fputs("\n", stderr);
  return CouldNotProcess;
}

emend::Result<emend::SourceText> read(const std::string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), std::fclose);
  std::string bytes;
  std::array<char, 1 << 16> chunk{};
  while (file && !std::feof(file.get()) && !std::ferror(file.get())) {
    bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
    if (bytes.size() > largestFileInMebibytes << 20)
      return emend::Error{"larger than " + std::to_string(largestFileInMebibytes) + " MiB"};
  }
  if (!file || std::ferror(file.get()))
    return emend::Error{std::strerror(errno)};
  return emend::SourceText::decode(std::move(bytes));
}

/// Prints Emend's diagnostics and the compiler's own, in one form and in source order.
void report(const emend::SourceFile& file, std::vector<emend::Diagnostic> errors,
            const std::vector<Problem>& problems) {
  for (const Problem& problem : problems)
    errors.push_back(
        {.message = problem.message, .range = {problem.range.begin, problem.range.end}});
  std::stable_sort(errors.begin(), errors.end(), [](const auto& one, const auto& other) {
    return one.range.begin < other.range.begin;
  });

  const char* noColor = std::getenv("NO_COLOR");
  const emend::TextOptions options{.color = isatty(STDERR_FILENO) && !(noColor && *noColor)};
  for (std::size_t index = 0; index < std::min(errors.size(), mostErrorsShown); ++index)
    std::fputs(emend::renderText(file, errors[index], options).c_str(), stderr);
  if (errors.size() > mostErrorsShown)
    std::fprintf(stderr, "toyc: %zu errors in all\n", errors.size());
}

/// What was printed must have arrived: a closed pipe or a full disk is an error.
Status flushOutput() {
  if (std::fflush(stdout) == 0 && !std::ferror(stdout))
    return Success;
  return fail(std::string("cannot write the output: ") + std::strerror(errno));
}

Status compile(const std::string& path, Mode mode) {
  const emend::Result<emend::SourceText> source = read(path);
  if (!source)
    return fail(path + ": " + source.error().message);
  const emend::SourceFile file{path == "-" ? "<stdin>" : path, *source};
  emend::Result<Parsed> parsed = parse(source->text());
  if (!parsed)
    return fail(path + ": " + parsed.error().message);

  const bool wasRepaired = !parsed->syntaxErrors.empty();
  std::vector<Problem> problems = check(parsed->ast, parsed->guesses);
  report(file, std::move(parsed->syntaxErrors), problems);
  const Status status = wasRepaired || !problems.empty() ? ProgramIsWrong : Success;
  if (!problems.empty() || mode == Mode::Check || (wasRepaired && mode != Mode::RunRepaired))
    return status;

  // To run, what was guessed has to make sense as well.
  if (parsed->guesses.any())
    problems = check(parsed->ast, Guesses());
  if (!problems.empty()) {
    report(file, {}, {{problems[0].range, "cannot run as repaired: " + problems[0].message}});
    return ProgramIsWrong;
  }

  const std::optional<Problem> trap = run(generate(parsed->ast), stdout);
  if (flushOutput() != Success)
    return CouldNotProcess;
  if (trap)
    report(file, {}, {*trap});
  return trap ? ProgramIsWrong : status;
}

Status runCommand(std::span<char*> arguments) {
  Mode mode = Mode::Run;
  std::vector<std::string> paths;
  bool takesOptions = true;
  for (const std::string argument : arguments) {
    if (!takesOptions || argument == "-" || !argument.starts_with('-')) {
      paths.push_back(argument);
    } else if (argument == "--") {
      takesOptions = false;
    } else if (argument == "--check" || argument == "--run-repaired") {
      if (std::exchange(mode, argument == "--check" ? Mode::Check : Mode::RunRepaired) != Mode::Run)
        return fail("give at most one of --check and --run-repaired");
    } else if (argument == "--lsp") {
      return fail("--lsp goes alone");
    } else if (argument == "--help" || argument == "-h") {
      std::fputs(usage, stdout);
      return flushOutput();
    } else {
      return fail("unknown option '" + argument + "'; see toyc --help");
    }
  }
  return paths.size() == 1 ? compile(paths[0], mode) : fail("give one file; see toyc --help");
}

} // namespace
} // namespace toy

int main(int count, char** arguments) {
  // A write then fails, where a signal would end the process without a word.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    if (count == 2 && arguments[1] == std::string_view("--lsp"))
      return toy::serveEditor();
    return toy::runCommand({arguments + 1, arguments + count});
  } catch (const std::bad_alloc&) {
    return toy::fail("out of memory");
  }
}
