#pragma once

#include "emend/support/Result.h"

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend::cli {

/// The program's exit status. The worst outcome among the inputs counts.
enum class Status { Legal = 0, Repaired = 1, Failed = 2 };

struct Option {
  /// With its dashes: "--jobs".
  std::string_view name;
  /// What help calls the value; empty for a flag. "N" must be a whole number, and "a|b" one of
  /// those words, unless one of them is in capitals.
  std::string_view value;
  std::string_view help;
};

/// A command line, already checked against its command's options.
struct Arguments {
  /// The values of each option given, by Option::name. A flag has one, which is empty.
  std::map<std::string, std::vector<std::string>, std::less<>> options;
  std::vector<std::string> operands;

  bool has(std::string_view name) const { return options.contains(name); }
  /// The last value given.
  std::optional<std::string> text(std::string_view name) const;
  /// The last value given for an "N" option.
  std::optional<std::uint64_t> number(std::string_view name) const;
};

struct Command {
  std::string_view name;
  std::string_view summary;
  /// What help calls the operands; empty if it takes none.
  std::string_view operands;
  std::span<const Option> options;
  /// Ends the help: examples and notes.
  std::string_view footer;
  Status (*run)(const Arguments&);
};

/// Parses the command line and runs the command that it names.
Status runCommandLine(std::span<const Command* const> commands, int argc, char** argv);

/// Writes to standard output. False once any write has failed, which runCommandLine reports.
bool print(std::string_view bytes);

/// Flushes standard output. The error is that of the first write that failed.
Result<Done> finishOutput();

/// Prints the program's name, "error: " and the message, escaped for a terminal, on standard error.
Status fail(std::string_view message);

} // namespace emend::cli
