#include "BuiltIn.h"
#include "python.emend.h"
#include "python/Scanner.h"

namespace emend {
namespace {

Language languageFor(const python::Dialect& dialect) {
  return LanguageAccess::make(
      {.grammar = pythonGrammar(),
       .lexer = [dialect](
                    TokenWriter& writer) { python::Scanner(LexerRun::of(writer), dialect).scan(); },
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
