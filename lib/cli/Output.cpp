// Everything that the program writes goes through here: see Command.h and Output.h.
#include "cli/Output.h"

#include "cli/Command.h"
#include "cli/RunningProgram.h"
#include "support/Escape.h"
#include "support/Files.h"

#include <cerrno>
#include <cstdio>
#include <unistd.h>

namespace emend::cli {
namespace {

/// The errno of the first write to standard output that failed.
int outputError = 0;
bool progressIsShown = false;

void flushOutput() {
  if (std::fflush(stdout) != 0 && outputError == 0)
    outputError = errno;
}

} // namespace

bool print(std::string_view bytes) {
  if (outputError == 0 && !bytes.empty()) {
    if (progressIsShown && ::isatty(STDOUT_FILENO) != 0)
      hideProgress();
    if (std::fwrite(bytes.data(), bytes.size(), 1, stdout) != 1)
      outputError = errno;
  }
  return outputError == 0;
}

Result<Done> finishOutput() {
  flushOutput();
  if (outputError != 0 || std::ferror(stdout) != 0)
    return systemError(outputError != 0 ? outputError : EIO);
  return Done{};
}

void printAside(std::string_view text) {
  hideProgress();
  flushOutput();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

Status fail(std::string_view message) {
  printAside(program().name + ": error: " + escapeForTerminal(message) + '\n');
  return Status::Failed;
}

void showProgress(std::string_view line) {
  printAside(line);
  progressIsShown = true;
}

void hideProgress() {
  if (progressIsShown)
    std::fputs("\r\x1B[K", stderr);
  progressIsShown = false;
}

std::string countOf(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

} // namespace emend::cli
