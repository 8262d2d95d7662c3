#include "cli/CheckCommand.h"
#include "cli/Command.h"
#include "cli/DistanceCommand.h"
#include "cli/FixCommand.h"
#include "cli/GenerateCommand.h"
#include "cli/GrammarCommand.h"
#include "cli/NearestCommand.h"
#include "cli/TokensCommand.h"
#include "cli/TrainCommand.h"

#include <vector>

int main(int argc, char** argv) {
  using namespace emend::cli;
  // In the order that --help lists them.
  const std::vector<const Command*> commands{
      &checkCommand(),    &fixCommand(),   &tokensCommand(),  &grammarCommand(),
      &generateCommand(), &trainCommand(), &nearestCommand(), &distanceCommand(),
  };
  return static_cast<int>(runCommandLine(commands, argc, argv));
}
