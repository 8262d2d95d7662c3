#include "generate/RunBison.h"

#include "generate/TemporaryFolder.h"
#include "support/Files.h"

#include <llvm/ADT/StringRef.h>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

extern char** environ;

namespace emend::inline generate_impl {
namespace {

Error bisonFailure(const std::string& logPath, int status) {
  const Result<std::string> log = readFile(logPath);
  const llvm::StringRef line = log ? llvm::StringRef(*log).split('\n').first : "";
  if (line.empty())
    return Error{"bison ended with status " + std::to_string(status)};
  return Error{"bison failed: " + line.str()};
}

} // namespace

Result<int> runProgram(std::vector<std::string> arguments, const std::string& log) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments)
    pointers.push_back(argument.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
  pid_t child = 0;
  const int problem =
      posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (problem != 0)
    return Error{"cannot run " + arguments[0] + ": " + systemError(problem).message};

  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    if (errno != EINTR)
      return Error{"cannot wait for " + arguments[0] + ": " + systemError(errno).message};
  if (WIFSIGNALED(status))
    return Error{arguments[0] + " was ended by signal " + std::to_string(WTERMSIG(status))};
  return WEXITSTATUS(status);
}

Result<std::string> runBison(const std::string& path, const std::vector<std::string>& definitions) {
  const Result<TemporaryFolder> folder = TemporaryFolder::create();
  if (!folder)
    return folder.error();
  // With its own skeleton, a grammar that says %output or %header would overwrite the user's
  // parser. The option wins over %skeleton, and this skeleton writes nothing.
  const std::string skeleton = folder->file("nothing.m4");
  if (const Result<Done> written = writeFile(skeleton, "m4_exit(0)\n"); !written)
    return Error{"cannot write " + skeleton + ": " + written.error().message};

  const char* const chosen = std::getenv("BISON");
  const std::string report = folder->file("report.xml");
  std::vector<std::string> arguments{chosen != nullptr && *chosen != '\0' ? chosen : "bison",
                                     "-Wnone",
                                     "--skeleton=" + skeleton,
                                     "--xml=" + report,
                                     "--report-file=" + folder->file("report.txt"),
                                     "--output=" + folder->file("parser.c")};
  for (const std::string& definition : definitions)
    arguments.push_back("--define=" + definition);
  arguments.insert(arguments.end(), {"--", path});

  const std::string log = folder->file("log");
  const Result<int> status = runProgram(std::move(arguments), log);
  if (!status)
    return status.error();
  if (*status != 0)
    return bisonFailure(log, *status);
  Result<std::string> xml = readFile(report);
  if (!xml)
    return Error{"cannot read Bison's report: " + xml.error().message};
  return xml;
}

} // namespace emend::inline generate_impl
