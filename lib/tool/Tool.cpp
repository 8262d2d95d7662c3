#include "emend/tool/Tool.h"

#include "cli/CheckCommand.h"
#include "cli/FixCommand.h"
#include "cli/LspCommand.h"
#include "cli/RunningProgram.h"
#include "cli/TreeCommand.h"
#include "support/Characters.h"

namespace emend {

int runTool(const Tool& tool, int argc, char** argv) {
  using namespace cli;
  CatalogEntry entry{.name = tool.name,
                     .choose = [&](const LanguageRequest&) { return tool.language; }};
  for (const std::string& extension : tool.extensions)
    entry.extensions.push_back((extension.starts_with('.') ? "" : ".") + lowered(extension));
  // A project's lexer often keeps its state in globals.
  program() = {tool.name, tool.version, {&entry}, tool.findErrors, /*defaultJobs=*/1};

  // The examples in the help are for the built-in languages.
  std::vector<Command> commands{checkCommand(), fixCommand(), treeCommand(), lspCommand()};
  std::vector<const Command*> listed;
  for (Command& command : commands) {
    command.footer = command.footer.substr(0, command.footer.find("\nExamples:"));
    listed.push_back(&command);
  }
  const Status status = runCommandLine(listed, argc, argv);
  program() = {};
  return static_cast<int>(status);
}

} // namespace emend
