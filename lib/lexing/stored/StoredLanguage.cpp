#include "emend/lexing/Language.h"
#include "grammar/Tables.h"
#include "lexing/LanguageParts.h"
#include "lexing/stored/PatternMends.h"
#include "lexing/stored/StoredScanner.h"

namespace emend {

Result<Language> Language::ofGrammar(const Grammar& grammar) {
  const std::string_view bytes = GrammarAccess::tables(grammar).lexer;
  if (bytes.empty())
    return Error{"the tables hold no lexer; make them with 'emend generate --lexer'"};
  Result<stored::StoredLexer> decoded = stored::decodeLexer(bytes);
  if (!decoded)
    return decoded.error();
  const auto lexer = std::make_shared<const stored::StoredLexer>(*std::move(decoded));
  const auto scan = [lexer](TokenWriter& writer) {
    stored::scanStored(*lexer, LexerRun::of(writer));
  };
  return LanguageAccess::make(
      {.grammar = grammar, .lexer = scan, .propose = stored::proposerFor(lexer)});
}

} // namespace emend
