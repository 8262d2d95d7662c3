#include "BuiltIn.h"
#include "lua.emend.h"
#include "lua/Mends.h"
#include "lua/Scanner.h"
#include "lua51.emend.h"
#include "lua52.emend.h"
#include "lua53.emend.h"
#include "lua55.emend.h"
#include "luajit.emend.h"

#include <algorithm>

namespace emend::lua {
namespace {

using enum Dialect;

/// In a file that mixes dialects or is held to another, the construct of a dialect is no slip, and
/// a repair that takes it away changes the meaning. A mend keeps it.
std::vector<std::string> excuse(Dialect dialect, const Lexed& lexed,
                                std::span<const Diagnostic> diagnostics) {
  const std::string_view text = lexed.input.text;
  Scan scan(text, lexed.memory);
  scanFrom(scan, startOfCode(text), /*hasWideNames=*/true);
  std::vector<Token> foreign;
  forEachSign(scan, [&](const Sign& sign) {
    const Token& token = scan.tokens[sign.token];
    const bool isNoConstruct = token.kind == Semicolon || token.kind == String;
    if ((sign.dialects & only(dialect)) == 0 && !isNoConstruct)
      foreign.push_back(token);
  });
  std::vector<std::string> excuses(diagnostics.size());
  for (std::size_t index = 0; index < diagnostics.size(); ++index) {
    const Diagnostic& diagnostic = diagnostics[index];
    if (!diagnostic.edit || diagnostic.edit->operation == Operation::Mend)
      continue;
    // The signs to either side are near enough if they are on the same line.
    const std::uint32_t place = diagnostic.range.begin;
    const auto next = std::partition_point(foreign.begin(), foreign.end(),
                                           [&](const Token& sign) { return sign.begin < place; });
    for (auto sign = next - (next == foreign.begin() ? 0 : 1); sign <= next && sign < foreign.end();
         ++sign)
      if (const auto [from, to] = std::minmax(place, sign->begin);
          to - from < 200 && !breaksLine(text, from, to))
        excuses[index] =
            "another version of Lua allows this '" + std::string(scan.spelling(*sign)) + "'";
  }
  return excuses;
}

template <Dialect Chosen, auto GrammarOf>
const Language& languageOf() {
  static const Language language = LanguageAccess::make(
      {.grammar = GrammarOf(),
       .lexWhole = [](std::string_view text,
                      TextMemory* memory) { return lex(Chosen, text, memory); },
       .excuse =
           [](const Lexed& lexed, std::span<const Diagnostic> diagnostics) {
             return excuse(Chosen, lexed, diagnostics);
           }});
  return language;
}

struct Entry {
  /// For --std. Empty if only a file's text can choose it.
  std::string_view name;
  const Language& (*language)();
};

/// By Dialect.
constexpr Entry entries[dialectCount] = {
    {"", languageOf<Common, lua51Grammar>},     {"5.2", languageOf<Lua52, lua52Grammar>},
    {"5.3", languageOf<Lua53, lua53Grammar>},   {"5.4", languageOf<Lua54, luaGrammar>},
    {"5.5", languageOf<Lua55, lua55Grammar>},   {"5.1", languageOf<Lua51, lua51Grammar>},
    {"luajit", languageOf<Jit, luajitGrammar>}, {"", languageOf<JitWith52, lua52Grammar>}};

Language choose(const LanguageRequest& request) {
  for (const Entry& entry : entries)
    if (!request.dialect.empty() && entry.name == request.dialect)
      return entry.language();
  const Dialect dialect = request.text.empty() ? Lua54 : dialectOf(request.text, request.memory);
  return entries[static_cast<std::size_t>(dialect)].language();
}

} // namespace
} // namespace emend::lua

namespace emend {

const Language& luaLanguage() {
  return lua::languageOf<lua::Dialect::Lua54, luaGrammar>();
}

const CatalogEntry& luaEntry() {
  static const CatalogEntry entry{.name = "lua",
                                  .extensions = {".lua"},
                                  .dialects = {"5.1", "5.2", "5.3", "5.4", "5.5", "luajit"},
                                  .choose = lua::choose};
  return entry;
}

} // namespace emend
