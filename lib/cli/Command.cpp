#include "cli/Command.h"

#include "support/Escape.h"
#include "support/Files.h"

#include <cerrno>
#include <charconv>
#include <cstdio>

namespace emend::cli {
namespace {

/// The errno of the first write to standard output that failed.
int outputError = 0;

void flushOutput() {
  if (std::fflush(stdout) != 0 && outputError == 0)
    outputError = errno;
}

} // namespace

std::optional<std::string> Arguments::text(std::string_view name) const {
  const auto found = options.find(name);
  if (found == options.end())
    return std::nullopt;
  return found->second.back();
}

std::optional<std::uint64_t> Arguments::number(std::string_view name) const {
  const std::optional<std::string> digits = text(name);
  if (!digits)
    return std::nullopt;
  std::uint64_t value = UINT64_MAX;
  std::from_chars(digits->data(), digits->data() + digits->size(), value);
  return value;
}

bool print(std::string_view bytes) {
  if (outputError == 0 && !bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, stdout) != 1)
    outputError = errno;
  return outputError == 0;
}

Result<Done> finishOutput() {
  flushOutput();
  if (outputError != 0 || std::ferror(stdout) != 0)
    return systemError(outputError != 0 ? outputError : EIO);
  return Done{};
}

Status fail(std::string_view message) {
  flushOutput();
  std::fprintf(stderr, "emend: error: %s\n", escapeForTerminal(message).c_str());
  return Status::Failed;
}

} // namespace emend::cli
