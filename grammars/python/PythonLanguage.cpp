#include "BuiltIn.h"
#include "lexing/layout/Layout.h"
#include "python.emend.h"
#include "python/Scanner.h"
#include "python/Slips.h"

#include <map>
#include <mutex>

namespace emend {
namespace {

Lexer lexerFor(const python::Dialect& dialect) {
  return [dialect](TokenWriter& writer) { python::Scanner(LexerRun::of(writer), dialect).scan(); };
}

void propose(const python::Dialect& dialect, const Failure& failure,
             std::vector<Proposal>& proposals) {
  using namespace python;
  static const LayoutRules rules{layoutTokens, "pass", {Return, Raise, Break, Continue, Pass}};
  FailedLine line(layoutTokens, failure, proposals);
  if (line.at >= line.first) {
    proposeForPython2(line);
    proposeForNovelty(line, dialect);
    proposeForOtherLanguages(line);
    proposeForStrings(line);
  }
  proposeForPastedText(line);
  proposeForStatements(line);
  proposeLayout(rules, lexerFor(dialect), failure, proposals);
  const std::size_t others = proposals.size();
  proposeBrackets(rules, failure, proposals);
  if (line.at >= line.first)
    weighBrackets(line, std::span(proposals).subspan(others));
}

/// A repairer keeps what it has learnt of a language, so each dialect is made only once.
const Language& languageFor(const python::Dialect& dialect) {
  static std::mutex mutex;
  static std::map<python::Dialect, Language> languages;
  const std::lock_guard lock(mutex);
  if (const auto known = languages.find(dialect); known != languages.end())
    return known->second;
  Language language = LanguageAccess::make({.grammar = pythonGrammar(),
                                            .lexer = lexerFor(dialect),
                                            .propose = std::bind_front(propose, dialect),
                                            .hasLayout = true});
  return languages.emplace(dialect, std::move(language)).first->second;
}

std::vector<std::string> versionNames() {
  std::vector<std::string> names;
  for (int version = python::oldestVersion; version <= python::newestVersion; ++version)
    names.push_back("3." + std::to_string(version));
  return names;
}

} // namespace

const Language& pythonLanguage() {
  return languageFor({});
}

const CatalogEntry& pythonEntry() {
  static const CatalogEntry entry{.name = "python",
                                  .extensions = {".py", ".pyi"},
                                  .dialects = versionNames(),
                                  .choose = [](const LanguageRequest& request) {
                                    return languageFor(
                                        python::dialectOf(request.dialect, request.text));
                                  }};
  return entry;
}

} // namespace emend
