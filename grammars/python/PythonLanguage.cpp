#include "BuiltIn.h"
#include "lexing/layout/Layout.h"
#include "python.emend.h"
#include "python/Scanner.h"
#include "python/Slips.h"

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
  proposeClosers(rules, failure, proposals);
}

Language languageFor(const python::Dialect& dialect) {
  return LanguageAccess::make({.grammar = pythonGrammar(),
                               .lexer = lexerFor(dialect),
                               .propose = std::bind_front(propose, dialect),
                               .hasLayout = true});
}

std::vector<std::string> versionNames() {
  std::vector<std::string> names;
  for (int version = python::oldestVersion; version <= python::newestVersion; ++version)
    names.push_back("3." + std::to_string(version));
  return names;
}

} // namespace

const Language& pythonLanguage() {
  static const Language language = languageFor({});
  return language;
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
