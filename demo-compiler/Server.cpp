// toyc as a language server. Emend reports and fixes the syntax errors, and completes, folds and
// selects. The compiler adds its errors of names and types, which it finds in a broken file too,
// since parse() always gives a whole tree.
#include "Server.h"

#include "Adapter.h"
#include "Checker.h"
#include "Parse.h"
#include "emend/tool/Tool.h"

#include <array>

namespace toy {
namespace {

std::vector<emend::Diagnostic> findTypeErrors(std::string_view text) {
  std::vector<emend::Diagnostic> errors;
  if (emend::Result<Parsed> parsed = parse(text))
    for (const auto& [range, message] : check(parsed->ast, parsed->guesses))
      errors.push_back({.message = message, .range = {range.begin, range.end}});
  return errors;
}

} // namespace

int serveEditor() {
  const emend::Tool tool{.name = "toyc", .language = language(), .findErrors = findTypeErrors};
  std::string name = tool.name;
  std::string command = "lsp";
  std::array<char*, 2> arguments{name.data(), command.data()};
  return emend::runTool(tool, arguments.size(), arguments.data());
}

} // namespace toy
