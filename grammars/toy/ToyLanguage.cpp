// Toy for the emend program, from the lexer and the grammar that toyc uses.
#include "BuiltIn.h"
#include "Mends.h"
#include "toy.emend.h"

namespace emend {
namespace {

Lexed lex(std::string_view text) {
  Lexed lexed{.input = {.text = text}};
  Input& input = lexed.input;
  for (toy::Lexer lexer(text);;) {
    const toy::Parser::symbol_type symbol = lexer.next();
    const auto kind = static_cast<TokenKind>(symbol.kind());
    const toy::Range range = symbol.location;
    if (kind == endToken)
      return lexed;
    if (kind == unknownToken) {
      for (Mend& mend : toy::mendString(text, range)) {
        mend.first = static_cast<std::uint32_t>(input.tokens.size());
        mend.begin += range.begin;
        mend.end += range.begin;
        input.mends.push_back(std::move(mend));
      }
    }
    input.tokens.push_back({.kind = kind, .begin = range.begin, .end = range.end});
  }
}

} // namespace

const Language& toyLanguage() {
  static const Language language = LanguageAccess::make({.grammar = toyGrammar(), .lexWhole = lex});
  return language;
}

const CatalogEntry& toyEntry() {
  static const CatalogEntry entry{.name = "toy",
                                  .extensions = {".toy"},
                                  .choose = [](const LanguageRequest&) { return toyLanguage(); }};
  return entry;
}

} // namespace emend
