// Where toyc embeds Emend: lexer -> TokenCorrector -> parser.
#include "Parse.h"

#include "Lexer.h"
#include "Mends.h"
#include "emend/stream/TokenCorrector.h"
#include "toy.emend.h"
#include "toy.symbols.h"

namespace toy {
namespace {

using Symbol = Parser::symbol_type;
using Corrector = emend::TokenCorrector<Symbol>;

/// A ';' that is missing at the end of a line leaves no doubt about the statement before it.
bool isGuess(const emend::Diagnostic& error, std::string_view source) {
  if (error.edit->operation != emend::Operation::Insert ||
      error.edit->kind != toyGrammar().kindOfCode(';'))
    return true;
  const std::string_view rest = source.substr(error.range.end);
  const std::size_t next = rest.find_first_not_of(" \t");
  return next != std::string_view::npos && rest[next] != '\n' && rest[next] != '\r' &&
         rest[next] != '}' && !rest.substr(next).starts_with("//");
}

} // namespace

emend::Result<Parsed> parse(std::string_view source, const emend::RepairOptions& options) {
  Parsed parsed;
  Lexer lexer(source);

  // `[&] { return lexer.next(); }` would do. This also offers ways to mend a broken string.
  const auto read = [&](emend::Reading& reading) {
    Symbol token = lexer.next();
    if (token.kind() == Parser::symbol_kind::S_YYUNDEF)
      for (emend::Mend& mend : mendString(source, token.location))
        reading.offer(std::move(mend));
    return token;
  };
  Corrector corrector(toyGrammar(), read, {.text = source, .repair = options});

  // A made-up token has an empty text, which is how the later passes know it. A mended string
  // gets the text that it has after the fix.
  corrector.onMakeUp([&](const Corrector::MadeUp& token) -> std::optional<Symbol> {
    if (token.origin != emend::Origin::Mended)
      return std::nullopt;
    return Parser::make_TEXT(parsed.ast.mendedLiterals.emplace_back(token.spelling),
                             token.location);
  });

  // The parser sees only legal input, so it runs to the end and builds the whole tree.
  Parser([&] { return corrector.next(); }, parsed.ast).parse();
  if (corrector.outcome().error)
    return *corrector.outcome().error;

  parsed.syntaxErrors = corrector.diagnostics();
  for (const emend::Diagnostic& error : parsed.syntaxErrors)
    if (isGuess(error, source))
      parsed.guesses.add(source, {error.range.begin, error.range.end});
  return parsed;
}

} // namespace toy
