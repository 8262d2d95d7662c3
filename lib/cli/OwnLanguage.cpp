#include "cli/OwnLanguage.h"

#include "support/Characters.h"
#include "support/Escape.h"
#include "support/Files.h"

#include <cstdio>
#include <filesystem>
#include <list>

namespace emend::cli {
namespace {

Result<Grammar> storedGrammar(const std::string& path) {
  const Result<std::string> bytes = readFile(path);
  Result<Grammar> grammar = bytes ? Grammar::load(*bytes) : bytes.error();
  if (!grammar)
    return Error{path + ": " + grammar.error().message};
  return grammar;
}

Result<Grammar> compiledGrammar(const std::string& path, const Arguments& arguments) {
  const Result<CompiledGrammar> compiled = compileGrammar(grammarFilesOf(path, arguments));
  if (!compiled)
    return compiled.error();
  for (const std::string& warning : compiled->warnings)
    warnOfLexer(warning);
  return compiled->grammar;
}

} // namespace

void warnOfLexer(const std::string& warning) {
  std::fprintf(stderr, "emend: warning: %s\n", escapeForTerminal(warning).c_str());
}

Result<const CatalogEntry*> ownLanguage(const Arguments& arguments) {
  const std::optional<std::string> tables = arguments.text("--tables");
  const std::optional<std::string> source = arguments.text("--grammar");
  if (tables && source)
    return Error{"--tables takes the place of --grammar and --lexer"};
  for (const Option& option : {lexerOption, settingsOption, defineOption, startOption})
    if (arguments.has(option.name) && !source && !(tables && option.name == startOption.name))
      return Error{std::string(option.name) + " goes with --grammar"};
  if (arguments.has("--extension") && !tables && !source)
    return Error{"--extension goes with --grammar or --tables"};
  if (!tables && !source)
    return nullptr;
  if (arguments.has("--lang"))
    return Error{
        "--lang names a built-in language, so it goes with neither --grammar nor --tables"};
  if (source && arguments.text(lexerOption.name).value_or("").empty())
    return Error{"--grammar needs --lexer, with the flex file that goes with the grammar"};

  const std::string path = tables ? *tables : source.value_or("");
  Result<Grammar> grammar = tables ? storedGrammar(path) : compiledGrammar(path, arguments);
  if (const std::optional<std::string> start = arguments.text(startOption.name); grammar && start)
    grammar = grammar->startingAt(*start);
  if (!grammar)
    return grammar.error();
  const Result<Language> language = Language::ofGrammar(*grammar);
  if (!language)
    return Error{path + ": " + language.error().message};
  static std::list<CatalogEntry> entries;
  entries.push_back({.name = std::filesystem::path(path).stem(),
                     .choose = [only = *language](const LanguageRequest&) { return only; }});
  if (const auto given = arguments.options.find("--extension"); given != arguments.options.end())
    for (const std::string& extension : given->second)
      entries.back().extensions.push_back((extension.starts_with('.') ? "" : ".") +
                                          lowered(extension));
  return &entries.back();
}

} // namespace emend::cli
