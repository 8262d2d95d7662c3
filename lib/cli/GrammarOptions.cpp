#include "cli/GrammarOptions.h"

namespace emend::cli {

GrammarFiles grammarFilesOf(const std::string& path, const Arguments& arguments) {
  GrammarFiles files{path, arguments.text(settingsOption.name), arguments.text(costsOption.name),
                     arguments.text(modelOption.name)};
  if (files.costs == "unit")
    files.costs = "";
  if (files.model == "none")
    files.model = "";
  if (const auto found = arguments.options.find(defineOption.name);
      found != arguments.options.end())
    files.definitions = found->second;
  files.lexer = arguments.text(lexerOption.name).value_or("");
  return files;
}

Result<Grammar> grammarOf(const std::string& path, const Arguments& arguments) {
  Result<Grammar> grammar = loadGrammar(grammarFilesOf(path, arguments));
  const std::optional<std::string> start = arguments.text(startOption.name);
  return grammar && start ? grammar->startingAt(*start) : grammar;
}

} // namespace emend::cli
