// JSON has three dialects, and only a file's name tells which is meant: a comment is legal in
// tsconfig.json, and breaks package.json.
#include "BuiltIn.h"
#include "json.emend.h"
#include "jsonc.emend.h"
#include "support/Paths.h"
#include "json/Mends.h"

#include <algorithm>
#include <fnmatch.h>

namespace emend::json {
namespace {

/// The files whose readers allow comments, as patterns of the shell in lower case.
constexpr const char* namesWithComments[] = {
    "*.jsonc", "*.code-workspace", "*.code-snippets",
    // TypeScript and its tools
    "*tsconfig*.json", "*jsconfig*.json", "tslint.json", "typedoc.json", "tsdoc.json",
    "api-extractor*.json", "deno.json", "turbo.json", "nx.json", "rush.json", "wrangler.json",
    // Linters and compilers
    ".eslintrc", "*eslintrc*.json", ".oxlintrc.json", ".babelrc", ".babelrc.json",
    "babel.config.json", ".jshintrc", ".swcrc", "*cspell.json", ".markdownlint.json",
    ".mocharc.json", "pyrightconfig.json", ".luarc.json",
    // Editors and containers
    "*devcontainer.json", "devcontainer-feature.json", "*language-configuration.json",
    "*color-theme.json", "*icon-theme.json", "keybindings.json", "coc-settings.json",
    // .NET
    "appsettings*.json", "launchsettings.json", "global.json"};

/// The folders in which every file may have comments.
constexpr std::string_view foldersWithComments[] = {"/.vscode/", "/.devcontainer/", "/.zed/",
                                                    "/Code/User/"};

std::string_view dialectOf(std::string_view path) {
  const std::string name = lowered(path.substr(path.rfind('/') + 1));
  if (name.ends_with(".jsonl") || name.ends_with(".ndjson"))
    return "jsonl";
  if (path.empty() || path == "-")
    return "json";
  if (std::any_of(std::begin(namesWithComments), std::end(namesWithComments),
                  [&](const char* pattern) { return ::fnmatch(pattern, name.c_str(), 0) == 0; }))
    return "jsonc";
  // The path as given may not show the folder, and the real one may not if that is a link.
  for (const std::string& whole : {"/" + withoutDots(path), realPath(std::string(path))})
    for (const std::string_view folder : foldersWithComments)
      if (std::string_view(whole).substr(0, whole.rfind('/') + 1).ends_with(folder))
        return "jsonc";
  return "json";
}

Language make(const Grammar& grammar, Comments comments, bool isLineByLine) {
  return LanguageAccess::make(
      {.grammar = grammar,
       .lexWhole = [comments](std::string_view text, TextMemory*) { return lex(text, comments); },
       .isLineByLine = isLineByLine,
       .wantsUtf8 = true});
}

Language choose(const LanguageRequest& request) {
  const std::string_view dialect =
      request.dialect.empty() ? dialectOf(request.path) : request.dialect;
  if (dialect == "jsonc") {
    static const Language withComments = make(jsoncGrammar(), Comments::Allowed, false);
    return withComments;
  }
  if (dialect == "jsonl") {
    static const Language lines = make(jsonGrammar(), Comments::Forbidden, true);
    return lines;
  }
  return jsonLanguage();
}

} // namespace
} // namespace emend::json

namespace emend {

const Language& jsonLanguage() {
  static const Language language = json::make(jsonGrammar(), json::Comments::Forbidden, false);
  return language;
}

const CatalogEntry& jsonEntry() {
  static const CatalogEntry entry{
      .name = "json",
      .extensions = {".json", ".jsonc", ".jsonl", ".ndjson", ".code-workspace", ".code-snippets"},
      .dialects = {"json", "jsonc", "jsonl"},
      .choose = json::choose,
      .fileNames = {".babelrc", ".jshintrc", ".swcrc"}};
  return entry;
}

} // namespace emend
