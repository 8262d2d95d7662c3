// Where toyc embeds Emend. Its own parser runs first. Only if that fails is the text repaired, and
// the same lexer and parser then run on the repaired text.
#include "Parse.h"

#include "Adapter.h"
#include "Lexer.h"
#include "emend/text/TextCorrector.h"

namespace toy {
namespace {

using Symbol = Parser::symbol_type;

/// A ';' that is missing at the end of a line leaves no doubt about the statement before it.
bool isGuess(const emend::Diagnostic& error, std::string_view source) {
  if (error.edit->operation != emend::Operation::Insert ||
      error.edit->kind != language().grammar().kindOfCode(';'))
    return true;
  const std::string_view rest = source.substr(error.range.end);
  const std::size_t next = rest.find_first_not_of(" \t");
  return next != std::string_view::npos && rest[next] != '\n' && rest[next] != '\r' &&
         rest[next] != '}' && !rest.substr(next).starts_with("//");
}

/// Gives a token of the repaired text its place in the source. A placeholder also gets an empty
/// text, which is how the later passes know it.
Symbol inSource(Symbol token, const emend::PositionMap& map, std::string_view source) {
  const emend::TextRange range = map.toOriginal({token.location.begin, token.location.end});
  token.location = {range.begin, range.end};
  if (const emend::TokenInfo& kind = language().grammar().token(token.kind()); kind.hasValue) {
    auto& text = token.value.as<std::string_view>();
    if (text == kind.spelling && text != source.substr(range.begin, range.end - range.begin))
      text = {};
  }
  return token;
}

} // namespace

emend::Result<Parsed> parse(std::string_view source, const emend::RepairOptions& options) {
  Parsed parsed;
  Lexer lexer(source);
  if (Parser([&] { return lexer.next(); }, parsed.ast).parse() == 0)
    return parsed;

  emend::Result<emend::TextRepair> repair =
      emend::TextCorrector(language(), options).correct(source);
  if (!repair)
    return repair.error();
  parsed.ast = {.repairedText = std::make_unique<std::string>(std::move(repair->text))};
  lexer = Lexer(*parsed.ast.repairedText);
  Parser([&] { return inSource(lexer.next(), repair->map, source); }, parsed.ast).parse();

  parsed.syntaxErrors = std::move(repair->diagnostics);
  for (const emend::Diagnostic& error : parsed.syntaxErrors)
    if (isGuess(error, source))
      parsed.guesses.add(source, {error.range.begin, error.range.end});
  return parsed;
}

} // namespace toy
