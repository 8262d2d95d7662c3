// The only file that knows CLI11. It describes just the command that was named, since start-up is
// most of the time that a small file takes.
#include "cli/Command.h"
#include "cli/RunningProgram.h"
#include "cli/Suggestion.h"
#include "support/OutOfMemory.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <exception>
#include <malloc.h>
#include <sys/resource.h>
#include <system_error>
#include <unistd.h>

namespace emend::cli {
namespace {

using Words = std::vector<std::string>;

void printOverview(std::span<const Command* const> commands, std::FILE* stream) {
  const char* name = program().name.c_str();
  std::fprintf(stream,
               "Finds every syntax error in a file, and the cheapest edits that make it legal.\n"
               "Usage: %s COMMAND [OPTIONS] [OPERANDS]\n\nCommands:\n",
               name);
  for (const Command* command : commands)
    std::fprintf(stream, "  %-10s%s\n", std::string(command->name).c_str(),
                 std::string(command->summary).c_str());
  std::fprintf(stream,
               "\n'%s COMMAND --help' describes a command; '%s --version' names the release.\n"
               "Exit status: 0 all input was legal, 1 something needed repair, 2 something could\n"
               "not be processed.\n",
               name, name);
}

std::vector<std::string_view> choicesOf(std::string_view value) {
  std::vector<std::string_view> choices;
  while (!value.empty()) {
    choices.push_back(value.substr(0, value.find('|')));
    value.remove_prefix(std::min(value.size(), choices.back().size() + 1));
  }
  return choices;
}

/// Holds a value to what Option::value promises.
Result<Done> validate(const Option& option, const std::string& given, const std::string& hint) {
  const auto refuse = [&](std::string_view wanted, const std::string& advice) {
    return Error{std::string(option.name).append(" takes ").append(wanted) + ", not '" + given +
                 "'" + advice};
  };
  if (option.value == "N" && (given.empty() || given.find_first_not_of("0123456789") != given.npos))
    return refuse("a whole number", hint);
  const std::string words = std::string("|").append(option.value) + '|';
  const bool isChoice = option.value.find('|') != std::string_view::npos &&
                        std::none_of(words.begin(), words.end(), ::isupper);
  if (isChoice && (given.find('|') != given.npos || words.find('|' + given + '|') == words.npos))
    return refuse(option.value, didYouMean(given, choicesOf(option.value), hint));
  return Done{};
}

void describe(CLI::App& parser, const Command& command) {
  // Operands are left over, not declared, since CLI11 would split a file name such as "[a,b]".
  parser.allow_extras();
  for (const Option& option : command.options) {
    const std::string name(option.name);
    const std::string help(option.help);
    if (option.value.empty())
      parser.add_flag(name, help)->disable_flag_override();
    else
      parser.add_option(name, CLI::callback_t(), help)
          ->type_name(std::string(option.value))
          ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
}

std::string helpOf(CLI::App& parser, const Command& command) {
  CLI::Formatter formatter;
  std::string help = std::string(command.summary) + "\nUsage: " + parser.get_name() + " [OPTIONS]";
  if (!command.operands.empty())
    help.append(" ").append(command.operands);
  help += '\n' + formatter.make_groups(&parser, CLI::AppFormatMode::Normal);
  if (!command.footer.empty())
    help.append("\n").append(command.footer).append(command.footer.ends_with('\n') ? "" : "\n");
  return help;
}

Error unknownOption(const Command& command, const std::string& word, const std::string& hint) {
  std::vector<std::string_view> names{"--help"};
  for (const Option& option : command.options)
    names.push_back(option.name);
  return {"unknown option '" + word + "'" +
          didYouMean(word.substr(0, word.find('=')), names, hint)};
}

/// `hint` ends an error that has no better advice.
Result<Arguments> collect(const CLI::App& parser, const Command& command, Words lateOperands,
                          const std::string& hint) {
  Arguments arguments;
  for (const Option& option : command.options) {
    const Words& values = parser.get_option(std::string(option.name))->results();
    for (const std::string& value : values)
      if (const Result<Done> valid = validate(option, value, hint); !valid)
        return valid.error();
    if (!values.empty())
      arguments.options.emplace(option.name, option.value.empty() ? Words(1) : values);
  }
  arguments.operands = parser.remaining();
  for (const std::string& operand : arguments.operands)
    if (operand.size() > 1 && operand.front() == '-')
      return unknownOption(command, operand, hint);
  std::move(lateOperands.begin(), lateOperands.end(), std::back_inserter(arguments.operands));
  if (command.operands.empty() && !arguments.operands.empty())
    return Error{"unexpected operand '" + arguments.operands.front() + "'" + hint};
  return arguments;
}

Status runCommand(const Command& command, const Words& words) {
  CLI::App parser("", (program().name + ' ').append(command.name));
  describe(parser, command);
  const std::string hint = "; see '" + parser.get_name() + " --help'";
  const auto dashes = std::find(words.begin(), words.end(), "--");
  try {
    parser.parse(Words(std::make_reverse_iterator(dashes), words.rend()));
  } catch (const CLI::CallForHelp&) {
    print(helpOf(parser, command));
    return Status::Legal;
  } catch (const CLI::ParseError& error) {
    return fail(error.what() + hint);
  }
  const Result<Arguments> arguments = collect(
      parser, command, dashes == words.end() ? Words() : Words(dashes + 1, words.end()), hint);
  return arguments ? command.run(*arguments) : fail(arguments.error().message);
}

Status failOnUnknownCommand(std::span<const Command* const> commands, const std::string& word) {
  std::vector<std::string_view> names{"help", "--help", "--version"};
  for (const Command* command : commands)
    names.push_back(command->name);
  return fail("unknown command '" + word + "'" +
              didYouMean(word, names, "; see '" + program().name + " --help'"));
}

Status dispatch(std::span<const Command* const> commands, Words words) {
  if (words.empty()) {
    printOverview(commands, stderr);
    return Status::Failed;
  }
  if (words.size() == 2 && words[0] == "help")
    words = {words[1], "--help"};
  const std::string name = words.front();
  words.erase(words.begin());
  for (const Command* command : commands)
    if (command->name == name)
      return runCommand(*command, words);
  if (name == "--version")
    print(program().name + (program().version.empty() ? "" : " ") + program().version + '\n');
  else if (name == "--help" || name == "-h" || name == "help")
    printOverview(commands, stdout);
  else
    return failOnUnknownCommand(commands, name);
  return Status::Legal;
}

/// As fail(), but it takes no memory, is safe in a signal handler, and ends the program.
[[noreturn]] void failAtOnce(std::string_view message) {
  using Text = std::string_view;
  for (const Text part : {Text(program().name), Text(": error: "), message, Text("\n")})
    std::ignore = ::write(STDERR_FILENO, part.data(), part.size());
  ::_exit(static_cast<int>(Status::Failed));
}

/// No command may go on reading endless input for nobody.
void onClosedPipe(int /*signal*/) {
  failAtOnce("cannot write the output: broken pipe");
}

std::terminate_handler usualTermination = nullptr;

/// Memory may run out where no exception can pass: in a destructor of JSON, or at a thread's top.
void onTermination() {
  try {
    if (const std::exception_ptr thrown = std::current_exception())
      std::rethrow_exception(thrown);
  } catch (const std::bad_alloc&) {
    std::fflush(stdout);
    failAtOnce("out of memory");
  } catch (...) {
    usualTermination();
  }
  usualTermination();
}

/// The C library sets aside 64 MB of addresses for each thread's heap, which `ulimit -v` counts.
void shareOneHeapUnderALimit() {
#ifdef M_ARENA_MAX
  if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
    ::mallopt(M_ARENA_MAX, 1);
#endif
}

} // namespace

Status runCommandLine(std::span<const Command* const> commands, int argc, char** argv) {
  std::signal(SIGPIPE, onClosedPipe);
  // Past `ulimit -f` a write should fail, as on a full disk, and not end the process.
  std::signal(SIGXFSZ, SIG_IGN);
  if (std::get_terminate() != onTermination)
    usualTermination = std::set_terminate(onTermination);
  shareOneHeapUnderALimit();
  makeContainersThrowWithoutMemory();
  try {
    const Status status = dispatch(commands, Words(argv + std::min(argc, 1), argv + argc));
    const Result<Done> written = finishOutput();
    return written ? status : fail("cannot write the output: " + written.error().message);
  } catch (const std::bad_alloc&) {
    return fail("out of memory");
  } catch (const std::system_error& refusal) {
    return fail(refusal.code() == std::errc::resource_unavailable_try_again
                    ? "cannot start a thread: out of memory, or too many processes"
                    : refusal.what());
  }
}

} // namespace emend::cli
