#include "cli/BuiltInLanguages.h"
#include "cli/CheckCommand.h"
#include "cli/Command.h"
#include "cli/DistanceCommand.h"
#include "cli/FixCommand.h"
#include "cli/GenerateCommand.h"
#include "cli/GrammarCommand.h"
#include "cli/LspCommand.h"
#include "cli/NearestCommand.h"
#include "cli/OwnLanguage.h"
#include "cli/RunningProgram.h"
#include "cli/TokensCommand.h"
#include "cli/TrainCommand.h"
#include "cli/TreeCommand.h"
#include "emend/support/Version.h"

#include <vector>

int main(int argc, char** argv) {
  using namespace emend;
  using namespace emend::cli;
  program().version = EMEND_VERSION;
  program().languages = builtInLanguages();
  program().ownLanguageOptions = ownLanguageOptions;
  program().ownLanguage = ownLanguage;
  // In the order that --help lists them.
  const std::vector<const Command*> commands{
      &checkCommand(),   &fixCommand(),      &treeCommand(),  &lspCommand(),     &tokensCommand(),
      &grammarCommand(), &generateCommand(), &trainCommand(), &nearestCommand(), &distanceCommand(),
  };
  return static_cast<int>(runCommandLine(commands, argc, argv));
}
